#include "core/classroom/marking/trace_check.h"

#include "core/heuristics/catalog.h"

#include <algorithm>
#include <cmath>

namespace slidestar {

namespace {

using Cause = Verdict::Cause;

/// The built-ins that fit, with the one that most programs use first and the one that says nothing last.
std::vector<HeuristicChoice> likelyHeuristics(const Rules& rules) {
    std::vector<HeuristicChoice> list{"manhattan"};
    for (const auto& kind : builtinHeuristics()) {
        if (kind->suits(rules) && !isAmong(kind->name, {"manhattan", "zero"})) {
            list.emplace_back(kind);
        }
    }
    list.emplace_back("zero");
    return list;
}

/// What a heuristic that adds up the tiles' distances would add for the blank. Empty for any other.
std::function<double(Cells)> blankTermOf(const HeuristicChoice& heuristic, const Board& goal) {
    const std::string name = heuristic.name();
    if (!isAmong(name, {"misplaced", "manhattan", "euclidean"})) {
        return {};
    }
    std::vector<double> terms;
    const Shape shape = goal.shape();
    for (int cell = 0; cell < shape.cells(); ++cell) {
        const int steps = shape.distance(cell, goal.blank());
        const int rows = std::abs(shape.rowOf(cell) - shape.rowOf(goal.blank()));
        terms.push_back(name == "euclidean"   ? std::hypot(rows, steps - rows)
                        : name == "manhattan" ? steps
                                              : std::min(steps, 1));
    }
    return [terms](Cells cells) { return terms[blankIn(cells)]; };
}

class TraceChecker {
public:
    TraceChecker(std::span<const PrintedTrace> readings, CheckedTrace& checked, std::stop_token stop)
        : readings_(readings), checked_(checked), stop_(std::move(stop)), method_(checked.method),
          informed_(info(method_.algorithm).usesHeuristic),
          heuristics_(method_.heuristic.kind() || !informed_ ? std::vector{method_.heuristic}
                                                             : likelyHeuristics(checked.puzzle)) {}

    void run() {
        std::pair<const PrintedTrace*, HeuristicChoice> best{&readings_.front(), heuristics_.front()};
        std::size_t furthest = 0;
        const bool right = anyReading([&](const PrintedTrace& reading, const HeuristicChoice& heuristic) {
            const std::optional<WrongStep> wrong = wrongStepOf(reading, ruleFor(heuristic));
            if (!wrong || wrong->step > furthest) {
                furthest = wrong ? wrong->step : SIZE_MAX;
                best = {&reading, heuristic};
            }
            return !wrong;
        });
        for (auto cause = Cause::CountsBlank; !right && !checked_.cause && cause <= Cause::IgnoresCosts;
             cause = static_cast<Cause>(static_cast<int>(cause) + 1)) {
            anyReading([&](const PrintedTrace& reading, const HeuristicChoice& heuristic) {
                if (explains(cause, reading, heuristic)) {
                    checked_.cause = cause;
                    best = {&reading, heuristic};
                }
                return checked_.cause.has_value();
            });
        }
        checked_.printed = *best.first;
        checked_.method.heuristic = informed_ ? best.second : HeuristicChoice();
        checked_.wrong = right ? std::nullopt : wrongStepOf(checked_.printed, ruleFor(best.second));
    }

private:
    /// Whether `test` holds for some reading with some heuristic.
    template <class Test>
    bool anyReading(Test test) {
        return std::ranges::any_of(heuristics_, [&](const HeuristicChoice& heuristic) {
            return std::ranges::any_of(readings_,
                                       [&](const PrintedTrace& reading) { return test(reading, heuristic); });
        });
    }

    [[nodiscard]] TraceRule ruleFor(const HeuristicChoice& heuristic,
                                    const std::optional<Puzzle>& puzzle = {}) const {
        Method method = method_;
        method.heuristic = heuristic;
        return ruleOf(method, puzzle.value_or(checked_.puzzle), stop_);
    }

    [[nodiscard]] std::optional<WrongStep> wrongStepOf(const PrintedTrace& reading,
                                                       const TraceRule& rule) const {
        return firstWrongStep(reading, checked_.states, checked_.puzzle, rule, stop_);
    }

