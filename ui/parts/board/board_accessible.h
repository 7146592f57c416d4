#pragma once

namespace slidestar::ui {

class BoardView;

/// Gives every BoardView a child for each cell, which a screen reader can name: "Tile 5, row 2, column 3".
void installBoardAccessibility();

/// Tells readers that the names of its cells are stale.
void announceBoardChange(BoardView& view);

} // namespace slidestar::ui
