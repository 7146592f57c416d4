#pragma once

#include "core/game/records.h"
#include "ui/session/data_file.h"

namespace slidestar::ui {

// The records that all windows share. Each call reads them afresh, and any thread may make it.

[[nodiscard]] Records readRecords(const Warn& warn);

/// `name` is from newName(); adding the same one again counts nothing twice. Throws WriteError.
Achievement addToRecords(const std::string& name, const DatedAttempt& attempt, const Warn& warn);

} // namespace slidestar::ui
