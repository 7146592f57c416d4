#include "app/cli/options.h"

#include "app/cli/config_file.h"
#include "core/comparison/setup/flag_values.h"
#include "core/search/algorithms.h"

namespace slidestar::cli {

namespace {

using TakeValue = std::function<void(const std::string& value)>;

/// With no `valueName` it is a switch, to which a config file may give the value false.
void declare(CLI::App& command, const std::string& names, const std::string& valueName,
             const std::string& help, const TakeValue& take) {
    if (valueName.empty()) {
        command.add_flag(names)->description(help)->each(take);
    } else {
        command.add_option_function<std::string>(names, take, help)
            ->type_name(valueName)
            ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    }
}

void declareSwitch(CLI::App& command, const std::string& flag, const std::string& help, bool& target) {
    declare(command, flag, "", help,
            [flag, &target](const std::string& value) { target = readTruth(flag, value); });
}

template <class Value>
void declareChoice(CLI::App& command, const std::string& flag, const std::string& help,
                   const Names<Value>& names, Value& target) {
    declare(command, flag, "NAME", help + ": " + listOf(names),
            [=, &target](const std::string& value) { target = readChoice(flag, value, names); });
}

void declareSetup(CLI::App& command, Command which, Options& options) {
    for (const SetupFlag* flag : flagsOf(which)) {
        declare(command, flag->name + (flag->alias.empty() ? "" : ',' + flag->alias), flag->valueName,
                flag->help, [flag, &options](const std::string& value) {
                    if (flag->name.starts_with("--heuristic")) {
                        options.loadHeuristics = [flag, value](Setup& setup) { flag->read(setup, value); };
                    } else {
                        flag->read(options, value);
                    }
                });
    }
}

void declareVerify(CLI::App& command, Options& options) {
    command
        .add_option("outputs", options.outputs,
                    "What programs printed: files, folders, or - for standard input")
        ->type_name("PATH");
    declare(command, "--expanded", "N", "A count of expansions to judge, in place of files",
            [&options](const std::string& value) {
                options.expanded =
                    readNumber("--expanded", value, std::uint64_t{0}, std::uint64_t{INT64_MAX});
            });
    declareChoice(command, "--as", "What the files hold",
                  numbered<ReadAs>(std::array{"auto", "solution", "trace"}), options.readAs);
}

void declareWorksheet(CLI::App& command, Options& options) {
    declare(command, "--expansions", "N", "How many each student traces (default 5)",
            [&options](const std::string& value) {
                options.brief.expansions =
                    readNumber("--expansions", value, 1, WorksheetBrief::mostExpansions);
            });
    declare(command, "--title", "TEXT", "For the head of each sheet",
            [&options](const std::string& value) { options.brief.title = value; });
    declare(command, "--notes", "TEXT", "For the head of the key",
            [&options](const std::string& value) { options.brief.notes = value; });
    options.brief.letterPaper = os::usesLetterPaper();
    declareSwitch(command, "--key", "Print the key in place of the sheets", options.key);
    const Names<Format> formats{{"text", Format::Text},
                                {"json", Format::Json},
                                {"markdown", Format::Markdown},
                                {"latex", Format::Text}};
    declare(command, "--format", "NAME", "The output: " + listOf(formats),
            [formats, &options](const std::string& value) {
                options.format = readChoice("--format", value, formats);
                options.latex = lowered(value) == "latex";
            });
}

void declareOutput(CLI::App& command, Command which, Options& options) {
    if (which == Command::Solve) {
        declareSwitch(command, "--trace", "Print each expanded board with its g, h and f", options.trace);
        declareSwitch(command, "--steps", "Draw the board after each move of the solution", options.steps);
        declareChoice(command, "--moves",
                      "What text output names: the tile's direction, the blank's, or the tile's number",
                      Names<MoveStyle>{{"tile", MoveStyle::TileDirection},
                                       {"blank", MoveStyle::BlankDirection},
                                       {"number", MoveStyle::TileNumber}},
                      options.moveStyle);
    }
    if (which == Command::Compare || which == Command::Experiment) {
        declareSwitch(command, "--summary", "Print statistics in place of the single runs", options.summary);
        declareSwitch(command, "--by-depth", "With --summary: the statistics for each depth",
                      options.byDepth);
    }
    if (which == Command::Shuffle) {
        declareSwitch(command, "--all", "Every solvable board of a shape of up to 10 cells", options.all);
    }
    if (which == Command::Verify) {
        declareVerify(command, options);
    }
    if (which == Command::Worksheet) {
        declareWorksheet(command, options);
    } else {
        declareChoice(command, "--format", "The output",
                      Names<Format>{{"text", Format::Text},
                                    {"json", Format::Json},
                                    {"csv", Format::Csv},
                                    {"markdown", Format::Markdown}},
                      options.format);
    }
    declare(command, "--output", "FILE", "Write to a file, whole or not at all, in place of standard output",
            [&options](const std::string& value) { options.output = value; });
    declare(command, "--log", "FILE", "Append the command, each result and any error to a file",
            [&options](const std::string& value) { options.log = value; });
}

void declareCommands(CLI::App& app, Options& options) {
    const auto add = [&](Command which, const char* help) {
        CLI::App* const command = app.add_subcommand(commandName(which), help)->callback([&options, which] {
            options.command = which;
        });
        declareSetup(*command, which, options);
        declareOutput(*command, which, options);
        command
            ->add_option("--config", "The same options, as TOML or INI, or a lesson; the command line wins")
            ->type_name("FILE");
        declare(*command, "--setup", "N", "Which of the lesson's set-ups to take (default 1)",
                [&options](const std::string& value) {
                    options.lessonStep = readNumber("--setup", value, 1, 1'000'000);
                });
        command->set_version_flag("--version", "slidestar-cli " SLIDESTAR_VERSION);
        return command;
    };
    add(Command::Solve, "Find the shortest solution, or with costs the cheapest");
    add(Command::Compare, "Solve with several heuristics or algorithms, side by side");
    add(Command::Shuffle, "Print solvable boards");
    add(Command::Experiment, "Give every heuristic and algorithm the same many boards");
    add(Command::Check, "Hold a heuristic against the true distances");
    add(Command::Explain, "Show the parts that add up to a heuristic's value");
    add(Command::Verify, "Judge what a student's program printed: a solution, a trace or a count");
    add(Command::Worksheet,
        "Make a question for each student, or the key: trace the first expansions by hand");
    add(Command::Tables, "Build, list or delete the large pattern tables")
        ->add_option("action", options.tablesAction, "build, list or clear")
        ->required()
        ->check(CLI::IsMember({"build", "list", "clear"}));
}

/// Settles the options that depend on each other. With `weightsOverruled`, the algorithms are the command
/// line's, and win over a config file's weights.
void reconcile(Options& options, const CLI::App& command, bool weightsOverruled) {
    for (const auto& [one, several] : singlesAndLists) {
        if (isGiven(command, one) && isGiven(command, several)) {
            throw InputError(concat("give either ", one, " or ", several));
        }
    }
    if (!options.lineup.weights.empty()) {
        if (options.lineup.algorithms.empty() && !isGiven(command, "--algorithm")) {
            options.method.algorithm = Algorithm::Weighted;
        }
        const std::vector<Algorithm> chosen = options.lineup.algorithms.empty()
                                                  ? std::vector{options.method.algorithm}
                                                  : options.lineup.algorithms;
        if (std::ranges::none_of(chosen, [](Algorithm algorithm) { return info(algorithm).usesWeight(); })) {
            if (!weightsOverruled) {
                throw InputError("--weights is for weighted A*; name weighted among the algorithms");
            }
            options.lineup.weights.clear();
        }
    }
    if (options.byDepth && !options.summary) {
        throw InputError("--by-depth divides a summary; give --summary with it");
    }
}

/// What is wrong with the first argument that no option took.
std::string explainExtras(const CLI::App& app) {
    const std::string first = app.remaining(true).at(0);
    if (app.remaining_size() > 0) {
        return concat(
            "the command comes first, and ", excerpt(first), " is none; the commands are ",
            join(app.get_subcommands({}), ", ", [](const CLI::App* each) { return each->get_name(); }));
    }
    const std::string command = app.get_subcommands().front()->get_name();
    return first.starts_with('-')
               ? concat(command, " has no option ", excerpt(first), "; see slidestar-cli ", command,
                        " --help")
               : concat(command, " did not expect ", excerpt(first), "; put quotes around a board or a path");
}

} // namespace

std::variant<Options, std::string> parseOptions(std::span<const std::string> arguments) {
    Options options;
    CLI::App app("Slidestar solves sliding puzzles, and compares the heuristics that do.", "slidestar-cli");
    app.set_version_flag("--version", "slidestar-cli " SLIDESTAR_VERSION);
    app.footer("Example: slidestar-cli solve \"8 6 7/2 5 4/3 0 1\" --heuristic manhattan");
    app.require_subcommand(0, 1);
    app.allow_windows_style_options(false); // a script's command line means the same on every system
    declareCommands(app, options);
    try {
        app.parse(
            std::vector(arguments.rbegin(), std::prev(arguments.rend()))); // CLI11 takes them in reverse
        if (app.get_subcommands().empty()) {
            throw InputError("name a command\n\n" + app.help());
        }
        CLI::App& command = *app.get_subcommands().front();
        const bool weightsOverruled = !isGiven(command, "--weights") &&
                                      (isGiven(command, "--algorithm") || isGiven(command, "--algorithms"));
        options.given = givenFlags(command);
        if (const CLI::Option* const config = command.get_option("--config"); config->count() > 0) {
            applyConfigFile(config->results().back(), app, command, options);
        } else if (options.lessonStep) {
            throw InputError("--setup picks a set-up of a lesson; give the lesson with --config");
        }
        reconcile(options, command, weightsOverruled);
    } catch (const CLI::Success& request) {
        std::ostringstream text;
        app.exit(request, text);
        return text.str();
    } catch (const CLI::ExtrasError&) {
        throw InputError(explainExtras(app));
    } catch (const CLI::Error& error) {
        throw InputError(concat(error.what(), "; see slidestar-cli --help"));
    }
    return options;
}

} // namespace slidestar::cli
