#include "core/setup/toml_text.h"

#include "core/system/strings.h"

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
                    addTable(*member.as_table(), key + '.');
                }
            } else {
                entries_.emplace(placeOf(node), TomlEntry{key, valueOf(node)});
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

std::optional<std::vector<TomlEntry>> readToml(std::string_view text) {
    // Each dot in a key nests a table, and toml++ sets no limit to that recursion.
    constexpr std::ptrdiff_t mostDots = 2000;
    if (std::ranges::count(text, '.') > mostDots) {
        return std::nullopt;
    }
    try {
        return TomlReader(text).read();
    } catch (const toml::parse_error&) {
        return std::nullopt;
    }
}

} // namespace slidestar
