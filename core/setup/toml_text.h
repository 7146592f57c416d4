#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace slidestar {

// The one place that uses toml++.

/// A string, a number, a truth value or an array.
struct TomlValue {
    enum class Kind : std::uint8_t { String, Word, Array };

    Kind kind;
    /// What a string means, with its escapes resolved. For a number or other word, the same as `written`.
    std::string text = {};
    /// As it stands in the file, without any quotes.
    std::string written = {};
    std::vector<TomlValue> members = {};
};

struct TomlEntry {
    /// Its tables' names and its own, joined by dots.
    std::string key;
    TomlValue value;
};

/// In the order of the text. Nothing if it is not TOML.
[[nodiscard]] std::optional<std::vector<TomlEntry>> readToml(std::string_view text);

} // namespace slidestar
