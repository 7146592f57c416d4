#include "core/heuristics/linear_conflict.h"

namespace slidestar {

LinearConflict::LinearConflict(const Board& goal)
    : manhattan_(goal), rows_{goal.shape().rows(), goal.shape().cols(), goal.shape().cols(), 1},
      cols_{rows_.length, rows_.count, 1, rows_.length} {
    const Shape shape = goal.shape();
    for (int cell = 0; cell < shape.cells(); ++cell) {
        const Tile tile = goal.at(cell);
        rows_.lineOfCell[cell] = rows_.goalLine[tile] = cols_.goalPlace[tile] =
            static_cast<std::uint8_t>(shape.rowOf(cell));
        cols_.lineOfCell[cell] = cols_.goalLine[tile] = rows_.goalPlace[tile] =
            static_cast<std::uint8_t>(shape.colOf(cell));
    }
    rows_.goalLine[0] = cols_.goalLine[0] = maxSide; // the blank belongs to no line
}

template <class TileAt>
int LinearConflict::Lines::mustLeave(int line, TileAt tileAt) const {
    // Patience sorting, with a bit for the top of each pile. A tile that cannot start a new pile, and so
    // lengthen the longest increasing run, takes the place of the lowest top above it.
    unsigned tops = 0;
    int leaving = 0;
    for (int place = 0; place < length; ++place) {
        if (const Tile tile = tileAt(line * lineStride + place * cellStride); goalLine[tile] == line) {
            const unsigned above = tops >> goalPlace[tile] << goalPlace[tile];
            tops = (tops ^ (above & (0U - above))) | 1U << goalPlace[tile];
            leaving += above != 0 ? 1 : 0;
        }
    }
    return leaving;
}

Estimate LinearConflict::estimate(Cells cells) const {
    int leaving = 0;
    for (const Lines* lines : {&rows_, &cols_}) {
        for (int line = 0; line < lines->count; ++line) {
            leaving += lines->mustLeave(line, [&](int cell) { return cells[cell]; });
        }
    }
    return {manhattan_.estimate(cells).value + 2 * leaving};
}

std::vector<Tile> LinearConflict::Lines::inConflict(int line, Cells cells) const {
    const auto tileAt = [&](int place) { return cells[line * lineStride + place * cellStride]; };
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

std::vector<HeuristicPart> LinearConflict::parts(Cells cells) const {
    std::vector<HeuristicPart> parts = manhattan_.parts(cells);
    for (const Lines* lines : {&rows_, &cols_}) {
        const char* const reason =
            lines == &rows_
                ? translatable(
                      "core",
                      "in their goal row %1, but in the wrong order: %2 of them must step out and back")
                : translatable(
                      "core",
                      "in their goal column %1, but in the wrong order: %2 of them must step out and back");
        for (int line = 0; line < lines->count; ++line) {
            if (const int leaving = lines->mustLeave(line, [&](int cell) { return cells[cell]; });
                leaving > 0) {
                parts.push_back({lines->inConflict(line, cells),
                                 2.0 * leaving,
                                 HeuristicPart::Sketch::Joined,
                                 reason,
                                 {line + 1, leaving}});
            }
        }
    }
    return parts;
}

Estimate LinearConflict::afterSlide(Cells after, Slide slide, Estimate before) const {
    // Only the tile's own goal line can change, and only if the tile enters or leaves it.
    const Lines& crossed = rows_.lineOfCell[slide.from] != rows_.lineOfCell[slide.to] ? rows_ : cols_;
    const int line = crossed.goalLine[slide.tile];
    int change = 0;
    if (line == crossed.lineOfCell[slide.from] || line == crossed.lineOfCell[slide.to]) {
        const auto now = [&](int cell) { return after[cell]; };
        const auto earlier = [&](int cell) {
            return after[cell == slide.from ? slide.to : cell == slide.to ? slide.from : cell];
        };
        change = crossed.mustLeave(line, now) - crossed.mustLeave(line, earlier);
    }
    return {manhattan_.afterSlide(after, slide, before).value + 2 * change};
}

} // namespace slidestar
