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

// clang-format off
std::vector<HeuristicKind> builtinKinds() {
    using enum Admissible;
    return {
        {"zero", translatable("core", "Zero"),
         translatable("core", "Always 0, which turns A* into uniform-cost search."), Yes, make<Zero>},
        {"misplaced", translatable("core", "Misplaced tiles"),
         translatable("core", "The tiles that are not in their goal cell."), Yes, make<Misplaced>},
        {"max-sort", translatable("core", "Max-sort"),
         translatable("core", "The swaps that selection sort needs to reach the goal."), Yes, make<MaxSort>},
        {"gaschnig", translatable("core", "Gaschnig"),
         translatable("core", "The moves needed if any tile may jump into the blank."), Yes, make<Gaschnig>},
        {.name = "euclidean", .title = translatable("core", "Euclidean"),
         .explanation = translatable("core", "The sum of the tiles' straight-line distances."),
         .make = make<Euclidean>, .wholeNumbers = false},
        {"manhattan", translatable("core", "Manhattan"),
         translatable("core", "The sum of the tiles' row and column distances."), Yes, make<Manhattan>},
        {.name = "linear-conflict", .title = translatable("core", "Linear conflict"),
         .explanation = translatable("core", "Manhattan, plus 2 for each tile that must leave its line to let "
                                             "others pass."),
         .make = make<LinearConflict>, .autoRank = 1},
        {.name = "walking-distance", .title = translatable("core", "Walking distance"),
         .explanation = translatable("core", "The moves that sort the tiles into rows, plus those for columns."),
         .make = make<WalkingDistance>, .longestSide = WalkingDistance::longestSide},
        {.name = "pattern-database", .title = translatable("core", "Pattern database"),
         .explanation = translatable("core", "True distances for groups of tiles, looked up and added. "
                                             "Exact on boards of up to 10 cells."),
         .make = makePatternDatabase, .patternTables = true, .autoRank = 2, .mostCells = maxPatternCells},
        {"manhattan-misplaced", translatable("core", "Manhattan + misplaced"),
         translatable("core", "Two admissible values added, which counts some moves twice."),
         No, make<ManhattanMisplaced>},
        {"conflicts-inversions", translatable("core", "Conflicts + inversions"),
         translatable("core", "Pairs of tiles in reverse order: in each row, in each column, and overall."),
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

const HeuristicKind& resolve(const HeuristicChoice& choice, Shape shape) {
    if (!choice.kind()) {
        return **std::ranges::max_element(builtinHeuristics(), {}, [&](const auto& kind) {
            return kind->fits(shape) ? kind->autoRank : 0;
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
    return kind;
}

} // namespace slidestar
