#pragma once

#include "core/system/strings.h"

#include <bitset>
#include <optional>
#include <span>
#include <string>

namespace slidestar {

struct TileFault {
    std::size_t cell;
    std::string cause;
};

/// The first reason why `tiles` (at most 128) is not each of 0 to size - 1 once, if there is one.
template <class Number>
[[nodiscard]] std::optional<TileFault> findTileFault(std::span<const Number> tiles) {
    std::bitset<128> seen;
    std::optional<std::size_t> faulty;
    for (std::size_t cell = 0; cell < tiles.size(); ++cell) {
        const auto tile = static_cast<std::size_t>(tiles[cell]);
        if (tile < tiles.size() && !seen[tile]) {
            seen[tile] = true;
        } else if (!faulty) {
            faulty = cell;
        }
    }
    if (!faulty) {
        return std::nullopt;
    }
    std::size_t missing = 0;
    while (seen[missing]) {
        ++missing;
    }
    const auto tile = static_cast<std::size_t>(tiles[*faulty]);
    const auto times = std::ranges::count(tiles, tiles[*faulty]);
    const std::string fault = tile >= tiles.size() ? concat("is too large for ", tiles.size(), " cells")
                              : times == 2         ? "appears twice"
                                                   : concat("appears ", times, " times");
    return TileFault{*faulty, concat(tile == 0 ? "the blank" : concat("tile ", tile), ' ', fault, ", and ",
                                     missing == 0 ? "the blank (0)" : concat(missing), " is missing")};
}

} // namespace slidestar
