#include "core/marking/trace_check.h"

#include <algorithm>

namespace slidestar {

namespace {

/// Keeps the tree of a trace: each board once, under its best parent so far.
class TraceTree {
public:
    TraceTree(const CheckedTrace& trace, Observer& observer, const std::stop_token& stop)
        : states_(trace.states), rule_(ruleOf(trace.method, trace.puzzle.goal(), stop)), observer_(observer) {
        open(states_.add(trace.puzzle.start().cells()), noState, 0);
    }

    /// A board that was never offered is opened first, as if it followed the one before it.
    void expand(const PrintedTrace::Step& step) {
        if (!nodeOf(step.state).number) {
            open(step.state, noState, latest_ == noState ? 0 : nodeOf(latest_).g + 1);
        }
        waiting_ -= std::exchange(nodeOf(step.state).open, false) ? 1 : 0;
        observer_.expanding(visitOf(step.state), counters);
        ++counters.expanded;
        latest_ = step.state;
        const int g = nodeOf(step.state).g + 1;
        for (const StateId child : states_.children(step.state)) {
            if (child != noState && (!nodeOf(child).number || g < nodeOf(child).g)) {
                open(child, step.state, g);
            }
        }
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
        std::optional<std::uint32_t> number;
        StateId parent = noState;
        int g = 0;
        bool open = false;
    };

    Node& nodeOf(StateId state) {
        nodes_.resize(std::max(nodes_.size(), std::size_t{state} + 1));
        return nodes_[state];
    }

    void open(StateId state, StateId parent, int g) {
        Node& node = nodeOf(state);
        waiting_ += node.open ? 0 : 1;
        node = {node.number ? node.number : count_++, parent, g, true};
        observer_.opened(visitOf(state));
    }

    [[nodiscard]] Visit visitOf(StateId state) {
        const Node node = nodeOf(state);
        const double h = rule_.hOf(states_.cells(state));
        return {states_.cells(state),    node.g,  h, rule_.priority(node.g, h),
                node.number.value_or(0), waiting_};
    }

    StateSet states_;
    TraceRule rule_;
    Observer& observer_;
    std::vector<Node> nodes_;
    std::uint32_t count_ = 0;
    std::uint64_t waiting_ = 0;
    StateId latest_ = noState;
};

} // namespace

Result replayTrace(const CheckedTrace& trace, std::size_t count, Observer& observer,
                   const std::stop_token& stop) {
    TraceTree tree(trace, observer, stop);
    for (const PrintedTrace::Step& step :
         std::span(trace.printed.steps).first(std::min(count, trace.expanded()))) {
        Deadline(stop).throwIfPassed();
        tree.expand(step);
    }
    const std::optional<Path> path = trace.reachesGoal() && count >= trace.expanded()
                                         ? tree.pathTo(trace.printed.steps.back().state)
                                         : std::nullopt;
    return {.status = path ? Status::Solved : Status::Cancelled,
            .algorithm = trace.method.algorithm,
            .moves = path.value_or(Path()),
            .counters = tree.counters};
}

} // namespace slidestar
