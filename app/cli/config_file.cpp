#include "app/cli/config_file.h"

#include "core/system/errors.h"
#include "core/system/files.h"
#include "core/system/strings.h"
#include "core/text/decoding.h"

namespace slidestar::cli {

namespace {

std::string flagFor(const CLI::ConfigItem& item) {
    std::string key = lowered(item.name);
    std::ranges::replace(key, '_', '-');
    return key == "board" ? key : "--" + key;
}

/// The parser cuts a value at commas and spaces. A list is put together again with the one, a board with the
/// other.
std::string valueOf(const CLI::ConfigItem& item) {
    const std::string flag = flagFor(item);
    return join(item.inputs,
                flag == "board" || flag == "--goal" || flag == "--file" || flag == "--log" ||
                        flag == "--heuristic"
                    ? " "
                    : ",",
                std::identity());
}

void apply(const std::vector<CLI::ConfigItem>& items, const CLI::App& app, CLI::App& command) {
    // Last first, so that a command's own section wins over the top of the file.
    for (auto item = items.rbegin(); item != items.rend(); ++item) {
        if (item->name == "++" || item->name == "--") { // the parser's marks around a section
            continue;
        }
        const std::string flag = flagFor(*item);
        const std::string section = item->parents.empty() ? "" : lowered(item->parents.front());
        const auto takesIt = [&](const CLI::App* other) {
            return (section.empty() || other->get_name() == section) &&
                   other->get_option_no_throw(flag) != nullptr;
        };
        if (app.get_subcommands(takesIt).empty() || flag == "--help" || flag == "--version" ||
            flag == "--config") {
            throw InputError(concat("there is no option ", excerpt(item->fullname())));
        }
        if (CLI::Option* const option = command.get_option_no_throw(flag);
            takesIt(&command) && option->count() == 0) {
            const bool isFlag = option->get_expected_min() == 0;
            option
                ->add_result(isFlag ? option->get_flag_value(flag.substr(2), valueOf(*item)) : valueOf(*item))
                ->run_callback();
        }
    }
}

} // namespace

void applyConfigFile(const std::string& path, const CLI::App& app, CLI::App& command) {
    try {
        std::istringstream text(
            withPlainPunctuation(decodeText(readFile(path, {megabyte, "a config file"}))));
        apply(CLI::ConfigTOML().from_config(text), app, command);
    } catch (const std::runtime_error& error) {
        throw InputError(concat(path, ": ", error.what()));
    }
}

} // namespace slidestar::cli
