#pragma once

#include "core/heuristics/tile_sum.h"

namespace slidestar {

/// Tiles that are in their goal row cannot pass each other there. All but a longest run in the right order
/// must step out and back in: two moves each that Manhattan distance does not count. Columns are the same.
class LinearConflict final : public Heuristic {
public:
    explicit LinearConflict(const Board& goal);
    explicit LinearConflict(const HeuristicContext& context) : LinearConflict(context.goal) {}

    [[nodiscard]] Estimate estimate(Cells cells) const override;
    [[nodiscard]] Estimate afterSlide(Cells after, Slide slide, Estimate before) const override;
    [[nodiscard]] std::vector<HeuristicPart> parts(Cells cells) const override;

private:
    /// The rows, or the columns.
    struct Lines {
        int count;
        int length;
        int lineStride;
        int cellStride;
        std::array<std::uint8_t, maxCells> lineOfCell{};
        std::array<std::uint8_t, maxCells> goalLine{};
        std::array<std::uint8_t, maxCells> goalPlace{};

        template <class TileAt>
        [[nodiscard]] int mustLeave(int line, TileAt tileAt) const;
        /// Those tiles of the line that have to pass another, in the order in which they stand.
        [[nodiscard]] std::vector<Tile> inConflict(int line, Cells cells) const;
    };

    Manhattan manhattan_;
    Lines rows_;
    Lines cols_;
};

} // namespace slidestar
