#include "core/heuristics/catalog.h"

#include "core/heuristics/inversions.h"
#include "core/heuristics/linear_conflict.h"
#include "core/heuristics/pattern_database.h"
#include "core/heuristics/swaps.h"
#include "core/heuristics/tile_sum.h"
#include "core/heuristics/walking_distance.h"
#include "core/system/strings.h"

namespace slidestar {

namespace {

template <class Class>
std::unique_ptr<Heuristic> make(const HeuristicContext& context) {
    return std::make_unique<Class>(context);
}

std::unique_ptr<Heuristic> makeLinearConflict(const HeuristicContext& context) {
    return context.costs.given() ? make<PricedConflict>(context) : make<LinearConflict>(context);
}

// clang-format off
std::vector<HeuristicKind> builtinKinds() {
    using enum Admissible;
    return {
        {.name = "zero", .title = translatable("Zero"),
         .explanation = translatable("Always 0, which turns A* into uniform-cost search."),
         .make = make<Zero>, .takesCosts = true},
        {.name = "misplaced", .title = translatable("Misplaced tiles"),
         .explanation = translatable("The tiles that are not in their goal cell."),
         .make = make<Misplaced>, .takesCosts = true},
        {"max-sort", translatable("Max-sort"),
         translatable("The swaps that selection sort needs to reach the goal."), Yes, make<MaxSort>},
        {"gaschnig", translatable("Gaschnig"),
         translatable("The moves needed if any tile may jump into the blank."), Yes, make<Gaschnig>},
        {.name = "euclidean", .title = translatable("Euclidean"),
         .explanation = translatable("The sum of the tiles' straight-line distances."),
         .make = make<Euclidean>, .wholeNumbers = false},
        {.name = "manhattan", .title = translatable("Manhattan"),
         .explanation = translatable("The sum of the tiles' row and column distances."),
         .make = make<Manhattan>, .takesCosts = true},
        {.name = "linear-conflict", .title = translatable("Linear conflict"),
         .explanation = translatable("Manhattan, plus 2 for each tile that must leave its line to let "
                                             "others pass."),
         .make = makeLinearConflict, .takesCosts = true, .autoRank = 1},
        {.name = "walking-distance", .title = translatable("Walking distance"),
         .explanation = translatable("The moves that sort the tiles into rows, plus those for columns."),
         .make = make<WalkingDistance>, .longestSide = WalkingDistance::longestSide},
        {.name = "pattern-database", .title = translatable("Pattern database"),
         .explanation = translatable("True distances for groups of tiles, looked up and added. "
                                             "Exact on boards of up to 10 cells."),
         .make = makePatternDatabase, .patternTables = true, .autoRank = 2, .mostCells = maxPatternCells},
        {"manhattan-misplaced", translatable("Manhattan + misplaced"),
         translatable("Two admissible values added, which counts some moves twice."),
         No, make<ManhattanMisplaced>},
        {"conflicts-inversions", translatable("Conflicts + inversions"),
         translatable("Pairs of tiles in reverse order: in each row, in each column, and overall."),
         No, make<ConflictsInversions>},
    };
}
// clang-format on

} // namespace

const std::vector<std::shared_ptr<const HeuristicKind>>& builtinHeuristics() {
    static const auto kinds = [] {
        std::vector<std::shared_ptr<const HeuristicKind>> shared;
        for (HeuristicKind& kind : builtinKinds()) {
            shared.push_back(std::make_shared<const HeuristicKind>(std::move(kind)));
        }
        return shared;
    }();
    return kinds;
}

HeuristicChoice::HeuristicChoice(std::string_view name) {
    const auto& kinds = builtinHeuristics();
    const std::string wanted = lowered(trimmed(name));
    if (const auto found = std::ranges::find(kinds, wanted, &HeuristicKind::name); found != kinds.end()) {
        kind_ = *found;
    } else if (wanted != "auto") {
        throw InputError(concat("there is no heuristic ", excerpt(name), "; the choices are auto, ",
                                join(kinds, ", ", [](const auto& kind) { return kind->name; })));
    }
}

std::string HeuristicChoice::name() const {
    return kind_ ? kind_->name : "auto";
}

const HeuristicKind& resolve(const HeuristicChoice& choice, const Rules& rules) {
    const Shape shape = rules.shape;
    if (!choice.kind()) {
        return **std::ranges::max_element(builtinHeuristics(), {}, [&](const auto& kind) {
            return kind->suits(rules) ? kind->autoRank : 0;
        });
    }
    const HeuristicKind& kind = *choice.kind();
    if (!kind.fits(shape)) {
        const std::string limit = shape.cells() > kind.mostCells
                                      ? concat(kind.mostCells, " cells")
                                      : concat(kind.longestSide, 'x', kind.longestSide);
        throw InputError(concat(kind.name, " works on boards of up to ", limit, ", and this one is ",
                                shape.rows(), 'x', shape.cols()));
    }
    if (!kind.suits(rules)) {
        std::vector<std::shared_ptr<const HeuristicKind>> able;
        std::ranges::copy_if(builtinHeuristics(), std::back_inserter(able), &HeuristicKind::takesCosts);
        throw InputError(concat(
            kind.name, " counts moves and cannot weigh them by their prices; with costs, the choices are ",
            join(able, ", ", [](const auto& each) { return each->name; }), ", or a heuristic of your own"));
    }
    return kind;
}

} // namespace slidestar
