#pragma once

#include "core/system/errors.h"
#include "core/system/numbers.h"
#include "core/system/strings.h"

#include <array>
#include <span>
#include <vector>

namespace slidestar {

// From the text of a flag to its value. Each throws InputError, naming the flag.

/// Decimal only: "010" is 10.
template <class Number>
Number readNumber(const std::string& flag, std::string_view text, Number least, Number most) {
    const std::optional<Number> value = parseNumber<Number>(text);
    if (!value || *value < least || *value > most) {
        throw InputError(concat(flag, ": ", excerpt(text), " is not a ",
                                std::is_integral_v<Number> ? "whole " : "", "number from ", least, " to ",
                                most));
    }
    return *value;
}

/// The shortest digits that read back as the same number.
template <class Number>
std::string exactDigits(Number number) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

inline bool readTruth(const std::string& flag, std::string_view text) {
    constexpr std::array<std::string_view, 8> words{"false", "true", "no", "yes", "off", "on", "0", "1"};
    const auto found = std::ranges::find(words, lowered(text));
    if (found == words.end()) {
        throw InputError(concat(flag, ": ", excerpt(text), " is neither true nor false"));
    }
    return (found - words.begin()) % 2 == 1;
}

template <class Value>
using Names = std::vector<std::pair<std::string, Value>>;

template <class Value>
std::string listOf(const Names<Value>& names) {
    return join(names, ", ", [](const auto& entry) { return entry.first; });
}

template <class Value>
Value readChoice(const std::string& flag, std::string_view text, const Names<Value>& names) {
    const auto found = std::ranges::find(names, lowered(text), &std::pair<std::string, Value>::first);
    if (found == names.end()) {
        throw InputError(concat(flag, ": there is no ", excerpt(text), "; the choices are ", listOf(names)));
    }
    return found->second;
}

/// For an enumeration whose names are listed in its order.
template <class Value>
Names<Value> numbered(std::span<const char* const> words) {
    Names<Value> names;
    for (const char* word : words) {
        names.emplace_back(word, static_cast<Value>(names.size()));
    }
    return names;
}

/// `read(item)` for each item of a list with commas, of which there is at least one.
template <class Read>
auto readList(std::string_view text, Read read) {
    std::vector<decltype(read(std::string()))> values;
    do {
        const std::string_view item = text.substr(0, text.find(','));
        values.push_back(read(std::string(trimmed(item))));
        text.remove_prefix(std::min(text.size(), item.size() + 1));
    } while (!text.empty());
    return values;
}

} // namespace slidestar