    /// Whether the whole trace is right for a program with that slip.
    bool explains(Cause cause, const PrintedTrace& reading, const HeuristicChoice& heuristic) {
        const Puzzle& puzzle = checked_.puzzle;
        if ((!informed_ && cause != Cause::KeepsFirstPath && cause != Cause::IgnoresCosts) ||
            (cause > Cause::OtherGoal && !puzzle.costs().given())) {
            return false;
        }
        TraceRule rule = ruleFor(heuristic);
        switch (cause) {
        case Cause::CountsBlank:
            if (const auto blankTerm = blankTermOf(heuristic, puzzle.goal())) {
                rule.h = [tiles = rule.h, blankTerm](Cells cells) { return tiles(cells) + blankTerm(cells); };
                break;
            }
            return false;
        case Cause::KeepsFirstPath: rule.keepsFirstPath = true; break;
        case Cause::IgnoresG: rule.algorithm = &info(Algorithm::Greedy); break;
        case Cause::IgnoresH: rule.algorithm = &info(Algorithm::UniformCost); break;
        case Cause::OtherHeuristic:
            return heuristics_.size() == 1 &&
                   std::ranges::any_of(likelyHeuristics(puzzle), [&](const HeuristicChoice& other) {
                       checked_.otherHeuristic = other;
                       return !wrongStepOf(reading, ruleFor(other));
                   });
        case Cause::OtherGoal:
            return std::ranges::any_of(standardGoals, [&](Goal other) {
                const Board goal = goalBoard(other, puzzle.shape());
                checked_.otherGoal = other;
                // Tables and files of values hold only the boards that can reach their own goal.
                const bool any = Puzzle(puzzle.start(), goal).solvable() || !heuristic.kind()->patternTables;
                return any && !heuristic.kind()->source &&
                       !wrongStepOf(reading,
                                    ruleFor(heuristic, Puzzle(puzzle.start(), goal, puzzle.costs())));
            });
        case Cause::UnpricedH: rule.h = ruleFor(heuristic, puzzle.with({})).h; break;
        case Cause::IgnoresCosts: rule = ruleFor(heuristic, puzzle.with({})); break;
        }
        return !wrongStepOf(reading, rule);
    }

    std::span<const PrintedTrace> readings_;
    CheckedTrace& checked_;
    std::stop_token stop_;
    Method method_;
    bool informed_;
    std::vector<HeuristicChoice> heuristics_;
};

} // namespace

bool canCheckTraces(Algorithm algorithm) {
    return info(algorithm).openList == OpenList::ByPriority || info(algorithm).openList == OpenList::Queue;
}

TraceRule ruleOf(const Method& method, const Puzzle& puzzle, const std::stop_token& stop) {
    const AlgorithmInfo& algorithm = info(method.algorithm);
    TraceRule rule{&algorithm, method.weight, algorithm.goesByMoves ? Costs() : puzzle.costs()};
    if (rule.algorithm->usesHeuristic) {
        const std::shared_ptr<const Heuristic> heuristic =
            resolve(method.heuristic, puzzle)
                .make({puzzle.goal(),
                       puzzle.costs(),
                       *method.tables,
                       {method.tables->threads(), Deadline(stop), {}}});
        rule.h = [heuristic](Cells cells) { return heuristic->estimate(cells).value; };
    }
    return rule;
}

CheckedTrace checkTrace(std::span<const PrintedTrace> readings, StateSet states, const Puzzle& puzzle,
                        const Method& method, const std::stop_token& stop) {
    CheckedTrace checked{puzzle, std::move(states), {}, method};
    std::vector<PrintedTrace> withoutG;
    if (info(method.algorithm).ignores(puzzle.costs())) { // a program's g may be its moves or their cost
        withoutG.assign(readings.begin(), readings.end());
        for (PrintedTrace& reading : withoutG) {
            std::ranges::for_each(reading.steps, [](PrintedTrace::Step& step) { step.g.reset(); });
        }
        readings = withoutG;
    }
    TraceChecker(readings, checked, stop).run();
    return checked;
}

} // namespace slidestar
