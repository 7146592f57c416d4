#include "core/heuristics/pattern_database.h"

#include "core/system/strings.h"

namespace slidestar {

namespace {

class TrueDistance final : public Heuristic {
public:
    explicit TrueDistance(const HeuristicContext& context)
        : table_(context.tables.distances(context.goal, context.work.deadline)) {}

    [[nodiscard]] Estimate estimate(Cells cells) const override {
        return {static_cast<double>(table_->distance(PackedBoard(cells)))};
    }
    [[nodiscard]] std::vector<HeuristicPart> parts(Cells cells) const override {
        std::vector<HeuristicPart> whole = Heuristic::parts(cells);
        whole.front().sketch = HeuristicPart::Sketch::Group;
        whole.front().reason = translatable("core", "all tiles in one table, which holds the true distance");
        return whole;
    }

private:
    std::shared_ptr<const DistanceTable> table_;
};

} // namespace

PatternDatabase::PatternDatabase(const HeuristicContext& context) {
    const Orientation orientation(context.goal);
    patterns_ = context.tables.patterns(orientation, context.tableSize, context.work, context.memoryLimit);
    mirrored_ = orientation.views.size() > 1;
    forEachView([&](int index) {
        View& view = views_[index];
        view.cells = orientation.views[index];
        view.patternOfTile[0] = maxPatterns;
        for (int home = 0; home < orientation.shape.cells(); ++home) {
            view.boardCells[view.cells[home]] = static_cast<std::uint8_t>(home);
            const Tile tile = context.goal.at(home);
            for (std::size_t pattern = 0; pattern < patterns_->tables.size(); ++pattern) {
                const PatternTable& table = patterns_->tables[pattern];
                if (const CellSet cell = only(view.cells[home]); (table.pattern().cells & cell) != 0) {
                    view.tableOfTile[tile] = &table;
                    view.patternOfTile[tile] = static_cast<std::uint8_t>(pattern);
                    view.labelOfTile[tile] =
                        static_cast<std::uint8_t>(std::popcount(table.pattern().cells & (cell - 1)));
                }
            }
        }
    });
}

PatternTable::Cursor PatternDatabase::cursor(const View& view, std::size_t pattern, Cells cells,
                                             int blank) const {
    std::array<std::uint8_t, maxPatternTiles + 1> labels{};
    std::size_t count = 0;
    CellSet occupied = 0;
    for (int cell = 0; cell < std::ssize(cells); ++cell) {
        const Tile tile = cells[view.boardCells[cell]];
        const CellSet member = view.patternOfTile[tile] == pattern ? 1 : 0;
        labels[count] = view.labelOfTile[tile];
        count += member;
        occupied |= member << cell;
    }
    return patterns_->tables[pattern].locate(occupied, std::span(labels).first(count), view.cells[blank]);
}

PatternDatabase::State PatternDatabase::locate(Cells cells) const {
    State state{};
    std::ranges::copy(cells, state.cells.begin());
    state.blank = static_cast<std::uint8_t>(blankIn(cells));
    forEachView([&](int index) {
        const View& view = views_[index];
        int sum = 0;
        for (std::size_t pattern = 0; pattern < patterns_->tables.size(); ++pattern) {
            state.cursors[index][pattern] = cursor(view, pattern, cells, state.blank);
            sum +=
                patterns_->tables[pattern].distance(state.cursors[index][pattern], view.cells[state.blank]);
        }
        state.sums[index] = static_cast<std::uint8_t>(sum);
    });
    return state;
}

Estimate PatternDatabase::estimate(Cells cells) const {
    return toEstimate(locate(cells).sums);
}

std::vector<HeuristicPart> PatternDatabase::parts(Cells cells) const {
    const State state = locate(cells);
    const std::size_t larger = state.sums[1] > state.sums[0] ? 1 : 0;
    const View& view = views_[larger];
    std::vector<HeuristicPart> parts;
    parts.reserve(patterns_->tables.size());
    for (std::size_t pattern = 0; pattern < patterns_->tables.size(); ++pattern) {
        const int moves =
            patterns_->tables[pattern].distance(state.cursors[larger][pattern], view.cells[state.blank]);
        parts.push_back(
            {tilesWhere(cells, [&](Tile tile, int /*cell*/) { return view.patternOfTile[tile] == pattern; }),
             static_cast<double>(moves), HeuristicPart::Sketch::Group,
             translatable("core", "the fewest moves of these tiles that bring them all home")});
    }
    return parts;
}

Estimate PatternDatabase::afterSlide(Cells after, Slide slide, Estimate before) const {
    auto sums = std::bit_cast<Sums>(before.memo);
    forEachView([&](int index) {
        // Only the board after the slide is at hand, so measure the slide back, and negate that.
        const View& view = views_[index];
        PatternTable::Probe back = view.tableOfTile[slide.tile]->probe(
            cursor(view, view.patternOfTile[slide.tile], after, slide.from), view.cells[slide.to],
            view.cells[slide.from]);
        sums[index] = static_cast<std::uint8_t>(sums[index] - PatternTable::read(back));
    });
    return toEstimate(sums);
}

std::unique_ptr<Heuristic> makePatternDatabase(const HeuristicContext& context) {
    if (context.goal.shape().cells() <= maxEnumerableCells) {
        return std::make_unique<TrueDistance>(context);
    }
    return std::make_unique<PatternDatabase>(context);
}

} // namespace slidestar
