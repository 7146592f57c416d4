#include "app/cli/config_file.h"

#include "core/system/errors.h"
#include "core/system/files.h"
#include "core/system/strings.h"
#include "core/text/decoding.h"

namespace slidestar::cli {

namespace {

/// CLI11 takes a # inside quotes for a comment, and one after a section's name for part of a key.
std::string withoutComments(std::string_view text) {
    std::string kept;
    char quote = 0;
    bool inComment = false;
    for (const char c : text) {
        const bool beginsValue =
            kept.empty() || std::string_view(" \t=[,").find(kept.back()) != std::string_view::npos;
        if (c == '\n' || c == quote) {
            quote = 0;
        } else if (quote == 0 && beginsValue && (c == '"' || c == '\'')) {
            quote = c;
        }
        inComment = c != '\n' && (inComment || (c == '#' && quote == 0));
        if (!inComment) {
            kept += c;
        }
    }
    return kept;
}

std::string flagFor(const CLI::ConfigItem& item) {
    std::string key = lowered(item.name);
    std::ranges::replace(key, '_', '-');
    return key == "board" ? key : "--" + key;
}

std::string sectionOf(const CLI::ConfigItem& item) {
    return item.parents.empty() ? "" : lowered(trimmed(item.parents.front()));
}

bool among(const std::string& flag, std::initializer_list<std::string_view> flags) {
    return std::ranges::find(flags, flag) != flags.end();
}

/// The parser cuts a value at commas and spaces. A list is put together again with the one, a board or a path
/// with the other.
std::string valueOf(const CLI::ConfigItem& item) {
    const bool spaced = among(flagFor(item), {"board", "--goal", "--file", "--log", "--heuristic"});
    return join(item.inputs, spaced ? " " : ",", std::identity());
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
    return given(flag) || (among(flag, sources) && sourceGiven) || (flag == "--count" && given("--file")) ||
           (flag == "--file" && given("--count"));
}

void requireKnown(const CLI::ConfigItem& item, const CLI::App& app) {
    const std::string flag = flagFor(item);
    const auto takesIt = [&](const CLI::App* command) {
        return among(sectionOf(item), {"", command->get_name()}) &&
               command->get_option_no_throw(flag) != nullptr;
    };
    if (app.get_subcommands(takesIt).empty() || among(flag, {"--help", "--version", "--config"})) {
        throw InputError(concat("there is no option ", excerpt(item.fullname())));
    }
}

/// Gives the command the items that it takes and has not settled yet. Of two for one option, "heuristics"
/// wins over "heuristic", and else the later.
void apply(std::vector<CLI::ConfigItem> items, CLI::App& command) {
    std::erase_if(items, [&](const CLI::ConfigItem& item) {
        return command.get_option_no_throw(flagFor(item)) == nullptr || isSettled(flagFor(item), command);
    });
    std::ranges::reverse(items);
    std::ranges::stable_partition(items, [](const auto& item) { return flagFor(item) != "--heuristic"; });
    for (const CLI::ConfigItem& item : items) {
        if (CLI::Option* const option = command.get_option(flagFor(item)); option->count() == 0) {
            option->add_result(valueOf(item))->run_callback();
        }
    }
}

} // namespace

void applyConfigFile(const std::string& path, const CLI::App& app, CLI::App& command) {
    try {
        std::istringstream text(
            withoutComments(withPlainPunctuation(decodeText(readFile(path, {megabyte, "a config file"})))));
        std::map<std::string, std::vector<CLI::ConfigItem>> sections;
        for (const CLI::ConfigItem& item : CLI::ConfigTOML().comment('\0')->from_config(text)) {
            if (!among(item.name, {"++", "--"})) { // the parser's marks around a section
                requireKnown(item, app);
                sections[sectionOf(item)].push_back(item);
            }
        }
        apply(sections[command.get_name()], command);
        apply(sections[""], command);
    } catch (const std::runtime_error& error) {
        throw InputError(concat(path, ": ", error.what()));
    }
}

} // namespace slidestar::cli
