#pragma once

#include "core/search/best_first/queues.h"
#include "core/search/best_first/reached.h"

namespace slidestar {

/// The open list: the states that wait to be expanded, each once.
///
/// A state that is pushed again by a cheaper path leaves its old entry in the queue, where removing it would
/// be slow. pop() knows such an entry by its g, and passes over it.
template <class Queue, class Index, bool Priced>
class Frontier {
public:
    using State = typename Index::State;

    Frontier(const SearchContext& context, Reached<Index, Priced>& reached)
        : queue_(Ordering(context.algorithm, context.method.conventions)), reached_(reached) {}

    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] std::uint64_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return queue_.bytes(); }

    /// The node must have been put in `reached`.
    void push(const Node<State>& node, double f) {
        StoredNode<State>& stored = reached_[node.number];
        size_ += stored.open ? 0 : 1;
        stored.open = true;
        queue_.push({node.number, node.g, node.h.value}, f);
    }

    Node<State> pop() {
        OpenEntry entry = queue_.pop();
        while (reached_[entry.node].g != entry.g) {
            entry = queue_.pop();
        }
        StoredNode<State>& stored = reached_[entry.node];
        stored.open = false;
        --size_;
        if (reached_.outgrowsCaches()) {
            lookAhead();
        }
        return {stored.state,           entry.node,   entry.g,       reached_.pathCostOf(entry.node),
                {entry.h, stored.memo}, stored.blank, stored.arrival};
    }

private:
    /// Starts to fetch what the next expansions will need, so that their waits for memory overlap this one's.
    /// A node must be read to find its children's slots, so the node itself is fetched 6 places ahead in the
    /// queue, and the slots of its children 1 place ahead.
    void lookAhead() {
        if (const std::optional<std::uint32_t> later = queue_.upcoming(6)) {
            prefetch(&reached_[*later]);
        }
        if (const std::optional<std::uint32_t> soon = queue_.upcoming(1)) {
            const StoredNode<State>& waiting = reached_[*soon];
            reached_.prefetchChildren(waiting.state, waiting.blank, waiting.arrival);
        }
    }

    Queue queue_;
    Reached<Index, Priced>& reached_;
    std::uint64_t size_ = 0;
};

/// Calls `search(std::type_identity<Queue>(), std::type_identity<Index>())` with the fastest queue and index
/// that do what the search asks for. The choice changes neither the path nor the counters.
template <bool Priced, class Search>
auto withFastestParts(const SearchContext& context, Search search) {
    const AlgorithmInfo& algorithm = context.algorithm;
    const Conventions& conventions = context.method.conventions;
    const auto withQueue = [&](auto index) {
        if (algorithm.openList != OpenList::ByPriority) {
            return search(std::type_identity<PlainQueue>(), index);
        }
        if constexpr (!Priced) {
            if (algorithm.fIsGPlusH && context.kind.wholeNumbers &&
                conventions.ties.value_or(Ties::Deepest) == Ties::Deepest) {
                return search(std::type_identity<BucketQueue>(), index);
            }
        }
        return search(std::type_identity<HeapQueue>(), index);
    };
    if (!conventions.treeSearch) {
        return withIndexFor(context, withQueue);
    }
    return context.puzzle.shape().cells() <= PackedBoard::capacity
               ? withQueue(std::type_identity<NoIndex<PackedBoard>>())
               : withQueue(std::type_identity<NoIndex<WideBoard<maxCells>>>());
}

} // namespace slidestar
