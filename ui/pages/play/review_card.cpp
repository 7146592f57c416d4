#include "ui/pages/play/review_card.h"

#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

ReviewCard::ReviewCard(Session& session, BoardView& board)
    : session_(session), view_(board), words_(named(paragraph(), tr("Review"))), chart_(new ReviewChart) {
    setRole(this, "card");
    QAction* close = makeAction(tr("Close the review"), "close", this, [this] {
        reviewed_.reset();
        view_.showHint({});
        followGame();
    });
    setLayout(column({row({{words_, 1}, actionButton(close)}), chart_}, 2, 10));
    hide();
    connect(chart_, &ReviewChart::chosen, &session.current, &CurrentGame::seek);
    connect(&session.current, &CurrentGame::changed, this, &ReviewCard::followGame);
    connect(&job_, &Job::failed, &session, &Session::complain);
}

void ReviewCard::start() {
    Game game = session_.current.game();
    game.seek(game.moves().size());
    if (!game.solved() || game.moves().empty()) {
        session_.inform(tr("A game can be reviewed once it is finished."));
        return;
    }
    session_.settings.set(setting::guidance, {});
    reviewed_ = game;
    review_.reset();
    chart_->setReview({}, 0);
    words_->setMinimumHeight(lineHeight() * 2);
    words_->setText(tr("Reviewing…"));
    show();
    const auto work = [this, game, tables = session_.tables](const Job::Link& link) {
        constexpr double seconds = 10;
        return std::make_shared<const Review>(
            reviewGame(game.puzzle(), game.moves(), tables, seconds, link.stop, [&](double done) {
                link.post([this, done] { words_->setText(tr("Reviewing… %1%").arg(qRound(100 * done))); });
            }));
    };
    job_.start(work, [this](std::shared_ptr<const Review> review) {
        review_ = std::move(review);
        chart_->setFocus();
        followGame();
    });
}

QString ReviewCard::summary() const {
    const std::vector<std::size_t> wasted = review_->wasted();
    QStringList numbers;
    for (const std::size_t move : std::span(wasted).first(wasted.size() <= 8 ? wasted.size() : 0)) {
        numbers << countText(move + 1);
    }
    const QString found =
        wasted.empty() ? (review_->proven() ? tr("No move was wasted.") : QString())
        : wasted.size() == 1
            ? tr("Move %1 led away from the goal. Click the red mark to go there.").arg(numbers.front())
        : numbers.empty() ? tr("%1 moves led away from the goal. Click a red mark to go there.")
                                .arg(countText(wasted.size()))
                          : tr("Moves %1 led away from the goal. Click a red mark to go there.")
                                .arg(QLocale().createSeparatedList(numbers));
    return review_->proven()
               ? found
               : (found + ' ' +
                  tr("Where the line is thin, distances are not proven, and moves are not judged."))
                     .trimmed();
}

void ReviewCard::followGame() {
    const Game& game = session_.current.game();
    if (!reviewed_ || reviewed_->puzzle() != game.puzzle() || reviewed_->moves() != game.moves()) {
        job_.cancel();
        reviewed_.reset();
        hide();
        return;
    }
    if (!review_) {
        return;
    }
    const std::size_t position = game.position();
    chart_->setReview(review_, position);
    const std::optional<Move> best = review_->points[position].best;
    const bool wasted = best && std::ranges::binary_search(review_->wasted(), position);
    const QString words =
        !wasted ? summary()
                : tr("Move %1, %2, led away and cost two moves. Better was %3, with %4 to go.")
                      .arg(countText(position + 1), moveText(game.board(), review_->moves[position]),
                           moveText(game.board(), *best), movesText(review_->points[position].movesLeft));
    if (words != words_->text()) {
        words_->setText(words);
        announce(words);
    }
    if (wasted) {
        view_.showHint(best);
    }
}

} // namespace slidestar::ui
