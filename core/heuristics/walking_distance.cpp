#include "core/heuristics/walking_distance.h"

#include "core/system/strings.h"

#include <queue>

namespace slidestar {

WalkingDistance::Table::Table(int lines, int length, int blankLine) {
    Tally goal = 0;
    for (int line = 0; line < lines; ++line) {
        goal += oneTile(line, line) * (line == blankLine ? length - 1 : length);
    }
    moves[goal] = 0;
    std::queue<std::pair<Tally, int>> frontier({{goal, blankLine}});
    for (; !frontier.empty(); frontier.pop()) {
        const auto [tally, blank] = frontier.front();
        const auto distance = static_cast<std::uint16_t>(moves[tally] + 1);
        for (const int from : {blank - 1, blank + 1}) {
            for (int goalLine = 0; goalLine < lines && from >= 0 && from < lines; ++goalLine) {
                const Tally next = tally - oneTile(from, goalLine) + oneTile(blank, goalLine);
                if ((tally & 7 * oneTile(from, goalLine)) != 0 && moves.emplace(next, distance).second) {
                    frontier.emplace(next, from);
                }
            }
        }
    }
}

WalkingDistance::Axis::Axis(const HeuristicContext& context, bool vertical) {
    const Shape shape = context.goal.shape();
    for (int cell = 0; cell < shape.cells(); ++cell) {
        lineOfCell[cell] = goalLine[context.goal.at(cell)] = vertical ? shape.rowOf(cell) : shape.colOf(cell);
    }
    const int lines = vertical ? shape.rows() : shape.cols();
    const int length = shape.cells() / lines;
    table = context.tables.remember<Table>(concat("walking ", lines, ' ', length, ' ', goalLine[0]),
                                           context.work.deadline,
                                           [&] { return Table(lines, length, goalLine[0]); });
}

std::uint16_t WalkingDistance::Axis::moves(Cells cells) const {
    Tally tally = 0;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        tally += cells[cell] == 0 ? 0 : oneTile(lineOfCell[cell], goalLine[cells[cell]]);
    }
    return table->moves.at(tally);
}

WalkingDistance::WalkingDistance(const HeuristicContext& context)
    : vertical_(context, true), horizontal_(context, false) {}

Estimate WalkingDistance::estimate(Cells cells) const {
    const std::uint16_t vertical = vertical_.moves(cells);
    return {static_cast<double>(vertical + horizontal_.moves(cells)), vertical};
}

std::vector<HeuristicPart> WalkingDistance::parts(Cells cells) const {
    const auto along = [&](const Axis& axis, HeuristicPart::Sketch sketch, const char* reason) {
        const auto astray = [&](Tile tile, int cell) { return axis.goalLine[tile] != axis.lineOfCell[cell]; };
        return HeuristicPart{tilesWhere(cells, astray), static_cast<double>(axis.moves(cells)), sketch,
                             reason};
    };
    return {along(vertical_, HeuristicPart::Sketch::Vertical,
                  translatable("the moves up and down that sort the tiles into their rows")),
            along(horizontal_, HeuristicPart::Sketch::Horizontal,
                  translatable("the moves sideways that sort the tiles into their columns"))};
}

Estimate WalkingDistance::afterSlide(Cells after, Slide slide, Estimate before) const {
    // The memo is the vertical share. A slide changes one share only.
    if (vertical_.lineOfCell[slide.from] == vertical_.lineOfCell[slide.to]) {
        return {static_cast<double>(before.memo + horizontal_.moves(after)), before.memo};
    }
    const std::uint16_t vertical = vertical_.moves(after);
    return {before.value - before.memo + vertical, vertical};
}

} // namespace slidestar
