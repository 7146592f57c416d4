#include "core/search/by_hand/by_hand.h"

#include "core/search/by_hand/fetcher.h"
#include "core/search/by_hand/region.h"
#include "core/search/search_context.h"

namespace slidestar {

namespace {

constexpr HandWords homeWords{
    translatable("Bring tile %1 home"),
    translatable("Finish one row at a time, and never touch it again. To bring tile %1 home, take "
                 "the blank round to the cell ahead of it, slide it in, and repeat.")};
constexpr HandWords rowPairWords{
    translatable("Bring tile %1 to the end of the row"),
    translatable("Tiles %1 and %2 end the row. With one in place the other could not get in, so they "
                 "go in together. First bring tile %1 to where tile %2 belongs.")};
constexpr HandWords columnPairWords{
    translatable("Bring tile %1 to where tile %2 belongs"),
    translatable("The last two rows go column by column, with the same trick of two tiles. Tiles %1 "
                 "and %2 make this column: first bring tile %1 to where tile %2 belongs.")};
constexpr HandWords belowWords{
    translatable("Bring tile %2 below tile %1"),
    translatable("Tile %1 waits at the end of the row. Keep it there, and bring tile %2 right below it.")};
constexpr HandWords aboveWords{
    translatable("Bring tile %2 above tile %1"),
    translatable("Tile %1 waits at the end of the row. Keep it there, and bring tile %2 right above it.")};
constexpr HandWords rightWords{
    translatable("Bring tile %2 to the right of tile %1"),
    translatable(
        "Tile %1 waits where tile %2 belongs. Keep it there, and bring tile %2 next to it, on its right.")};
constexpr HandWords leftWords{
    translatable("Bring tile %2 to the left of tile %1"),
    translatable(
        "Tile %1 waits where tile %2 belongs. Keep it there, and bring tile %2 next to it, on its left.")};
constexpr HandWords nearlyHomeWords{translatable("Slide tiles %1 and %2 home"),
                                    translatable("Tiles %1 and %2 are nearly home: slide them in.")};
constexpr HandWords stuckWords{
    translatable("Take tile %2 out of the way"),
    translatable("Tile %2 is stuck: it cannot get past tile %1. Let tile %1 go for now, and take "
                 "tile %2 two cells away from the corner.")};
constexpr HandWords backWords{translatable("Bring tile %1 back to the corner"),
                              translatable("With tile %2 out of the way, bring tile %1 back to the corner.")};
constexpr HandWords turnInWords{
    translatable("Slide tiles %1 and %2 home"),
    translatable("Now take the blank round to the cell where tile %1 belongs. Slide tile %1 in, and "
                 "tile %2 follows it home.")};
constexpr HandWords lastThreeWords{
    translatable("Turn tiles %1, %2 and %3 into place"),
    translatable("Only tiles %1, %2 and %3 are left. Slide them round their square until all are home.")};

class HandPlanner {
public:
    explicit HandPlanner(const Puzzle& puzzle) : goal_(puzzle.goal()), board_(puzzle.start()) {}

    std::vector<HandStage> plan() && {
        Region region(goal_);
        while (region.cells() > 4) {
            const bool row = region.rows() > 2;
            const Region rest = region.withoutLine(row);
            const std::vector<int> line = region.cellsOutside(rest);
            const int across = row ? goal_.shape().cols() : 1;
            const int inwards = rest.contains(line.back() + across) ? across : -across;
            for (const int cell : std::span(line).first(line.size() - 2)) {
                placeOne(cell);
            }
            placeTwo(line[line.size() - 2], line.back(), inwards, row);
            region = rest;
        }
        turnLastThree();
        return std::move(stages_);
    }

private:
    using Aims = std::vector<std::pair<Tile, int>>;

    void add(const HandWords& words, const Aims& aims, const std::optional<Path>& moves) {
        if (!moves) {
            throw std::logic_error("the method by hand found no way");
        }
        if (!moves->empty()) {
            board_ = board_.after(*moves);
            stages_.back().steps.push_back({words, *moves, aims});
        }
    }

    /// Without moving the tile `held`, if one is given.
    void bring(const HandWords& words, Tile tile, int cell, Tile held = 0) {
        CellMask locked = locked_;
        if (held != 0) {
            locked[board_.cellOf(held)] = true;
        }
        add(words, {{tile, cell}},
            fetch(board_, tile, tile, locked, [&](Placement now) { return now.first == cell; }));
    }

    void placeOne(int cell) {
        stages_.push_back({{goal_.at(cell)}});
        bring(homeWords, goal_.at(cell), cell);
        locked_[cell] = true;
    }

