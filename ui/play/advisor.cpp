#include "ui/play/advisor.h"

#include "core/puzzle/packing.h"
#include "core/text/notation.h"

namespace slidestar::ui {

Advisor::Advisor(Session& session, QObject* parent) : QObject(parent), session_(session) {
    connect(&job_, &Job::failed, &session, &Session::complain);
    connect(&session.current, &CurrentGame::replaced, this, [this] {
        job_.cancel();
        known_.clear();
    });
}

std::optional<Advisor::Advice> Advisor::adviceFor(const Board& board) const {
    const auto found = known_.find(toText(board));
    return found == known_.end() ? std::nullopt : std::optional(found->second);
}

void Advisor::think() {
    const Puzzle puzzle = session_.current.game().remaining();
    if (puzzle.start() == puzzle.goal() || !puzzle.solvable() || adviceFor(puzzle.start())) {
        return;
    }
    job_.start([puzzle, tables = session_.tables](
                   const Job::Link& link) { return solveBriefly(puzzle, tables, link.stop); },
               [this, puzzle](const Result& result) { learn(puzzle, result); });
}

void Advisor::learn(const Puzzle& puzzle, const Result& result) {
    Board board = puzzle.start();
    int left = result.length();
    for (const Move move : result.moves) {
        // The end of a shortest path is a shortest path. Keeping the shorter advice rules out circles.
        const Advice advice{move, left--, result.provenOptimal};
        Advice& kept = known_.try_emplace(toText(board), advice).first->second;
        if (advice.proven || advice.movesLeft < kept.movesLeft) {
            kept = advice;
        }
        board = board.after(move);
    }
    emit learned();
}

Result Advisor::solveBriefly(const Puzzle& puzzle, const std::shared_ptr<TableStore>& tables,
                             const std::stop_token& stop) {
    const int cells = puzzle.shape().cells();
    return solve(
        puzzle,
        {.algorithm = cells <= maxEnumerableCells ? Algorithm::Auto : Algorithm::Anytime, .tables = tables},
        {.seconds = cells <= 16 ? 3 : 1}, stop);
}

} // namespace slidestar::ui
