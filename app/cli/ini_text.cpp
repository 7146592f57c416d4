#include "app/cli/ini_text.h"

#include "core/comparison/setup/config_item.h"
#include "core/system/errors.h"
#include "core/system/strings.h"

#include <CLI/CLI.hpp>

namespace slidestar::cli {

namespace {

std::string unquoted(std::string_view text) {
    for (const auto& [opening, closing] :
         {std::pair<std::string_view, std::string_view>("\"", "\""), {"'", "'"}, {"“", "”"}}) {
        if (text.starts_with(opening) && !text.substr(opening.size()).ends_with(closing)) {
            throw InputError(
                concat(excerpt(text), " has no closing quote. In INI a value ends with its line, or at a #"));
        }
        if (text.starts_with(opening)) {
            return unquoted(text.substr(opening.size(), text.size() - opening.size() - closing.size()));
        }
    }
    return std::string(text);
}

/// A list is `[a, "b c"]`, `a, b` or `a b`. In a board, \n begins a row.
TomlValue iniValue(const std::string& flag, const std::string& text) {
    if (!isAmong(flag, {"--heuristics", "--algorithms", "--weights", "--depths", "--depth", "--costs"})) {
        const bool isBoard = flag == "board" || (flag == "--goal" && text.find('.') == std::string::npos);
        return {TomlValue::Kind::String,
                isBoard ? CLI::detail::find_and_replace(unquoted(text), "\\n", "\n") : unquoted(text)};
    }
    std::string items(trimmed(text, "[] "));
    if (items.find_first_of(",\"'") == std::string::npos) {
        std::ranges::replace(items, ' ', ',');
    }
    TomlValue list{TomlValue::Kind::Array};
    for (std::string item : CLI::detail::split(items, ',')) {
        if (item = trimmed(item, " \t\"'"); !item.empty()) {
            list.members.push_back({TomlValue::Kind::String, item});
        }
    }
    return list;
}

/// CLI11 2.1 knows neither a board in triple quotes nor a comment after a section's name.
std::string inPlainIni(std::string_view text) {
    std::string plain;
    bool inBoard = false;
    while (!text.empty()) {
        const std::string line(trimmed(takeLine(text)));
        const std::string shorter = CLI::detail::find_and_replace(line, R"(""")", "\"");
        inBoard = inBoard != (line.size() - shorter.size() == 2);
        plain += inBoard ? shorter + "\\n"
                         : (line.starts_with('[') ? line.substr(0, line.find('#')) : shorter) + '\n';
    }
    return plain;
}

} // namespace

std::vector<TomlEntry> parseIni(const std::string& text) {
    // Each value is left whole, since a board or a path has spaces and commas of its own.
    constexpr char never = '\1';
    CLI::ConfigBase reader;
    reader.arrayBounds(never, never)->quoteCharacter(never, '\'');
    std::istringstream lines(inPlainIni(text));
    std::vector<TomlEntry> entries;
    for (const CLI::ConfigItem& item : reader.from_config(lines)) {
        if (!item.inputs.empty()) { // else it marks where a section begins or ends
            entries.push_back(
                {item.fullname(), iniValue(configItem({item.fullname(), {}}).flag(), item.inputs.back())});
        }
    }
    return entries;
}

} // namespace slidestar::cli
