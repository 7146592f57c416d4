#pragma once

#include "core/puzzle/board.h"

#include <string_view>

namespace slidestar {

/// Plain numbers that are no board yet, but that more typing could make one.
struct HalfTyped {
    std::size_t count;
    /// Those that have not come yet: of the shape, or with none, below the highest so far.
    std::vector<Tile> missing;
};

/// Nothing if no more typing can mend the text, or if it may be whole.
[[nodiscard]] std::optional<HalfTyped> halfTyped(std::string_view text, std::optional<Shape> shape);

} // namespace slidestar
