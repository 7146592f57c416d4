#pragma once

#include "core/heuristics/goal_lines.h"
#include "core/heuristics/tile_sum.h"

namespace slidestar {

/// Tiles that are in their goal row cannot pass each other there. All but some that are in the right order
/// must step out and back in: two moves each that Manhattan distance does not count. Columns are the same.
///
/// With `Priced`, the tiles that stay are those whose moves would cost most; otherwise they are just the
/// most.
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
