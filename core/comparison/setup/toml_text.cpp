#include "core/comparison/setup/toml_text.h"

#include "core/reading/text/parse_error.h"
#include "core/system/strings.h"

#include <iomanip>
#include <map>

// toml++ 3.3 and 3.4 assert, or with NDEBUG assume, things that faulty input makes false. Without either,
// they go on to report the fault.
#undef NDEBUG
#define TOML_ASSERT(condition) static_assert(true)
#define TOML_HEADER_ONLY 1
#define TOML_ENABLE_FORMATTERS 0
#define TOML_ENABLE_WINDOWS_COMPAT 0
#include <toml++/toml.h>

namespace slidestar {

namespace {

// Their test for white space is undefined for letters such as é. So while they read, every character from
// U+0080 to U+FFFF has a stand-in from the last private plane.
constexpr char32_t privatePlane = 0x100000;

std::u32string withStandIns(std::string_view text) {
    std::u32string codes;
    while (!text.empty()) {
        const char32_t code = takeUtf8(text);
        codes += code >= 0x80 && code <= 0xFFFF ? code + privatePlane : code;
    }
    return codes;
}

std::string utf8Of(std::u32string_view codes) {
    std::string text;
    for (const char32_t code : codes) {
        appendUtf8(text, code);
    }
    return text;
}

std::string withoutStandIns(std::string_view text) {
    std::string restored;
    while (!text.empty()) {
        appendUtf8(restored, takeUtf8(text) % privatePlane);
    }
    return restored;
}

class TomlReader {
public:
    explicit TomlReader(std::string_view text) : codes_(withStandIns(text)) {
        for (std::size_t place = 0; place < codes_.size(); ++place) {
            if (codes_[place] == '\n') {
                lineStarts_.push_back(place + 1);
            }
        }
    }

    /// Throws toml::parse_error.
    std::vector<TomlEntry> read() && {
        addTable(toml::parse(utf8Of(codes_)), "");
        std::vector<TomlEntry> ordered;
        for (auto& [place, entry] : entries_) {
            ordered.push_back(std::move(entry));
        }
        return ordered;
    }

private:
    [[nodiscard]] std::size_t placeOf(const toml::node& node) const {
        return lineStarts_.at(node.source().begin.line - 1) + node.source().begin.column - 1;
    }

    void addTable(const toml::table& table, const std::string& prefix) {
        for (const auto& [name, node] : table) {
            const std::string key = prefix + withoutStandIns(name.str());
            if (node.is_table()) {
                addTable(*node.as_table(), key + '.');
            } else if (node.is_array_of_tables()) {
                for (const toml::node& member : *node.as_array()) {
                    entries_.emplace(placeOf(member),
                                     TomlEntry{key, {TomlValue::Kind::Table}, member.source().begin.line});
                    addTable(*member.as_table(), key + '.');
                }
            } else {
                entries_.emplace(placeOf(node), TomlEntry{key, valueOf(node), node.source().begin.line});
            }
        }
    }

    [[nodiscard]] TomlValue valueOf(const toml::node& node) const {
        if (const toml::array* const array = node.as_array()) {
            TomlValue value{TomlValue::Kind::Array};
            for (const toml::node& member : *array) {
                value.members.push_back(valueOf(member));
            }
            return value;
        }
        const std::u32string_view rest = std::u32string_view(codes_).substr(placeOf(node));
        if (const auto* const string = node.as_string()) {
            const std::u32string_view quote =
                rest.substr(0, rest.starts_with(std::u32string(3, rest.front())) ? 3 : 1);
            const std::u32string_view inside =
                rest.substr(quote.size(), rest.find(quote, quote.size()) - quote.size());
            return {TomlValue::Kind::String, withoutStandIns(string->get()), withoutStandIns(utf8Of(inside))};
        }
        const std::string word(trimmed(utf8Of(rest.substr(0, rest.find_first_of(U",]}#\n")))));
        return {TomlValue::Kind::Word, word, word};
    }

    std::u32string codes_;
    std::vector<std::size_t> lineStarts_{0};
    /// By their place in the text.
    std::multimap<std::size_t, TomlEntry> entries_;
};

} // namespace

std::vector<TomlEntry> parseToml(std::string_view text) {
    // Each dot in a key nests a table, and toml++ sets no limit to that recursion.
    constexpr std::ptrdiff_t mostDots = 2000;
    std::ptrdiff_t dots = 0;
    std::string_view rest = text;
    for (std::size_t number = 1; !rest.empty(); ++number) {
        const std::string_view line = trimmed(takeLine(rest));
        dots += std::ranges::count(line.starts_with('[') ? line : line.substr(0, line.rfind('=') + 1), '.');
        if (dots > mostDots) {
            throw ParseError(number, "there are too many dots in keys, or before an =; the limit is ",
                             mostDots);
        }
    }
    try {
        return TomlReader(text).read();
    } catch (const toml::parse_error& error) {
        const std::string_view cause = error.description();
        const std::string_view opening = "Error while parsing ";
        throw ParseError(error.source().begin.line, "this is not valid TOML, in a ",
                         withoutStandIns(cause.substr(cause.starts_with(opening) ? opening.size() : 0)),
                         cause.find("value type") != std::string_view::npos ? "; text goes in straight quotes"
                                                                            : "");
    }
}

std::optional<std::vector<TomlEntry>> readToml(std::string_view text) try {
    std::vector<TomlEntry> entries = parseToml(text);
    std::erase_if(entries, [](const TomlEntry& entry) { return entry.value.kind == TomlValue::Kind::Table; });
    return entries;
} catch (const ParseError&) {
    return std::nullopt;
}

std::string tomlString(std::string_view text) {
    const auto needsEscape = [](unsigned char c) { return (c < ' ' && c != '\n' && c != '\t') || c == 0x7F; };
    if (text.find('\n') != std::string_view::npos && text.find("'''") == std::string_view::npos &&
        !text.ends_with('\'') && std::ranges::none_of(text, needsEscape)) {
        return concat("'''\n", text, "'''");
    }
    std::string quoted = "\"";
    for (const char c : text) {
        if (c == '\n') {
            quoted += "\\n";
        } else if (needsEscape(c)) {
            quoted += concat("\\u", std::hex, std::setfill('0'), std::setw(4), static_cast<int>(c));
        } else {
            quoted.append(c == '"' || c == '\\' ? 1 : 0, '\\').append(1, c);
        }
    }
    return quoted + '"';
}

} // namespace slidestar
