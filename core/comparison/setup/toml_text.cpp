#include "core/comparison/setup/toml_text.h"

#include "core/comparison/setup/flag_values.h"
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

std::string withStandIns(std::string_view text) {
    std::string changed;
    while (!text.empty()) {
        const char32_t code = takeUtf8(text);
        appendUtf8(changed, code >= 0x80 && code <= 0xFFFF ? code + privatePlane : code);
    }
    return changed;
}

std::string withoutStandIns(std::string_view text) {
    std::string restored;
    while (!text.empty()) {
        appendUtf8(restored, takeUtf8(text) % privatePlane);
    }
    return restored;
}

/// toml++ recurses once for each part of a key such as a.b.c, and sets no limit to that.
void requireShortKeys(std::string_view text) {
    constexpr int mostParts = 1000;
    int parts = 1;
    std::size_t line = 1;
    for (const char c : text) {
        line += c == '\n' ? 1 : 0;
        parts = c == '\n' || c == ',' || c == '[' ? 1 : parts + (c == '.' ? 1 : 0);
        if (parts > mostParts) {
            throw ParseError(line, "a key can have ", mostParts, " parts at most");
        }
    }
}

TomlValue valueOfNode(const toml::node& node) {
    using enum TomlValue::Kind;
    if (const toml::array* const array = node.as_array()) {
        TomlValue value{Array};
        for (const toml::node& member : *array) {
            value.members.push_back(valueOfNode(member));
        }
        return value;
    }
    switch (node.type()) {
    case toml::node_type::string: return {String, withoutStandIns(node.as_string()->get())};
    case toml::node_type::integer: return {Word, exactDigits(node.as_integer()->get())};
    case toml::node_type::floating_point: return {Word, exactDigits(node.as_floating_point()->get())};
    case toml::node_type::boolean: return {Word, node.as_boolean()->get() ? "true" : "false"};
    default:
        throw ParseError(node.source().begin.line,
                         "this value is no text, number or list; text goes in straight quotes");
    }
}

/// toml++ keeps a table's keys in the order of the alphabet, so the entries are put back in the order of the
/// text.
using EntriesByPlace = std::multimap<toml::source_position, TomlEntry>;

void addEntries(const toml::table& table, const std::string& prefix, EntriesByPlace& entries) {
    for (const auto& [name, node] : table) {
        const std::string key = prefix + withoutStandIns(name.str());
        if (node.is_table()) {
            addEntries(*node.as_table(), key + '.', entries);
        } else if (node.is_array_of_tables()) {
            for (const toml::node& member : *node.as_array()) {
                entries.emplace(member.source().begin,
                                TomlEntry{key, {TomlValue::Kind::Table}, member.source().begin.line});
                addEntries(*member.as_table(), key + '.', entries);
            }
        } else {
            entries.emplace(node.source().begin, TomlEntry{key, valueOfNode(node), node.source().begin.line});
        }
    }
}

} // namespace

std::vector<TomlEntry> parseToml(std::string_view text) {
    requireShortKeys(text);
    EntriesByPlace entries;
    try {
        addEntries(toml::parse(withStandIns(text)), "", entries);
    } catch (const toml::parse_error& error) {
        const std::string_view cause = error.description();
        const std::string_view opening = "Error while parsing ";
        const auto mentions = [&](std::string_view words) {
            return cause.find(words) != std::string_view::npos;
        };
        throw ParseError(error.source().begin.line, "this is not valid TOML, in a ",
                         withoutStandIns(cause.substr(cause.starts_with(opening) ? opening.size() : 0)),
                         mentions("escape") || mentions("hex digit")
                             ? "; a path with backslashes goes in single quotes"
                         : mentions("value type") || mentions("saw '") ? "; text goes in straight quotes"
                                                                       : "");
    }
    std::vector<TomlEntry> ordered;
    for (auto& [place, entry] : entries) {
        ordered.push_back(std::move(entry));
    }
    return ordered;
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
