#include "core/classroom/marking/trace_check.h"
#include "core/search/search_context.h"

#include <algorithm>

namespace slidestar {

namespace {

/// Keeps the tree of a trace: each board once, under its best parent so far.
class TraceTree {
public:
    TraceTree(const CheckedTrace& trace, Observer& observer, const std::stop_token& stop)
        : states_(trace.states), rule_(ruleOf(trace.method, trace.puzzle, stop)),
          costs_(trace.puzzle.costs()), observer_(observer) {
        open(states_.add(trace.puzzle.start().cells()), {});
    }

    /// A board that was never offered is opened first, as if it followed the one before it.
    void expand(const PrintedTrace::Step& step) {
        if (!nodeOf(step.state).number) {
            const Node before = latest_ == noState ? Node() : nodeOf(latest_);
            open(step.state, {.depth = before.depth + 1, .g = before.g + 1});
        }
        waiting_ -= std::exchange(nodeOf(step.state).open, false) ? 1 : 0;
        observer_.expanding(visitOf(step.state), counters);
        ++counters.expanded;
        latest_ = step.state;
        const Node parent = nodeOf(step.state);
        states_.forEachChild(step.state, costs_, [&](StateId child, int cost) {
            const Node next{.parent = step.state, .depth = parent.depth + 1, .g = plusMove(parent.g, cost)};
            if (!nodeOf(child).number || measureOf(next) < measureOf(nodeOf(child))) {
                open(child, next);
            }
        });
    }

    /// Nothing unless the tree joins the board to the start.
    [[nodiscard]] std::optional<Path> pathTo(StateId state) {
        Path path;
        for (; nodeOf(state).parent != noState; state = nodeOf(state).parent) {
            path.push_back(states_.moveBetween(nodeOf(state).parent, state).value_or(Move::Up));
        }
        std::ranges::reverse(path);
        return nodeOf(state).number == 0U ? std::optional(path) : std::nullopt;
    }

    Counters counters;

private:
    struct Node {
        std::optional<std::uint32_t> number = {};
        StateId parent = noState;
        int depth = 0;
        int g = 0;
        bool open = false;
    };

    Node& nodeOf(StateId state) {
        nodes_.resize(std::max(nodes_.size(), std::size_t{state} + 1));
        return nodes_[state];
    }

    [[nodiscard]] int measureOf(const Node& node) const {
        return rule_.algorithm->goesByMoves ? node.depth : node.g;
    }

    void open(StateId state, const Node& way) {
        Node& node = nodeOf(state);
        waiting_ += node.open ? 0 : 1;
        node = {node.number ? node.number : count_++, way.parent, way.depth, way.g, true};
        observer_.opened(visitOf(state));
    }

    [[nodiscard]] Visit visitOf(StateId state) {
        const Node node = nodeOf(state);
        const double h = rule_.hOf(states_.cells(state));
        return {states_.cells(state),    node.depth, node.g, h, rule_.priority(measureOf(node), h),
                node.number.value_or(0), waiting_};
    }

    StateSet states_;
    TraceRule rule_;
    Costs costs_;
    Observer& observer_;
    std::vector<Node> nodes_;
    std::uint32_t count_ = 0;
    std::uint64_t waiting_ = 0;
    StateId latest_ = noState;
};

Result replayTrace(const CheckedTrace& trace, std::size_t count, Observer& observer,
                   const std::stop_token& stop) {
    TraceTree tree(trace, observer, stop);
    const Deadline deadline(stop);
    for (const PrintedTrace::Step& step :
         std::span(trace.printed.steps).first(std::min(count, trace.expanded()))) {
        deadline.throwIfPassed();
        tree.expand(step);
    }
    const std::optional<Path> path = trace.reachesGoal() && count >= trace.expanded()
                                         ? tree.pathTo(trace.printed.steps.back().state)
                                         : std::nullopt;
    return {.status = path ? Status::Solved : Status::Cancelled,
            .algorithm = trace.method.algorithm,
            .costs = trace.puzzle.costs(),
            .moves = path.value_or(Path()),
            .cost = trace.puzzle.costs().of(trace.puzzle.start(), path.value_or(Path())),
            .counters = tree.counters};
}

} // namespace

RecordedSearch recordingOf(const std::shared_ptr<const CheckedTrace>& trace) {
    const std::optional<WrongStep>& wrong = trace->wrong;
    RecordedSearch search{
        .puzzle = trace->puzzle,
        .algorithm = trace->method.algorithm,
        .replay = [trace](std::size_t count, Observer& observer,
                          const std::stop_token& stop) { return replayTrace(*trace, count, observer, stop); },
        .rightExpansions = wrong ? wrong->step - 1 : trace->expanded(),
        .wrong = wrong.has_value()};
    if (search.rightExpansions < trace->printed.steps.size()) {
        search.taken = trace->states.board(trace->printed.steps[search.rightExpansions].state);
    }
    if (wrong && wrong->lowest &&
        (wrong->fault == Verdict::Fault::NotLowest || wrong->fault == Verdict::Fault::NotInFrontier)) {
        search.due = trace->states.board(wrong->lowest->state);
    }
    return search;
}

} // namespace slidestar
