#pragma once

#include "core/system/strings.h"

#include <array>
#include <functional>

namespace slidestar {

/// How a program speaks, so that the terminal and the window can share their sentences.
struct Language {
    /// Translates a pattern that is given to say(), or that is marked as translatable().
    std::function<std::string(const char* text)> translate;
    std::function<std::string(double number)> number;

    /// The translated pattern, with the parts in the places of %1, %2 and so on. A part is a text or a
    /// number.
    template <class... Parts>
    [[nodiscard]] std::string say(const char* pattern, const Parts&... parts) const {
        return filledIn(translate(pattern), std::array<std::string, sizeof...(Parts)>{written(parts)...});
    }
    /// "1 move", "2 moves".
    [[nodiscard]] std::string moves(double count) const;

private:
    template <class Part>
    [[nodiscard]] std::string written(const Part& part) const {
        if constexpr (std::is_arithmetic_v<Part>) {
            return number(static_cast<double>(part));
        } else {
            return std::string(part);
        }
    }
};

/// 1,234,567
[[nodiscard]] std::string grouped(double number);
/// The language that translates nothing, and writes numbers as grouped() does.
[[nodiscard]] const Language& english();

} // namespace slidestar
