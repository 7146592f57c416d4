#include "ui/pages/play/prompter.h"

#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

Prompter::Prompter(Session& session, BoardView& board, QMenu* sheet)
    : session_(session), view_(board), puzzle_(session.current.game().puzzle()),
      move_(named(paragraph({}, "huge"), tr("Next move"))), detail_(named(paragraph(), tr("About the move"))),
      controls_(framed(
          row({button(tr("Back"), this, [this] { step(false); }),
               button(tr("Next (Space)"), this, [this] { step(true); }), Stretch(), menuButton(sheet)}))) {
    setRole(this, "card");
    detail_->setAlignment(Qt::AlignTop);
    QAction* close = makeAction(tr("Go on alone"), "close", this,
                                [&session] { session.settings.set(setting::guidance, {}); });
    setLayout(column({row({{move_, 1}, actionButton(close)}), detail_, controls_}, 4, 10));
    connect(&session.current, &CurrentGame::replaced, this, [this] {
        if (const Puzzle& puzzle = session_.current.game().puzzle();
            std::exchange(puzzle_, puzzle) != puzzle) {
            session_.settings.set(setting::guidance, {});
        }
    });
    connect(&session.current, &CurrentGame::changed, this, &Prompter::speak);
    connect(&session.settings, &Settings::changed, this, &Prompter::speak);
    hide();
    QMetaObject::invokeMethod(this, &Prompter::speak, Qt::QueuedConnection); // once it has a parent
}

void Prompter::speak() {
    const bool teaches = session_.settings.get(setting::guidance) == teaching;
    if (!teaches && !follows()) {
        if (!isHidden()) {
            hide();
            move_->clear();
            view_.showHint({});
            view_.mark({});
        }
        return;
    }
    controls_->setVisible(!teaches);
    // Room for the longest sentence, so that the board keeps its size.
    detail_->setMinimumHeight(lineHeight() * (!teaches                                      ? 1
                                              : parentWidget()->width() < lineHeight() * 50 ? 4
                                                                                            : 3));
    show();
    if (!session_.current.game().puzzle().solvable()) {
        say(tr("This board cannot be solved."), {});
    } else {
        teaches ? teach() : follow();
    }
}

void Prompter::say(const QString& move, const QString& detail) {
    if (move != move_->text()) {
        announce(move);
    }
    if (detail != detail_->text() && !follows()) {
        announce(detail);
    }
    move_->setText(move);
    detail_->setText(detail);
}

void Prompter::teach() {
    const std::optional<Tutor::Lesson> lesson = tutor_.lessonFor(session_.current.game().remaining());
    if (!lesson) {
        say(tr("Solved."), tr("That is the whole method, for any size: row by row, the last two tiles of "
                              "each together; then the "
                              "last two rows column by column; then three tiles round their square."));
        return;
    }
    std::vector<std::string> names;
    std::ranges::transform(lesson->tiles, std::back_inserter(names),
                           [](Tile tile) { return tileText(tile).toStdString(); });
    const Tile sliding = lesson->board.after(lesson->next).at(lesson->board.blank());
    const bool inHand = std::ranges::count(lesson->aims, sliding, &std::pair<Tile, int>::first) > 0;
    say((inHand ? tr("Slide %1.") : tr("Slide %1, to move the blank."))
            .arg(moveText(lesson->board, lesson->next)),
        tr("%1 (Stage %2 of %3.)")
            .arg(toQt(filledIn(translated(lesson->says).toStdString(), names)), countText(lesson->stage),
                 countText(tutor_.stages())));
    view_.showHint(lesson->next);
    view_.mark(lesson->aims);
    session_.current.markAssisted();
}

void Prompter::follow() {
    const Game& game = session_.current.game();
    const std::optional<Route> shown = session_.current.played().nearestSolution();
    const std::size_t done = shown ? shown->stepOf(game).value_or(SIZE_MAX) : 0;
    view_.mark({});
    if (game.solved()) {
        say(tr("Solved."), {});
    } else if (!shown) {
        say(tr("There is no solution yet."), tr("Next looks for one, or takes the best so far."));
    } else if (done >= shown->path().size()) {
        const std::size_t left = std::max(shown->sharedWith(game), shown->begins) - shown->begins;
        say(tr("That was not the next move."),
            tr("Next puts the board back, to before move %1.").arg(countText(left + 1)));
    } else {
        constexpr std::size_t inSight = 5;
        const std::span<const Move> ahead = shown->path().subspan(done);
        QStringList moves;
        Board board = game.board();
        for (const Move move : ahead.first(std::min(inSight + 1, ahead.size()))) {
            moves << moveText(board, move);
            board = board.after(move);
        }
        const QString next = moves.takeFirst();
        say(tr("Move %1 of %2: slide %3").arg(countText(done + 1), countText(shown->path().size()), next),
            moves.empty() ? tr("It is the last.")
                          : tr("Then %1").arg(moves.join(", ") + (ahead.size() > inSight + 1 ? "…" : ".")));
        view_.showHint(ahead.front());
    }
}

void Prompter::step(bool forward) {
    CurrentGame& current = session_.current;
    const std::optional<Route> shown = current.played().nearestSolution();
    if (!shown) {
        forward ? emit solutionWanted() : void();
    } else if (const std::optional<std::size_t> done = shown->stepOf(current.game())) {
        current.follow(*shown, forward ? std::min(*done + 1, shown->path().size())
                                       : *done - std::min<std::size_t>(*done, 1));
    } else {
        current.returnTo(*shown);
    }
}

} // namespace slidestar::ui
