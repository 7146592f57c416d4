#pragma once

#include "core/reading/pictures/lattice.h"
#include "core/reading/pictures/seen_board.h"

namespace slidestar::vision {

/// Some sites of a lattice, as many as a board has.
struct Window {
    Site first;
    Shape shape;

    [[nodiscard]] Site siteOf(int cell) const {
        return {first.row + shape.rowOf(cell), first.col + shape.colOf(cell)};
    }
    [[nodiscard]] bool holds(Site site) const {
        return site.row >= first.row && site.row < first.row + shape.rows() && site.col >= first.col &&
               site.col < first.col + shape.cols();
    }
};

/// A window's sites read as a board, in which each tile appears once.
struct BoardReading {
    SeenBoard seen;
    /// 1 for each tile that plainly is what it is taken for, down to -2 for one that plainly is not.
    double worth = 0;
    /// Whether it is more than the best that can be made of things that are no board.
    bool convincing = false;
};

/// The windows that are likeliest to be boards, by the numbers in them, the best first.
[[nodiscard]] std::vector<Window> likelyWindows(const Lattice& lattice);

/// Looks at each cell again, now that its place is known. Numbers of the lattice that lie round the window
/// count against it, since it may be a part of something larger.
[[nodiscard]] BoardReading readWindow(const Lattice& lattice, const Window& window, NumberReader& reader);

} // namespace slidestar::vision
