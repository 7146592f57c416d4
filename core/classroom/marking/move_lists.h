#pragma once

#include "core/classroom/marking/printout.h"

#include <vector>

namespace slidestar {

/// Something in a program's output that could be a move.
struct MoveItem {
    /// A Move, or a number.
    int value;
    /// For a direction: the numbers that stand right before and after it on its line, or 1.
    int before = 1;
    int after = 1;
    std::uint32_t line = 0;
    /// It follows a measure, as the "s" of "0.25 s" does.
    bool unit = false;

    bool operator==(const MoveItem& other) const { return value == other.value; }
};

/// Items that could be the whole of a solution.
struct MoveList {
    enum class Of : std::uint8_t { Directions, Numbers };

    Of of;
    std::vector<MoveItem> items;
    /// They stand alike, so that no move can be missing between them. Any other list is only a guess.
    bool regular = false;
    /// How many items of their kind the text has outside this list and its copies.
    std::size_t others = 0;
};

/// Every such list in the text after the first `skipped` boards. They overlap, and most are no moves at all.
[[nodiscard]] std::vector<MoveList> moveListsIn(const Printout& printout, std::size_t skipped);

} // namespace slidestar
