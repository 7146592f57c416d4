#include "core/heuristics/linear_conflict.h"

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

namespace {

/// How many of a line's own tiles are not in a longest run in the right order.
template <class TileAt>
int mustLeave(const GoalLines& lines, int line, TileAt tileAt) {
    // Patience sorting, with a bit for the top of each pile. A tile that cannot start a new pile, and so
    // lengthen the longest increasing run, takes the place of the lowest top above it.
    unsigned tops = 0;
    int leaving = 0;
    for (int place = 0; place < lines.length; ++place) {
        if (const Tile tile = tileAt(lines.cellAt(line, place)); lines.goalLine[tile] == line) {
            const unsigned above = tops >> lines.goalPlace[tile] << lines.goalPlace[tile];
            tops = (tops ^ (above & (0U - above))) | 1U << lines.goalPlace[tile];
            leaving += above != 0 ? 1 : 0;
        }
    }
    return leaving;
}

/// The prices of a line's own tiles that are not in a dearest run in the right order.
template <class TileAt>
int priceOfLeaving(const GoalLines& lines, int line, TileAt tileAt, const Costs& costs) {
    std::array<int, maxSide + 1> dearestBefore{}; // of the runs so far that end before each goal place
    int all = 0;
    for (int place = 0; place < lines.length; ++place) {
        if (const Tile tile = tileAt(lines.cellAt(line, place)); lines.goalLine[tile] == line) {
            const int run = dearestBefore[lines.goalPlace[tile]] + costs.ofTile(tile);
            for (int later = lines.goalPlace[tile] + 1; later <= lines.length; ++later) {
                dearestBefore[later] = std::max(dearestBefore[later], run);
            }
            all += costs.ofTile(tile);
        }
    }
    return all - dearestBefore[lines.length];
}

const char* reasonForConflict(bool inRow, bool priced) {
    if (priced) {
        return inRow ? translatable("in their goal row %1, but in the wrong order: the cheapest that "
                                    "can let the others pass must step out and back")
                     : translatable("in their goal column %1, but in the wrong order: the cheapest "
                                    "that can let the others pass must step out and back");
    }
    return inRow ? translatable(
                       "in their goal row %1, but in the wrong order: %2 of them must step out and back")
                 : translatable(
                       "in their goal column %1, but in the wrong order: %2 of them must step out and back");
}

} // namespace

template <bool Priced>
Conflicts<Priced>::Conflicts(const Board& goal, const Costs& costs)
    : manhattan_(goal, costs), rows_(goal, GoalLines::Kind::Rows), cols_(goal, GoalLines::Kind::Columns),
      costs_(costs) {}

template <bool Priced>
template <class TileAt>
int Conflicts<Priced>::detours(const GoalLines& lines, int line, TileAt tileAt) const {
    if constexpr (Priced) {
        const Move out = &lines == &rows_ ? Move::Up : Move::Left;
        return (costs_.ofDirection(out) + costs_.ofDirection(opposite(out))) *
               priceOfLeaving(lines, line, tileAt, costs_);
    } else {
        return 2 * mustLeave(lines, line, tileAt);
    }
}

template <bool Priced>
Estimate Conflicts<Priced>::estimate(Cells cells) const {
    int sum = 0;
    for (const GoalLines* lines : {&rows_, &cols_}) {
        for (int line = 0; line < lines->count; ++line) {
            sum += detours(*lines, line, [&](int cell) { return cells[cell]; });
        }
    }
    return {manhattan_.estimate(cells).value + sum};
}

template <bool Priced>
std::vector<HeuristicPart> Conflicts<Priced>::parts(Cells cells) const {
    std::vector<HeuristicPart> parts = manhattan_.parts(cells);
    for (const GoalLines* lines : {&rows_, &cols_}) {
        for (int line = 0; line < lines->count; ++line) {
            if (const int sum = detours(*lines, line, [&](int cell) { return cells[cell]; }); sum > 0) {
                parts.push_back({lines->inConflict(line, cells),
                                 static_cast<double>(sum),
                                 HeuristicPart::Sketch::Joined,
                                 reasonForConflict(lines == &rows_, Priced),
                                 {line + 1, sum / 2}});
            }
        }
    }
    return parts;
}

template <bool Priced>
Estimate Conflicts<Priced>::afterSlide(Cells after, Slide slide, Estimate before) const {
    const GoalLines& crossed = rows_.lineOfCell[slide.from] != rows_.lineOfCell[slide.to] ? rows_ : cols_;
    const int change =
        crossed.change(after, slide, [&](int line, auto tileAt) { return detours(crossed, line, tileAt); });
    return {manhattan_.afterSlide(after, slide, before).value + change};
}

template class Conflicts<false>;
template class Conflicts<true>;

} // namespace slidestar
