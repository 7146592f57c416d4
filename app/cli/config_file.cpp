#include "app/cli/config_file.h"

#include "app/cli/config_syntax.h"
#include "core/system/errors.h"
#include "core/system/files.h"
#include "core/system/strings.h"
#include "core/text/decoding.h"

#include <map>

namespace slidestar::cli {

namespace {

std::string flagFor(const ConfigItem& item) {
    std::string key = lowered(item.key);
    std::ranges::replace(key, '_', '-');
    return key == "board" ? key : "--" + key;
}

/// As the command line would give it.
std::string valueOf(const ConfigItem& item) {
    const std::string flag = flagFor(item);
    const bool isBoard = isAmong(flag, {"board", "--goal"});
    if (isBoard && item.value.starts_with('[') && item.value.find(',') != std::string::npos) {
        return item.value;
    }
    if (!item.value.starts_with('[') && (isBoard || isAmong(flag, {"--file", "--log", "--heuristic"}))) {
        return unquoted(item.value);
    }
    return join(listIn(item.value), isBoard ? " " : ",", std::identity());
}

/// Whether the option, or one that excludes it, has a value already.
bool isSettled(const std::string& flag, const CLI::App& command) {
    const auto given = [&](const std::string& other) {
        const CLI::Option* const option = command.get_option_no_throw(other);
        return option != nullptr && option->count() > 0;
    };
    const std::initializer_list<std::string_view> sources{"board",       "--file",  "--walk",
                                                          "--misplaced", "--depth", "--depths"};
    const bool sourceGiven =
        std::ranges::any_of(sources, [&](std::string_view source) { return given(std::string(source)); });
    return given(flag) || (isAmong(flag, sources) && sourceGiven) || (flag == "--count" && given("--file")) ||
           (flag == "--file" && given("--count"));
}

void requireKnown(const ConfigItem& item, const CLI::App& app) {
    const std::string flag = flagFor(item);
    const auto takesIt = [&](const CLI::App* command) {
        return isAmong(item.section, {"", command->get_name()}) &&
               command->get_option_no_throw(flag) != nullptr;
    };
    if (app.get_subcommands(takesIt).empty() || isAmong(flag, {"--help", "--version", "--config"})) {
        throw InputError(concat("there is no option ",
                                excerpt(item.section.empty() ? item.key : item.section + '.' + item.key)));
    }
}

/// Gives the command the items that it takes and has not settled yet. Of two for one option, "heuristics"
/// wins over "heuristic", and else the later.
void apply(std::vector<ConfigItem> items, CLI::App& command) {
    std::erase_if(items, [&](const ConfigItem& item) {
        return command.get_option_no_throw(flagFor(item)) == nullptr || isSettled(flagFor(item), command);
    });
    std::ranges::reverse(items);
    std::ranges::stable_partition(items, [](const auto& item) { return flagFor(item) != "--heuristic"; });
    for (const ConfigItem& item : items) {
        if (CLI::Option* const option = command.get_option(flagFor(item)); option->count() == 0) {
            option->add_result(valueOf(item))->run_callback();
        }
    }
}

} // namespace

void applyConfigFile(const std::string& path, const CLI::App& app, CLI::App& command) {
    try {
        std::map<std::string, std::vector<ConfigItem>> sections;
        for (const ConfigItem& item : readConfigItems(
                 withPlainPunctuation(decodeText(readFile(os::toPath(path), {megabyte, "a config file"}))))) {
            requireKnown(item, app);
            sections[item.section].push_back(item);
        }
        apply(sections[command.get_name()], command);
        apply(sections[""], command);
    } catch (const std::runtime_error& error) {
        throw InputError(concat(path, ": ", error.what()));
    }
}

} // namespace slidestar::cli
