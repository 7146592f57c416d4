#pragma once

#include "core/reading/pictures/lattice.h"
#include "core/reading/pictures/seen_boards.h"

namespace slidestar::vision {

enum class Likeness : std::uint8_t {
    NoBoard,
    /// It looks like a board, but too much of it is unclear to offer it.
    Unreadable,
    /// It may still have tiles in doubt.
    Board
};

/// A window's sites read as a board, in which each tile appears once.
struct WindowReading {
    SeenBoard seen;
    /// The size of its numbers.
    Frame digits;
    /// 1 for each tile that plainly is what it is taken for, down to -2 for one that plainly is not.
    double score = 0;
    Likeness likeness = Likeness::NoBoard;

    [[nodiscard]] bool isSure() const { return likeness == Likeness::Board && seen.doubts.empty(); }
};

[[nodiscard]] Corners cornersOf(const Lattice& lattice, const Window& window);

/// The different tiles in the window, less the cells that lack one or hold what cannot be one. The blank
/// counts half, and may be empty, a 0, or the number after the last tile. `values` has each site's number.
[[nodiscard]] double roughScore(const Window& window, const std::map<Site, int>& values);

/// The few windows round the site 0, 0 that are likeliest to be boards, by their numbers, the best first.
[[nodiscard]] std::vector<Window> likelyWindows(const Lattice& lattice);

/// Looks at each cell again, now that its place is known. Numbers of the lattice that lie round the window
/// count against it, since it may be a part of something larger.
[[nodiscard]] WindowReading readWindow(const Lattice& lattice, const Window& window, NumberReader& reader);

} // namespace slidestar::vision
