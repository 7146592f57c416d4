#include "core/comparison/setup/config_text.h"

#include "core/comparison/setup/toml_text.h"
#include "core/reading/text/decoding.h"
#include "core/system/errors.h"
#include "core/system/os.h"
#include "core/system/strings.h"

#include <charconv>

namespace slidestar {

namespace {

// ---- What a value means to its flag

bool takesBoard(const std::string& flag) {
    return isAmong(flag, {"board", "--goal"});
}

/// Whether spaces, commas and underscores are part of the value.
bool takesText(const std::string& flag) {
    return takesBoard(flag) || isAmong(flag, {"--file", "--log", "--heuristic"});
}

bool pathExists(const std::string& path) {
    std::error_code error;
    return std::filesystem::exists(os::toPath(path), error);
}

/// 1_000, +2 and 0xff as plain digits. Any other word stays as it is.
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

/// A path keeps its characters, and its backslashes unless they are clearly escapes: "data\new.txt" has no
/// line break. In any other text, typographic characters become plain ones.
std::string textFor(const std::string& flag, const TomlValue& value) {
    const std::string text(trimmed(value.text, "\n"));
    const bool isPath = isAmong(flag, {"--file", "--log"}) ||
                        (flag.starts_with("--heuristic") && text.find('.') != std::string::npos) ||
                        (flag == "--goal" && (pathExists(text) || pathExists(value.written)));
    if (!isPath) {
        return withPlainPunctuation(text);
    }
    const auto isControl = [](unsigned char c) { return c < ' '; };
    const bool onOneLine = value.written.find('\n') == std::string::npos;
    return onOneLine && (std::ranges::any_of(value.text, isControl) || pathExists(value.written))
               ? value.written
               : text;
}

/// As a list in brackets, which the board reader takes.
std::string boardLiteral(const TomlValue& value) {
    if (value.kind == TomlValue::Kind::Array) {
        return '[' + join(value.members, ", ", boardLiteral) + ']';
    }
    return value.kind == TomlValue::Kind::String ? '"' + withPlainPunctuation(value.text) + '"' : value.text;
}

std::string valueFor(const std::string& flag, const TomlValue& value) {
    if (value.kind != TomlValue::Kind::Array) {
        return takesText(flag) ? textFor(flag, value) : plainNumber(textFor(flag, value));
    }
    std::string literal = takesBoard(flag) ? boardLiteral(value) : "";
    if (literal.find(',') != std::string::npos) {
        return literal;
    }
    return join(value.members, takesBoard(flag) ? " " : ",",
                [&](const TomlValue& member) { return plainNumber(valueFor(flag, member)); });
}

/// At the top of a file, "solve.trace" is the key trace of the section solve.
ConfigItem itemNamed(std::string section, std::string_view key) {
    const auto bare = [](std::string_view name) { return std::string(trimmed(name, " \t\"'`")); };
    while (isAmong(section, {"", "default"}) && key.find('.') != std::string_view::npos) {
        const std::size_t dot = key.find('.');
        section = lowered(bare(key.substr(0, dot)));
        key.remove_prefix(dot + 1);
    }
    return {section == "default" ? "" : section, bare(key)};
}

// ---- INI

/// Where one of `marks` first stands outside quotes. A quote counts only at the start of a value.
std::size_t findUnquoted(std::string_view text, std::string_view marks) {
    char quote = 0;
    for (std::size_t place = 0; place < text.size(); ++place) {
        const char c = text[place];
        const bool beginsValue =
            place == 0 || std::string_view(" \t\n=[,").find(text[place - 1]) != std::string_view::npos;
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

/// Reads its syntax from a copy with plain punctuation, so that curly quotes and special spaces work, and
/// takes values from the text itself.
class IniReader {
public:
    explicit IniReader(std::string_view text) : text_(text) {
        for (std::string_view rest = text; !rest.empty();) {
            const std::size_t begin = text.size() - rest.size();
            const bool inWord = takeUtf8(rest) == U'\u2019' && !rest.empty() && isLetter(rest.front()) &&
                                !plain_.empty() && isLetter(plain_.back());
            const std::string_view letter = text.substr(begin, text.size() - rest.size() - begin);
            plain_ +=
                inWord ? std::string(letter) : withPlainPunctuation(letter); // an apostrophe closes no quote
            origins_.resize(plain_.size(), begin);
        }
        origins_.push_back(text.size());
        rest_ = plain_;
    }

    std::vector<ConfigItem> read() && {
        std::vector<ConfigItem> items;
        std::string section;
        while (!rest_.empty()) {
            const std::string_view line = takeStatement();
            if (line.starts_with('[') && line.ends_with(']')) {
                section = lowered(trimmed(line, "[] \t\"'`"));
            } else if (!line.empty()) {
                const std::size_t equals = findUnquoted(line, "=");
                ConfigItem& item = items.emplace_back(itemNamed(section, line.substr(0, equals)));
                item.value = equals < line.size()
                                 ? readValue(item.flag(), wholeValue(trimmed(line.substr(equals + 1))))
                                 : "true";
            }
        }
        return items;
    }

private:
    [[nodiscard]] std::size_t placeOf(std::string_view part) const { return part.data() - plain_.data(); }

    [[nodiscard]] std::string original(std::string_view part) const {
        if (part.empty()) {
            return {};
        }
        const std::size_t begin = origins_[placeOf(part)];
        return std::string(text_.substr(begin, origins_[placeOf(part) + part.size()] - begin));
    }

    /// The next line, trimmed. Its comment is overwritten with spaces.
    std::string_view takeStatement() {
        const std::string_view line = takeLine(rest_);
        const std::string_view comment =
            line.substr(trimmed(line).starts_with(';') ? 0 : findUnquoted(line, "#"));
        plain_.replace(placeOf(comment), comment.size(), comment.size(), ' ');
        return trimmed(line);
    }

    /// A list in brackets and a string in triple quotes may go on over more lines.
    std::string_view wholeValue(std::string_view first) {
        const auto refuse = [&](const char* cause) {
            const std::string_view before = std::string_view(plain_).substr(0, placeOf(first));
            return InputError(concat("line ", std::ranges::count(before, '\n') + 1, ": ", cause));
        };
        if (first.starts_with(R"(""")") || first.starts_with("'''")) {
            const std::size_t close = plain_.find(first.substr(0, 3), placeOf(first) + 3);
            if (close == std::string::npos) {
                throw refuse("a triple quote is never closed");
            }
            rest_ = std::string_view(plain_).substr(close + 3);
            return {first.data(), close + 3 - placeOf(first)};
        }
        const auto opened = [](std::string_view text) {
            return std::ranges::count(text, '[') - std::ranges::count(text, ']');
        };
        std::string_view last = first;
        for (std::ptrdiff_t open = first.starts_with('[') ? opened(first) : 0; open > 0;
             open += opened(last)) {
            if (rest_.empty()) {
                throw refuse("a bracket is never closed");
            }
            last = takeStatement();
        }
        return {first.data(), last.data() + last.size()};
    }

    /// A word, or a string in any quotes.
    [[nodiscard]] TomlValue scalar(std::string_view value) const {
        const bool quoted =
            value.size() > 1 && value.front() == value.back() && value.find_first_of("\"'`") == 0;
        const std::string written = original(quoted ? value.substr(1, value.size() - 2) : value);
        if (quoted) {
            if (const auto toml = readToml(concat("value = ", value.front(), written, value.back()));
                toml && toml->size() == 1) {
                return toml->front().value;
            }
        }
        return {TomlValue::Kind::String, written, written};
    }

    /// A list is `[a, "b c"]`, `a, b` or `a b`.
    [[nodiscard]] std::string readValue(const std::string& flag, std::string_view value) const {
        if (!value.starts_with('[') &&
            (takesText(flag) || value.starts_with(R"(""")") || value.starts_with("'''"))) {
            return valueFor(flag, scalar(value));
        }
        if (takesBoard(flag) && value.find(',') != std::string_view::npos) {
            return join(value, "", [](char c) { return c == '\n' ? ' ' : c; });
        }
        if (value.starts_with('[') && value.ends_with(']')) {
            value = value.substr(1, value.size() - 2);
        }
        const std::string_view separators = findUnquoted(value, ",") < value.size() ? "," : " \t\n";
        std::vector<std::string> members;
        while (!(value = trimmed(value, " \t\n,")).empty()) {
            const std::size_t end = findUnquoted(value, separators);
            members.push_back(plainNumber(textFor(flag, scalar(trimmed(value.substr(0, end))))));
            value.remove_prefix(end);
        }
        return join(members, takesBoard(flag) ? " " : ",", std::identity());
    }

    std::string_view text_;
    std::string plain_;
    /// For each byte of plain_, and for its end, the place in text_.
    std::vector<std::size_t> origins_;
    /// Of plain_: what is still to be read.
    std::string_view rest_;
};

} // namespace

std::string ConfigItem::flag() const {
    if (key == "--board") {
        return key;
    }
    std::string name = lowered(key);
    std::ranges::replace(name, '_', '-');
    return name == "board" ? name : "--" + name;
}

ConfigItem configItem(const std::string& key, const TomlValue& value) {
    ConfigItem item = itemNamed("", withPlainPunctuation(key));
    item.value = valueFor(item.flag(), value);
    return item;
}

std::vector<ConfigItem> readConfigItems(std::string_view bytes) {
    const std::string text = decodeText(bytes);
    const std::optional<std::vector<TomlEntry>> entries = readToml(text);
    if (!entries) {
        return IniReader(text).read();
    }
    std::vector<ConfigItem> items;
    for (const TomlEntry& entry : *entries) {
        items.push_back(configItem(entry.key, entry.value));
    }
    return items;
}

} // namespace slidestar
