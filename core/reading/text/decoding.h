#pragma once

#include <string>
#include <string_view>

namespace slidestar {

/// A text file's bytes as UTF-8 with "\n" line ends. A byte-order mark says UTF-16, and all else is taken for
/// UTF-8, in which bytes that are no character become U+FFFD. Throws InputError for binary data.
[[nodiscard]] std::string decodeText(std::string_view bytes);

/// Replaces typographic characters by the ASCII ones they stand for: special spaces, dashes, quotes,
/// full-width forms, and the lines of drawn boxes. U+FFFD becomes a space.
[[nodiscard]] std::string withPlainPunctuation(std::string_view text);

} // namespace slidestar
