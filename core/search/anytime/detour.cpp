#include "core/search/anytime/detour.h"

#include "core/search/shuffle/shuffle.h"

namespace slidestar {

namespace {

/// A shuffled board on which most tiles stand between their cells in `from` and in `to`.
Board waypoint(const Board& from, const Board& to, Random& random) {
    constexpr int triesPerCell = 15;
    const Shape shape = from.shape();
    const Homes origins(from);
    const Homes homes(to);
    Board board = uniformShuffle(to, random);
    // How far the tile in one cell would travel by way of another.
    const auto way = [&](int cell, int through) {
        return shape.distance(origins[board.at(cell)], through) +
               shape.distance(through, homes[board.at(cell)]);
    };
    for (int tries = 0; tries < triesPerCell * shape.cells(); ++tries) {
        const auto one = static_cast<int>(random.below(shape.cells()));
        const auto other = static_cast<int>(random.below(shape.cells()));
        if (way(one, other) + way(other, one) <= way(one, one) + way(other, other)) {
            board = board.swapped(one, other);
        }
    }
    return board; // it need not be solvable, as no beam goes all the way there
}

/// The beginning of a stalled beam's path that is worth keeping. It ends where g + 2h is lowest, with h the
/// guide's bound, so its moves lower h by more than half a move each on average.
Path usefulPart(Board board, Path path, const Guide& guide) {
    int best = 2 * guide.bound(board.cells());
    std::size_t length = 0;
    for (std::size_t moves = 1; moves <= path.size(); ++moves) {
        board = board.after(path[moves - 1]);
        if (const int worth = static_cast<int>(moves) + 2 * guide.bound(board.cells()); worth < best) {
            best = worth;
            length = moves;
        }
    }
    path.resize(length);
    return path;
}

BeamResult searchWithDetours(const Board& start, const Board& goal, const BeamTask& task) {
    constexpr int patience = 40;
    constexpr double shareOfWay = 0.75;
    const Stopwatch watch;
    const Guide guide(goal);
    Random random(task.variant);
    Path path;
    const auto goOn = [&](const Guide& towards, int levels) {
        BeamTask leg = task;
        leg.toBeat -= static_cast<int>(path.size());
        leg.seconds = task.seconds ? std::optional(*task.seconds - watch.seconds()) : std::nullopt;
        leg.levels = levels;
        leg.patience = patience;
        return searchBeam(start.after(path), towards, leg);
    };
    while (true) {
        BeamResult result = goOn(guide, task.levels);
        if (!result.stalled) {
            appendMoves(path, result.path);
            result.path = std::move(path);
            return result;
        }
        appendMoves(path, usefulPart(start.after(path), std::move(result.path), guide));
        const Board here = start.after(path);
        const Board aim = waypoint(here, goal, random);
        const auto levels = static_cast<int>(shareOfWay * manhattanDistance(Puzzle(here, aim)));
        const Path detour = goOn(Guide(aim), std::max(levels, patience)).path;
        if (detour.empty()) {
            return {.path = path, .meanWidth = result.meanWidth};
        }
        path.insert(path.end(), detour.begin(), detour.end());
    }
}

} // namespace

BeamResult solveByBeam(const Puzzle& puzzle, End from, const BeamTask& task) {
    const bool forward = from == End::Start;
    BeamResult result = forward ? searchWithDetours(puzzle.start(), puzzle.goal(), task)
                                : searchWithDetours(puzzle.goal(), puzzle.start(), task);
    result.path = !result.arrived ? Path() : forward ? result.path : reversed(result.path);
    return result;
}

} // namespace slidestar
