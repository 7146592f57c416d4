#include "core/search/anytime/line_by_line.h"

#include "core/search/solve.h"

#include <algorithm>
#include <bitset>
#include <stdexcept>

namespace slidestar {

namespace {

/// The cells of the blank and of two tiles. To follow one tile, name it twice.
struct Placement {
    std::uint8_t blank;
    std::uint8_t first;
    std::uint8_t second;

    [[nodiscard]] Placement afterBlankGoesTo(int cell) const {
        return {static_cast<std::uint8_t>(cell), first == cell ? blank : first,
                second == cell ? blank : second};
    }
    [[nodiscard]] std::size_t number() const {
        return (std::size_t{second} * maxCells + first) * maxCells + blank;
    }
};

/// The shortest way to finish a board of which only a smallest region is unsolved.
Path solveLastRegion(const Region& region, const Board& board, const Board& goal) {
    const Method method{
        .algorithm = Algorithm::Ida, .heuristic = "manhattan", .threads = 1, .tables = openTableStore({}, 1)};
    return solve(region.cutOut(board, goal), method).moves;
}

class LineSolver {
public:
    explicit LineSolver(const Puzzle& puzzle)
        : goal_(puzzle.goal()), board_(puzzle.start()), moves_(puzzle.shape()) {}

    Path solve() && {
        Region region(goal_);
        for (; !region.isSmallest(); region = region.withoutNextLine()) {
            const std::vector<int> line = region.nextLine();
            const int last = line.back();
            const int lastButOne = line[line.size() - 2];
            for (const int cell : std::span(line).first(line.size() - 2)) {
                bring(cell, cell, 0);
                locked_[cell] = true;
            }
            // The last tile cannot go in unless its neighbour moves, so those two are placed together.
            // Fetching each first keeps that search small.
            bring(lastButOne, lastButOne, 1);
            bring(last, last, 1);
            bring(lastButOne, last, 0);
            locked_[lastButOne] = locked_[last] = true;
        }
        appendMoves(path_, solveLastRegion(region, board_, goal_));
        return std::move(path_);
    }

private:
    /// Brings the tiles that belong in two cells to within `near` steps of them, by breadth-first search.
    void bring(int firstHome, int secondHome, int near) {
        const auto cellOfTile = [&](int home) {
            return static_cast<std::uint8_t>(board_.cellOf(goal_.at(home)));
        };
        struct Reached {
            Placement placement;
            Move arrival;
            std::size_t parent;
        };
        std::vector<Reached> reached{
            {{static_cast<std::uint8_t>(board_.blank()), cellOfTile(firstHome), cellOfTile(secondHome)},
             Move::Up,
             0}};
        std::vector<bool> seen(std::size_t{maxCells} * maxCells * maxCells);
        const Shape shape = board_.shape();
        std::size_t index = 0;
        for (;; ++index) {
            const Placement placement = reached.at(index).placement;
            if (shape.distance(placement.first, firstHome) <= near &&
                shape.distance(placement.second, secondHome) <= near) {
                break;
            }
            for (const Move move : moves_.legal(placement.blank)) {
                const Placement next = placement.afterBlankGoesTo(moves_.source(placement.blank, move));
                if (!locked_[next.blank] && !seen[next.number()]) {
                    seen[next.number()] = true;
                    reached.push_back({next, move, index});
                }
            }
        }
        Path steps;
        for (; index != 0; index = reached[index].parent) {
            steps.push_back(reached[index].arrival);
        }
        std::ranges::reverse(steps);
        board_ = board_.after(steps);
        appendMoves(path_, steps);
    }

    Board goal_;
    Board board_;
    MoveTable moves_;
    std::bitset<maxCells> locked_;
    Path path_;
};

} // namespace

Path solveLineByLine(const Puzzle& puzzle) {
    return LineSolver(puzzle).solve();
}

void appendMoves(Path& path, std::span<const Move> more) {
    for (const Move move : more) {
        if (!path.empty() && path.back() == opposite(move)) {
            path.pop_back();
        } else {
            path.push_back(move);
        }
    }
}

} // namespace slidestar
