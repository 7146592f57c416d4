#pragma once

#include "core/game/game.h"
#include "core/system/language.h"

namespace slidestar {

/// "5 up": the tile that the move slides on this board, and its direction.
[[nodiscard]] std::string moveText(const Board& before, Move move, const Language& language);
/// "5 up, 8 left"
[[nodiscard]] std::string moveListText(Board before, std::span<const Move> moves, const Language& language);

/// For a screen reader: the moves that turned `before` into the game's board, or else that whole board.
[[nodiscard]] std::string changeText(const Board& before, const Game& game, const Language& language);

/// "1:02"
[[nodiscard]] std::string clockText(double seconds);
/// To the hundredth: "1:02.34". An infinite time is one that was not finished.
[[nodiscard]] std::string exactClockText(double seconds, const Language& language);

[[nodiscard]] std::string goalTitle(Goal goal, const Language& language);

} // namespace slidestar
