#include "core/classroom/marking/verdict_words.h"

#include "core/comparison/report/command_line.h"
#include "core/comparison/report/verdicts.h"
#include "core/puzzle/notation.h"
#include "core/reading/text/goal_text.h"
#include "core/reading/text/move_text.h"

#include <set>

namespace slidestar {

namespace {

template <class Table, class Value>
auto entryFor(const Table& table, Value value) {
    return table[static_cast<std::size_t>(value)];
}

std::string numberOf(std::uint64_t count, const Language& language) {
    return language.number(static_cast<double>(count));
}

std::string wordIllegalMove(const Verdict& verdict, const PrintedSolution& solution,
                            const Language& language) {
    using enum PrintedSolution::Form;
    const char* const pattern =
        solution.form == BlankDirections
            ? translatable("Move %1 is impossible: on %2 the blank cannot go %3. Check the edges of "
                           "the board, where a move must not wrap round to another row.")
        : solution.form == TileDirections
            ? translatable("Move %1 is impossible: on %2 no tile can slide %3. Check the edges of "
                           "the board, where a move must not wrap round to another row.")
        : solution.form == Boards
            ? translatable("Move %1 is impossible: from %2 to the board on line %3, the blank "
                           "changes places with a tile that is not next to it. Check the edges of "
                           "the board, where a move must not wrap round to another row.")
            : translatable("Move %1 is impossible: on %2, tile %3 is not next to the blank.");
    const bool direction = solution.form == BlankDirections || solution.form == TileDirections;
    return language.say(pattern, numberOf(solution.moves.size() + 1, language),
                        toText(verdict.puzzle->start().after(solution.moves)),
                        direction ? lowered(language.say(moveName(static_cast<Move>(solution.culprit))))
                                  : std::to_string(solution.culprit));
}

/// Of a solution that reaches the goal, held against the best by cost.
std::string wordCost(const Verdict& verdict, const Result& best, const Language& language) {
    const Cost cost = verdict.cost.value_or(0);
    const char* const pattern =
        verdict.fault && verdict.step
            ? translatable("It reaches the goal in %1, but a cost of %2 is enough: move %3 is the first that "
                           "is on no cheapest path. Check that g adds each move's cost, that h never "
                           "overestimates, and that a cheaper path to a board replaces a dearer one.")
        : verdict.fault ? translatable("It reaches the goal in %1, but a cost of %2 is enough. Check "
                                       "that g adds each move's cost, that h never overestimates, "
                                       "and that a cheaper path to a board replaces a dearer one.")
        : best.solved() && best.cost < cost
            ? translatable("Right: it reaches the goal in %1. A cost of %2 would do, but this search "
                           "does not promise the cheapest.")
        : cost == best.lowerBound.value_or(-1)
            ? translatable("Right: it reaches the goal in %1, the cheapest possible.")
            : translatable("It reaches the goal in %1. No cheaper solution was found in the time "
                           "allowed, but none is ruled out.");
    return language.say(pattern, pathText(static_cast<int>(verdict.moves.size()), cost, best.costs, language),
                        best.cost, numberOf(verdict.step.value_or(0), language));
}

std::string wordSolutionFault(const Verdict& verdict, const PrintedSolution& solution, const Result& best,
                              const Language& language) {
    using enum Verdict::Fault;
    const Board end = verdict.puzzle->start().after(solution.moves);
    const std::string moves = language.moves(static_cast<double>(solution.length));
    const std::string bestMoves = language.moves(best.length());
    if (best.costs.given() && (!verdict.fault || verdict.fault == NotShortest)) {
        return wordCost(verdict, best, language);
    }
    if (!verdict.fault) {
        const char* const pattern =
            best.solved() && best.moves.size() < solution.length
                ? translatable("Right: it reaches the goal in %1. %2 would do, but this search does "
                               "not promise the shortest.")
            : std::cmp_equal(solution.length, best.lowerBound.value_or(-1))
                ? translatable("Right: it reaches the goal in %1, the shortest possible.")
                : translatable("It reaches the goal in %1. No shorter solution was found in the time "
                               "allowed, but none is ruled out.");
        return language.say(pattern, moves, bestMoves);
    }
    switch (*verdict.fault) {
    case IllegalMove: return wordIllegalMove(verdict, solution, language);
    case NotAtGoal:
        return language.say(
            verdict.cause ? "After %1 it ends on %2, which is the goal %3, and not the one that was set."
            : !verdict.puzzle->solvable() ? "After %1 it ends on %2. This board cannot reach its goal at all."
            : manhattanDistance({end, verdict.puzzle->goal()}) == 1
                ? "After %1 it ends on %2, one move from the goal. Is the last step left out?"
                : "After %1 it ends on %2, which is not the goal. Check the goal test, "
                  "and that each state keeps its own path.",
            moves, toText(end), goalText(end));
    case Backwards:
        return language.say("The solution is backwards: its %1 are right when read from the end. "
                            "Reverse the list after following the parents back from the goal.",
                            moves);
    case SkippedBoard:
        return language.say(
            "Step %1 is not one move: the board on line %2 does not follow from %3. Check that "
            "every board of the path is printed, and that each keeps its own parent.",
            numberOf(solution.moves.size() + 1, language), std::to_string(solution.culprit), toText(end));
    default:
        return language.say(
            verdict.step
                ? "It reaches the goal in %1, but %2 are enough: move %3 is the first that "
                  "leads away. Check that h never overestimates, that the queue orders by g + "
                  "h, and that a shorter path to a board replaces a longer one."
                : "It reaches the goal in %1, but %2 are enough. Check that h never overestimates, that "
                  "the queue orders by g + h, and that a shorter path to a board replaces a longer one.",
            moves, bestMoves, numberOf(verdict.step.value_or(0), language));
    }
}

std::string wordWrongStep(const CheckedTrace& trace, const Printout& printout, const Language& language,
                          const std::stop_token& stop) {
    using enum Verdict::Fault;
    const WrongStep& wrong = *trace.wrong;
    const PrintedTrace::Step& step = trace.printed.steps[wrong.step - 1];
    const TraceRule rule = ruleOf(trace.method, trace.puzzle, stop);
    const auto hOf = [&](StateId state) { return rule.hOf(trace.states.cells(state)); };
    const auto priorityOf = [&](const Offer& offer) {
        return concat(rule.algorithm->formulaUnder(trace.puzzle.costs()), " = ",
                      language.number(rule.priority(offer.g, hOf(offer.state))));
    };
    const auto originOf = [&](const Offer& offer) {
        return offer.from == 0 ? language.say("the start")
                               : language.say("generated by expansion %1", numberOf(offer.from, language));
    };
    const std::string subject = language.say(
        "Expansion %1 (line %2) takes %3", numberOf(wrong.step, language),
        std::to_string(printout.boards()[step.board].line), toText(trace.states.board(step.state)));
    const std::string rival = wrong.lowest ? language.say("%1, %2, has %3 and should have come first",
                                                          toText(trace.states.board(wrong.lowest->state)),
                                                          originOf(*wrong.lowest), priorityOf(*wrong.lowest))
                                           : language.say("the frontier is empty");
    switch (wrong.fault) {
    case WrongH:
        return language.say("%1 with h = %2, but its h is %3.", subject, step.h->value, hOf(step.state));
    case WrongG:
        return language.say("%1 with g = %2, but no path so far gives it that: the best, %3, has g = %4.",
                            subject, step.g->value, originOf(*wrong.taken), wrong.taken->g);
    case NotInFrontier:
        return language.say(std::ranges::count(std::span(trace.printed.steps).first(wrong.step), step.state,
                                               &PrintedTrace::Step::state) > 1
                                ? "%1 again, though no other path has put it back in the frontier; %2."
                                : "%1, which is not one move from any board expanded before; %2.",
                            subject, rival);
    default: return language.say("%1 with %2, but %3.", subject, priorityOf(*wrong.taken), rival);
    }
}

std::string wordCause(const CheckedTrace& trace, const Language& language) {
    constexpr std::array slips{
        translatable(
            "The whole trace fits a heuristic that counts the blank as a tile: leave the blank out."),
        translatable("The whole trace fits a search that keeps the first path to a board: when a "
                     "shorter one is found, it must replace that."),
        translatable("The whole trace fits a queue that orders by h alone: add g."),
        translatable("The whole trace fits a queue that orders by g alone: add h."),
        translatable("The whole trace fits the heuristic %1."),
        translatable("The whole trace fits a heuristic that aims at the goal %2."),
        translatable("The whole trace fits a heuristic that counts moves and not their prices, which "
                     "is admissible but weaker."),
        translatable("The whole trace fits a search in which every move costs 1: add the move's cost to g.")};
    constexpr std::array hints{
        translatable("Work out h for that board by hand, and compare."),
        translatable("Check the moves at the edges of the board, and that a child is a copy of its parent."),
        translatable("A child's g is its parent's plus the move's cost, which is 1 unless costs are set."),
        translatable("Check the order of the queue, and that no child is lost.")};
    return language.say(trace.cause ? entryFor(slips, *trace.cause)
                                    : hints[static_cast<std::size_t>(trace.wrong->fault) -
                                            static_cast<std::size_t>(Verdict::Fault::WrongH)],
                        trace.otherHeuristic.name(), goalName(trace.otherGoal));
}

} // namespace

std::string wordSolution(const Verdict& verdict, const PrintedSolution& solution, const Result& best,
                         const Language& language) {
    constexpr std::array forms{translatable("Read as the blank's directions, from line %1."),
                               translatable("Read as the tiles' directions, from line %1."),
                               translatable("Read as the numbers of the tiles that slide, from line %1."),
                               translatable("Read as the cells that the blank goes to, from line %1."),
                               translatable("Read as the boards of a path, from line %1.")};
    const bool byMoves = verdict.puzzle->costs().given() && !best.costs.given() && verdict.cost;
    return wordSolutionFault(verdict, solution, best, language) + ' ' +
           (byMoves
                ? language.say("This search ignores costs, so their sum, %1, is not judged.", *verdict.cost) +
                      ' '
                : "") +
           language.say(entryFor(forms, solution.form), std::to_string(solution.line)) +
           (solution.oneOfSeveral ? ' ' + language.say("It is the shortest of several in the text.") : "");
}

std::string wordTrace(const CheckedTrace& trace, const Printout& printout, bool guessed,
                      const Language& language, const std::stop_token& stop) {
    std::string says;
    if (trace.wrong) {
        says = wordWrongStep(trace, printout, language, stop) + ' ' + wordCause(trace, language);
    } else {
        std::vector<bool> seen(trace.states.size());
        const auto again = std::ranges::count_if(trace.printed.steps, [&](const PrintedTrace::Step& step) {
            const bool before = seen[step.state];
            seen[step.state] = true;
            return before;
        });
        says = language.say(again > 0 ? "Right at every expansion (%1 in all), though a board is "
                                        "expanded twice or more (%2 repeats), which costs only time."
                                      : "Right at every expansion (%1 in all).",
                            numberOf(trace.expanded(), language), numberOf(again, language));
    }
    const AlgorithmInfo& algorithm = info(trace.method.algorithm);
    return says + ' ' +
           language.say(!algorithm.usesHeuristic ? "Read as a trace of %1, from line %3."
                        : guessed
                            ? "Read as a trace of %1 with %2, the built-in that fits best, from line %3."
                            : "Read as a trace of %1 with %2, from line %3.",
                        algorithm.name, trace.method.heuristic.name(),
                        std::to_string(printout.boards()[trace.printed.steps.front().board].line));
}

std::string wordCount(const Verdict& verdict, const CountRange& range, const Language& language) {
    if (range.known != CountRange::Known::Yes) {
        return language.say(!verdict.puzzle->solvable()
                                ? "No range is known: this board cannot reach its goal."
                            : range.known == CountRange::Known::NotConsistent
                                ? "No range is known: the heuristic is not consistent."
                                : "No range is known: the states do not fit the limits on memory and time.");
    }
    const std::string span = language.say(range.fewest == range.most ? "exactly %1" : "from %1 to %2",
                                          numberOf(range.fewest, language), numberOf(range.most, language));
    return language.say(
        !verdict.fault ? "%1 is possible: whatever its ties, a right graph search "
                         "expands %2 states, or one more if it counts the goal."
        : verdict.fault == Verdict::Fault::TooFew
            ? "%1 is too few: whatever its ties, a right graph search expands %2 states. "
              "Perhaps h overestimates or is another heuristic, the queue ignores g, the goal "
              "is tested as it is generated, or some children are lost."
            : "%1 is too many: whatever its ties, a right graph search expands %2 "
              "states. Perhaps it counts the states generated, expands a board twice, "
              "counts the blank in h, or uses a weaker heuristic.",
        numberOf(verdict.expanded.value_or(0), language), span);
}

std::string wordUnreadable(const std::string& reason, const Language& language) {
    return language.say(reason.ends_with('?') ? "No verdict: %1" : "No verdict: %1.", reason);
}

std::string wordHole(std::size_t line, const Language& language) {
    return language.say(
        "boards are left out at line %1, or what stands there is not a board with each tile once",
        std::to_string(line));
}

std::string refusalOfTrace(Algorithm algorithm, const Language& language) {
    return language.say("a trace can be judged for astar, ucs, bfs, greedy and weighted, but not for %1",
                        info(algorithm).name);
}

std::string headlineOf(const Verdict& verdict, const Language& language) {
    constexpr std::array faults{translatable("Unreadable"),
                                translatable("Move %1 is impossible"),
                                translatable("Does not reach the goal"),
                                translatable("Backwards"),
                                translatable("Step %1 skips a board"),
                                translatable("Not the shortest"),
                                translatable("Wrong h at expansion %1"),
                                translatable("Expansion %1 is not in the frontier"),
                                translatable("Wrong g at expansion %1"),
                                translatable("Expansion %1 is not the lowest"),
                                translatable("Too few expansions"),
                                translatable("Too many expansions")};
    constexpr std::array rights{translatable("A right solution"), translatable("A right trace"),
                                translatable("A possible count")};
    if (verdict.fault == Verdict::Fault::NotShortest && verdict.puzzle->costs().given()) {
        return language.say("Not the best");
    }
    if (verdict.kind == Verdict::Kind::Count && !verdict.most) {
        return language.say("No range is known");
    }
    return language.say(verdict.fault ? entryFor(faults, *verdict.fault)
                                      : entryFor(rights, verdict.kind.value_or(Verdict::Kind())),
                        numberOf(verdict.step.value_or(0), language));
}

std::string verifyCommand(const Verdict& verdict) {
    Setup setup{.method = verdict.trace->method};
    setup.setPuzzle(verdict.trace->puzzle);
    return commandLine(Command::Verify, setup, {verdict.file.empty() ? "-" : verdict.file});
}

ReportRow verdictRow(const Verdict& verdict) {
    constexpr std::array kinds{"solution", "trace", "count"};
    constexpr std::array faults{"unreadable",    "illegal-move", "not-at-goal", "backwards",
                                "skipped-board", "not-shortest", "wrong-h",     "not-in-frontier",
                                "wrong-g",       "not-lowest",   "too-few",     "too-many"};
    constexpr std::array causes{"counts-blank",    "keeps-first-path", "ignores-g",  "ignores-h",
                                "other-heuristic", "other-goal",       "unpriced-h", "ignores-costs"};
    const auto name = [](const auto& names, const auto& value) {
        return value ? FieldValue(std::string(entryFor(names, *value))) : FieldValue();
    };
    const auto count = [](const auto& value) {
        return value ? FieldValue(static_cast<std::uint64_t>(*value)) : FieldValue();
    };
    return {{"file", verdict.file.empty() ? FieldValue() : verdict.file},
            {"board", verdict.puzzle ? toText(verdict.puzzle->start()) : FieldValue()},
            {"goal", verdict.puzzle ? toText(verdict.puzzle->goal()) : FieldValue()},
            {"kind", name(kinds, verdict.kind)},
            {"fault", name(faults, verdict.fault)},
            {"step", count(verdict.step)},
            {"cause", name(causes, verdict.cause)},
            {"length", count(verdict.length)},
            {"shortest", count(verdict.shortest)},
            {"expanded", count(verdict.expanded)},
            {"fewest", count(verdict.fewest)},
            {"most", count(verdict.most)},
            {"says", verdict.says},
            {"cost", count(verdict.cost)},
            costsField(verdict.puzzle ? verdict.puzzle->costs() : Costs())};
}

} // namespace slidestar
