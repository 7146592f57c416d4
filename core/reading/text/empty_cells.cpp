#include "core/reading/text/empty_cells.h"

namespace slidestar {

namespace {

/// Room is measured in spaces. A comma or any other divider of cells counts as this many.
constexpr std::ptrdiff_t dividerWidth = 2;

/// Measures the room between cells.
struct Ruler {
    std::string_view text;
    /// The characters that can fill it.
    std::string_view padding;
    bool countsSpaces = false;

    [[nodiscard]] std::ptrdiff_t roomAt(const Row& row, std::size_t place) const {
        const bool atFront = place == 0;
        const bool atBack = place == row.size();
        const std::size_t begin =
            atFront ? text.substr(0, placeIn(text, row.text())).find_last_not_of(padding) + 1
                    : endIn(text, row.cells[place - 1].text);
        const std::size_t end = atBack ? std::min(text.find_first_not_of(padding, begin), text.size())
                                       : placeIn(text, row.cells[place].text);
        // At the row's ends, the room must reach to a mark, and not to a word.
        std::string_view edge = atBack ? text.substr(end, 1) : "";
        if (atFront && begin > 0) {
            edge = text.substr(begin - 1, 1);
        }
        if (!edge.empty() && !holdsAny(edge, rowMarks) && !holdsAny(edge, ";|#")) {
            return 0;
        }
        const std::string_view room = text.substr(begin, end - begin);
        const auto dividers = std::ranges::count_if(room, [](char c) { return holdsAny(",;|\t-", {&c, 1}); });
        const auto spaces =
            std::ranges::count(room, ' ') - (holdsAny(edge, ":=") ? 1 : 0); // one follows a label
        return dividerWidth * dividers + (countsSpaces ? spaces : 0);
    }

    [[nodiscard]] bool hasGapAt(const Row& row, std::size_t place, std::span<const Row> grid) const {
        const std::ptrdiff_t room = roomAt(row, place);
        if (grid.empty()) {
            const bool atEnd = place == 0 || place == row.size();
            return room >= (atEnd ? 1 : 2) * dividerWidth;
        }
        return std::ranges::all_of(grid, [&](const Row& other) {
            const std::ptrdiff_t cellWidth = other.packed ? 1 : 2;
            return &other == &row ||
                   room >= roomAt(other, place < row.size() ? place : other.size()) + cellWidth;
        });
    }
};

} // namespace

std::vector<std::size_t> gapsIn(std::string_view text, const Row& row, std::span<const Row> grid) {
    // On one line, a semicolon or a bar that divides no cells divides the rows.
    const auto dividesCells = [](const Row& one) { return one.aloneOnLine || holdsAny(one.text(), ";|"); };
    const bool barsDivideCells = dividesCells(row) || std::ranges::any_of(grid, dividesCells);
    const auto gaps = [&](bool countsSpaces) {
        const Ruler ruler{text, barsDivideCells ? " \t\"',-;|" : " \t\"',-", countsSpaces};
        std::vector<std::size_t> places;
        for (std::size_t place = 0; place <= row.size(); ++place) {
            if (ruler.hasGapAt(row, place, grid)) {
                places.push_back(place);
            }
        }
        return places;
    };
    // An empty cell is surer than spaces, which may only line up the columns.
    const std::vector<std::size_t> emptyCells = gaps(false);
    return emptyCells.empty() && !grid.empty() ? gaps(true) : emptyCells;
}

std::vector<Cell> withBlankAt(const Row& row, std::size_t place) {
    const std::string_view nothing =
        place < row.size() ? row.cells[place].text.substr(0, 0) : row.text().substr(row.text().size());
    std::vector<Cell> cells = row.cells;
    cells.insert(cells.begin() + static_cast<std::ptrdiff_t>(place), {nothing, 0});
    return cells;
}

} // namespace slidestar
