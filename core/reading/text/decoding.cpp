#include "core/reading/text/decoding.h"

#include "core/system/errors.h"
#include "core/system/strings.h"

#include <utf8.h>

#include <algorithm>
#include <iterator>

namespace slidestar {

namespace {

std::string utf8Of(std::string_view bytes) try {
    const bool bigEndian = bytes.starts_with("\xFE\xFF");
    std::string text;
    if (!bigEndian && !bytes.starts_with("\xFF\xFE")) {
        const auto invalid = utf8::find_invalid(bytes.begin(), bytes.end());
        text.assign(bytes.begin(), invalid);
        utf8::replace_invalid(invalid, bytes.end(), std::back_inserter(text));
        return text;
    }
    if (bytes.size() % 2 != 0) {
        throw utf8::not_enough_room();
    }
    std::u16string units(bytes.size() / 2, 0);
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        const bool highByte = (index % 2 == 0) == bigEndian;
        units[index / 2] |=
            static_cast<char16_t>(static_cast<unsigned char>(bytes[index]) << (highByte ? 8 : 0));
    }
    utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text));
    return text;
} catch (const utf8::exception&) {
    throw InputError("this UTF-16 text is cut off in the middle of a character");
}

void makeLineEndsPlain(std::string& text) {
    std::size_t kept = std::min(text.find('\r'), text.size());
    for (std::size_t index = kept; index < text.size(); ++index) {
        if (text[index] != '\r' || text[index + 1] != '\n') {
            text[kept++] = text[index] == '\r' ? '\n' : text[index];
        }
    }
    text.resize(kept);
}

char32_t plainForm(char32_t code) {
    const auto among = [&](std::u32string_view codes) {
        return codes.find(code) != std::u32string_view::npos;
    };
    if (among(U"\u00A0\u202F\u2060\u3000\uFEFF\uFFFD\v\f\x1A") || (code >= 0x2000 && code <= 0x200F)) {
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
    if (code >= U'\uFF01' && code <= U'\uFF5E') { // These are the full-width forms of East Asian keyboards.
        return code - U'\uFF01' + '!';
    }
    return among(U"\u2018\u2019\u201C\u201D") ? '"' : among(U"\u00D7") ? 'x' : among(U"\u00B7") ? '.' : code;
}

} // namespace

std::string decodeText(std::string_view bytes) {
    std::string text = utf8Of(bytes);
    if (text.find('\0') != std::string::npos) {
        throw InputError(
            "this is not UTF-8 or UTF-16 text, since it holds a zero byte. If it is text, save it as UTF-8");
    }
    if (constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF"; text.starts_with(byteOrderMark)) {
        text.erase(0, byteOrderMark.size());
    }
    makeLineEndsPlain(text);
    return text;
}

std::string withPlainPunctuation(std::string_view text) {
    const auto isPlain = [](char c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\t'; };
    std::string plain;
    plain.reserve(text.size());
    while (!text.empty()) {
        const std::string_view run(text.begin(), std::ranges::find_if_not(text, isPlain));
        plain += run;
        text.remove_prefix(run.size());
        if (!text.empty()) {
            appendUtf8(plain, plainForm(takeUtf8(text)));
        }
    }
    return plain;
}

} // namespace slidestar
