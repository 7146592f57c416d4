#include "core/classroom/worksheet/worksheet_words.h"

#include "core/comparison/report/command_line.h"
#include "core/comparison/report/verdicts.h"
#include "core/heuristics/heuristic.h"
#include "core/puzzle/notation.h"
#include "core/reading/text/move_text.h"

namespace slidestar {

namespace {

/// The sentence that says which state is next. %1 is the algorithm's name, %2 its formula, %3 its weight, and
/// %4 the meaning of g.
const char* ruleOfTaking(const AlgorithmInfo& algorithm) {
    switch (algorithm.openList) {
    case OpenList::Queue:
        return translatable("%1. The open list is a queue: the state that has waited longest is "
                            "next. f is %4.");
    case OpenList::Stack:
        return translatable("%1. The open list is a stack, and the children go on it so that the "
                            "first of them is on top. f is %4.");
    default:
        return algorithm.usesWeight()
                   ? translatable("%1. The open state with the lowest f = g + %3 h is next, where g is %4.")
                   : translatable("%1. The open state with the lowest f = %2 is next, where g is %4.");
    }
}

const char* meaningOfG(const AlgorithmInfo& algorithm, const Costs& costs) {
    if (algorithm.goesByMoves) {
        return costs.given() ? translatable("the moves from the start, and g is their cost")
                             : translatable("g, the moves from the start");
    }
    return costs.given() ? translatable("the cost of the moves from the start")
                         : translatable("the moves from the start");
}

const char* ruleOfTies(const AlgorithmInfo& algorithm, const Conventions& conventions) {
    switch (conventions.ties.value_or(Ties::Deepest)) {
    case Ties::Oldest: return translatable("Of equal f, the state that entered the open list first is next.");
    case Ties::Newest: return translatable("Of equal f, the state that entered the open list last is next.");
    case Ties::Deepest: break;
    }
    return algorithm.tiesToSmallerG ? translatable("Of equal f, the smaller g is next; of equal g "
                                                   "too, the state that entered the open list last.")
                                    : translatable("Of equal f, the larger g is next; of equal g "
                                                   "too, the state that entered the open list last.");
}

const char* ruleOfRepeats(const AlgorithmInfo& algorithm, const Conventions& conventions) {
    return conventions.treeSearch
               ? translatable(
                     "No record is kept of the boards seen, so a board may enter the open list again.")
           : algorithm.proves == Proves::Nothing
               ? translatable("A board that was seen before is skipped, unless it is still open and "
                              "now has a smaller %1: then it enters anew.")
               : translatable("A board that was seen before is skipped, unless it now has a smaller "
                              "%1: then it enters anew.");
}

ReportRow entryOf(const SearchTree::State& state, const std::string& prefix) {
    return {{prefix + "board", toText(*state.board)},
            {prefix + "g", numberField(state.g)},
            {prefix + "h", numberField(state.h)},
            {prefix + "f", numberField(state.f)}};
}

} // namespace

std::string WorksheetWords::title(bool key) const {
    const std::string words =
        !sheet_.brief.title.empty() ? sheet_.brief.title : language_.say("Trace a search by hand");
    return key ? language_.say("Key: %1", words) : words;
}

std::string WorksheetWords::heading(std::size_t question) const {
    return language_.say("Question %1", std::to_string(question + 1));
}

std::string WorksheetWords::nameLine() const {
    return language_.say("Name:");
}

std::string WorksheetWords::startCaption() const {
    return language_.say("Start");
}

std::string WorksheetWords::goalCaption() const {
    return language_.say("Goal");
}

std::string WorksheetWords::task() const {
    return language_.say(
        sheet_.brief.expansions == 1
            ? "Trace the first expansion. Draw the tree, and write the open list after "
              "it, in the order in which its states would be taken."
            : "Trace the first %1 expansions. Draw the tree, and number the states as you "
              "expand them. After each "
              "expansion, write the open list in the order in which its states would be taken.",
        sheet_.brief.expansions);
}

std::vector<std::pair<std::string, std::string>> WorksheetWords::rules() const {
    const Method& method = sheet_.setup.method;
    const AlgorithmInfo& algorithm = info(method.algorithm);
    const Costs& costs = sheet_.setup.costs;
    const HeuristicKind& kind = *method.heuristic.kind();
    std::vector<std::pair<std::string, std::string>> rules;
    const auto add = [&](const char* term, const std::string& text) {
        rules.emplace_back(language_.say(term), text);
    };
    add(translatable("Search"),
        language_.say(ruleOfTaking(algorithm), language_.say(algorithm.title), algorithm.formula,
                      concat(method.weight), language_.say(meaningOfG(algorithm, costs))));
    if (costs.given()) {
        add(translatable("Costs"), costsSpeltOut(costs, goalFrom(sheet_.setup).shape(), language_));
    }
    add(translatable("Heuristic"),
        !algorithm.usesHeuristic ? language_.say("None.")
        : kind.source
            ? kind.title
            : language_.say(costs.given() ? "%1. %2 Each move that it counts is taken at the "
                                            "least that it can cost. The blank is not a tile."
                                          : "%1. %2 The blank is not a tile.",
                            language_.say(kind.title.c_str()), language_.say(kind.explanation.c_str())));
    const std::string order =
        join(readBlankOrder(method.conventions.blankOrder.value_or(usualBlankOrder)), ", ",
             [&](Move move) { return lowered(language_.say(moveName(opposite(move)))); });
    add(translatable("Order of moves"),
        language_.say(method.parentPruning ? "The blank goes %1. The move that undoes the last is never made."
                                           : "The blank goes %1. The move that undoes the last is made too.",
                      order));
    if (algorithm.openList == OpenList::ByPriority) {
        add(translatable("Ties"), language_.say(ruleOfTies(algorithm, method.conventions)));
    }
    add(translatable("Repeats"),
        language_.say(ruleOfRepeats(algorithm, method.conventions), algorithm.ignores(costs) ? "f" : "g"));
    return rules;
}

std::string WorksheetWords::legend() const {
    return language_.say("States are named #0, #1 and so on, as they enter the open list. A number in a "
                         "circle, or last on its line, is the "
                         "order of expansion. In an open list, each state is followed by its f.");
}

std::vector<std::pair<std::string, std::string>> WorksheetWords::steps(const SearchTree& tree) const {
    std::vector<std::pair<std::string, std::string>> lines;
    for (std::size_t step = 1; step <= tree.steps(); ++step) {
        const SearchTree::Moment moment = tree.after(step);
        const auto entry = [&](std::uint32_t state) {
            return concat('#', state, "\u00a0(", language_.number(moment.states[state].f), ')');
        };
        lines.emplace_back(
            language_.say("%1. Expand #%2", std::to_string(step), std::to_string(moment.latest)),
            join(moment.open, ", ", entry));
    }
    return lines;
}

std::string WorksheetWords::values(const SearchTree::State& state) const {
    const bool informed = info(sheet_.setup.method.algorithm).usesHeuristic;
    return informed
               ? concat("g ", state.g, ", h ", language_.number(state.h), ", f ", language_.number(state.f))
               : concat("g ", state.g);
}

std::string WorksheetWords::skipped(const SearchTree::Skipped& skipped) const {
    return language_.say("skipped: as #%1", std::to_string(skipped.twin));
}

std::string WorksheetWords::command() const {
    return concat(commandLine(Command::Worksheet, sheet_.setup), " --expansions ", sheet_.brief.expansions);
}

ReportRow questionRow(const SearchTree& tree) {
    std::vector<ReportRow> steps;
    for (std::size_t step = 1; step <= tree.steps(); ++step) {
        const SearchTree::Moment moment = tree.after(step);
        std::vector<ReportRow> frontier;
        frontier.reserve(moment.open.size());
        for (const std::uint32_t state : moment.open) {
            frontier.push_back(entryOf(moment.states[state], ""));
        }
        steps.emplace_back(entryOf(moment.states[moment.latest], "expanded."))
            .push_back(listField("frontier", std::move(frontier)));
    }
    return withCosts({{"board", toText(*tree.after(0).states.front().board)},
                      {"goal", toText(tree.goal())},
                      listField("steps", std::move(steps))},
                     tree.costs());
}

} // namespace slidestar
