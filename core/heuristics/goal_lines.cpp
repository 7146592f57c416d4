#include "core/heuristics/goal_lines.h"

namespace slidestar {

GoalLines::GoalLines(const Board& goal, Kind kind)
    : count(kind == Kind::Rows ? goal.shape().rows() : goal.shape().cols()),
      length(goal.shape().cells() / count), lineStride(kind == Kind::Rows ? length : 1),
      cellStride(kind == Kind::Rows ? 1 : count) {
    for (int line = 0; line < count; ++line) {
        for (int place = 0; place < length; ++place) {
            const int cell = cellAt(line, place);
            lineOfCell[cell] = goalLine[goal.at(cell)] = static_cast<std::uint8_t>(line);
            goalPlace[goal.at(cell)] = static_cast<std::uint8_t>(place);
        }
    }
    goalLine[0] = maxSide; // the blank belongs to no line
}

std::vector<Tile> GoalLines::inConflict(int line, Cells cells) const {
    const auto tileAt = [&](int place) { return cells[cellAt(line, place)]; };
    std::vector<Tile> tiles;
    for (int place = 0; place < length; ++place) {
        for (int other = 0; other < length && goalLine[tileAt(place)] == line; ++other) {
            if (goalLine[tileAt(other)] == line &&
                (other < place) != (goalPlace[tileAt(other)] < goalPlace[tileAt(place)])) {
                tiles.push_back(tileAt(place));
                break;
            }
        }
    }
    return tiles;
}

} // namespace slidestar
