#include "core/comparison/report/verdicts.h"

#include "core/search/conventions.h"

namespace slidestar {

namespace {

std::string solvedVerdict(const Result& result, const Language& language) {
    const std::string path = pathText(result.length(), result.cost, result.costs, language);
    if (result.provenOptimal) {
        return language.say(result.costs.given() ? translatable("core", "%1, cheapest possible")
                                                 : translatable("core", "%1, shortest possible"),
                            {path});
    }
    if (info(result.algorithm).ignores(result.costs)) {
        return language.say(translatable("core", "%1; this search ignores costs"), {path});
    }
    return unprovenVerdict(
        {.lowerBound = result.lowerBound.value_or(0), .bestLength = result.length(), .bestCost = result.cost},
        result.costs, language);
}

} // namespace

std::string pathText(int length, Cost cost, const Costs& costs, const Language& language) {
    return costs.given() ? language.say(translatable("core", "%1, cost %2"),
                                        {language.moves(length), language.number(static_cast<double>(cost))})
                         : language.moves(length);
}

std::string distanceText(Cost distance, const Costs& costs, const Language& language) {
    const auto value = static_cast<double>(distance);
    return costs.given() ? language.say(translatable("core", "a cost of %1"), {language.number(value)})
                         : language.moves(value);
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
        return language.say(translatable("core", "%1 for tile %2"),
                            {language.number(costs.ofTile(tile)), std::to_string(tile)});
    });
    std::string tiles =
        language.say(exceptions.empty() ? translatable("core", "A move costs %1.")
                                        : translatable("core", "A move costs %1, but %2."),
                     {byNumber ? language.say(translatable("core", "its tile's number")) : language.number(1),
                      exceptions});
    const auto price = [&](Move move) { return language.number(costs.ofDirection(move)); };
    if (std::ranges::all_of(allMoves, [&](Move move) { return costs.ofDirection(move) == 1; })) {
        return tiles;
    }
    const std::string directions = language.say(
        notOne.empty()
            ? translatable("core",
                           "A move costs %1 if its tile slides up, %2 if down, %3 if left and %4 if right.")
            : translatable(
                  "core",
                  "That is multiplied by %1 if the tile slides up, %2 if down, %3 if left and %4 if right."),
        {price(Move::Up), price(Move::Down), price(Move::Left), price(Move::Right)});
    return notOne.empty() ? directions : tiles + ' ' + directions;
}

std::string unprovenVerdict(const Progress& progress, const Costs& costs, const Language& language) {
    const std::string words = language.say(
        costs.given() ? translatable("core", "%1, not proven cheapest")
                      : translatable("core", "%1, not proven shortest"),
        {pathText(progress.bestLength.value_or(0), progress.bestCost.value_or(0), costs, language)});
    return progress.lowerBound > 0 ? language.say(translatable("core", "%1; at least %2"),
                                                  {words, language.number(progress.lowerBound)})
                                   : words;
}

std::string verdict(const Result& result, const Language& language) {
    const int bound = result.lowerBound.value_or(0);
    const auto ended = [&](const char* how) {
        return bound > 0 ? language.say(translatable("core", "%1; at least %2"),
                                        {language.say(how), distanceText(bound, result.costs, language)})
                         : language.say(how);
    };
    switch (result.status) {
    case Status::Solved: return solvedVerdict(result, language);
    case Status::Unsolvable: return language.say(translatable("core", "unsolvable"));
    case Status::TimeLimit: return ended(translatable("core", "stopped at the time limit"));
    case Status::MemoryLimit: return ended(translatable("core", "stopped at the memory limit"));
    case Status::DepthLimit:
        return ended(result.algorithm == Algorithm::ByHand
                         ? translatable("core", "stopped at the depth limit")
                         : translatable("core", "no solution within the depth limit"));
    case Status::Cancelled: break;
    }
    return ended(translatable("core", "stopped"));
}

std::string conventionsInForce(const Method& method, std::span<const Algorithm> algorithms,
                               const Language& language) {
    const Conventions applied = applicableTo(algorithms, method.conventions);
    std::vector<std::string> unusual;
    const auto note = [&](bool inForce, const char* words) {
        if (inForce) {
            unusual.push_back(language.say(words, {applied.blankOrder.value_or("")}));
        }
    };
    note(applied.blankOrder && readBlankOrder(*applied.blankOrder) != allMoves,
         translatable("core", "the blank's order %1"));
    note(applied.ties == Ties::Oldest, translatable("core", "ties to the oldest"));
    note(applied.ties == Ties::Newest, translatable("core", "ties to the newest"));
    note(applied.goalTest == GoalTest::Generation, translatable("core", "goal test at generation"));
    note(applied.treeSearch, translatable("core", "tree search"));
    note(!method.parentPruning, translatable("core", "no parent pruning"));
    const ConventionSet* const set = conventionSetOf(method);
    return set != nullptr && !unusual.empty() ? language.say(set->title)
                                              : join(unusual, ", ", std::identity());
}

