#pragma once

#include "core/system/strings.h"

#include <functional>

namespace slidestar {

/// How a program speaks, so that the terminal and the window can share their sentences.
struct Language {
    /// Of a text that is marked as translatable.
    std::function<std::string(const char* text)> translate;
    std::function<std::string(double number)> number;

    /// The translated pattern, with the parts in the places of %1, %2 and so on.
    [[nodiscard]] std::string say(const char* pattern, std::initializer_list<std::string> parts = {}) const;
    /// "1 move", "2 moves".
    [[nodiscard]] std::string moves(double count) const;
};

/// 1,234,567
[[nodiscard]] std::string grouped(double number);
/// Untranslated, with such numbers.
[[nodiscard]] const Language& english();

} // namespace slidestar
