#include "app/cli/config_file.h"

#include "app/cli/ini_text.h"
#include "core/classroom/lesson/lesson_text.h"
#include "core/comparison/setup/flag_values.h"
#include "core/reading/text/decoding.h"
#include "core/system/errors.h"
#include "core/system/files.h"
#include "core/system/strings.h"

#include <map>

namespace slidestar::cli {

namespace {

bool rivalIsGiven(const std::string& flag, const CLI::App& command) {
    return std::ranges::any_of(singlesAndLists, [&](const auto& pair) {
        return (flag == pair.first && isGiven(command, pair.second)) ||
               (flag == pair.second && isGiven(command, pair.first));
    });
}

/// Whether the option, or one that excludes it, has a value already.
bool isSettled(const std::string& flag, const CLI::App& command) {
    const auto given = [&](const std::string& other) { return isGiven(command, other); };
    const std::initializer_list<std::string_view> sources{"board",       "--file",  "--walk",
                                                          "--misplaced", "--depth", "--depths"};
    const bool sourceGiven =
        std::ranges::any_of(sources, [&](std::string_view source) { return given(std::string(source)); });
    return given(flag) || (isAmong(flag, sources) && sourceGiven) || (flag == "--count" && given("--file")) ||
           (flag == "--file" && given("--count"));
}

/// The option that an item sets. The board stands alone, but in verify, where the files do, it is --board.
std::string flagIn(const CLI::App& command, const ConfigItem& item) {
    return item.flag() == "board" && command.get_name() == "verify" ? "--board" : item.flag();
}

ConfigItem knownItem(const TomlEntry& entry, const CLI::App& app) {
    ConfigItem item = configItem(entry);
    const auto takesIt = [&](const CLI::App* command) {
        return isAmong(item.section, {"", command->get_name()}) &&
               command->get_option_no_throw(flagIn(*command, item)) != nullptr;
    };
    if (app.get_subcommands(takesIt).empty() ||
        isAmong(item.flag(), {"--help", "--version", "--config", "--setup"})) {
        throw InputError(concat(item.place(), "there is no option ", excerpt(entry.key)));
    }
    return item;
}

/// Gives the command the items that it takes and has not settled yet. Of two for one thing, the list
/// ("heuristics") wins over the single value ("heuristic"), and else the later.
void apply(std::vector<ConfigItem> items, CLI::App& command) {
    std::erase_if(items, [&](const ConfigItem& item) {
        return command.get_option_no_throw(flagIn(command, item)) == nullptr ||
               isSettled(flagIn(command, item), command);
    });
    std::ranges::reverse(items);
    std::ranges::stable_partition(items, [](const auto& item) {
        return !isAmong(item.flag(), {"--heuristic", "--algorithm", "--weight"});
    });
    for (const ConfigItem& item : items) {
        if (const std::string flag = flagIn(command, item);
            !isGiven(command, flag) && !rivalIsGiven(flag, command)) {
            try {
                command.get_option(flag)->add_result(item.value)->run_callback();
            } catch (const InputError& error) {
                throw InputError(item.place() + error.what());
            }
        }
    }
}

void applyLesson(const Lesson& lesson, CLI::App& command, Options& options) {
    const auto number = static_cast<std::size_t>(options.lessonStep.value_or(1));
    if (number > lesson.steps.size()) {
        throw InputError(concat("there is no set-up ", number, "; the lesson has ", lesson.steps.size()));
    }
    const LessonStep& step = lesson.steps[number - 1];
    options.attachments = step.setup.attachments;
    std::vector<ConfigItem> items = step.terminalItems;
    items.push_back({"", "title", step.title});
    items.push_back({"", "notes", step.notes});
    apply(items, command);
}

} // namespace

bool isGiven(const CLI::App& command, const std::string& flag) {
    const CLI::Option* const option = command.get_option_no_throw(flag);
    return option != nullptr && option->count() > 0;
}

std::vector<std::string> givenFlags(const CLI::App& command) {
    std::vector<std::string> flags;
    for (const CLI::Option* option : command.get_options()) {
        const bool turnedOff = option->get_expected_max() == 0 && option->count() > 0 &&
                               !readTruth({}, option->results().back());
        if (option->count() > 0 && !turnedOff) {
            flags.push_back(option->get_name());
        }
    }
    return flags;
}

void applyConfigFile(const std::string& path, const CLI::App& app, CLI::App& command, Options& options) {
    try {
        const std::string bytes = readFile(os::toPath(path), lessonLimit);
        if (options.lessonStep || isLesson(bytes)) {
            applyLesson(readLesson(bytes, os::toPath(path).parent_path()), command, options);
            return;
        }
        SizeLimit{megabyte, "a config file"}.enforce(bytes.size());
        std::map<std::string, std::vector<ConfigItem>> sections;
        const bool ini = lowered(path).ends_with(".ini");
        for (const TomlEntry& entry : ini ? parseIni(decodeText(bytes)) : parseToml(decodeText(bytes))) {
            const ConfigItem item = knownItem(entry, app);
            sections[item.section].push_back(item);
        }
        // At the top of a file, summary and by-depth apply only to experiment.
        if (command.get_name() == "compare") {
            std::erase_if(sections[""], [](const ConfigItem& item) {
                return isAmong(item.flag(), {"--summary", "--by-depth"});
            });
        }
        apply(sections[command.get_name()], command);
        apply(sections[""], command);
        options.given = givenFlags(command);
    } catch (const std::runtime_error& error) {
        throw InputError(concat(path, ": ", error.what()));
    }
}

} // namespace slidestar::cli
