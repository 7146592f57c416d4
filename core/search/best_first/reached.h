#pragma once

#include "core/puzzle/wide_board.h"
#include "core/search/best_first/indexes.h"
#include "core/search/best_first/monitor.h"

namespace slidestar {

/// The textbook's table `reached`: every state seen, open or closed, with the best path to it so far.
template <class Index>
class Reached {
public:
    using State = typename Index::State;

    Reached(const Problem<State>& problem, const Monitor& monitor)
        : problem_(problem), monitor_(monitor), index_(problem.shape().cells()) {}

    /// Comes before the children are looked for. It makes room for them, and hashes them all at once, so that
    /// their slots are fetched from memory together. Throws Interrupted or std::bad_alloc.
    void prepare(std::span<Child<State>> children) {
        if (index_.crowded(nodes_.size())) [[unlikely]] {
            monitor_.ensureRoomFor(index_.bytes());
            index_.grow(nodes_, monitor_.deadline());
        }
        for (Child<State>& child : children) {
            child.hash = index_.prepare(child.state);
        }
        if (outgrowsCaches()) {
            for (const Child<State>& child : children) {
                if (problem_.mayLowerEstimate(
                        child.slide)) { // such a child is mostly the next to be expanded
                    prefetchChildren(child.state, child.slide.from, child.move);
                }
            }
        }
    }

    ReachedEntry find(const Child<State>& child) { return find(child.state, child.hash); }
    ReachedEntry find(const State& state) { return find(state, index_.prepare(state)); }

    /// Keeps the node, in place of what find() has just found for its state, and gives it its number.
    void put(const ReachedEntry& entry, Node<State>& node, std::uint32_t parent) {
        node.number = entry.isNew ? nodes_.size() : entry.slot.number();
        StoredNode<State>& stored = entry.isNew ? nodes_.grow() : nodes_[node.number];
        entry.slot.fill(node.number);
        stored.state = node.state;
        stored.g = node.g;
        stored.memo = node.h.memo;
        stored.blank = node.blank;
        stored.arrival = node.arrival;
        stored.open = !entry.isNew && !entry.closed;
        if constexpr (isTree) {
            parents_.grow() = parent;
        }
    }

    void putStart(Node<State>& start) { put(find(start.state), start, 0); }

    SLIDESTAR_NEVER_INLINE Path pathTo(std::uint32_t number) {
        Path path;
        for (; nodes_[number].g > 0; number = parentOf(number)) {
            path.push_back(nodes_[number].arrival);
        }
        std::ranges::reverse(path);
        return path;
    }

    StoredNode<State>& operator[](std::uint32_t number) { return nodes_[number]; }
    [[nodiscard]] std::size_t bytes() const { return nodes_.bytes() + index_.bytes() + parents_.bytes(); }

    /// Whether a look at the index waits for main memory, so that it pays to fetch ahead.
    [[nodiscard]] bool outgrowsCaches() const {
        constexpr std::size_t cacheBytes = std::size_t{1} << 20;
        return std::is_same_v<State, PackedBoard> && index_.bytes() > cacheBytes;
    }

    /// Starts to fetch the slots of a state's children. It changes nothing but the speed.
    void prefetchChildren(const State& state, std::uint8_t blank, Move arrival) const {
        for (const Move move : problem_.onward(blank, arrival)) {
            std::ignore = index_.prepare(state.after(problem_.slideOn(state, blank, move)));
        }
    }

private:
    static constexpr bool isTree = std::is_same_v<Index, NoIndex<State>>;

    ReachedEntry find(const State& state, std::uint64_t hash) {
        const Slot slot = index_.find(state, hash, nodes_);
        if (slot.empty()) {
            return {slot, true, 0, false};
        }
        const StoredNode<State>& stored = nodes_[slot.number()];
        return {slot, false, stored.g, !stored.open};
    }

    std::uint32_t parentOf(std::uint32_t number) {
        if constexpr (isTree) {
            return parents_[number];
        } else {
            const StoredNode<State>& node = nodes_[number];
            return find(node.state.after(problem_.slideOn(node.state, node.blank, opposite(node.arrival))))
                .slot.number();
        }
    }

    const Problem<State>& problem_;
    const Monitor& monitor_;
    NodeList<State> nodes_;
    Index index_;
    /// Only tree search needs links, as it has many nodes for one state.
    ChunkedList<std::uint32_t> parents_;
};

/// Calls `search(std::type_identity<Index>())` with the smallest and fastest index that suits the board.
template <class Search>
auto withIndexFor(const SearchContext& context, Search search) {
    using MediumBoard = WideBoard<28>;
    const int cells = context.puzzle.shape().cells();
    if (cells <= maxEnumerableCells &&
        solvableBoardCount(cells) * sizeof(std::uint32_t) < context.memoryLimit / 2) {
        return search(std::type_identity<PerfectIndex>());
    }
    if (cells <= PackedBoard::capacity) {
        return search(std::type_identity<HashIndex<PackedBoard>>());
    }
    if (cells <= MediumBoard::capacity) {
        return search(std::type_identity<HashIndex<MediumBoard>>());
    }
    return search(std::type_identity<HashIndex<WideBoard<maxCells>>>());
}

} // namespace slidestar
