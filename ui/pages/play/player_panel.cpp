#include "ui/pages/play/player_panel.h"

#include "core/heuristics/heuristic.h"
#include "core/puzzle/packing.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

PlayerPanel::PlayerPanel(Session& session, const QList<QAction*>& help, QPushButton* solve, BoardView& board)
    : session_(session), heuristic_(new HeuristicPicker(session, session.settings.get(setting::heuristic))),
      method_(new MethodPicker(session, MethodPicker::Offer::AnyAlgorithm, 0)),
      drawn_(new QCheckBox(tr("Draw the heuristic on the board"))),
      sum_(new HeuristicSum(session.tables, board)), card_(new CardView), result_(new ResultPanel),
      buttons_(column({}, 6)), settings_(framed(column({heuristic_, sum_}, 6))),
      below_(column({card_, {result_, 1000}, Stretch()}, 10)) {
    heuristic_->addControl(method_);
    heuristic_->addControl(drawn_);
    QBoxLayout* kinds = row({}, 6);
    for (QAction* action : help) {
        QToolButton* each = actionButton(action, Qt::ToolButtonTextOnly);
        each->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        kinds->addWidget(each);
    }
    buttons_->addLayout(kinds, 1);
    buttons_->addWidget(solve);
    setLayout(column({buttons_, settings_, {scrolled(below_), 1}}, 12, 12));
    setRole(this, "side");
    drawn_->setFocusPolicy(Qt::TabFocus);

    connect(card_, &CardView::chosen, this, &PlayerPanel::chosen);
    connect(result_, &ResultPanel::stepChosen, this,
            [this](std::size_t step) { emit chosen(event::Seek{step}); });
    connect(heuristic_, &HeuristicPicker::chosen, this, [this] {
        standingIn_ = false;
        session_.settings.set(setting::heuristic, toQt(heuristic_->choice().name()));
        sum_->setHeuristic(drawn_->isChecked() ? std::optional(heuristic_->choice()) : std::nullopt);
    });
    connect(heuristic_, &HeuristicPicker::chosen, this, &PlayerPanel::edited);
    connect(method_, &MethodPicker::changed, this, &PlayerPanel::edited);
    connect(drawn_, &QCheckBox::toggled, this, [this](bool on) {
        drawHeuristic();
        emit chosen(event::DrawHeuristic{on});
    });
    connect(&session.heuristics, &AvailableHeuristics::changed, this, &PlayerPanel::drawHeuristic);
    connect(&session.current, &CurrentGame::replaced, this, &PlayerPanel::drawHeuristic);
}

void PlayerPanel::present(const PlayView& view) {
    sum_->present(view);
    card_->present(view);
    result_->present(view);
    below_->setStretchFactor(card_, view.card && view.card->prompts ? 1000 : 0);
}

void PlayerPanel::setNarrow(bool narrow) {
    setRole(this, narrow ? "card" : "side");
    if (narrow) {
        setMinimumWidth(0);
        setMaximumWidth(QWIDGETSIZE_MAX);
    }
    setMinimumHeight(narrow ? lineHeight() * 14 : 0);
    setMaximumHeight(narrow ? minimumHeight() : QWIDGETSIZE_MAX);
    layout()->setContentsMargins(QMargins(1, 1, 1, 1) * (narrow ? 6 : 12));
    layout()->setSpacing(narrow ? 6 : 12);
    buttons_->setDirection(narrow ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    settings_->setVisible(!narrow);
    card_->setNarrow(narrow);
    result_->setNarrow(narrow);
}

Setup PlayerPanel::chosenSearch() const {
    return method_->search(session_.current.subject(), heuristic_->choice());
}

void PlayerPanel::choose(const LessonStep& step) {
    const HeuristicChoice& heuristic = step.setup.method.heuristic;
    drawn_->setChecked(false);
    heuristic_->choose(toQt(heuristic.name()));
    method_->choose(step.setup);
    scriptToDraw_ = step.draws && heuristic.kind() && heuristic.kind()->scripted;
    drawn_->setChecked(step.draws && !scriptToDraw_);
}

void PlayerPanel::drawScript() {
    if (std::exchange(scriptToDraw_, false)) {
        drawn_->setChecked(true);
    }
}

void PlayerPanel::useStrongest() {
    heuristic_->choose("auto");
    method_->useStrongest();
}

/// On small boards Auto is the true distance, which has no parts to see. So Manhattan is drawn, and is the
/// choice for no longer than that.
void PlayerPanel::drawHeuristic() {
    const bool wanted = drawn_->isChecked() && (standingIn_ || !heuristic_->choice().kind()) &&
                        session_.current.goal().shape().cells() <= maxEnumerableCells;
    if (std::exchange(standingIn_, wanted) != wanted) {
        const QSignalBlocker unsaved(heuristic_);
        heuristic_->choose(wanted ? "manhattan" : "auto");
        emit edited();
    }
    sum_->setHeuristic(drawn_->isChecked() ? std::optional(heuristic_->choice()) : std::nullopt);
}

} // namespace slidestar::ui
