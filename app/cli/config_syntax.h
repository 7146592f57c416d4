#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace slidestar::cli {

// What TOML and INI have in common. CLI11 has a reader for this, but each of its versions treats comments,
// backslashes and repeated keys in another way.

struct ConfigItem {
    /// In lower case; empty at the top of the file.
    std::string section;
    std::string key;
    /// As written, without its comment. "true" for a key that stands alone.
    std::string value;
};

/// In the order of the text. Throws InputError.
[[nodiscard]] std::vector<ConfigItem> readConfigItems(std::string_view text);

/// Backslashes stay as they are, since they mostly belong to a path.
[[nodiscard]] std::string unquoted(std::string_view value);

/// The members of `[a, "b c"]`, `a, b` or `a b`. Numbers such as 1_000, +2 and 0xff become plain digits.
[[nodiscard]] std::vector<std::string> listIn(std::string_view value);

} // namespace slidestar::cli
