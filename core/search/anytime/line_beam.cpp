#include "core/search/anytime/line_beam.h"

#include "core/patterns/group_index.h"
#include "core/search/anytime/line_by_line.h"

#include <cstdlib>

namespace slidestar {

namespace {

/// What a tile costs for each step from home, beyond the square of its distance: nothing while all tiles are
/// gathered, and then more for the tiles of the line in hand than for the others.
constexpr int lineTileStepCost = 12;
constexpr int otherTileStepCost = 4;
/// The cost of each step between the blank and the nearest tile that the line still needs.
constexpr int blankStepCost = 3;
/// Gathering pays while a move lowers the cost by this much. It ends after `patience` moves that do not.
constexpr int gainPerMove = 2;
constexpr int patience = 30;

/// One beam search inside a region: until the tiles of `line` are home or, with no line, until it stops
/// gaining.
class BeamStage {
public:
    BeamStage(const Board& board, const Board& goal, const Region& region, std::vector<int> line,
              const BeamTask& task)
        : task_(task), shape_(goal.shape()), moves_(shape_), line_(std::move(line)),
          recent_(task.width * 64) {
        const Homes homes(goal);
        State start{toCellArray(board.cells()),
                    {},
                    scrambled(task.variant),
                    0,
                    static_cast<std::uint8_t>(board.blank())};
        placeInLine_.fill(-1);
        for (std::size_t place = 0; place < line_.size(); ++place) {
            placeInLine_[goal.at(line_[place])] = static_cast<int>(place);
            start.lineTiles[place] = static_cast<std::uint8_t>(board.cellOf(goal.at(line_[place])));
        }
        for (int cell = 0; cell < shape_.cells(); ++cell) {
            for (const Move move : moves_.legal(cell)) {
                inside_[cell] =
                    region.contains(moves_.source(cell, move)) ? inside_[cell].with(move) : inside_[cell];
            }
            for (int other = 0; other < shape_.cells(); ++other) {
                const Tile tile = goal.at(other);
                distances_[other][cell] = static_cast<std::uint8_t>(shape_.distance(cell, other));
                costs_[tile][cell] =
                    static_cast<std::int16_t>(tile == 0 ? 0 : cost(cell, other, placeInLine_[tile] >= 0));
            }
            start.cost += costs_[board.at(cell)][cell];
        }
        level_.reserve(task.width);
        next_.reserve(task.width);
        candidates_.reserve(3 * task.width);
        level_.push_back(start);
    }

    /// Nothing if it takes `longest` moves or more.
    std::optional<Path> search(int longest) && {
        return line_.empty() ? gather(longest) : finishLine(longest);
    }

private:
    using LineTiles = std::array<std::uint8_t, maxSide>;
    struct State {
        CellArray cells;
        LineTiles lineTiles;
        /// Of the blank and the line's tiles only, so that the beam is not filled by states that differ
        /// elsewhere.
        std::uint64_t hash;
        int cost;
        std::uint8_t blank;
    };
    struct Candidate {
        std::uint64_t hash;
        Trail::Link link;
        int cost;
        int score;
    };

    /// Far tiles cost more than in proportion, as a tile that is left behind is dear to fetch.
    [[nodiscard]] int cost(int cell, int home, bool inLine) const {
        const int rows = std::abs(shape_.rowOf(cell) - shape_.rowOf(home));
        const int cols = std::abs(shape_.colOf(cell) - shape_.colOf(home));
        const int stepCost = inLine ? lineTileStepCost : otherTileStepCost;
        return rows * rows + cols * cols + (line_.empty() ? 0 : stepCost * (rows + cols));
    }

    Path gather(int longest) {
        // The stage ends where the cost, plus a price for each move made, was lowest.
        int bestValue = level_.front().cost;
        std::pair<std::size_t, int> best{0, 0};
        while (trail_.depth() < std::min(longest, best.second + patience) && descend()) {
            const auto cheapest = std::ranges::min_element(level_, {}, &State::cost);
            if (const int value = cheapest->cost + gainPerMove * trail_.depth();
                value < bestValue || cheapest->cost == 0) {
                bestValue = value;
                best = {cheapest - level_.begin(), trail_.depth()};
            }
            if (cheapest->cost == 0) {
                break;
            }
        }
        return trail_.pathTo(best.first, best.second);
    }

    std::optional<Path> finishLine(int longest) {
        do {
            std::optional<std::size_t> best;
            for (std::size_t index = 0; index < level_.size(); ++index) {
                const State& state = level_[index];
                if (std::equal(line_.begin(), line_.end(), state.lineTiles.begin()) &&
                    (!best || state.cost < level_[*best].cost)) {
                    best = index;
                }
            }
            if (best) {
                return trail_.pathTo(*best, trail_.depth());
            }
        } while (trail_.depth() < longest && descend());
        return std::nullopt;
    }

