#include "ui/pages/play/card_view.h"

#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"
#include "ui/text/wording.h"

namespace slidestar::ui {

CardView::CardView()
    : title_(named(paragraph({}, "muted"), tr("Title"))),
      headline_(named(paragraph({}, "title"), tr("Headline"))), detail_(named(paragraph(), tr("Detail"))),
      smallPrint_(named(paragraph({}, "muted"), tr("Small print"))),
      close_(actionButton(
          makeAction(tr("Close"), "close", this, [this] { emit chosen(PlayEvent(*card_.close)); }))),
      chart_(new ReviewChart), offers_(new QGridLayout) {
    setAccessibleName(tr("Card"));
    offers_->setSpacing(5);
    setLayout(column({row({{title_, 100}, Stretch(), close_}), headline_, detail_, smallPrint_, chart_,
                      Stretch(), offers_},
                     6, 10));
    connect(chart_, &ReviewChart::chosen, this, [this](std::size_t move) { emit chosen(event::Seek{move}); });
}

void CardView::present(const PlayView& view) {
    setVisible(view.card.has_value());
    const Card before = std::exchange(card_, view.card.value_or(Card()));
    constexpr std::array roles{"plain", "info", "success", "problem"}; // as in Card::Tone
    setRole(this, roles[static_cast<std::size_t>(card_.tone)]);
    setRole(headline_, card_.prompts && !narrow_ ? "huge" : "title");
    for (const auto& [line, text] :
         {std::pair(title_, card_.title), std::pair(headline_, card_.headline),
          std::pair(detail_, card_.detail), std::pair(smallPrint_, card_.smallPrint)}) {
        if (line->text() != toQt(text) && card_.tone != Card::Tone::Plain) {
            announce(toQt(text));
        }
        line->setText(toQt(text));
        line->setVisible(!text.empty());
    }
    close_->setVisible(card_.close.has_value());

    const bool chartIsNew = view.review && chart_->isHidden();
    chart_->setReview(view.review, view.moves);
    chart_->setVisible(view.review != nullptr);
    if (chartIsNew) {
        chart_->setFocus();
    }
    if (!std::ranges::equal(before.offers, card_.offers, {}, &Card::Offer::title, &Card::Offer::title)) {
        arrangeOffers();
    }
    for (int index = 0; index < std::ssize(card_.offers); ++index) {
        buttons_[index]->setEnabled(card_.offers.rbegin()[index].enabled);
    }
}

void CardView::setNarrow(bool narrow) {
    narrow_ = narrow;
    layout()->setSpacing(narrow ? 2 : 6);
    arrangeOffers();
}

/// From the bottom up, with two short offers side by side.
void CardView::arrangeOffers() {
    const int count = static_cast<int>(card_.offers.size());
    const auto offerOf = [this](int index) -> const Card::Offer& { return card_.offers.rbegin()[index]; };
    while (std::ssize(buttons_) < count) {
        const int index = static_cast<int>(buttons_.size());
        buttons_.push_back(button({}, this, [=, this] { emit chosen(PlayEvent(offerOf(index).event)); }));
    }
    const auto isShort = [&](int index) { return index < count && toQt(offerOf(index).title).size() <= 12; };
    int line = count;
    bool besideLast = false;
    for (int index = 0; index < std::ssize(buttons_); ++index) {
        QPushButton* each = buttons_[index];
        offers_->removeWidget(each);
        if (index < count) {
            each->setText(plainLabel(toQt(offerOf(index).title)));
            const bool pairs =
                !besideLast && (narrow_ ? index + 1 < count : isShort(index) && isShort(index + 1));
            offers_->addWidget(each, besideLast ? line : --line, pairs ? 1 : 0, 1,
                               pairs || besideLast ? 1 : 2);
            besideLast = pairs;
        }
        each->setVisible(index < count);
    }
}

} // namespace slidestar::ui
