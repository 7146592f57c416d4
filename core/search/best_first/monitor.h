#pragma once

#include "core/search/best_first/indexes.h"
#include "core/search/best_first/problem.h"

namespace slidestar {

/// What goes on beside a search with an open list: the counters, the lower
/// bound, the limits and the observer.
class Monitor {
public:
    /// It adds the search's work to `outcome`.
    Monitor(SearchContext& context, Outcome& outcome, std::uint64_t workLimit)
        : context_(context), outcome_(outcome), workLimit_(workLimit) {
        outcome_.counters.stored = 0;
    }

    /// `bytes` tells how much memory the search holds.
    void watchMemory(std::function<std::size_t()> bytes) { bytes_ = std::move(bytes); }

    /// No solution costs less than f / weight, if the heuristic is admissible.
    void raiseBound(double f, double weight = 1) {
        if (f > outcome_.bound * weight) {
            outcome_.bound = context_.provable(costAtLeast(f / weight));
        }
    }
    [[nodiscard]] bool boundPassedDepthLimit() const {
        return outcome_.bound > context_.costLimit && context_.heuristic.admissible();
    }

    /// Throws Interrupted or std::bad_alloc at a limit. Returns false once the search has done so much work
    /// that it should begin again with larger tables.
    bool poll() { return --untilPoll_ > 0 || pollNow(); }

    /// Throws std::bad_alloc if `moreBytes` would take the search over its memory limit.
    void ensureRoomFor(std::size_t moreBytes) const {
        if (bytes_() + moreBytes > context_.memoryLimit) {
            throw std::bad_alloc();
        }
    }
    [[nodiscard]] const Deadline& deadline() const { return context_.deadline; }

    /// `waiting` is the size of the frontier without the node.
    template <class State>
    void expanding(const Node<State>& node, std::uint64_t waiting) {
        if (context_.tracer != nullptr) [[unlikely]] {
            context_.tracer->expanding(visit(node, waiting), outcome_.counters);
        }
        ++outcome_.counters.expanded;
    }

    void generated() { ++outcome_.counters.generated; }

    /// The node has been put in the frontier, whose size is now `waiting`.
    template <class State>
    void opened(const Node<State>& node, const ReachedEntry& before, std::uint64_t waiting) {
        Counters& counters = outcome_.counters;
        counters.stored += before.isNew ? 1 : 0;
        counters.reopened += before.closed ? 1 : 0;
        counters.maxFrontier = std::max(counters.maxFrontier, waiting);
        outcome_.maxDepth = std::max(outcome_.maxDepth, node.path.depth);
        if (context_.tracer != nullptr && context_.algorithm.hasOneOpenList()) [[unlikely]] {
            context_.tracer->opened(visit(node, waiting - 1));
        }
    }

private:
    SLIDESTAR_NEVER_INLINE bool pollNow() {
        untilPoll_ = context_.pollInterval();
        context_.deadline.throwIfPassed();
        ensureRoomFor(0);
        context_.report(outcome_.counters, outcome_.bound);
        return outcome_.counters.generated <= workLimit_;
    }

    template <class State>
    Visit visit(const Node<State>& node, std::uint64_t waiting) {
        node.state.unpack(cells_);
        const double f = context_.algorithm.f(node.g, node.h.value, context_.method.weight);
        return {.cells = {cells_.data(), context_.puzzle.start().cells().size()},
                .depth = node.path.depth,
                .g = node.path.cost,
                .h = node.h.value,
                .f = f,
                .id = node.number,
                .frontier = waiting};
    }

    SearchContext& context_;
    Outcome& outcome_;
    std::uint64_t workLimit_;
    std::function<std::size_t()> bytes_;
    int untilPoll_ = 1;
    CellArray cells_{};
};

} // namespace slidestar
