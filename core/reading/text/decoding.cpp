#include "core/reading/text/decoding.h"

#include "core/system/errors.h"
#include "core/system/strings.h"

#include <bit>
#include <optional>

namespace slidestar {

namespace {

/// Nothing if the bytes end in the middle of a character.
std::optional<char32_t> takeUtf16(std::string_view& bytes, std::endian order) {
    if (bytes.size() < 2) {
        return std::nullopt;
    }
    const auto takeUnit = [&]() -> char32_t {
        const char32_t first = static_cast<unsigned char>(bytes[0]);
        const char32_t second = static_cast<unsigned char>(bytes[1]);
        bytes.remove_prefix(2);
        return order == std::endian::big ? first << 8 | second : second << 8 | first;
    };
    const char32_t unit = takeUnit();
    if (unit < 0xD800 || unit > 0xDFFF) {
        return unit;
    }
    if (unit < 0xDC00 && bytes.size() < 2) {
        return std::nullopt;
    }
    // Half a pair must not swallow the digit or the line end that follows it.
    const std::string_view rest = bytes;
    if (const char32_t low = unit < 0xDC00 ? takeUnit() : 0; low >= 0xDC00 && low <= 0xDFFF) {
        return 0x10000 + ((unit & 0x3FFU) << 10 | (low & 0x3FFU));
    }
    bytes = rest;
    return U'\uFFFD';
}

/// From the byte-order mark or, without one, from the zero half of the first character.
std::optional<std::endian> utf16Order(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[0] != '\0' && bytes[1] == '\0')) {
        return std::endian::little;
    }
    if (bytes.starts_with("\xFE\xFF") || (bytes.size() > 1 && bytes[0] == '\0' && bytes[1] != '\0')) {
        return std::endian::big;
    }
    return std::nullopt;
}

/// Takes the ASCII characters at the front that need no decoding, which in most files is all.
std::string_view takePlainRun(std::string_view& text) {
    const auto isPlain = [](char c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\t'; };
    const std::string_view run(text.begin(), std::ranges::find_if_not(text, isPlain));
    text.remove_prefix(run.size());
    return run;
}

char32_t plainForm(char32_t code) {
    const auto among = [&](std::u32string_view codes) {
        return codes.find(code) != std::u32string_view::npos;
    };
    if (among(U"\u00A0\u202F\u2060\u3000\v\f\x1A") || (code >= 0x2000 && code <= 0x200F)) {
        return ' ';
    }
    if (among(U"\u2010\u2011\u2012\u2013\u2014\u2212\u2500\u2501\u2550")) {
        return '-';
    }
    if (among(U"\u2502\u2503\u2551")) {
        return '|';
    }
    if (code >= 0x2500 && code <= 0x257F) {
        return '+';
    }
    if (code >= U'\uFF01' && code <= U'\uFF5E') { // the full-width forms of East Asian keyboards
        return code - U'\uFF01' + '!';
    }
    return among(U"\u2018\u2019\u201C\u201D") ? '"' : among(U"\u00D7") ? 'x' : among(U"\u00B7") ? '.' : code;
}

} // namespace

std::string decodeText(std::string_view bytes) {
    const std::optional<std::endian> order = utf16Order(bytes);
    std::string text;
    text.reserve(bytes.size());
    for (char32_t previous = 0; !bytes.empty();) {
        const std::optional<char32_t> taken = order ? takeUtf16(bytes, *order) : takeUtf8(bytes);
        const char32_t code = taken.value_or(0);
        if (code == 0) {
            throw InputError(concat("line ", std::ranges::count(text, '\n') + 1,
                                    taken ? ": this is not UTF-8 or UTF-16 text; it holds a zero byte"
                                          : ": this UTF-16 text is cut off in the middle of a character"));
        }
        if (code != U'\uFEFF' && (code != '\n' || previous != '\r')) {
            appendUtf8(text, code == '\r' ? U'\n' : code);
        }
        previous = code;
        if (!order && code != '\r') {
            text += takePlainRun(bytes);
        }
    }
    return text;
}

std::string withPlainPunctuation(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    while (!text.empty()) {
        appendUtf8(plain, plainForm(takeUtf8(text)));
        plain += takePlainRun(text);
    }
    return plain;
}

} // namespace slidestar
