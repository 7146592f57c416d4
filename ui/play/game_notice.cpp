#include "ui/play/game_notice.h"

#include "core/puzzle/geometry.h"
#include "core/text/goal_text.h"
#include "ui/play/advisor.h"
#include "ui/widgets/wording.h"

#include <QScopedValueRollback>

namespace slidestar::ui {

namespace {

QString recordText(const PlayedGame& played, std::optional<BestGames::Improvement> record) {
    if (!record) {
        return played.assisted && !played.difficulty.empty()
                   ? GameNotice::tr("Games with help set no records.")
                   : QString();
    }
    return record->time && record->moves ? GameNotice::tr("Your best time, and your fewest moves!")
           : record->time                ? GameNotice::tr("Your best time!")
           : record->moves               ? GameNotice::tr("Your fewest moves!")
                                         : QString();
}

QString comparisonText(std::size_t taken, const Result& best) {
    const QString took = GameNotice::tr("You took %1").arg(movesText(taken));
    if (std::cmp_equal(taken, best.lowerBound.value_or(0))) {
        return GameNotice::tr("%1: the best possible.").arg(took);
    }
    if (best.provenOptimal) {
        return GameNotice::tr("%1; %2 is the best possible.").arg(took, numberText(best.length()));
    }
    return best.solved() && best.moves.size() < taken
               ? GameNotice::tr("%1; it can be done in %2, and perhaps in fewer.")
                     .arg(took, numberText(best.length()))
               : took + '.';
}

} // namespace

GameNotice::GameNotice(Session& session) : Notice(Qt::Vertical), session_(session) {
    setAccessibleName(tr("About this game"));
    connect(&job_, &Job::failed, &session, &Session::complain);
    connect(&session.current, &CurrentGame::replaced, this, &GameNotice::greet);
    connect(&session.current, &CurrentGame::finished, this, &GameNotice::congratulate);
    greet();
}

void GameNotice::greet() {
    if (replaying_) {
        return;
    }
    job_.cancel();
    const Puzzle puzzle = session_.current.game().puzzle();
    if (puzzle.solvable()) {
        hide();
        return;
    }
    const auto [first, second] = repairingSwap(puzzle);
    const Board& start = puzzle.start();
    const auto offer = [this](const QString& title, const Puzzle& mended) {
        return Message::Offer{title, [this, mended] { session_.current.start(mended); }};
    };
    Message message{
        Message::Kind::Problem,
        tr("This board cannot be solved. Slides never change a board's parity, and this one's differs "
           "from the goal's."),
        {offer(tr("Swap tiles %1 and %2").arg(first).arg(second),
               {start.swapped(start.cellOf(first), start.cellOf(second)), puzzle.goal()})}};
    for (const Goal goal : reachableGoals(start)) {
        message.text += ' ' + tr("It can reach the goal “%1”.").arg(titleOf(goal));
        message.offers.push_back(offer(tr("Use the goal “%1”").arg(titleOf(goal)), Puzzle(start, goal)));
    }
    say(message);
}

void GameNotice::congratulate() {
    const PlayedGame played = session_.current.played();
    const Path mine(played.game.played().begin(), played.game.played().end());
    const QString record = recordText(played, session_.records.add(played));
    const auto replay = [this](const QString& title, const Path& path) {
        return Message::Offer{title, [this, path] {
                                  const QScopedValueRollback during(replaying_, true);
                                  emit replayRequested(path);
                              }};
    };
    const auto report = [this, played, mine, record, replay](const Result& best) {
        const QStringList words{tr("Solved in %1.").arg(clockText(played.seconds)),
                                comparisonText(mine.size(), best), record};
        Message message{Message::Kind::Success, words.join(' ').trimmed(), {replay(tr("Replay mine"), mine)}};
        if (best.solved() && best.moves.size() < mine.size()) {
            message.offers.push_back(replay(
                best.provenOptimal ? tr("Replay the shortest") : tr("Replay the shorter"), best.moves));
        }
        say(message);
    };
    report({});
    job_.start([puzzle = played.game.puzzle(), tables = session_.tables](
                   const Job::Link& link) { return Advisor::solveBriefly(puzzle, tables, link.stop); },
               report);
}

} // namespace slidestar::ui
