#include "ui/pages/play/game_notice.h"

#include "core/puzzle/geometry.h"
#include "core/text/goal_text.h"
#include "ui/text/wording.h"

#include <QScopedValueRollback>

namespace slidestar::ui {

namespace {

QString recordText(const PlayedGame& played, bool rehearsed, std::optional<BestGames::Improvement> record) {
    if (!record) {
        return played.assisted && !played.difficulty.empty()
                   ? GameNotice::tr("Games with help set no records.")
                   : QString();
    }
    const QString best = record->time && record->moves
                             ? GameNotice::tr("Your best time, and your fewest moves!")
                         : record->time  ? GameNotice::tr("Your best time!")
                         : record->moves ? GameNotice::tr("Your fewest moves!")
                                         : QString();
    return rehearsed ? (best + ' ' + GameNotice::tr("A board that you have tried before sets no best time."))
                           .trimmed()
                     : best;
}

/// "3.2 moves a second. Average of 5: 0:12.34."
QString paceText(const PlayedGame& played, const std::optional<GameLog>& log) {
    QStringList words;
    if (played.seconds > 0 && !played.assisted) {
        words << GameNotice::tr("%1 moves a second.")
                     .arg(QLocale().toString(static_cast<double>(played.game.position()) / played.seconds,
                                             'f', 1));
    }
    for (const std::size_t count : {5, 12}) {
        if (const std::optional<double> average = log ? log->averages(count).back() : std::nullopt) {
            words << GameNotice::tr("Average of %1: %2.").arg(countText(count), exactClockText(*average));
        }
    }
    return words.join(' ');
}

QString comparisonText(std::size_t taken, std::optional<PathCache::Advice> best) {
    const QString took = GameNotice::tr("You took %1").arg(movesText(taken));
    if (best && best->proven) {
        return std::cmp_equal(taken, best->movesLeft)
                   ? GameNotice::tr("%1: the best possible.").arg(took)
                   : GameNotice::tr("%1; %2 is the best possible.").arg(took, numberText(best->movesLeft));
    }
    return best && std::cmp_less(best->movesLeft, taken)
               ? GameNotice::tr("%1; it can be done in %2, and perhaps in fewer.")
                     .arg(took, numberText(best->movesLeft))
               : took + '.';
}

} // namespace

GameNotice::GameNotice(Session& session, Advisor& advisor, BoardView& board)
    : Notice(Qt::Vertical), session_(session), advisor_(advisor), view_(board) {
    setAccessibleName(tr("About this game"));
    connect(&advisor, &Advisor::learned, this, &GameNotice::reportWin);
    connect(&session.current, &CurrentGame::changed, this, &GameNotice::reportWin);
    connect(&session.current, &CurrentGame::changed, this, &GameNotice::markSwap);
    connect(&session.current, &CurrentGame::replaced, this, &GameNotice::greet);
    connect(&session.current, &CurrentGame::finished, this, &GameNotice::congratulate);
    greet();
    markSwap();
}

/// Pictures have no numbers by which to find the two tiles that the message names.
void GameNotice::markSwap() {
    const Game& game = session_.current.game();
    if (!game.puzzle().solvable()) {
        const auto [first, second] = repairingSwap(game.puzzle());
        view_.mark({{first, game.board().cellOf(first)}, {second, game.board().cellOf(second)}});
    }
}

void GameNotice::greet() {
    if (replaying_) {
        return;
    }
    win_.reset();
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
           "from the goal's. If you copied it, check the copy."),
        {offer(tr("Swap tiles %1 and %2").arg(first).arg(second),
               {start.swapped(start.cellOf(first), start.cellOf(second)), puzzle.goal()})}};
    for (const Goal goal : reachableGoals(start)) {
        message.text += ' ' + tr("It can reach the goal “%1”.").arg(titleOf(goal));
        message.offers.push_back(offer(tr("Use the goal “%1”").arg(titleOf(goal)), Puzzle(start, goal)));
    }
    say(message);
}

void GameNotice::congratulate() {
    const PlayedGame& played = session_.current.played();
    const bool rehearsed = session_.current.rehearsed();
    const QString record = recordText(played, rehearsed, session_.records.add(played, rehearsed));
    win_ = {played,
            (paceText(played, session_.records.addToHistory(played, rehearsed)) + ' ' + record).trimmed()};
    replayed_.reset();
    reportWin();
}

void GameNotice::reportWin() {
    if (!win_) {
        return;
    }
    const Game& won = win_->played.game;
    const Game& shown = session_.current.game();
    if (replayed_ ? !Route{*replayed_}.stepOf(shown) : !std::ranges::equal(shown.played(), won.played())) {
        hide();
        return;
    }
    advisor_.think(won.puzzle().start());
    const PathCache& ways = advisor_.ways();
    const std::optional<PathCache::Advice> best = ways.adviceFor(won.puzzle().start());
    const QString comparison = comparisonText(won.position(), best);
    const QString words = replayed_
                              ? tr("This is a replay.") + ' ' + comparison
                              : QStringList{tr("Solved in %1.").arg(exactClockText(win_->played.seconds)),
                                            comparison, win_->record}
                                    .join(' ')
                                    .trimmed();
    if (words == text()) { // the buttons stay as they are, since one may be under the pointer
        return;
    }
    const auto replay = [this](const QString& title, const Path& path) {
        return Message::Offer{title, [this, path] {
                                  const QScopedValueRollback during(replaying_, true);
                                  replayed_ = path;
                                  emit replayRequested(path);
                              }};
    };
    Message message{replayed_ ? Message::Kind::Info : Message::Kind::Success,
                    words,
                    {{tr("New game"), [this] { emit session_.dealRequested(); }},
                     {tr("Review"), [this] { emit reviewRequested(); }},
                     replay(tr("Replay mine"), {won.played().begin(), won.played().end()})}};
    if (best && std::cmp_less(best->movesLeft, won.position())) {
        message.offers.push_back(replay(best->proven ? tr("Replay the shortest") : tr("Replay the shorter"),
                                        ways.pathFrom(won.puzzle().start())));
    }
    say(message);
}

} // namespace slidestar::ui
