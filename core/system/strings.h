#pragma once

#include <algorithm>
#include <locale>
#include <span>
#include <sstream>
#include <string>
#include <string_view>

namespace slidestar {

/// Joins any printable values into one string, whatever the program's locale.
template <class... Parts>
[[nodiscard]] std::string concat(const Parts&... parts) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    (out << ... << parts);
    return std::move(out).str();
}

/// Joins `name(item)` for every item, with `separator` between them.
template <class Items, class Name>
[[nodiscard]] std::string join(const Items& items, std::string_view separator, Name name) {
    std::string text;
    bool first = true;
    for (const auto& item : items) {
        text += first ? std::string_view() : separator;
        text += name(item);
        first = false;
    }
    return text;
}

/// The pattern, with the parts in the places of %1, %2 and so on.
[[nodiscard]] std::string filledIn(std::string_view pattern, std::span<const std::string> parts);

/// "1 move", "2 moves".
template <class Number>
[[nodiscard]] std::string counted(Number count, std::string_view noun) {
    return concat(count, ' ', noun, count == 1 ? "" : "s");
}

[[nodiscard]] constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
[[nodiscard]] constexpr char lowered(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
[[nodiscard]] constexpr bool isLetter(char c) {
    return lowered(c) >= 'a' && lowered(c) <= 'z';
}

[[nodiscard]] inline std::string lowered(std::string_view text) {
    std::string result(text);
    std::ranges::transform(result, result.begin(), [](char c) { return lowered(c); });
    return result;
}

[[nodiscard]] constexpr std::string_view trimmed(std::string_view text, std::string_view padding = " \t\n") {
    const auto pads = [padding](char c) { return std::ranges::find(padding, c) != padding.end(); };
    while (!text.empty() && pads(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && pads(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

[[nodiscard]] constexpr std::ptrdiff_t digitsIn(std::string_view text) {
    return std::ranges::count_if(text, isDigit);
}

[[nodiscard]] constexpr bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// Takes a line off the front, and returns it without its line end.
constexpr std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

void appendUtf8(std::string& text, char32_t code);

/// Takes one character off the front. A byte that is not UTF-8 gives U+FFFD.
[[nodiscard]] char32_t takeUtf8(std::string_view& bytes);

/// Whether a byte of UTF-8 is the second or a later one of its character.
[[nodiscard]] constexpr bool continuesLetter(char c) {
    return static_cast<unsigned char>(c) >> 6 == 2;
}

/// As much of UTF-8 text as fits in `bytes`, with no character cut in two.
[[nodiscard]] constexpr std::string_view firstLetters(std::string_view text, std::size_t bytes) {
    while (bytes > 0 && bytes < text.size() && continuesLetter(text[bytes])) {
        --bytes;
    }
    return text.substr(0, bytes);
}

/// A user's words for a message: quoted, cut to a readable length, with nothing a terminal would obey.
[[nodiscard]] std::string excerpt(std::string_view text);

/// Marks, for translators, a text that reaches Language::say() through a variable.
[[nodiscard]] constexpr const char* translatable(const char* text) {
    return text;
}

} // namespace slidestar