    /// The trick for the last two cells of a line. Adding `inwards` to a cell leads out of the line.
    void placeTwo(int inner, int corner, int inwards, bool row) {
        const Tile first = goal_.at(inner);
        const Tile second = goal_.at(corner);
        stages_.push_back({{first, second}});
        const Aims homes{{first, inner}, {second, corner}};
        const auto home = [&](Placement now) { return now.first == inner && now.second == corner; };
        // The inner cell is a dead end once the corner is held: a tile that is in it, or is drawn in as the
        // blank leaves, cannot get out.
        const auto stuck = [&](Placement now) {
            return now.second == inner || (now.blank == inner && now.second == inner + inwards);
        };

        if (const std::optional<Path> near = fetch(board_, first, second, locked_, home, 3)) {
            add(nearlyHomeWords, homes, near);
        } else {
            bring(row ? rowPairWords : columnPairWords, first, corner);
            if (fetch(board_, first, second, locked_, stuck, 0)) {
                const int away = corner + 2 * inwards;
                const auto freed = [&](Placement now) {
                    const std::array square{inner, corner, inner + inwards, corner + inwards};
                    // From the square's far cell, the first tile could shut the blank out.
                    return now.second == away && std::ranges::count(square, now.first) > 0 &&
                           (now.first != inner + inwards || std::ranges::count(square, now.blank) > 0);
                };
                add(stuckWords, {{second, away}}, fetch(board_, first, second, locked_, freed));
                bring(backWords, first, corner, second);
            }
            const std::array beside{leftWords, rightWords, aboveWords, belowWords};
            bring(beside[(row ? 2 : 0) + (inwards > 0 ? 1 : 0)], second, corner + inwards, first);
            add(turnInWords, homes, fetch(board_, first, second, locked_, home));
        }
        locked_[inner] = locked_[corner] = true;
    }

    void turnLastThree() {
        HandStage& stage = stages_.emplace_back();
        Aims homes;
        for (int cell = 0; cell < goal_.shape().cells(); ++cell) {
            if (!locked_[cell] && cell != goal_.blank()) {
                stage.tiles.push_back(goal_.at(cell));
                homes.emplace_back(goal_.at(cell), cell);
            }
        }
        const auto home = [&](Placement now) {
            return now.blank == goal_.blank() && now.first == homes[0].second &&
                   now.second == homes[1].second;
        };
        add(lastThreeWords, homes, fetch(board_, homes[0].first, homes[1].first, locked_, home));
    }

    Board goal_;
    Board board_;
    CellMask locked_;
    std::vector<HandStage> stages_;
};

Stage summedUp(const HandStage& planned) {
    std::vector<std::string> names;
    std::ranges::transform(planned.tiles, std::back_inserter(names),
                           [](int tile) { return std::to_string(tile); });
    Stage stage{planned.tiles, {}, join(planned.steps, " ", [&](const HandStep& step) {
                    return filledIn(step.words.says, names);
                })};
    for (const HandStep& step : planned.steps) {
        appendMoves(stage.moves, step.moves);
    }
    if (planned.steps.empty()) {
        stage.says = concat("Home already: ", join(names, ", ", std::identity()), '.');
    }
    return stage;
}

/// It follows a rule, and so counts no states.
Outcome searchByHand(SearchContext& context) {
    context.deadline.throwIfPassed();
    Outcome outcome;
    for (const HandStage& planned : planByHand(context.puzzle)) {
        std::ranges::copy(outcome.stages.emplace_back(summedUp(planned)).moves,
                          std::back_inserter(outcome.moves));
    }
    outcome.maxDepth = static_cast<int>(outcome.moves.size());
    return outcome.maxDepth > context.depthLimit ? Outcome{Status::DepthLimit} : outcome;
}

} // namespace

std::vector<HandStage> planByHand(const Puzzle& puzzle) {
    return HandPlanner(puzzle).plan();
}

Path solveByHand(const Puzzle& puzzle) {
    Path path;
    for (const HandStage& stage : planByHand(puzzle)) {
        for (const HandStep& step : stage.steps) {
            appendMoves(path, step.moves);
        }
    }
    return path;
}

namespace algorithm {

extern constexpr AlgorithmInfo byHand{
    .algorithm = Algorithm::ByHand,
    .name = "by-hand",
    .title = translatable("By hand"),
    .usesHeuristic = false,
    .openList = OpenList::None,
    .proves = Proves::Nothing,
    .formula = "g",
    .f = [](int g, double /*h*/, double /*weight*/) -> double { return g; },
    .search = searchByHand,
    .makesChildrenInOrder = false,
    .goesByMoves = true,
};

} // namespace algorithm

} // namespace slidestar
