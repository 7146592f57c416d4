#include "core/system/strings.h"

#include <utf8.h>

#include <iterator>

namespace slidestar {

void appendUtf8(std::string& text, char32_t code) {
    utf8::unchecked::append(code, std::back_inserter(text));
}

char32_t takeUtf8(std::string_view& bytes) {
    const std::string_view front = bytes.substr(0, 4);
    auto end = front.begin();
    const bool valid = utf8::find_invalid(front.begin(), front.end()) != front.begin();
    const char32_t code = valid ? utf8::unchecked::next(end) : U'\uFFFD';
    bytes.remove_prefix(valid ? static_cast<std::size_t>(end - front.begin()) : 1);
    return code;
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
