#include "core/comparison/setup/idle_flags.h"

#include "core/heuristics/catalog.h"
#include "core/search/algorithms.h"
#include "core/search/table_growth.h"

namespace slidestar {

namespace {

/// One of a command's searches, on one kind of board.
struct PlannedSearch {
    const AlgorithmInfo& algorithm;
    HeuristicChoice heuristic;
    Rules rules;
};

std::vector<PlannedSearch> plannedSearches(Command command, const Setup& setup,
                                           std::span<const Rules> boards) {
    // Between them, these make Auto every algorithm that it can be.
    const std::array<Rules, 3> anyBoards{
        {{{3, 3}, setup.costs}, {{4, 4}, setup.costs}, {{5, 5}, setup.costs}}};
    const bool compares = command == Command::Compare || command == Command::Experiment;
    const bool takesAlgorithm = command != Command::Check && command != Command::Explain;
    std::vector<PlannedSearch> searches;
    for (const Rules& rules : boards.empty() ? std::span<const Rules>(anyBoards) : boards) {
        const Lineup lineup = compares ? lineupFrom(setup, rules) : Lineup{{setup.method.heuristic}};
        for (const Contender& contender : lineup.contenders(takesAlgorithm ? setup.method : Method())) {
            searches.push_back({info(resolve(contender.algorithm, rules)),
                                contender.heuristic.value_or(HeuristicChoice()), rules});
        }
    }
    return searches;
}

bool hasTablesOfTwoSizes(const PlannedSearch& search) {
    const HeuristicKind& kind =
        search.heuristic.kind() ? *search.heuristic.kind() : resolve(HeuristicChoice(), search.rules);
    return search.algorithm.usesHeuristic && mayUseLargeTables(kind, search.rules.shape, TableSize::Auto);
}

} // namespace

std::vector<IdleFlag> idleFlags(Command command, const Setup& setup, std::span<const Rules> boards) {
    const std::vector<PlannedSearch> searches = plannedSearches(command, setup, boards);
    std::vector<IdleFlag> idle;
    const auto needs = [&](const char* flag, const char* reason, const auto& uses) {
        if (std::ranges::none_of(searches, uses)) {
            idle.push_back({flag, reason});
        }
    };
    for (const char* flag : {"--heuristic", "--heuristics"}) {
        needs(flag, "no algorithm here uses a heuristic",
              [](const PlannedSearch& search) { return search.algorithm.usesHeuristic; });
    }
    for (const char* flag : {"--weight", "--weights"}) {
        needs(flag, "it is for --algorithm weighted",
              [](const PlannedSearch& search) { return search.algorithm.usesWeight(); });
    }
    needs("--no-parent-pruning", "by-hand makes no children to prune",
          [](const PlannedSearch& search) { return search.algorithm.algorithm != Algorithm::ByHand; });
    needs("--no-sequence-pruning", "only IDA* prunes sequences, and only with parent pruning and no costs",
          [&](const PlannedSearch& search) {
              const Algorithm algorithm = search.algorithm.algorithm;
              return (algorithm == Algorithm::Ida || algorithm == Algorithm::Anytime) &&
                     setup.method.parentPruning && !search.rules.costs.given();
          });
    needs("--tables", "it is for the heuristic pattern-database, on boards of 14 to 25 cells",
          hasTablesOfTwoSizes);
    if (setup.file) {
        for (const char* flag : {"--seed", "--distinct"}) {
            idle.push_back({flag, "it is for shuffled boards, and these come from --file"});
        }
    } else if (!setup.board) {
        idle.push_back({"--pairs", "it is for the boards of --file, and these are shuffled"});
    }
    return idle;
}

std::vector<std::pair<const SetupFlag*, std::string>> writtenFlags(Command command, const Setup& setup) {
    const std::vector<IdleFlag> idle = idleFlags(command, setup);
    std::vector<std::pair<const SetupFlag*, std::string>> written;
    for (const SetupFlag* flag : flagsOf(command)) {
        const bool matters = flag->name.starts_with("--heuristic") ||
                             std::ranges::count(idle, flag->name, &IdleFlag::name) == 0;
        if (const std::optional<std::string> value = flag->write(setup); value && matters) {
            written.emplace_back(flag, *value);
        }
    }
    return written;
}

} // namespace slidestar
