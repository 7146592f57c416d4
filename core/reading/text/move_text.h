#pragma once

#include "core/puzzle/notation.h"
#include "core/reading/text/board_list.h"

namespace slidestar {

/// What a written move refers to.
enum class MoveStyle : std::uint8_t { TileDirection, BlankDirection, TileNumber };

/// "Up", "Down", "Left" or "Right".
[[nodiscard]] const char* moveName(Move move);

/// The moves from `start`, separated by spaces.
[[nodiscard]] std::string spellMoves(const Board& start, std::span<const Move> moves, MoveStyle style);

struct MoveReading {
    MoveStyle style = MoveStyle::TileDirection;
    /// Up to the fault.
    Path moves = {};
    /// It names the first move that is unreadable or cannot be made; empty if there is none.
    std::string fault = {};

    [[nodiscard]] bool usable() const { return fault.empty() && !moves.empty(); }
};

/// Reads "LU2R3", "l u u r", "Up, Left" or the tiles' numbers, "5 8 7", as moves from the puzzle's start.
/// With no `style` it takes the one that is legal, or else gets furthest. Directions that are legal both ways
/// are the tile's, unless only the blank's reach the goal.
[[nodiscard]] MoveReading readMovesAnyWay(std::string_view text, const Puzzle& puzzle,
                                          std::optional<MoveStyle> style = {});

/// Takes off the front all the directions that follow each other there, as words, letters or arrows: "Up,
/// Left", "LU2R3" or "↑←". It needs no board, so they are as written. It stops before any word that is more
/// than directions, and so finds a list among other words if it is called at the beginning of each.
[[nodiscard]] Path takeDirections(std::string_view& text);

/// Whether the text is directions, such as "D2 R3 U L", and nothing else. No board is.
[[nodiscard]] bool isMoveList(std::string_view text);

/// Speed solvers share a board as the moves that make it from the goal. If the text is such moves, returns
/// their boards: one for each line, or one for all lines, whichever can be played. The size is `shape`, that
/// of `goal`, or stands before the moves. Throws ParseError.
[[nodiscard]] std::optional<BoardList> readScrambles(std::string_view text, std::optional<Shape> shape,
                                                     std::string_view goal);

inline constexpr std::size_t longestMoveList = 1'000'000;

} // namespace slidestar