    /// How far the blank is from the nearest tile of the line that is not home.
    [[nodiscard]] int stepsToWork(const LineTiles& lineTiles, int blank) const {
        int nearest = 2 * maxSide;
        for (std::size_t place = 0; place < line_.size(); ++place) {
            nearest = std::min<int>(
                nearest, lineTiles[place] == line_[place] ? nearest : distances_[blank][lineTiles[place]]);
        }
        return nearest == 2 * maxSide ? 0 : nearest;
    }

    [[nodiscard]] LineTiles lineTilesAfter(LineTiles lineTiles, Slide slide) const {
        if (const int place = placeInLine_[slide.tile]; place >= 0) {
            lineTiles[place] = slide.to;
        }
        return lineTiles;
    }

    /// Adds the children of some states of the level to the candidates.
    void expand(std::size_t begin, std::size_t end) {
        const std::size_t before = candidates_.size();
        for (std::size_t index = begin; index < end; ++index) {
            const State& state = level_[index];
            for (const Move move : inside_[state.blank] & trail_.onward(index)) {
                const Slide slide = moves_.slide(state.cells, state.blank, move);
                const bool followed = line_.empty() || placeInLine_[slide.tile] >= 0;
                const std::uint64_t hash =
                    state.hash ^ slideHash({0, slide.from, slide.to}) ^ (followed ? slideHash(slide) : 0);
                const int cost = state.cost + costs_[slide.tile][slide.to] - costs_[slide.tile][slide.from];
                const int steps = stepsToWork(lineTilesAfter(state.lineTiles, slide), slide.from);
                recent_.prefetch(hash);
                candidates_.push_back({hash, Trail::Link(index, move), cost, cost + blankStepCost * steps});
            }
        }
        task_.workDone(end - begin, candidates_.size() - before);
    }

    /// Goes one level down. Returns false if no state is left.
    bool descend() {
        constexpr std::size_t betweenReports = 4096;
        candidates_.clear();
        for (std::size_t begin = 0; begin < level_.size(); begin += betweenReports) {
            expand(begin, std::min(begin + betweenReports, level_.size()));
        }
        keepIf(candidates_, 0, [&](const Candidate& candidate) { return !recent_.contains(candidate.hash); });
        keepBest(candidates_, task_.width);
        std::ranges::stable_sort(candidates_, {}, &Candidate::score);

        next_.clear();
        trail_.beginLevel(candidates_.size());
        for (const Candidate& candidate : candidates_) {
            if (recent_.insert(candidate.hash)) {
                if (next_.size() % betweenReports == 0) {
                    task_.workDone(0, 0);
                }
                State& state = next_.emplace_back(level_[candidate.link.parent()]);
                const Slide slide = moves_.slide(state.cells, state.blank, candidate.link.move());
                slide.applyTo(state.cells);
                state.lineTiles = lineTilesAfter(state.lineTiles, slide);
                state.hash = candidate.hash;
                state.cost = candidate.cost;
                state.blank = slide.from;
                trail_.add(candidate.link);
            }
        }
        std::swap(level_, next_);
        return !level_.empty();
    }

    const BeamTask& task_;
    Shape shape_;
    MoveTable moves_;
    std::vector<int> line_;
    std::array<int, maxCells> placeInLine_{};
    std::array<MoveSet, maxCells> inside_{};
    std::array<std::array<std::uint8_t, maxCells>, maxCells> distances_{};
    std::array<std::array<std::int16_t, maxCells>, maxCells> costs_{};
    RecentStates recent_;
    Trail trail_;
    std::vector<State> level_;
    std::vector<State> next_;
    std::vector<Candidate> candidates_;
};

} // namespace

std::optional<Path> searchLineBeam(const Puzzle& puzzle, const BeamTask& task) {
    Path path;
    Board board = puzzle.start();
    Region region(puzzle.goal());
    const auto runStage = [&](std::vector<int> line) {
        const std::optional<Path> moves = BeamStage(board, puzzle.goal(), region, std::move(line), task)
                                              .search(task.toBeat - static_cast<int>(path.size()));
        if (moves) {
            board = board.after(*moves);
            appendMoves(path, *moves);
        }
        return moves.has_value();
    };
    if (region.cells() > maxPatternCells) {
        runStage({});
    }
    for (; region.cells() > maxPatternCells; region = region.withoutNextLine()) {
        if (!runStage(region.nextLine())) {
            return std::nullopt;
        }
    }
    return path;
}

Region patternRegion(const Board& goal) {
    Region region(goal);
    while (region.cells() > maxPatternCells) {
        region = region.withoutNextLine();
    }
    return region;
}

} // namespace slidestar
