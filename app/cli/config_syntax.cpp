#include "app/cli/config_syntax.h"

#include "core/text/parse_error.h"

#include <charconv>

namespace slidestar::cli {

namespace {

/// Where one of `marks` first stands outside quotes. A quote counts only at the start of a value.
std::size_t findUnquoted(std::string_view text, std::string_view marks) {
    char quote = 0;
    for (std::size_t place = 0; place < text.size(); ++place) {
        const char c = text[place];
        const bool beginsValue =
            place == 0 || std::string_view(" \t=[,").find(text[place - 1]) != std::string_view::npos;
        if (c == quote) {
            quote = 0;
        } else if (quote == 0 && beginsValue && (c == '"' || c == '\'' || c == '`')) {
            quote = c;
        } else if (quote == 0 && marks.find(c) != std::string_view::npos) {
            return place;
        }
    }
    return text.size();
}

std::string_view takeStatementLine(std::string_view& text) {
    const std::string_view line = takeLine(text);
    return trimmed(line).starts_with(';') ? std::string_view()
                                          : trimmed(line.substr(0, findUnquoted(line, "#")));
}

std::ptrdiff_t openBrackets(std::string_view text) {
    return std::ranges::count(text, '[') - std::ranges::count(text, ']');
}

std::string plainNumber(std::string_view word) {
    std::string digits;
    for (std::size_t place = word.starts_with('+') ? 1 : 0; place < word.size(); ++place) {
        const bool joinsDigits =
            word[place] == '_' && !digits.empty() && place + 1 < word.size() && word[place + 1] != '_';
        digits.append(joinsDigits ? 0 : 1, word[place]);
    }
    for (const auto& [prefix, base] : {std::pair("0x", 16), std::pair("0o", 8), std::pair("0b", 2)}) {
        const char* const end = digits.data() + digits.size();
        if (std::uint64_t value = 0;
            digits.starts_with(prefix) &&
            std::from_chars(&digits[2], end, value, base) == std::from_chars_result{end, {}}) {
            return std::to_string(value);
        }
    }
    const bool isNumber = !digits.empty() && isDigit(digits.front()) &&
                          digits.find_first_not_of("0123456789.eE+-") == std::string::npos;
    return isNumber ? digits : std::string(word);
}

} // namespace

std::vector<ConfigItem> readConfigItems(std::string_view text) {
    std::vector<ConfigItem> items;
    std::string section;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::string_view line = takeStatementLine(text);
        if (line.starts_with('[') && line.ends_with(']')) {
            section = lowered(unquoted(trimmed(line, "[] \t")));
            section = section == "default" ? "" : section;
        } else if (!line.empty()) {
            const std::size_t equals = findUnquoted(line, "=");
            ConfigItem item{section, unquoted(line.substr(0, equals)),
                            std::string(equals < line.size() ? trimmed(line.substr(equals + 1)) : "true")};
            if (const std::size_t dot = item.key.find('.'); dot != std::string::npos && section.empty()) {
                item = {lowered(trimmed(item.key.substr(0, dot))), unquoted(item.key.substr(dot + 1)),
                        item.value};
            }
            const std::size_t first = number;
            for (std::ptrdiff_t open = item.value.starts_with('[') ? openBrackets(item.value) : 0; open > 0;
                 ++number) {
                if (text.empty()) {
                    throw ParseError(first, unclosedBracket);
                }
                const std::string_view more = takeStatementLine(text);
                open += openBrackets(more);
                item.value.append(" ").append(more);
            }
            items.push_back(std::move(item));
        }
    }
    return items;
}

std::string unquoted(std::string_view value) {
    value = trimmed(value);
    const bool quoted = value.size() > 1 && value.front() == value.back() && value.find_first_of("\"'`") == 0;
    return std::string(quoted ? value.substr(1, value.size() - 2) : value);
}

std::vector<std::string> listIn(std::string_view value) {
    if (value.starts_with('[') && value.ends_with(']')) {
        value = value.substr(1, value.size() - 2);
    }
    const std::string_view separators = findUnquoted(value, ",") < value.size() ? "," : " \t";
    std::vector<std::string> members;
    while (!(value = trimmed(value, " \t,")).empty()) {
        const std::size_t end = findUnquoted(value, separators);
        members.push_back(plainNumber(unquoted(value.substr(0, end))));
        value.remove_prefix(end);
    }
    return members;
}

} // namespace slidestar::cli
