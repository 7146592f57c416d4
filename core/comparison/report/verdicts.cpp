#include "core/comparison/report/verdicts.h"

#include "core/search/conventions.h"

namespace slidestar {

namespace {

std::string solvedVerdict(const Result& result, const Language& language) {
    const std::string path = pathText(result.length(), result.cost, result.costs, language);
    if (result.provenOptimal) {
        return language.say(result.costs.given() ? "%1, cheapest possible" : "%1, shortest possible", path);
    }
    if (info(result.algorithm).ignores(result.costs)) {
        return language.say("%1; this search ignores costs", path);
    }
    return unprovenVerdict(
        {.lowerBound = result.lowerBound.value_or(0), .best = PathSize{result.length(), result.cost}},
        result.costs, language);
}

} // namespace

std::string pathText(int length, Cost cost, const Costs& costs, const Language& language) {
    return costs.given() ? language.say("%1, cost %2", language.moves(length), cost) : language.moves(length);
}

std::string distanceText(Cost distance, const Costs& costs, const Language& language) {
    const auto value = static_cast<double>(distance);
    return costs.given() ? language.say("a cost of %1", value) : language.moves(value);
}

std::string costsSpeltOut(const Costs& costs, Shape shape, const Language& language) {
    std::vector<Tile> notOne;
    std::vector<Tile> notOwnNumber;
    for (Tile tile = 1; tile < static_cast<Tile>(shape.cells()); ++tile) {
        notOne.resize(notOne.size() + (costs.ofTile(tile) != 1 ? 1 : 0), tile);
        notOwnNumber.resize(notOwnNumber.size() + (costs.ofTile(tile) != tile ? 1 : 0), tile);
    }
    const bool byNumber = notOwnNumber.size() < notOne.size();
    const std::string exceptions = join(byNumber ? notOwnNumber : notOne, ", ", [&](Tile tile) {
        return language.say("%1 for tile %2", costs.ofTile(tile), std::to_string(tile));
    });
    std::string tiles =
        language.say(exceptions.empty() ? "A move costs %1." : "A move costs %1, but %2.",
                     byNumber ? language.say("its tile's number") : language.number(1), exceptions);
    const auto price = [&](Move move) { return language.number(costs.ofDirection(move)); };
    if (std::ranges::all_of(allMoves, [&](Move move) { return costs.ofDirection(move) == 1; })) {
        return tiles;
    }
    const std::string directions = language.say(
        notOne.empty()
            ? "A move costs %1 if its tile slides up, %2 if down, %3 if left and %4 if right."
            : "That is multiplied by %1 if the tile slides up, %2 if down, %3 if left and %4 if right.",
        price(Move::Up), price(Move::Down), price(Move::Left), price(Move::Right));
    return notOne.empty() ? directions : tiles + ' ' + directions;
}

std::string unprovenVerdict(const Progress& progress, const Costs& costs, const Language& language) {
    const std::string words =
        language.say(costs.given() ? "%1, not proven cheapest" : "%1, not proven shortest",
                     pathText(progress.best->length, progress.best->cost, costs, language));
    return progress.lowerBound > 0 ? language.say("%1; at least %2", words, progress.lowerBound) : words;
}

std::string circlingText(const Progress& progress, const Language& language) {
    return language.say(
        "This search keeps no record of states, so it circles among the cheap moves. It has shown that "
        "no solution costs less than %1. A* keeps a record, and would end at once.",
        progress.lowerBound);
}

std::string verdict(const Result& result, const Language& language) {
    const int bound = result.lowerBound.value_or(0);
    const auto ended = [&](const char* how) {
        return bound > 0 ? language.say("%1; at least %2", language.say(how),
                                        distanceText(bound, result.costs, language))
                         : language.say(how);
    };
    switch (result.status) {
    case Status::Solved: return solvedVerdict(result, language);
    case Status::Unsolvable: return language.say("unsolvable");
    case Status::TimeLimit: return ended(translatable("stopped at the time limit"));
    case Status::MemoryLimit: return ended(translatable("stopped at the memory limit"));
    case Status::DepthLimit:
        return ended(result.algorithm == Algorithm::ByHand
                         ? translatable("stopped at the depth limit")
                         : translatable("no solution within the depth limit"));
    case Status::Cancelled: break;
    }
    return ended(translatable("stopped"));
}

std::string conventionsInForce(const Method& method, std::span<const Algorithm> algorithms,
                               const Language& language) {
    const Conventions applied = applicableTo(algorithms, method.conventions);
    std::vector<std::string> unusual;
    const auto note = [&](bool inForce, const char* words) {
        if (inForce) {
            unusual.push_back(language.say(words, applied.blankOrder.value_or("")));
        }
    };
    note(applied.blankOrder && readBlankOrder(*applied.blankOrder) != allMoves,
         translatable("the blank's order %1"));
    note(applied.ties == Ties::Oldest, translatable("ties to the oldest"));
    note(applied.ties == Ties::Newest, translatable("ties to the newest"));
    note(applied.goalTest == GoalTest::Generation, translatable("goal test at generation"));
    note(applied.treeSearch, translatable("tree search"));
    note(!method.parentPruning, translatable("no parent pruning"));
    const ConventionSet* const set = conventionSetOf(method);
    return set != nullptr && !unusual.empty() ? language.say(set->title)
                                              : join(unusual, ", ", std::identity());
}

std::string conventionsSpeltOut(const Method& method, std::span<const Algorithm> algorithms,
                                const Language& language) {
    const Conventions& chosen = method.conventions;
    const Conventions possible =
        applicableTo(algorithms, {usualBlankOrder, Ties::Oldest, GoalTest::Generation, true});
    constexpr std::array ties{translatable("Ties go to the deepest state, and then to the newest."),
                              translatable("Ties go to the oldest state."),
                              translatable("Ties go to the newest state.")};
    std::vector<const char*> rules{method.parentPruning
                                       ? translatable("The move that undoes the last is never generated.")
                                       : translatable("The move that undoes the last is generated too.")};
    if (possible.blankOrder) {
        rules.push_back(translatable("Children are made with the blank going in the order %1."));
    }
    if (possible.ties) {
        rules.push_back(ties[static_cast<std::size_t>(chosen.ties.value_or(Ties::Deepest))]);
    }
    if (possible.goalTest && chosen.goalTest == GoalTest::Generation) {
        rules.push_back(translatable(
            "Breadth-first and depth-first search test a state for the goal as it is generated."));
    }
    if (possible.treeSearch && chosen.treeSearch) {
        rules.push_back(translatable("No record is kept of the states seen."));
    }
    return join(rules, " ", [&](const char* rule) {
        return language.say(rule, chosen.blankOrder.value_or(usualBlankOrder));
    });
}

std::string warningsText(std::span<const ScriptWarning> warnings, const Language& language) {
    return join(warnings, "\n", [&](const ScriptWarning& warning) {
        return language.say(warning.kind == ScriptWarning::Kind::NeverRead
                                ? "Warning: line %1 assigns to %2, which is never read. Is it misspelt?"
                                : "Warning: h is 0 on every board that was tried, so it guides no search.",
                            warning.line.value_or(0), excerpt(warning.name));
    });
}

std::string printedText(const DryRun& run, const Language& language) {
    const std::string printed(trimmed(run.printed, "\n"));
    return run.printedMore ? printed + '\n' + language.say("(It printed more, which is cut off.)") : printed;
}

CheckWording wordCheck(const CheckReport& report, const std::string& title, const std::string& shape,
                       const std::function<std::string(const std::string&)>& titleOf,
                       const Language& language) {
    const auto& number = language.number;
    const std::string boards = number(static_cast<double>(report.states));
    CheckWording words{language.say(report.admissible == false  ? "Not admissible"
                                    : !report.admissible        ? "No counterexample in %1 boards"
                                    : report.consistent == true ? "Admissible and consistent"
                                                                : "Admissible, but not consistent",
                                    boards),
                       language.say(report.exhaustive
                                        ? "%1 on all %2 solvable %3 boards."
                                        : "%1 on a sample of %2 %3 boards, which can disprove but not prove.",
                                    title, boards, shape)};
    if (report.costs.given()) {
        words.scope +=
            ' ' + language.say("With the costs %1, a true distance is a cost.", report.costs.text());
    }

    const char* const consistency = !report.consistent   ? translatable("no fault found")
                                    : *report.consistent ? translatable("yes")
                                    : report.hAtGoal > 0 ? translatable("no: h is %1 at the goal")
                                                         : translatable("no");
    words.facts = {{language.say("Consistent"), language.say(consistency, number(report.hAtGoal))},
                   {language.say("Boards overestimated"), number(static_cast<double>(report.overestimated))},
                   {language.say("Largest overestimate"), number(report.largestOverestimate)},
                   {language.say("Mean h"), number(report.meanEstimate)},
                   {language.say("Mean true distance"), number(report.meanDistance)}};
    words.dominance =
        language.say(report.exhaustive ? "Dominates %1." : "In the sample, it dominates %1.",
                     report.dominates.empty() ? language.say("no built-in")
                                              : join(report.dominates, ", ", std::cref(titleOf)));
    if (const auto& example = report.counterexample) {
        words.example =
            language.say("The simplest counterexample has h = %1, but is %2 from the goal.",
                         number(example->h), distanceText(example->distance, report.costs, language));
    } else if (const auto& drop = report.drop) {
        words.example = language.say("Sliding tile %1 takes h from %2 to %3: a fall of more than %4.",
                                     std::to_string(drop->to.at(drop->from.blank())), number(drop->hFrom),
                                     number(drop->hTo), number(drop->cost));
    }
    if (!report.unrepeatable.empty()) {
        words.unrepeatable = language.say("%1 Its solutions will not count as proven.", report.unrepeatable);
    }
    words.warnings = warningsText(report.warnings, language);
    return words;
}

} // namespace slidestar
