#pragma once

#include "core/heuristics/heuristic.h"

namespace slidestar {

/// The sum of several pattern tables, or the larger of two such sums where the goal has a mirror view.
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
        std::array<std::array<PatternTable::Cursor, maxPatterns>, 2> cursors;
        std::array<Tile, maxPatternCells> cells;
        Sums sums;
        std::uint8_t blank;

        /// The tables cover every tile, so no other board has a sum of 0.
        [[nodiscard]] bool isGoal() const { return sums[0] == 0; }
    };

    /// A slide from a State, which touches one table in each view. After begin(), prepare() and read() each
    /// view; then take() it.
    struct Step {
        std::array<PatternTable::Probe, 2> probes;
        Slide slide;
        Sums sums;

        void begin(const State& before, Slide next) {
            slide = next;
            sums = before.sums;
        }
        /// Returns the view's sum after the slide.
        int read(std::size_t view) {
            return sums[view] = static_cast<std::uint8_t>(sums[view] + PatternTable::read(probes[view]));
        }
        [[nodiscard]] int total() const { return sums[0] + sums[1]; }
    };

    [[nodiscard]] int views() const { return mirrored_ ? 2 : 1; }
    [[nodiscard]] State locate(Cells cells) const;

    /// Finds the step's entry in one view.
    void prepare(Step& step, const State& before, std::size_t index) const {
        const View& view = views_[index];
        const Slide slide = step.slide;
        const PatternTable::Probe probe =
            view.tableOfTile[slide.tile]->probe(before.cursors[index][view.patternOfTile[slide.tile]],
                                                view.cells[slide.from], view.cells[slide.to]);
        step.probes[index] = probe;
    }

    void take(State& state, const Step& step) const {
        const Slide slide = step.slide;
        forEachView([&](int index) {
            state.cursors[index][views_[index].patternOfTile[slide.tile]] = step.probes[index].cursor;
        });
        slide.applyTo(state.cells);
        state.sums = step.sums;
        state.blank = slide.from;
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
