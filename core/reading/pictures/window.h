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
    /// The frame at its first site, which gives the size of its numbers.
    Frame digits;
    /// A sum over the cells: 1 for a tile that plainly is what it is taken for, down to about -2 for one that
    /// plainly is not. Each number next to the window takes off a quarter.
    double score = 0;
    Likeness likeness = Likeness::NoBoard;

    [[nodiscard]] bool isSure() const { return likeness == Likeness::Board && seen.doubts.empty(); }
};

[[nodiscard]] Corners cornersOf(const Lattice& lattice, const Window& window);

/// How much the window looks like a board, judged only by `values`, the number at each site. Each different
/// tile adds 1, and a blank adds a half: an empty cell, a 0, or the number after the last tile. A further
/// empty cell takes off 0.3, and a number that is repeated or too high takes off 0.7.
[[nodiscard]] double roughScore(const Window& window, const std::map<Site, int>& values);

/// The few windows round the site 0, 0 that are likeliest to be boards, by their numbers, the best first.
[[nodiscard]] std::vector<Window> likelyWindows(const Lattice& lattice);

/// Looks at each cell again, now that its place is known. Numbers of the lattice that lie round the window
/// count against it, since it may be a part of something larger.
[[nodiscard]] WindowReading readWindow(const Lattice& lattice, const Window& window, NumberReader& reader);

} // namespace slidestar::vision
