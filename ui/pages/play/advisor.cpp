#include "ui/pages/play/advisor.h"

namespace slidestar::ui {

Advisor::Advisor(Session& session, QObject* parent)
    : QObject(parent), session_(session), puzzle_(session.current.game().puzzle()), ways_(puzzle_.goal()) {
    connect(&job_, &Job::failed, &session, &Session::complain);
    connect(&session.current, &CurrentGame::replaced, this, &Advisor::followGame);
    followGame();
}

void Advisor::followGame() {
    const PlayedGame& played = session_.current.played();
    if (std::exchange(puzzle_, played.game.puzzle()) != played.game.puzzle()) {
        job_.cancel();
        ways_ = PathCache(puzzle_.goal());
    }
    for (const Route& route : played.solutions) {
        ways_.learn(route.startIn(played.game), route.path(),
                    route.shortest ? static_cast<int>(route.path().size()) : 0);
    }
}

const PathCache& Advisor::ways() {
    ways_.retrace(session_.current.game());
    return ways_;
}

void Advisor::think(const Board& board) {
    const Puzzle puzzle(board, puzzle_.goal());
    if (thinking() || !puzzle.solvable() || !ways_.worthSearching(board)) {
        return;
    }
    job_.start(
        [puzzle, tables = session_.tables](const Job::Link& link) {
            const Result result = solveBriefly(puzzle, tables, link.stop);
            return std::pair(result, !link.stop.stop_requested());
        },
        [this, board](const auto& found) {
            ways_.markSearched(board); // or Stop would only start it again
            learn(board, found.first, found.second);
        });
}

void Advisor::learn(const Board& start, const Result& result, bool thorough) {
    ways_.learn(start, result.moves, result.lowerBound.value_or(0), thorough);
    emit learned();
}

} // namespace slidestar::ui
