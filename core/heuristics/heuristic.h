#pragma once

#include "core/heuristics/part.h"
#include "core/heuristics/patterns/table_store.h"
#include "core/puzzle/geometry.h"
#include "core/puzzle/rules.h"

namespace slidestar {

struct Estimate {
    double value = 0;
    /// Anything that the heuristic wants back in afterSlide(). Searches store it and never look inside.
    std::uint16_t memo = 0;
};

/// Guesses how many moves a board is from one goal, or what they cost. Built-in heuristics may be shared
/// between threads.
class Heuristic {
public:
    Heuristic() = default;
    Heuristic(const Heuristic&) = delete;
    Heuristic& operator=(const Heuristic&) = delete;
    virtual ~Heuristic() = default;

    [[nodiscard]] virtual Estimate estimate(Cells cells) const = 0;

    /// Equal to estimate(after), where `slide` led to `after` from a board whose estimate was `before`.
    /// Override it if the difference is cheaper to work out than the whole.
    [[nodiscard]] virtual Estimate afterSlide(Cells after, Slide /*slide*/, Estimate /*before*/) const {
        return estimate(after);
    }

    /// Explains estimate(cells): the values add up to it. Override it if there are parts smaller than the
    /// whole.
    [[nodiscard]] virtual std::vector<HeuristicPart> parts(Cells cells) const;

    /// For a heuristic of unknown admissibility: whether every value it has given is proven not to be too
    /// high.
    [[nodiscard]] virtual bool certified() const { return false; }
};

/// The tiles for which `wanted(tile, cell)` holds, in rising order. The blank is no tile.
[[nodiscard]] std::vector<Tile> tilesWhere(Cells cells, const std::function<bool(Tile, int)>& wanted);

/// What a heuristic is made from.
struct HeuristicContext {
    const Board& goal;
    Costs costs;
    TableStore& tables;
    TableWork work = {};
    TableSize tableSize = TableSize::Small;
    std::size_t memoryLimit = SIZE_MAX;
    Views views = Views::Mirrored;

    [[nodiscard]] Rules rules() const { return {goal.shape(), costs}; }
};

enum class Admissible : std::uint8_t { Yes, No, Unknown };

/// A heuristic as users choose it, before it is tied to a goal.
struct HeuristicKind {
    std::string name;
    std::string title;
    std::string explanation;
    Admissible admissible = Admissible::Yes;
    /// Throws Interrupted or std::bad_alloc if it needs tables and cannot have them.
    std::function<std::unique_ptr<Heuristic>(const HeuristicContext&)> make;

    /// Whether every value is a whole number, which allows a faster open list.
    bool wholeNumbers = true;
    /// A user's script: slow, and for one thread only.
    bool scripted = false;
    /// It looks its values up in the pattern tables, which come in two sizes.
    bool patternTables = false;
    /// It can be used where moves have costs.
    bool takesCosts = false;
    /// "auto" is the heuristic with the highest rank that fits the board; 0 is never chosen.
    int autoRank = 0;
    int longestSide = maxSide;
    int mostCells = maxCells;
    /// The text of a user's script or file of values; null for a built-in.
    std::shared_ptr<const std::string> source = {};

    [[nodiscard]] bool fits(Shape shape) const {
        return std::max(shape.rows(), shape.cols()) <= longestSide && shape.cells() <= mostCells;
    }
    [[nodiscard]] bool suits(const Rules& rules) const {
        return fits(rules.shape) && (takesCosts || !rules.costs.given());
    }
};

} // namespace slidestar
