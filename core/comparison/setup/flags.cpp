#include "core/comparison/setup/flags.h"

#include "core/comparison/setup/flag_values.h"
#include "core/heuristics/catalog.h"
#include "core/search/conventions.h"
#include "core/system/files.h"

namespace slidestar {

namespace {

using FlagText = std::optional<std::string>;

constexpr double heaviestWeight = 1000;
constexpr int mostMoves = 1'000'000;

template <class Values, class Write>
FlagText listText(const Values& values, Write write) {
    return values.empty() ? FlagText() : join(values, ",", write);
}

// The kinds of flag. `member(setup)` is the member that one stands for. It is left out if that has its
// default.

template <class Member, class Read, class Write>
SetupFlag memberFlag(const char* name, const char* valueName, const std::string& help, Member member,
                     const Read& read, const Write& write) {
    return {name, valueName, help,
            [=](Setup& setup, const std::string& value) { std::invoke(member, setup) = read(value); },
            [=](const Setup& setup) {
                const Setup usual;
                const auto& value = std::invoke(member, setup);
                return value == std::invoke(member, usual) ? FlagText() : write(value);
            }};
}

SetupFlag textFlag(const char* name, const char* valueName, const char* help, FlagText Setup::* member) {
    return memberFlag(name, valueName, help, member, std::identity(), std::identity());
}

template <class Number, class Member>
SetupFlag numberFlag(const char* name, const char* valueName, const char* help, Number least, Number most,
                     Member member) {
    return memberFlag(
        name, valueName, help, member,
        [=](const std::string& value) { return readNumber(name, value, least, most); },
        [](std::optional<Number> value) { return exactDigits(*value); });
}

template <class Value, class Member>
SetupFlag choiceFlag(const char* name, const std::string& help, const Names<Value>& names, Member member) {
    return memberFlag(
        name, "NAME", help + ": " + listOf(names), member,
        [=](const std::string& value) { return readChoice(name, value, names); },
        [=](std::optional<Value> value) {
            return std::ranges::find(names, *value, &std::pair<std::string, Value>::second)->first;
        });
}

/// A flag with no value. Giving it sets its bool member to the opposite of the default.
template <class Member>
SetupFlag switchFlag(const char* name, const char* help, Member member) {
    const Setup usual;
    return memberFlag(
        name, "", help, member,
        [name, byDefault = member(usual)](const std::string& value) {
            return byDefault != readTruth(name, value);
        },
        [](bool /*value*/) { return std::string("true"); });
}

Names<Algorithm> algorithmNames() {
    Names<Algorithm> names;
    for (const AlgorithmInfo* algorithm : algorithms()) {
        names.emplace_back(algorithm->name, algorithm->algorithm);
    }
    return names;
}

std::string heuristicNames() {
    return join(builtinHeuristics(), ", ", [](const auto& kind) { return kind->name; });
}

/// Flags that the same commands take.
struct FlagGroup {
    std::vector<Command> commands;
    std::vector<SetupFlag> flags;
};

std::vector<SetupFlag> shuffleFlags() {
    return {numberFlag("--count", "N", "How many boards; with --depths, at each depth", std::size_t{1},
                       std::size_t{1'000'000'000}, &Setup::count),
            numberFlag("--seed", "S", "Fixes the boards (default: drawn, and printed on standard error)",
                       std::uint64_t{0}, std::uint64_t{UINT64_MAX}, &Setup::seed),
            numberFlag("--walk", "N", "N random moves from the goal", 1, mostMoves, &Setup::walk),
            numberFlag("--misplaced", "K", "Exactly K tiles out of place", 1, mostMoves, &Setup::misplaced),
            {"--depths", "D,D,...", "The shortest solution has exactly D moves",
             [](Setup& setup, const std::string& value) {
                 setup.depths = readList(value, [](const std::string& item) {
                     return readNumber("--depth", item, 1, mostMoves);
                 });
             },
             [](const Setup& setup) { return listText(setup.depths, exactDigits<int>); }, "--depth"}};
}

SetupFlag costsFlag() {
    return memberFlag(
        "--costs", "ITEM,ITEM,...",
        "A move costs its tile's price times its direction's. Items: tile (a tile's price is its number), "
        "5=30 (tile 5's price), U=3 (a tile's sliding up; or D, L, R)",
        &Setup::costs, [](const std::string& value) { return Costs(value); }, std::mem_fn(&Costs::text));
}

SetupFlag heuristicFlag() {
    return {"--heuristic", "H",
            "auto (default), a .lua file, a file of values, or one of: " + heuristicNames(),
            [](Setup& setup, const std::string& value) {
                setup.method.heuristic = readHeuristic(value, *setup.attachments);
            },
            [](const Setup& setup) { return setup.method.heuristic.name(); }};
}

std::vector<SetupFlag> lineupFlags() {
    return {{"--heuristics", "H,H,...", ".lua files, files of values, or any of: " + heuristicNames(),
             [](Setup& setup, const std::string& value) {
                 setup.lineup.heuristics = readList(
                     value, [&](const std::string& item) { return readHeuristic(item, *setup.attachments); });
             },
             [](const Setup& setup) {
                 return listText(setup.lineup.heuristics, std::mem_fn(&HeuristicChoice::name));
             },
             "--heuristic"},
            {"--algorithms", "A,A,...", "Each of these algorithms with each heuristic",
             [](Setup& setup, const std::string& value) {
                 setup.lineup.algorithms = readList(value, [](const std::string& item) {
                     return readChoice("--algorithms", item, algorithmNames());
                 });
             },
             [](const Setup& setup) {
                 return listText(setup.lineup.algorithms, [](Algorithm each) { return info(each).name; });
             }},
            {"--weights", "W,W,...", "Weighted A* at each of these weights",
             [](Setup& setup, const std::string& value) {
                 setup.lineup.weights = readList(value, [](const std::string& item) {
                     return readNumber("--weights", item, 1.0, heaviestWeight);
                 });
             },
             [](const Setup& setup) { return listText(setup.lineup.weights, exactDigits<double>); }}};
}

/// --algorithm and --weight. Each is left out of a written command if the lineup has a list in its place.
std::vector<SetupFlag> algorithmFlags() {
    return {{"--algorithm", "NAME", "How to search: " + listOf(algorithmNames()),
             [](Setup& setup, const std::string& value) {
                 setup.method.algorithm = readChoice("--algorithm", value, algorithmNames());
             },
             [](const Setup& setup) {
                 return setup.lineup.algorithms.empty() ? info(setup.method.algorithm).name : FlagText();
             }},
            {"--weight", "W", "For --algorithm weighted (default 2)",
             [](Setup& setup, const std::string& value) {
                 setup.method.weight = readNumber("--weight", value, 1.0, heaviestWeight);
             },
             [](const Setup& setup) {
                 return setup.lineup.weights.empty() ? exactDigits(setup.method.weight) : FlagText();
             }}};
}

std::vector<SetupFlag> conventionFlags() {
    return {switchFlag("--no-parent-pruning", "Also generate the move that undoes the last",
                       [](auto& setup) -> auto& { return setup.method.parentPruning; }),
            memberFlag(
                "--blank-order", "UDLR",
                concat("The order of a state's children, by the way that the blank goes (default ",
                       usualBlankOrder, ')'),
                [](auto& setup) -> auto& { return setup.method.conventions.blankOrder; },
                [](const std::string& value) { return blankOrderOf(readBlankOrder(value)); },
                std::identity()),
            choiceFlag("--ties", "Which of equal priorities goes first", numbered<Ties>(tiesNames),
                       [](auto& setup) -> auto& { return setup.method.conventions.ties; }),
            choiceFlag("--goal-test", "When bfs and dfs test for the goal", numbered<GoalTest>(goalTestNames),
                       [](auto& setup) -> auto& { return setup.method.conventions.goalTest; }),
            switchFlag("--tree-search", "Best-first search keeps no record of the states it has seen",
                       [](auto& setup) -> auto& { return setup.method.conventions.treeSearch; }),
            switchFlag("--no-sequence-pruning", "Plain IDA*: prune only the move that undoes the last",
                       [](auto& setup) -> auto& { return setup.method.sequencePruning; })};
}

SetupFlag memoryLimitFlag() {
    return memberFlag(
        "--memory-limit", "MB", concat("For each search (default ", defaultMemoryLimit() / megabyte, ")"),
        [](auto& setup) -> auto& { return setup.limits.memoryBytes; },
        [](const std::string& value) {
            return static_cast<std::size_t>(readNumber("--memory-limit", value, 0.0, 1e8) * megabyte);
        },
        [](std::optional<std::size_t> bytes) { return exactDigits(static_cast<double>(*bytes) / megabyte); });
}

std::vector<FlagGroup> flagGroups() {
    using enum Command;
    const std::vector all{Solve, Compare, Shuffle, Experiment, Check, Explain, Verify, Worksheet, Tables};
    const std::vector searching{Solve, Compare, Experiment};
    return {
        {{Solve, Compare, Explain},
         {textFlag("board", "BOARD", "A board, such as \"8 6 7/2 5 4/3 0 1\"", &Setup::board)}},
        {{Verify},
         {textFlag("--board", "BOARD", "The start (default: the first board in each text)", &Setup::board),
          numberFlag("--time-limit", "SECONDS", "For finding the best solution (default 10)", 0.0, 1e9,
                     [](auto& setup) -> auto& { return setup.limits.seconds; })}},
        {{Solve, Compare, Experiment, Explain},
         {textFlag("--file", "FILE", "A file of one or more boards; - is standard input", &Setup::file),
          switchFlag("--pairs", "Take the boards two by two, as a start and its goal",
                     [](auto& setup) -> auto& { return setup.pairs; })}},
        {all,
         {textFlag("--size", "RxC", "Rows by columns", &Setup::size),
          textFlag("--goal", "GOAL", "blank-last (default), blank-first, spiral, a board, or a file with one",
                   &Setup::goal)}},
        {{Solve, Compare, Experiment, Check, Explain, Verify, Worksheet}, {costsFlag()}},
        {{Shuffle, Experiment, Worksheet}, shuffleFlags()},
        {{Shuffle, Experiment},
         {switchFlag("--distinct", "Never repeat a board",
                     [](auto& setup) -> auto& { return setup.distinct; })}},
        {{Solve, Check, Explain, Verify, Worksheet}, {heuristicFlag()}},
        {{Compare, Experiment}, lineupFlags()},
        {{Solve, Compare, Experiment, Verify, Worksheet}, algorithmFlags()},
        {{Solve, Compare, Experiment, Worksheet}, conventionFlags()},
        {{Solve, Compare, Experiment, Explain},
         {choiceFlag("--tables", "Which pattern tables to use",
                     numbered<TableSize>(std::array{"auto", "small", "large"}),
                     [](auto& setup) -> auto& { return setup.method.tableSize; })}},
        {searching,
         {numberFlag("--time-limit", "SECONDS",
                     "For each board (default: none; 10 for the anytime search, and for heuristics that you "
                     "did not choose)",
                     0.0, 1e9, [](auto& setup) -> auto& { return setup.limits.seconds; })}},
        {{Solve, Compare, Experiment, Verify, Tables}, {memoryLimitFlag()}},
        {searching,
         {numberFlag("--depth-limit", "N", "The most moves that a solution may have", 0, mostMoves,
                     [](auto& setup) -> auto& { return setup.limits.depth; })}},
        {all,
         {numberFlag("--threads", "N",
                     "Default: every core. With 1 and no time limit, counters are the same on every run", 0,
                     1024, [](auto& setup) -> auto& { return setup.method.threads; })}}};
}

} // namespace

const char* commandName(Command command) {
    constexpr std::array names{"solve",   "compare", "shuffle",   "experiment", "check",
                               "explain", "verify",  "worksheet", "tables"};
    return names[static_cast<std::size_t>(command)];
}

std::vector<const SetupFlag*> flagsOf(Command command) {
    static const std::vector<FlagGroup> groups = flagGroups();
    std::vector<const SetupFlag*> flags;
    for (const FlagGroup& group : groups) {
        if (std::ranges::count(group.commands, command) > 0) {
            std::ranges::transform(group.flags, std::back_inserter(flags),
                                   [](const SetupFlag& flag) { return &flag; });
        }
    }
    return flags;
}

} // namespace slidestar
