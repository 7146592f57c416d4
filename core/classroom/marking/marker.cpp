#include "core/classroom/marking/marker.h"

#include "core/classroom/marking/trace_check.h"
#include "core/classroom/marking/verdict_words.h"
#include "core/heuristics/catalog.h"
#include "core/puzzle/notation.h"
#include "core/reading/text/goal_text.h"
#include "core/reading/text/words.h"
#include "core/system/os.h"

#include <algorithm>

namespace slidestar {

namespace {

using Fault = Verdict::Fault;

/// The fault says nothing about the program if its heuristic had to be guessed and none fits.
bool restsOnAGuess(const CheckedTrace& trace, const std::stop_token& stop) {
    if (trace.cause || (trace.wrong->fault != Fault::WrongH && trace.wrong->fault != Fault::NotLowest)) {
        return false;
    }
    const TraceRule rule = ruleOf(trace.method, trace.puzzle, stop);
    const auto fits = [&](const PrintedTrace::Step& step) {
        return step.h && step.h->fits(rule.h(trace.states.cells(step.state)));
    };
    return rule.h &&
           4 * std::ranges::count_if(trace.printed.steps, fits) < 3 * std::ssize(trace.printed.steps);
}

} // namespace

Marker::Marker(Setup setup, ReadAs as, const Language& language, std::stop_token stop)
    : setup_(std::move(setup)), as_(as), language_(language), stop_(std::move(stop)) {
    Method& method = setup_.method;
    method.algorithm = method.algorithm == Algorithm::Auto ? Algorithm::AStar : method.algorithm;
    if (setup_.board) {
        given_ = puzzleFrom(setup_);
        validate(method, setup_.limits, *given_);
    } else {
        std::ignore = goalFrom(setup_);
        if (setup_.costs.given() && method.heuristic.kind() && !method.heuristic.kind()->takesCosts) {
            std::ignore =
                resolve(method.heuristic, {Shape(minSide, minSide), setup_.costs}); // which says why not
        }
    }
    if (as == ReadAs::Trace && !canCheckTraces(method.algorithm)) {
        throw InputError(refusalOfTrace(method.algorithm, language));
    }
}

Verdict Marker::markFile(const std::filesystem::path& path) {
    Verdict verdict{.puzzle = given_, .fault = Fault::Unreadable};
    try {
        if (std::error_code error; std::filesystem::is_other(path, error)) { // reading might never end
            throw InputError("this is a pipe or a device, not a file");
        }
        verdict = markText(readFile(path, printoutLimit));
    } catch (const InputError& error) {
        verdict.says = wordUnreadable(error.what(), language_);
    }
    verdict.file = os::toText(path);
    return verdict;
}

Verdict Marker::markText(std::string_view bytes) {
    Verdict verdict{.puzzle = given_};
    try {
        const std::string text = plainOutput(bytes);
        if (trimmed(text).empty()) {
            throw InputError(language_.say("it is empty"));
        }
        std::optional<Shape> shape = given_ ? given_->shape() : sizeFrom(setup_);
        shape = shape ? shape : shapeOfGoal(goalTextFrom(setup_));
        Printout printout(text, (shape ? shape : shapeOfBoardsIn(text)).value_or(Shape(3, 3)), stop_);
        verdict.puzzle = given_ ? *given_ : puzzleIn(printout).with(setup_.costs);
        mark(printout, verdict);
        if (const Board& goal = verdict.puzzle->goal();
            !given_ && goal != readGoal(goalTextFrom(setup_), goal.shape())) {
            verdict.says += ' ' + language_.say("The goal is the one that the text names, %1.", toText(goal));
        }
    } catch (const InputError& error) {
        verdict = {.puzzle = verdict.puzzle,
                   .fault = Fault::Unreadable,
                   .says = wordUnreadable(error.what(), language_),
                   .refused = verdict.refused};
    }
    if (verdict.puzzle && verdict.kind && bestFor(*verdict.puzzle).provenOptimal) {
        verdict.shortest = bestFor(*verdict.puzzle).cost;
    }
    return verdict;
}

Puzzle Marker::puzzleIn(Printout& printout) const {
    const std::vector<Printout::Entry>& boards = printout.boards();
    if (boards.empty()) {
        throw InputError(language_.say("it shows no board, and none was given as the start"));
    }
    const StateSet& states = printout.states;
    Board goal = readGoal(goalTextFrom(setup_), states.shape());
    // Either of the first two boards may be the goal. A lone board is the start.
    for (std::size_t index = 0; index < 2 && boards.size() > 1; ++index) {
        // A "final" board that comes after other things is where the program ended, right or wrong.
        const std::string heading = lowered(printout.heading(index));
        const bool isResult = heading.find("goal") == std::string::npos &&
                              heading.find("target") == std::string::npos && index > 0 &&
                              trimmed(printout.gap(index)).find('\n') != std::string_view::npos;
        if (!setup_.goal && !isResult && roleOfLabel(printout.heading(index), false) == Role::Goal) {
            goal = states.board(boards[index].state);
        }
    }
    const auto isStart = [&](const Printout::Entry& entry) { return states.board(entry.state) != goal; };
    const auto first = std::ranges::find_if(boards, isStart);
    if (first == boards.end()) {
        return {goal, goal};
    }
    // Boards that lead away from the goal are a solution from its end.
    const bool backwards = first != boards.begin() && isStart(boards.back()) &&
                           states.moveBetween(boards[0].state, first->state);
    return {states.board((backwards ? boards.back() : *first).state), goal};
}

void Marker::mark(Printout& printout, Verdict& verdict) {
    if (as_ != ReadAs::Solution && markTrace(printout, verdict)) {
        return;
    }
    const Puzzle& puzzle = *verdict.puzzle;
    const std::optional<PrintedSolution> solution = solutionIn(printout, puzzle);
    if (solution && solution->fault && solution->fault != Fault::Backwards) {
        requireSameBoard(printout, puzzle);
    }
    if (solution) {
        markSolution(*solution, verdict);
    } else {
        requireSameBoard(printout, puzzle);
        markWithoutMoves(printout, verdict);
    }
}

/// What a program did on another board is no fault on this one.
void Marker::requireSameBoard(Printout& printout, const Puzzle& puzzle) const {
    StateSet& states = printout.states;
    const StateId start = states.add(puzzle.start().cells());
    const StateId goal = states.add(puzzle.goal().cells());
    const std::vector<Printout::Entry>& boards = printout.boards();
    const auto first =
        std::ranges::find_if(boards, [&](const Printout::Entry& entry) { return entry.state != goal; });
    if (first != boards.end() && first->state != start && !states.moveBetween(start, first->state) &&
        as_ != ReadAs::Trace && (boards.size() > 1 || !trimmed(printout.gap(1)).empty())) {
        throw InputError(language_.say("it begins with %1, and not with the board that was set",
                                       toText(states.board(first->state))));
    }
}

bool Marker::markTrace(Printout& printout, Verdict& verdict) {
    const Puzzle puzzle = *verdict.puzzle;
    const std::vector<PrintedTrace> readings = tracesIn(printout, puzzle, as_ == ReadAs::Trace);
    if (readings.empty() && as_ == ReadAs::Trace) {
        throw InputError(language_.say("it shows no board"));
    }
    if (readings.empty()) {
        return false;
    }
    requireSameBoard(printout, puzzle);
    if (!canCheckTraces(setup_.method.algorithm)) {
        if (const auto solution = readings.front().straight ? solutionIn(printout, puzzle) : std::nullopt;
            solution && !solution->fault) {
            markSolution(*solution, verdict);
            return true;
        }
        verdict.refused = true;
        throw InputError(refusalOfTrace(setup_.method.algorithm, language_));
    }
    const auto trace = std::make_shared<const CheckedTrace>(
        checkTrace(readings, printout.states, puzzle, setup_.method, stop_));
    const std::vector<PrintedTrace::Step>& steps = trace->printed.steps;
    const std::optional<WrongStep>& wrong = trace->wrong;
    if (wrong && wrong->fault != Fault::WrongH) {
        if (const auto hole = printout.holeBetween(steps.front().board, steps[wrong->step - 1].board);
            hole && !trace->cause) {
            throw InputError(wordHole(*hole, language_));
        }
        if (wrong->fault != Fault::WrongG && !trace->cause &&
            listsChildren(trace->printed, printout.states)) {
            throw InputError(
                language_.say("it lists boards as they are generated; print each as it is expanded"));
        }
    }
    if (wrong && !setup_.method.heuristic.kind() && restsOnAGuess(*trace, stop_)) {
        throw InputError(language_.say(
            "no built-in heuristic fits this trace; name the one that the program is meant to use"));
    }

    // A solution may follow, with a fault of its own. Boards from the goal back are only the parents being
    // traced.
    if (const auto solution =
            as_ == ReadAs::Auto ? solutionIn(printout, puzzle, steps.back().board + 1) : std::nullopt;
        solution && solution->fault != Fault::Unreadable && !wrong &&
        (solution->fault != Fault::Backwards || solution->form != PrintedSolution::Form::Boards)) {
        markSolution(*solution, verdict);
        if (verdict.fault) {
            return true;
        }
    }
    verdict.kind = Verdict::Kind::Trace;
    verdict.trace = trace;
    verdict.cause = trace->cause;
    verdict.expanded = trace->expanded();
    if (wrong) {
        verdict.fault = wrong->fault;
        verdict.step = wrong->step;
    }
    // A file of values may lack boards that the trace does not need.
    const auto& kind = trace->method.heuristic.kind();
    if ((trace->method.algorithm == Algorithm::AStar && (!kind->source || kind->scripted)) ||
        trace->method.algorithm == Algorithm::UniformCost) {
        // Enough for any board of up to 10 cells. A trace of a harder one is no reason for a long search.
        constexpr std::size_t memory = 256 * megabyte;
        if (const CountRange range = rangeFor(puzzle, trace->method, memory);
            range.known == CountRange::Known::Yes) {
            verdict.fewest = range.fewest;
            verdict.most = range.most;
        }
    }
    verdict.says = wordTrace(*trace, printout, !setup_.method.heuristic.kind(), language_, stop_);
    return true;
}

void Marker::markSolution(const PrintedSolution& solution, Verdict& verdict) {
    if (solution.fault == Fault::Unreadable) {
        throw InputError(
            solution.form == PrintedSolution::Form::Boards
                ? wordHole(solution.culprit, language_)
                : language_.say("the moves from line %1 reach the goal only if up, down, left and "
                                "right have other meanings; are rows and columns exchanged?",
                                std::to_string(solution.line)));
    }
    const Method& method = setup_.method;
    // A search is held to what it goes by.
    const Puzzle puzzle = info(method.algorithm).goesByMoves ? verdict.puzzle->with({}) : *verdict.puzzle;
    const Result& best = bestFor(puzzle);
    const bool promised = info(method.algorithm).proves == Proves::Shortest &&
                          method.algorithm != Algorithm::Anytime &&
                          !Contender{.heuristic = method.heuristic}.knownInadmissible();
    verdict.kind = Verdict::Kind::Solution;
    verdict.fault = solution.fault;
    verdict.moves = solution.moves;
    verdict.length = solution.fault == Fault::SkippedBoard ? std::nullopt : std::optional(solution.length);
    if (solution.moves.size() == solution.length) {
        verdict.cost = verdict.puzzle->costs().of(puzzle.start(), solution.moves);
    }
    if (!solution.fault && promised && best.solved() &&
        best.cost < puzzle.costs().of(puzzle.start(), solution.moves)) {
        verdict.fault = Fault::NotShortest;
        verdict.step = firstWastedMove(puzzle, solution.moves);
    } else if (solution.fault == Fault::NotAtGoal) {
        verdict.step = solution.length;
        if (standardGoalOf(puzzle.start().after(solution.moves))) {
            verdict.cause = Verdict::Cause::OtherGoal;
        }
    } else if (solution.fault && solution.fault != Fault::Backwards) {
        verdict.step = solution.moves.size() + 1;
    }
    verdict.says = wordSolution(verdict, solution, best, language_);
}

/// No moves are the right answer for a board that is its goal, or cannot reach it.
void Marker::markWithoutMoves(const Printout& printout, Verdict& verdict) const {
    const Puzzle& puzzle = *verdict.puzzle;
    const std::string text = lowered(printout.text());
    const auto saysAny = [&](std::initializer_list<std::string_view> phrases) {
        return std::ranges::any_of(
            phrases, [&](std::string_view phrase) { return text.find(phrase) != std::string::npos; });
    };
    if (puzzle.start() == puzzle.goal() && saysAny({"0", "[]", "solved"})) {
        verdict.length = 0;
        verdict.cost = 0;
        verdict.says = language_.say("Right: the board is its goal, and no moves are printed.");
    } else if (saysAny({"unsolvable", "no solution", "not solvable", "impossible"})) {
        if (puzzle.solvable()) {
            throw InputError(language_.say("no list of moves is clearly in it, and it speaks of "
                                           "finding none, but this board can be solved"));
        }
        verdict.says = language_.say("Right: the board cannot reach its goal, and the text says so.");
    } else {
        throw InputError(language_.say("no list of moves or of boards in it is clearly a solution or "
                                       "a trace from this board; print the moves "
                                       "as U, D, L and R, or each board on a line of its own"));
    }
    verdict.kind = Verdict::Kind::Solution;
}

Verdict Marker::markCount(std::uint64_t expanded) {
    const Method& method = setup_.method;
    const bool hasRange = method.algorithm == Algorithm::UniformCost ||
                          (method.algorithm == Algorithm::AStar && method.heuristic.kind());
    if (!given_ || !hasRange) {
        throw InputError(language_.say(
            "to judge a count, name the board, and either a heuristic for A* or uniform-cost search"));
    }
    Verdict verdict{.puzzle = given_, .kind = Verdict::Kind::Count, .expanded = expanded};
    const CountRange range =
        rangeFor(*given_, method, setup_.limits.memoryBytes.value_or(defaultMemoryLimit()));
    if (bestFor(*given_).provenOptimal) {
        verdict.shortest = bestFor(*given_).cost;
    }
    if (range.known == CountRange::Known::Yes) {
        verdict.fewest = range.fewest;
        verdict.most = range.most;
        if (!range.allows(expanded)) {
            verdict.fault = expanded < range.fewest ? Fault::TooFew : Fault::TooMany;
        }
    }
    verdict.says = wordCount(verdict, range, language_);
    return verdict;
}

/// Only small boards have a table of true distances to tell it.
std::optional<std::size_t> Marker::firstWastedMove(const Puzzle& puzzle, const Path& moves) const {
    if (puzzle.shape().cells() > maxEnumerableCells) {
        return std::nullopt;
    }
    const auto table = setup_.method.tables->distances(puzzle.goal(), Deadline(stop_), puzzle.costs());
    Board board = puzzle.start();
    for (std::size_t made = 1;; ++made) {
        const int left =
            table->distance(PackedBoard(board.cells())) - puzzle.costs().of(board, moves[made - 1]);
        board = board.after(moves[made - 1]);
        if (table->distance(PackedBoard(board.cells())) > left) {
            return made;
        }
    }
}

const Result& Marker::bestFor(const Puzzle& puzzle) {
    constexpr double usualSeconds = 10;
    const std::string key = toText(puzzle);
    if (!best_.contains(key)) {
        const Limits limits{setup_.limits.seconds.value_or(usualSeconds), setup_.limits.memoryBytes};
        Result result =
            solve(puzzle, {.threads = setup_.method.threads, .tables = setup_.method.tables}, limits, stop_);
        Deadline(stop_).throwIfPassed();
        best_.emplace(key, std::move(result));
    }
    return best_.at(key);
}

CountRange Marker::rangeFor(const Puzzle& puzzle, const Method& method, std::size_t memoryBytes) {
    const std::string key = concat(toText(puzzle), ' ', method.heuristic.name(), ' ', memoryBytes);
    if (!ranges_.contains(key)) {
        const Result& best = bestFor(puzzle);
        ranges_[key] = best.provenOptimal ? countRange(puzzle, best.cost, method, memoryBytes, stop_)
                                          : CountRange{CountRange::Known::TooLarge};
    }
    return ranges_.at(key);
}

} // namespace slidestar
