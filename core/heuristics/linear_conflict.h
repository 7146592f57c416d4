#pragma once

#include "core/heuristics/tile_sum.h"
#include "core/puzzle/geometry.h"

namespace slidestar {

/// The rows of a board, or its columns, with the place in them where each tile belongs.
struct GoalLines {
    enum class Kind : std::uint8_t { Rows, Columns };

    GoalLines(const Board& goal, Kind kind);

    [[nodiscard]] int cellAt(int line, int place) const { return line * lineStride + place * cellStride; }
    /// Those tiles of the line that have to pass another, in the order in which they stand.
    [[nodiscard]] std::vector<Tile> inConflict(int line, Cells cells) const;

    /// What a slide across the lines does to `measure(line, tileAt)`. Only the tile's own goal line can
    /// change, and only if the tile enters or leaves it.
    template <class Measure>
    [[nodiscard]] int change(Cells after, Slide slide, Measure measure) const {
        const int line = goalLine[slide.tile];
        if (line != lineOfCell[slide.from] && line != lineOfCell[slide.to]) {
            return 0;
        }
        const auto now = [&](int cell) { return after[cell]; };
        const auto earlier = [&](int cell) {
            return after[cell == slide.from ? slide.to : cell == slide.to ? slide.from : cell];
        };
        return measure(line, now) - measure(line, earlier);
    }

    int count;
    int length;
    int lineStride;
    int cellStride;
    std::array<std::uint8_t, maxCells> lineOfCell{};
    std::array<std::uint8_t, maxCells> goalLine{};
    std::array<std::uint8_t, maxCells> goalPlace{};
};

/// Tiles that are in their goal row cannot pass each other there. Only tiles that are in the right order can
/// stay; the others must step out and back in, which is two moves each that Manhattan distance does not
/// count. In the row 3 1 2, tiles 1 and 2 stay and tile 3 adds 2. Columns are the same.
///
/// As many tiles stay as can. With `Priced`, the set that stays is the one with the highest total price.
template <bool Priced>
class Conflicts final : public Heuristic {
public:
    explicit Conflicts(const Board& goal, const Costs& costs = {});
    explicit Conflicts(const HeuristicContext& context) : Conflicts(context.goal, context.costs) {}

    [[nodiscard]] Estimate estimate(Cells cells) const override;
    [[nodiscard]] Estimate afterSlide(Cells after, Slide slide, Estimate before) const override;
    [[nodiscard]] std::vector<HeuristicPart> parts(Cells cells) const override;

private:
    /// What the tiles that must leave the line add.
    template <class TileAt>
    [[nodiscard]] int detours(const GoalLines& lines, int line, TileAt tileAt) const;

    Manhattan manhattan_;
    GoalLines rows_;
    GoalLines cols_;
    Costs costs_;
};

using LinearConflict = Conflicts<false>;
using PricedConflict = Conflicts<true>;
extern template class Conflicts<false>;
extern template class Conflicts<true>;

} // namespace slidestar
