#pragma once

#include "core/game/game_list.h"

namespace slidestar {

/// game.json. Version 1 has neither later games nor solutions, and version 2 has no costs.
[[nodiscard]] std::string toJson(const GameList& games);

/// Throws InputError if the text is damaged or comes from a newer version.
[[nodiscard]] GameList readSavedGames(std::string_view json);

} // namespace slidestar
