#include "core/system/strings.h"

#include <bit>

namespace slidestar {

void appendUtf8(std::string& text, char32_t code) {
    const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(more == 0 ? code : (0xFF80U >> more) | code >> (6 * more));
    for (int index = more - 1; index >= 0; --index) {
        text += static_cast<char>(0x80U | (code >> (6 * index) & 0x3FU));
    }
}

char32_t takeUtf8(std::string_view& bytes) {
    const auto lead = static_cast<unsigned char>(bytes.front());
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    char32_t code = lead & (0x7FU >> length);
    bool valid = length >= 2 && length <= 4 && length <= bytes.size();
    for (std::size_t index = 1; valid && index < length; ++index) {
        valid = continuesLetter(bytes[index]);
        code = code << 6 | (static_cast<unsigned char>(bytes[index]) & 0x3FU);
    }
    valid = valid && code >= 0x80 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
    bytes.remove_prefix(valid ? length : 1);
    return valid ? code : lead;
}

std::string filledIn(std::string_view pattern, std::span<const std::string> parts) {
    std::string text;
    for (std::size_t place = 0; place < pattern.size(); ++place) {
        const auto part =
            place + 1 < pattern.size() ? static_cast<std::size_t>(pattern[place + 1] - '1') : parts.size();
        if (pattern[place] == '%' && part < parts.size()) {
            text += parts[part];
            ++place;
        } else {
            text += pattern[place];
        }
    }
    return text;
}

std::string excerpt(std::string_view text) {
    std::string shown = "\"";
    for (int room = 24; room > 0 && !text.empty(); --room) {
        const char32_t code = takeUtf8(text);
        const bool turnsText = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
        appendUtf8(shown, code < ' ' || (code >= 0x7F && code < 0xA0) || turnsText ? U'?' : code);
    }
    return shown + (text.empty() ? "\"" : "...\"");
}

} // namespace slidestar
