#pragma once

#include "core/heuristics/heuristic.h"

namespace slidestar {

/// The tiles are split into patterns, and each pattern's table gives the moves that its own tiles need. No
/// move counts in two tables, so the sum is admissible. Where the goal is symmetric, the mirrored board is a
/// second *view* with a second sum, and the estimate is the larger of the two.
class PatternDatabase final : public Heuristic {
public:
    explicit PatternDatabase(const HeuristicContext& context);

    [[nodiscard]] Estimate estimate(Cells cells) const override;
    [[nodiscard]] Estimate afterSlide(Cells after, Slide slide, Estimate before) const override;
    [[nodiscard]] std::vector<HeuristicPart> parts(Cells cells) const override;

    // Searches that follow boards slide by slide are faster with the calls below. They keep their place in
    // every table, and can start to fetch the entries of all children before they need the first.

    using Sums = std::array<std::uint8_t, 2>;

    /// A board, with its place in each table of each view.
    struct alignas(32) State {
        std::array<PatternTable::Cursor, 2 * maxPatterns> cursors;
        std::array<Tile, maxPatternCells> cells;
        Sums sums;
        std::uint8_t blank;

        /// The tables cover every tile, so no other board has a sum of 0.
        [[nodiscard]] bool isGoal() const { return sums[0] == 0; }
    };

    /// A pattern of one view.
    struct alignas(64) Part {
        const PatternTable* table = nullptr;
        /// From the cells of the board to those of the table, and back.
        std::array<std::uint8_t, maxPatternCells> turn{};
        std::array<std::uint8_t, maxPatternCells> turnBack{};
    };

    [[nodiscard]] int views() const { return views_; }
    [[nodiscard]] State locate(Cells cells) const;

    /// The number of the part, and of the cursor, that follows a tile in one view.
    [[nodiscard]] std::size_t partOf(Tile tile, std::size_t view) const { return partOfTile_[view][tile]; }
    [[nodiscard]] const Part& part(std::size_t number) const { return parts_[number]; }

private:
    [[nodiscard]] PatternTable::Cursor cursor(std::size_t number, Cells cells, int blank) const;
    [[nodiscard]] int distance(std::size_t number, const State& state) const;
    [[nodiscard]] static Estimate toEstimate(Sums sums) {
        return {static_cast<double>(std::max(sums[0], sums[1])), std::bit_cast<std::uint16_t>(sums)};
    }

    /// Those of the second view begin at maxPatterns.
    std::array<Part, 2 * maxPatterns> parts_;
    std::array<std::array<std::uint8_t, maxPatternCells>, 2> partOfTile_{};
    std::array<std::array<std::uint8_t, maxPatternCells>, 2> labelOfTile_{};
    int views_ = 1;
    std::size_t partsPerView_ = 0;
    PatternSet tables_;
};

/// The true distance on boards of up to 10 cells, and a PatternDatabase on larger ones.
[[nodiscard]] std::unique_ptr<Heuristic> makePatternDatabase(const HeuristicContext& context);

} // namespace slidestar
