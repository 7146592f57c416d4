#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace slidestar {

// The one place that uses toml++.

/// A string, a number, a truth value or an array; or only the beginning of a table in an array of tables.
struct TomlValue {
    enum class Kind : std::uint8_t { String, Word, Array, Table };

    Kind kind;
    /// A string with its escapes resolved; a number in decimal digits; true or false.
    std::string text = {};
    std::vector<TomlValue> members = {};
};

struct TomlEntry {
    /// Its tables' names and its own, joined by dots.
    std::string key;
    TomlValue value;
    std::size_t line = 0;
};

/// In the order of the text. Throws ParseError.
[[nodiscard]] std::vector<TomlEntry> parseToml(std::string_view text);

/// As a TOML string: in triple quotes if it has several lines.
[[nodiscard]] std::string tomlString(std::string_view text);

} // namespace slidestar