std::string conventionsSpeltOut(const Method& method, std::span<const Algorithm> algorithms,
                                const Language& language) {
    const Conventions& chosen = method.conventions;
    const Conventions possible =
        applicableTo(algorithms, {usualBlankOrder, Ties::Oldest, GoalTest::Generation, true});
    constexpr std::array ties{translatable("core", "Ties go to the deepest state, and then to the newest."),
                              translatable("core", "Ties go to the oldest state."),
                              translatable("core", "Ties go to the newest state.")};
    std::vector<const char*> rules{
        method.parentPruning ? translatable("core", "The move that undoes the last is never generated.")
                             : translatable("core", "The move that undoes the last is generated too.")};
    if (possible.blankOrder) {
        rules.push_back(translatable("core", "Children are made with the blank going in the order %1."));
    }
    if (possible.ties) {
        rules.push_back(ties[static_cast<std::size_t>(chosen.ties.value_or(Ties::Deepest))]);
    }
    if (possible.goalTest && chosen.goalTest == GoalTest::Generation) {
        rules.push_back(translatable(
            "core", "Breadth-first and depth-first search test a state for the goal as it is generated."));
    }
    if (possible.treeSearch && chosen.treeSearch) {
        rules.push_back(translatable("core", "No record is kept of the states seen."));
    }
    return join(rules, " ", [&](const char* rule) {
        return language.say(rule, {chosen.blankOrder.value_or(usualBlankOrder)});
    });
}

std::string warningsText(std::span<const ScriptWarning> warnings, const Language& language) {
    return join(warnings, "\n", [&](const ScriptWarning& warning) {
        return language.say(
            warning.kind == ScriptWarning::Kind::NeverRead
                ? translatable("core", "Warning: line %1 assigns to %2, which is never read. Is it misspelt?")
                : translatable("core",
                               "Warning: h is 0 on every board that was tried, so it guides no search."),
            {language.number(warning.line.value_or(0)), excerpt(warning.name)});
    });
}

std::string printedText(const DryRun& run, const Language& language) {
    const std::string printed(trimmed(run.printed, "\n"));
    return run.printedMore
               ? printed + '\n' + language.say(translatable("core", "(It printed more, which is cut off.)"))
               : printed;
}

CheckWording wordCheck(const CheckReport& report, const std::string& title, const std::string& shape,
                       const std::function<std::string(const std::string&)>& titleOf,
                       const Language& language) {
    const auto& number = language.number;
    const std::string boards = number(static_cast<double>(report.states));
    CheckWording words{
        language.say(report.admissible == false  ? translatable("core", "Not admissible")
                     : !report.admissible        ? translatable("core", "No counterexample in %1 boards")
                     : report.consistent == true ? translatable("core", "Admissible and consistent")
                                                 : translatable("core", "Admissible, but not consistent"),
                     {boards}),
        language.say(
            report.exhaustive
                ? translatable("core", "%1 on all %2 solvable %3 boards.")
                : translatable("core", "%1 on a sample of %2 %3 boards, which can disprove but not prove."),
            {title, boards, shape})};
    if (report.costs.given()) {
        words.scope +=
            ' ' + language.say(translatable("core", "With the costs %1, a true distance is a cost."),
                               {report.costs.text()});
    }

    const char* const consistency = !report.consistent   ? translatable("core", "no fault found")
                                    : *report.consistent ? translatable("core", "yes")
                                    : report.hAtGoal > 0 ? translatable("core", "no: h is %1 at the goal")
                                                         : translatable("core", "no");
    words.facts = {
        {language.say(translatable("core", "Consistent")),
         language.say(consistency, {number(report.hAtGoal)})},
        {language.say(translatable("core", "Boards overestimated")),
         number(static_cast<double>(report.overestimated))},
        {language.say(translatable("core", "Largest overestimate")), number(report.largestOverestimate)},
        {language.say(translatable("core", "Mean h")), number(report.meanEstimate)},
        {language.say(translatable("core", "Mean true distance")), number(report.meanDistance)}};
    words.dominance =
        language.say(report.exhaustive ? translatable("core", "Dominates %1.")
                                       : translatable("core", "In the sample, it dominates %1."),
                     {report.dominates.empty() ? language.say(translatable("core", "no built-in"))
                                               : join(report.dominates, ", ", std::cref(titleOf))});
    if (const auto& example = report.counterexample) {
        words.example = language.say(
            translatable("core", "The simplest counterexample has h = %1, but is %2 from the goal."),
            {number(example->h), distanceText(example->distance, report.costs, language)});
    } else if (const auto& drop = report.drop) {
        words.example = language.say(
            translatable("core", "Sliding tile %1 takes h from %2 to %3: a fall of more than %4."),
            {std::to_string(drop->to.at(drop->from.blank())), number(drop->hFrom), number(drop->hTo),
             number(drop->cost)});
    }
    if (!report.unrepeatable.empty()) {
        words.unrepeatable = language.say(translatable("core", "%1 Its solutions will not count as proven."),
                                          {report.unrepeatable});
    }
    words.warnings = warningsText(report.warnings, language);
    return words;
}

} // namespace slidestar
