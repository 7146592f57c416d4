#pragma once

#include "core/heuristics/heuristic.h"

namespace slidestar {

/// The sum of several pattern tables, or the larger of two such sums where the goal has a mirror view.
class PatternDatabase final : public Heuristic {
public:
    explicit PatternDatabase(const HeuristicContext& context);

    [[nodiscard]] Estimate estimate(Cells cells) const override;
    [[nodiscard]] Estimate afterSlide(Cells after, Slide slide, Estimate before) const override;

    // Searches that follow one board slide by slide are faster with the calls below. They keep their place in
    // every table, and can start to fetch the entries of all children before they need the first.

    using Sums = std::array<std::uint8_t, 2>;

    /// A board's place in each table of each view.
    struct Position {
        std::array<std::array<PatternTable::Cursor, maxPatterns>, 2> cursors;
    };

    /// One slide's effect: it touches one table in each view.
    struct Step {
        std::array<PatternTable::Probe, 2> probes;
    };

    [[nodiscard]] Position locate(Cells cells) const;
    [[nodiscard]] Sums sums(Cells cells) const;

    void prepare(Step& step, const Position& position, Slide slide) const {
        forEachView([&](int index) {
            const View& view = views_[index];
            step.probes[index] =
                view.tableOfTile[slide.tile]->probe(position.cursors[index][view.patternOfTile[slide.tile]],
                                                    view.cells[slide.from], view.cells[slide.to]);
            prefetch(step.probes[index].entry);
        });
    }

    /// Reads a prepared step, and returns the sums after it.
    [[nodiscard]] Sums read(Step& step, Sums sums) const {
        forEachView([&](int index) {
            sums[index] = static_cast<std::uint8_t>(sums[index] + PatternTable::read(step.probes[index]));
        });
        return sums;
    }

    /// Takes a step that has been read. Calling it again takes the step back.
    void exchange(Step& step, Position& position, Tile tile) const {
        forEachView([&](int index) {
            std::swap(step.probes[index].cursor, position.cursors[index][views_[index].patternOfTile[tile]]);
        });
    }

private:
    struct View {
        CellMap cells{};
        std::array<std::uint8_t, maxPatternCells> boardCells{};
        std::array<std::uint8_t, maxPatternCells> patternOfTile{};
        std::array<std::uint8_t, maxPatternCells> labelOfTile{};
        std::array<const PatternTable*, maxPatternCells> tableOfTile{};
    };

    template <class Visit>
    void forEachView(Visit visit) const {
        visit(0);
        if (mirrored_) {
            visit(1);
        }
    }
    [[nodiscard]] PatternTable::Cursor cursor(const View& view, std::size_t pattern, Cells cells,
                                              int blank) const;
    [[nodiscard]] static Estimate toEstimate(Sums sums) {
        return {static_cast<double>(std::max(sums[0], sums[1])), std::bit_cast<std::uint16_t>(sums)};
    }

    std::shared_ptr<const PatternSet> patterns_;
    std::array<View, 2> views_;
    bool mirrored_ = false;
};

/// The true distance on boards of up to 10 cells, and a PatternDatabase on larger ones.
[[nodiscard]] std::unique_ptr<Heuristic> makePatternDatabase(const HeuristicContext& context);

} // namespace slidestar
