#include "core/search/shuffle/deep_shuffle.h"

#include "core/puzzle/notation.h"
#include "core/search/depth_first/resumable_ida.h"
#include "core/search/shuffle/shuffle.h"

namespace slidestar {

namespace {

/// The longest shortest solution of the shapes above 10 cells for which it is known, with the blank's goal in
/// a corner (OEIS A151944). A goal with the blank elsewhere is within its distance from a corner of that.
std::optional<int> knownLongest(const Board& goal) {
    const Shape shape = goal.shape();
    const std::pair sides = std::minmax({shape.rows(), shape.cols()});
    const std::map<std::pair<int, int>, int> lengths{{{2, 6}, 80}, {{2, 7}, 108}, {{2, 8}, 140},
                                                     {{3, 4}, 53}, {{3, 5}, 84},  {{4, 4}, 80}};
    const int row = shape.rowOf(goal.blank());
    const int col = shape.colOf(goal.blank());
    const int fromCorner = std::min(row, shape.rows() - 1 - row) + std::min(col, shape.cols() - 1 - col);
    return lengths.contains(sides) ? std::optional(lengths.at(sides) + fromCorner) : std::nullopt;
}

/// Walks farther and farther until a board's shortest solution is long enough, then follows that solution
/// until `depth` moves remain. Nothing if the proofs get too long.
std::optional<Board> bySearch(const Board& goal, int depth, Random& random,
                              const std::shared_ptr<TableStore>& tables, const std::stop_token& stop) {
    const int cells = goal.shape().cells();
    const std::uint64_t work = cells <= 16 ? 400'000'000 : 400'000;
    // Few random boards are very deep, but those near the goal turned upside down are.
    std::vector<Tile> turned(goal.cells().rbegin(), goal.cells().rend());
    Board farSide(goal.shape(), turned);
    if (!Puzzle(farSide, goal).solvable()) {
        farSide = farSide.swapped(farSide.cellOf(1), farSide.cellOf(2));
    }
    constexpr int nearAttempts = 24;
    constexpr int farAttempts = 16;
    for (int attempt = 0; attempt < nearAttempts + (cells <= 16 ? farAttempts : 0); ++attempt) {
        const Board board = attempt < nearAttempts
                                ? walkShuffle(goal, depth + attempt * attempt * depth / 8, random)
                                : walkShuffle(farSide, 2 * (nearAttempts + farAttempts - attempt), random);
        const std::optional<Path> path = shortestWithin({board, goal}, work, tables, stop);
        if (!path) {
            break;
        }
        if (std::ssize(*path) >= depth) {
            return board.after(std::span(*path).first(path->size() - depth));
        }
    }
    return std::nullopt;
}

/// Makes only moves that take a tile farther from home. Manhattan distance then proves the depth with no
/// search.
std::optional<Board> byClimbing(const Board& goal, int depth, Random& random, const Deadline& deadline) {
    constexpr int steps = 3'000'000;
    const Shape shape = goal.shape();
    const Homes homes(goal);
    const MoveTable moves(shape);
    std::vector<Board> trail{goal};
    for (int step = 0; step < steps && std::ssize(trail) <= depth; ++step) {
        const Board board = trail.back();
        Path uphill;
        for (const Move move : moves.legal(board.blank())) {
            const Slide slide = moves.slide(board.cells(), board.blank(), move);
            if (shape.distance(slide.to, homes[slide.tile]) > shape.distance(slide.from, homes[slide.tile])) {
                uphill.push_back(move);
            }
        }
        if (uphill.empty()) {
            // Back out of the dead end: mostly a little, now and then a long way.
            deadline.throwIfPassed();
            const std::size_t back = 1 + random.below(random.below(200) == 0 ? trail.size() : 6);
            trail.erase(trail.end() - static_cast<std::ptrdiff_t>(std::min(back, trail.size() - 1)),
                        trail.end());
        } else {
            trail.push_back(board.after(uphill[random.below(uphill.size())]));
        }
    }
    return std::ssize(trail) > depth ? std::optional(trail.back()) : std::nullopt;
}

} // namespace

std::optional<Path> shortestWithin(const Puzzle& puzzle, std::uint64_t work,
                                   const std::shared_ptr<TableStore>& tables, const std::stop_token& stop) {
    SearchContext context(puzzle, {.algorithm = Algorithm::Ida, .threads = 1, .tables = tables}, {}, stop,
                          nullptr);
    ResumableIda search(context);
    const std::uint64_t withSmallTables =
        std::min(work, context.heuristic.workBeforeLargeTables().value_or(work));
    std::optional<Status> status = search.advance(withSmallTables);
    if (!status && withSmallTables < work) {
        context.heuristic.useLargeTables();
        status = search.advance(work - withSmallTables);
    }
    return status == Status::Solved ? std::optional(search.outcome().moves) : std::nullopt;
}

Board depthShuffle(const Board& goal, int depth, Random& random, const std::shared_ptr<TableStore>& tables,
                   const std::stop_token& stop) {
    if (depth < 1) {
        throw InputError(concat("a shuffle is at least 1 move from the goal, not ", depth));
    }
    const Shape shape = goal.shape();
    const auto table =
        shape.cells() <= maxEnumerableCells ? tables->distances(goal, Deadline(stop)) : nullptr;
    if (const std::optional<int> longest = table ? table->longest() : knownLongest(goal);
        longest && depth > *longest) {
        throw InputError(concat("no ", toText(shape), " board is ", depth,
                                " moves from this goal: none needs more than ", *longest));
    }
    if (table) {
        const std::span<const PackedBoard> boards = table->boardsAt(depth);
        return table->unpack(boards[random.below(boards.size())]);
    }
    constexpr int beyondAnyProof = 2000;
    std::optional<Board> board;
    if (depth < beyondAnyProof) {
        board = bySearch(goal, depth, random, tables, stop);
        board = board ? board : byClimbing(goal, depth, random, Deadline(stop));
    }
    if (!board) {
        throw InputError(concat("found no ", toText(shape), " board that is provably ", depth,
                                " moves from the goal: boards that deep are too rare, or take too long to "
                                "prove; ask for fewer moves"));
    }
    return *board;
}

} // namespace slidestar
