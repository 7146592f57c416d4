#pragma once

#include <charconv>
#include <locale>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>

namespace slidestar {

/// The number that all of `text` spells in decimal digits, whatever the program's locale: "-12", and for a
/// floating-point type also "1.5" or "2e-3".
template <class Number>
[[nodiscard]] std::optional<Number> parseNumber(std::string_view text) {
    Number value{};
    if constexpr (std::is_integral_v<Number>) {
        const char* const end = text.data() + text.size();
        const auto [stop, error] = std::from_chars(text.data(), end, value);
        return error == std::errc() && stop == end ? std::optional(value) : std::nullopt;
    } else { // libc++ has no from_chars for these before version 20
        if (text.starts_with('+') || text.find_first_not_of("0123456789.eE+-") != std::string_view::npos) {
            return std::nullopt;
        }
        std::istringstream in{std::string(text)};
        in.imbue(std::locale::classic());
        return in >> value && in.eof() ? std::optional(value) : std::nullopt;
    }
}

} // namespace slidestar
