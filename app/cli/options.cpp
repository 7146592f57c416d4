#include "app/cli/options.h"

#include "app/cli/config_file.h"
#include "app/cli/option_values.h"
#include "core/heuristics/catalog.h"
#include "core/search/conventions.h"
#include "core/system/files.h"

namespace slidestar::cli {

namespace {

Names<Algorithm> algorithmNames() {
    Names<Algorithm> names;
    for (const AlgorithmInfo* algorithm : algorithms()) {
        names.emplace_back(algorithm->name, algorithm->algorithm);
    }
    return names;
}

/// Declares the options of one command.
class Declarer {
public:
    Declarer(CLI::App& command, Options& options) : command_(command), options_(options) {}

    void board() {
        text("board", "BOARD", "A board, such as \"8 6 7/2 5 4/3 0 1\"", options_.board);
        file();
    }
    void file() {
        text("--file", "FILE", "A file of one or more boards; - is standard input", options_.file);
        toggle("--pairs", "Take the boards two by two, as a start and its goal", options_.pairs);
    }

    void heuristic() {
        text("--heuristic", "H", "auto (default), a .lua file, or one of: " + heuristicNames(),
             options_.heuristic);
    }
    void heuristics() {
        add("--heuristics,--heuristic", "H,H,...", ".lua files, or any of: " + heuristicNames(),
            [&options = options_](const std::string& value) { options.heuristics = commaSeparated(value); });
    }

    void search() {
        choice("--algorithm", "How to search", algorithmNames(), options_.method.algorithm);
        number("--weight", "W", "For --algorithm weighted (default 2)", 1.0, heaviest,
               options_.method.weight);
        number("--time-limit", "SECONDS", "For each board (default: none; 10 for the anytime search)", 0.0,
               1e9, options_.limits.seconds);
        number("--depth-limit", "N", "The longest solution to look for", 0, 1'000'000, options_.limits.depth);
        memoryLimit();
        toggle("--no-parent-pruning", "Also generate the move that undoes the last",
               options_.method.parentPruning);
        toggle("--no-sequence-pruning", "Plain IDA*: prune only the move that undoes the last",
               options_.method.sequencePruning);
        tableSize();
    }

    void tableSize() {
        choice("--tables", "Which pattern tables to use",
               Names<TableSize>{
                   {"auto", TableSize::Auto}, {"small", TableSize::Small}, {"large", TableSize::Large}},
               options_.method.tableSize);
    }

    void conventions() {
        Conventions& conventions = options_.method.conventions;
        add("--blank-order", "UDLR",
            concat("The order of a state's children, by the way that the blank goes (default ",
                   usualBlankOrder, ')'),
            [&conventions](const std::string& value) {
                conventions.blankOrder = blankOrderOf(readBlankOrder(value));
            });
        choice("--ties", "Which of equal priorities goes first", numbered<Ties>(tiesNames), conventions.ties);
        choice("--goal-test", "When bfs and dfs test for the goal", numbered<GoalTest>(goalTestNames),
               conventions.goalTest);
        toggle("--tree-search", "Best-first search keeps no record of the states it has seen",
               conventions.treeSearch);
    }

    void lineup() {
        list("--algorithms", "A,A,...", "Each of these algorithms with each heuristic", options_.algorithms,
             [](const std::string& item) { return readChoice("--algorithms", item, algorithmNames()); });
        list("--weights", "W,W,...", "Weighted A* at each of these weights", options_.weights,
             [](const std::string& item) { return readNumber("--weights", item, 1.0, heaviest); });
    }

    void memoryLimit() {
        add("--memory-limit", "MB", concat("For each search (default ", defaultMemoryLimit() / megabyte, ")"),
            [&options = options_](const std::string& value) {
                options.limits.memoryBytes =
                    static_cast<std::size_t>(readNumber("--memory-limit", value, 0.0, 1e8) * megabyte);
            });
    }

    void solveOutput() {
        toggle("--trace", "Print each expanded board with its g, h and f", options_.trace);
        toggle("--steps", "Draw the board after each move of the solution", options_.steps);
        choice("--moves", "What text output names: the tile's direction, the blank's, or the tile's number",
               Names<MoveStyle>{{"tile", MoveStyle::TileDirection},
                                {"blank", MoveStyle::BlankDirection},
                                {"number", MoveStyle::TileNumber}},
               options_.moveStyle);
    }

