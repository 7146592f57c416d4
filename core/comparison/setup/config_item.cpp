#include "core/comparison/setup/config_item.h"

#include "core/reading/text/decoding.h"
#include "core/system/errors.h"
#include "core/system/strings.h"

namespace slidestar {

namespace {

/// As a list in brackets, which the board reader takes.
std::string boardLiteral(const TomlValue& value) {
    if (value.kind == TomlValue::Kind::Array) {
        return '[' + join(value.members, ", ", boardLiteral) + ']';
    }
    return value.kind == TomlValue::Kind::String ? '"' + value.text + '"' : value.text;
}

/// A path keeps its characters, and so does a board, which has its own reader. In a name or a number, the
/// dashes and quotes of a word processor become plain ones.
std::string valueFor(const ConfigItem& item, const TomlValue& value) {
    const std::string flag = item.flag();
    const bool isBoard = isAmong(flag, {"board", "--goal"});
    if (value.kind == TomlValue::Kind::Array) {
        return isBoard && value.members.size() > 1 ? boardLiteral(value)
                                                   : join(value.members, ",", [&](const TomlValue& member) {
                                                         return valueFor(item, member);
                                                     });
    }
    std::string text(trimmed(value.text, "\n"));
    const bool namesFile =
        text.find('.') != std::string::npos && (flag.starts_with("--heuristic") || flag == "--goal");
    if (!namesFile && !isAmong(flag, {"--file", "--log", "--output"})) {
        return isAmong(flag, {"board", "--title", "--notes"}) ? text : withPlainPunctuation(text);
    }
    if (!isBoard && std::ranges::any_of(text, [](unsigned char c) { return c < ' '; })) {
        throw InputError(
            concat(item.place(),
                   R"(in double quotes, \n and \t are escapes; write the path with /, or in single quotes)"));
    }
    return text;
}

} // namespace

std::string ConfigItem::flag() const {
    std::string name = lowered(key);
    std::ranges::replace(name, '_', '-');
    return name == "board" ? name : "--" + name;
}

std::string ConfigItem::place() const {
    return line > 0 ? concat("line ", line, ": ") : "";
}

ConfigItem configItem(const TomlEntry& entry) {
    const std::string_view key = entry.key;
    const std::size_t dot = key.find('.');
    const std::string section = dot == std::string_view::npos ? "" : lowered(key.substr(0, dot));
    if (section == "default") { // another name for the top of a file
        return configItem({std::string(key.substr(dot + 1)), entry.value, entry.line});
    }
    ConfigItem item{section, std::string(trimmed(withPlainPunctuation(key.substr(dot + 1)))), {}, entry.line};
    item.value = valueFor(item, entry.value);
    return item;
}

} // namespace slidestar
