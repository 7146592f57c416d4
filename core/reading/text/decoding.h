#pragma once

#include <string>
#include <string_view>

namespace slidestar {

/// A text file's bytes as UTF-8 with "\n" line ends, however an editor saved it: with a byte-order mark, as
/// UTF-16, or with CRLF or CR. Bytes that are not UTF-8 are taken for Latin-1, which keeps digits and spaces
/// right in any legacy code page. Throws InputError for binary data.
[[nodiscard]] std::string decodeText(std::string_view bytes);

/// Replaces typographic characters by the ASCII ones they stand for: special spaces, dashes, quotes,
/// full-width forms, and the lines of drawn boxes.
[[nodiscard]] std::string withPlainPunctuation(std::string_view text);

} // namespace slidestar