    void shuffle() {
        constexpr int most = 1'000'000;
        number("--count", "N", "How many boards; with --depths, at each depth", std::size_t{1},
               std::size_t{1'000'000'000}, options_.count);
        number("--seed", "S", "Fixes the boards (default: drawn, and printed on standard error)",
               std::uint64_t{0}, std::uint64_t{UINT64_MAX}, options_.seed);
        number("--walk", "N", "N random moves from the goal", 1, most, options_.walk);
        number("--misplaced", "K", "Exactly K tiles out of place", 1, most, options_.misplaced);
        list("--depth,--depths", "D,D,...", "The shortest solution has exactly D moves", options_.depths,
             [](const std::string& item) { return readNumber("--depth", item, 1, most); });
    }

    void summary() {
        toggle("--summary", "Print statistics in place of the single runs", options_.summary);
        toggle("--by-depth", "With --summary: the statistics for each depth", options_.byDepth);
    }

    void common() {
        text("--size", "RxC", "Rows by columns", options_.size);
        text("--goal", "GOAL", "blank-last (default), blank-first, spiral, a board, or a file with one",
             options_.goal);
        choice("--format", "The output",
               Names<Format>{{"text", Format::Text},
                             {"json", Format::Json},
                             {"csv", Format::Csv},
                             {"markdown", Format::Markdown}},
               options_.format);
        number("--threads", "N",
               "Default: every core. With 1 and no time limit, counters are the same on every run", 0, 1024,
               options_.method.threads);
        command_.add_option("--config", "The same options, as TOML or INI; the command line wins")
            ->type_name("FILE");
        text("--log", "FILE", "Append the command, each result and any error to a file", options_.log);
        command_.set_version_flag("--version", "slidestar-cli " SLIDESTAR_VERSION);
    }

private:
    static constexpr double heaviest = 1000;

    static std::string heuristicNames() {
        return join(builtinHeuristics(), ", ", [](const auto& kind) { return kind->name; });
    }

    void add(const std::string& flag, const std::string& type, const std::string& help,
             const std::function<void(const std::string&)>& take) {
        command_.add_option_function<std::string>(flag, take, help)
            ->type_name(type)
            ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    }

    /// A flag that turns `target` from its default. A config file gives it a value, which may be false.
    void toggle(const std::string& flag, const std::string& help, bool& target) {
        command_.add_flag(flag)->description(help)->each(
            [flag, &target, usual = target](const std::string& value) {
                target = usual != readTruth(flag, value);
            });
    }

    template <class Target>
    void text(const std::string& flag, const std::string& type, const std::string& help, Target& target) {
        add(flag, type, help, [&target](const std::string& value) { target = value; });
    }

    template <class Number, class Target>
    void number(const std::string& flag, const std::string& type, const std::string& help, Number least,
                Number most, Target& target) {
        add(flag, type, help,
            [=, &target](const std::string& value) { target = readNumber(flag, value, least, most); });
    }

    template <class Value, class Target>
    void choice(const std::string& flag, const std::string& help, const Names<Value>& names, Target& target) {
        add(flag, "NAME", help + ": " + listOf(names),
            [=, &target](const std::string& value) { target = readChoice(flag, value, names); });
    }

    /// Of one value or more, which `read` takes from their text.
    template <class Value, class Read>
    void list(const std::string& flag, const std::string& type, const std::string& help,
              std::vector<Value>& target, Read read) {
        add(flag, type, help, [read, &target](const std::string& value) {
            std::ranges::transform(commaSeparated(value), std::back_inserter(target), read);
        });
    }

    CLI::App& command_;
    Options& options_;
};

void declareCommands(CLI::App& app, Options& options) {
    const auto declare = [&](Command command, const char* name, const char* help,
                             std::initializer_list<void (Declarer::*)()> parts) {
        CLI::App* const subcommand =
            app.add_subcommand(name, help)->callback([&options, command] { options.command = command; });
        Declarer declarer(*subcommand, options);
        for (const auto part : parts) {
            (declarer.*part)();
        }
        declarer.common();
        return subcommand;
    };
    using D = Declarer;
    declare(Command::Solve, "solve", "Find the shortest solution",
            {&D::board, &D::heuristic, &D::search, &D::conventions, &D::solveOutput});
    declare(Command::Compare, "compare", "Solve with several heuristics or algorithms, side by side",
            {&D::board, &D::heuristics, &D::lineup, &D::search, &D::conventions, &D::summary});
    declare(Command::Shuffle, "shuffle", "Print solvable boards", {&D::shuffle});
    declare(Command::Experiment, "experiment", "Give every heuristic and algorithm the same many boards",
            {&D::shuffle, &D::file, &D::heuristics, &D::lineup, &D::search, &D::conventions, &D::summary});
    declare(Command::Check, "check", "Hold a heuristic against the true distances", {&D::heuristic});
    declare(Command::Explain, "explain", "Show the parts that add up to a heuristic's value",
            {&D::board, &D::heuristic, &D::tableSize});
    declare(Command::Tables, "tables", "Build, list or delete the large pattern tables", {&D::memoryLimit})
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
    if (!options.weights.empty()) {
        if (options.algorithms.empty() && !isGiven(command, "--algorithm")) {
            options.method.algorithm = Algorithm::Weighted;
        }
        const std::vector<Algorithm> chosen =
            options.algorithms.empty() ? std::vector{options.method.algorithm} : options.algorithms;
        if (std::ranges::none_of(chosen, [](Algorithm algorithm) { return info(algorithm).usesWeight(); })) {
            if (!weightsOverruled) {
                throw InputError("--weights is for weighted A*; name weighted among the algorithms");
            }
            options.weights.clear();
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
        app.parse(std::vector(arguments.rbegin(), std::prev(arguments.rend()))); // it takes them last first
        if (app.get_subcommands().empty()) {
            throw InputError("name a command\n\n" + app.help());
        }
        CLI::App& command = *app.get_subcommands().front();
        const bool weightsOverruled = !isGiven(command, "--weights") &&
                                      (isGiven(command, "--algorithm") || isGiven(command, "--algorithms"));
        if (const CLI::Option* const config = command.get_option("--config"); config->count() > 0) {
            applyConfigFile(config->results().back(), app, command);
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
