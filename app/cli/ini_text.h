#pragma once

#include "core/comparison/setup/toml_text.h"

namespace slidestar::cli {

/// The keys of an .ini file, through CLI11's reader, which gives no line numbers. Throws InputError.
[[nodiscard]] std::vector<TomlEntry> parseIni(const std::string& text);

} // namespace slidestar::cli
