#include "core/reading/text/half_typed.h"

#include "core/system/strings.h"

#include <set>
#include <utility>

namespace slidestar {

namespace {

/// A row ends with a slash or with its line. Nothing if there is anything else than numbers of tiles.
std::optional<std::vector<std::vector<int>>> typedRows(std::string_view text) {
    std::vector<std::vector<int>> rows(1);
    bool inNumber = false;
    for (const char c : text) {
        if (isDigit(c)) {
            int& number = inNumber ? rows.back().back() : rows.back().emplace_back();
            if (number = 10 * number + (c - '0'); number >= maxCells) {
                return std::nullopt;
            }
        } else if (c == '/' || c == '\n') {
            rows.resize(rows.size() + (rows.back().empty() ? 0 : 1));
        } else if (c != ' ' && c != ',' && c != '\t') {
            return std::nullopt;
        }
        inNumber = isDigit(c);
    }
    return rows;
}

} // namespace

std::optional<HalfTyped> halfTyped(std::string_view text, std::optional<Shape> shape) {
    const auto rows = typedRows(text);
    if (!rows) {
        return std::nullopt;
    }
    const bool flat = rows->size() == 1;
    const auto width = static_cast<int>(shape && !flat ? shape->cols() : std::ssize(rows->front()));
    const int cells = shape ? shape->cells() : flat ? maxCells : width * maxSide;
    std::multiset<int> tiles;
    for (const std::vector<int>& row : *rows) {
        if (std::ssize(row) > width || (std::ssize(row) < width && &row != &rows->back())) {
            return std::nullopt;
        }
        tiles.insert(row.begin(), row.end());
    }
    const std::size_t count = tiles.size();
    if (const bool unfinished = !text.empty() && isDigit(text.back()); unfinished) { // a 1 may become 12
        if (const int last = rows->back().back(); tiles.count(last) > 1 && last > 0 && 10 * last < cells) {
            tiles.erase(tiles.find(last));
        }
    }
    const int highest = tiles.empty() ? 0 : *tiles.rbegin();
    if (highest >= cells || std::ranges::adjacent_find(tiles) != tiles.end() ||
        std::cmp_greater(count, cells)) {
        return std::nullopt;
    }
    HalfTyped typed{count, {}};
    for (int tile = 0; tile < (shape ? cells : highest); ++tile) {
        if (!tiles.contains(tile)) {
            typed.missing.push_back(static_cast<Tile>(tile));
        }
    }
    const auto divides = [&](std::size_t side) {
        return count % side == 0 && count / side >= minSide && count / side <= maxSide;
    };
    const bool fillsRows =
        flat ? std::ranges::any_of(std::array<std::size_t, 9>{2, 3, 4, 5, 6, 7, 8, 9, 10}, divides)
             : divides(width);
    const bool whole = typed.missing.empty() && tiles.size() == count && fillsRows;
    return whole ? std::nullopt : std::optional(typed);
}

} // namespace slidestar
