#pragma once

#include "core/heuristics/heuristic.h"

#include <unordered_map>

namespace slidestar {

/// Takahashi's heuristic. Forget the columns, and know a tile only by the row it belongs in: a table gives
/// the vertical moves that this simpler puzzle takes. A second table does the same for the horizontal moves.
class WalkingDistance final : public Heuristic {
public:
    static constexpr int longestSide = 4;

    explicit WalkingDistance(const HeuristicContext& context);

    [[nodiscard]] Estimate estimate(Cells cells) const override;
    [[nodiscard]] Estimate afterSlide(Cells after, Slide slide, Estimate before) const override;
    [[nodiscard]] std::vector<HeuristicPart> parts(Cells cells) const override;

private:
    /// For each line and each goal line, in three bits: how many tiles stand in the one and belong in the
    /// other.
    using Tally = std::uint64_t;

    struct Table {
        Table(int lines, int length, int blankLine);
        [[nodiscard]] std::size_t bytes() const { return moves.size() * 4 * sizeof(Tally); }

        std::unordered_map<Tally, std::uint16_t> moves;
    };

    struct Axis {
        Axis(const HeuristicContext& context, bool vertical);
        [[nodiscard]] std::uint16_t moves(Cells cells) const;

        std::array<int, maxCells> lineOfCell{};
        std::array<int, maxCells> goalLine{};
        std::shared_ptr<const Table> table;
    };

    [[nodiscard]] static Tally oneTile(int line, int goalLine) {
        return Tally{1} << (3 * (line * longestSide + goalLine));
    }

    Axis vertical_;
    Axis horizontal_;
};

} // namespace slidestar
