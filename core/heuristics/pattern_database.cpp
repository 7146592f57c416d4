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
        whole.front().reason = translatable("all tiles in one table, which holds the true distance");
        return whole;
    }

private:
    std::shared_ptr<const DistanceTable> table_;
};

} // namespace

PatternDatabase::PatternDatabase(const HeuristicContext& context) {
    const Board& goal = context.goal;
    const std::vector<Partition> views = partitions(goal, context.tableSize, context.views);
    const std::vector<Pattern> patterns = patternsOf(views);
    tables_ = context.tables.patterns(patterns, context.tableSize, context.work, context.memoryLimit);
    views_ = static_cast<int>(views.size());
    partsPerView_ = views.front().size();
    for (int view = 0; view < views_; ++view) {
        partOfTile_[view][0] = UINT8_MAX;
        std::uint8_t number = view == 0 ? 0 : maxPatterns;
        for (const auto& [standard, turn] : views[view]) {
            Part& part = parts_[number];
            part.table = tables_.tables[std::ranges::find(patterns, standard) - patterns.begin()].get();
            for (int home = 0; home < goal.shape().cells(); ++home) {
                part.turn[home] = turn[home];
                part.turnBack[turn[home]] = static_cast<std::uint8_t>(home);
                if ((standard.cells & only(turn[home])) != 0) {
                    partOfTile_[view][goal.at(home)] = number;
                    labelOfTile_[view][goal.at(home)] =
                        static_cast<std::uint8_t>(GroupIndex::rank(standard.cells, turn[home]));
                }
            }
            ++number;
        }
    }
}

PatternTable::Cursor PatternDatabase::cursor(std::size_t number, Cells cells, int blank) const {
    const Part& part = parts_[number];
    const std::size_t view = number / maxPatterns;
    std::array<std::uint8_t, maxPatternTiles + 1> labels{};
    std::size_t count = 0;
    CellSet occupied = 0;
    for (int cell = 0; cell < std::ssize(cells); ++cell) {
        const Tile tile = cells[part.turnBack[cell]];
        const CellSet member = partOf(tile, view) == number ? 1 : 0;
        labels[count] = labelOfTile_[view][tile];
        count += member;
        occupied |= member << cell;
    }
    return part.table->locate(occupied, std::span(labels).first(count), part.turn[blank]);
}

int PatternDatabase::distance(std::size_t number, const State& state) const {
    return parts_[number].table->distance(state.cursors[number], parts_[number].turn[state.blank]);
}

PatternDatabase::State PatternDatabase::locate(Cells cells) const {
    State state{};
    std::ranges::copy(cells, state.cells.begin());
    state.blank = static_cast<std::uint8_t>(blankIn(cells));
    for (int view = 0; view < views_; ++view) {
        int sum = 0;
        for (std::size_t pattern = 0; pattern < partsPerView_; ++pattern) {
            const std::size_t number = pattern + view * std::size_t{maxPatterns};
            state.cursors[number] = cursor(number, cells, state.blank);
            sum += distance(number, state);
        }
        state.sums[view] = static_cast<std::uint8_t>(sum);
    }
    return state;
}

Estimate PatternDatabase::estimate(Cells cells) const {
    return toEstimate(locate(cells).sums);
}

std::vector<HeuristicPart> PatternDatabase::parts(Cells cells) const {
    const State state = locate(cells);
    const std::size_t larger = state.sums[1] > state.sums[0] ? 1 : 0;
    std::vector<HeuristicPart> parts;
    parts.reserve(partsPerView_);
    for (std::size_t pattern = 0; pattern < partsPerView_; ++pattern) {
        const std::size_t number = pattern + larger * maxPatterns;
        parts.push_back(
            {tilesWhere(cells, [&](Tile tile, int /*cell*/) { return partOf(tile, larger) == number; }),
             static_cast<double>(distance(number, state)), HeuristicPart::Sketch::Group,
             translatable("the fewest moves of these tiles that bring them all home")});
    }
    return parts;
}

Estimate PatternDatabase::afterSlide(Cells after, Slide slide, Estimate before) const {
    auto sums = std::bit_cast<Sums>(before.memo);
    for (int view = 0; view < views_; ++view) {
        // Only the board after the slide is at hand, so measure the slide back, and negate that.
        const std::size_t number = partOf(slide.tile, view);
        const Part& part = parts_[number];
        PatternTable::Cursor here = cursor(number, after, slide.from);
        sums[view] = static_cast<std::uint8_t>(
            sums[view] - part.table->slide(here, part.turn[slide.to], part.turn[slide.from]));
    }
    return toEstimate(sums);
}

std::unique_ptr<Heuristic> makePatternDatabase(const HeuristicContext& context) {
    if (context.goal.shape().cells() <= maxEnumerableCells) {
        return std::make_unique<TrueDistance>(context);
    }
    return std::make_unique<PatternDatabase>(context);
}

} // namespace slidestar
