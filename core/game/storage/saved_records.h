#pragma once

#include "core/game/records.h"

namespace slidestar {

// Each reader throws InputError if the text is damaged or comes from a newer version.

/// Version 3 of the records is a list of attempts.
[[nodiscard]] std::string toJson(const Attempts& attempts);
[[nodiscard]] Attempts readAttempts(std::string_view json);

// Versions 1 and 2 were two files, records.json and history.json. Attempts are counted on top of them.
[[nodiscard]] BestGames readBestGames(std::string_view json);
[[nodiscard]] GameLog readGameLog(std::string_view json);

} // namespace slidestar
