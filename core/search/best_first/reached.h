#pragma once

#include "core/puzzle/packing.h"
#include "core/search/best_first/indexes.h"
#include "core/search/best_first/monitor.h"

namespace slidestar {

/// The textbook's table `reached`: every state seen, open or closed, with the best path to it so far.
///
/// With both costs and a depth limit there is no one best path: the cheapest may leave too few moves for the
/// rest. A state then has several nodes, called *rivals*. A new path gets a node unless an earlier one is
/// both as cheap and as short.
template <class Index, bool Priced>
class Reached {
public:
    using State = typename Index::State;

    Reached(const SearchTask& task, const Problem<State, Priced>& problem, const Monitor& monitor)
        : problem_(problem), monitor_(monitor), index_(problem.shape().cells()),
          byCostWithinDepth_(task.costs.given() && task.limitsDepth()) {}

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

    /// Looks up the child's state. `path` is the depth and cost of the path to the child; only rivals need
    /// it.
    ReachedEntry find(const Child<State>& child, PathCost path) {
        const Slot slot = index_.find(child.state, child.hash, nodes_);
        return entryIn(keepsRivals() ? findAsGoodAs(path, slot) : slot);
    }
    ReachedEntry find(const State& state) {
        return entryIn(index_.find(state, index_.prepare(state), nodes_));
    }

    /// Keeps the node, in place of what find() has just found for its state, and gives it its number.
    void put(const ReachedEntry& entry, Node<State>& node, std::uint32_t parent) {
        node.number = entry.isNew ? nodes_.size() : entry.slot.number();
        StoredNode<State>& stored = entry.isNew ? nodes_.grow() : nodes_[node.number];
        entry.slot.fill(node.number);
        stored = StoredNode<State>{node.state, node.g,       node.h.memo,
                                   node.blank, node.arrival, !entry.isNew && !entry.closed};
        if (isTree || keepsRivals()) {
            parents_.grow() = parent;
        }
        if constexpr (Priced) {
            (entry.isNew ? extras_.grow() : extras_[node.number]) = {node.path};
        }
    }

    [[nodiscard]] PathCost pathCostOf(std::uint32_t number) const {
        return Priced ? extras_[number].path : PathCost{nodes_[number].g, nodes_[number].g};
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
    [[nodiscard]] std::size_t bytes() const {
        return nodes_.bytes() + index_.bytes() + parents_.bytes() + extras_.bytes();
    }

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

    [[nodiscard]] bool keepsRivals() const { return Priced && !isTree && byCostWithinDepth_; }

    ReachedEntry entryIn(Slot slot) {
        if (slot.empty()) {
            return {slot, true, 0, false};
        }
        const StoredNode<State>& stored = nodes_[slot.number()];
        return {slot, false, stored.g, !stored.open};
    }

    /// Goes through a state's rivals, and returns the slot of the first that is as cheap and as short as
    /// `path`. If none is, it returns the empty slot that ends their list.
    SLIDESTAR_NEVER_INLINE Slot findAsGoodAs(PathCost path, Slot slot) {
        for (; !slot.empty(); slot = {&extras_[slot.number()].nextRival, 0}) {
            if (const PathCost rival = extras_[slot.number()].path;
                rival.cost <= path.cost && rival.depth <= path.depth) {
                break;
            }
        }
        return slot;
    }

    std::uint32_t parentOf(std::uint32_t number) {
        if (isTree || keepsRivals()) {
            return parents_[number];
        }
        const StoredNode<State>& node = nodes_[number];
        return find(node.state.after(problem_.slideOn(node.state, node.blank, opposite(node.arrival))))
            .slot.number();
    }

    /// What a node holds only if moves have costs.
    struct Extra {
        PathCost path;
        /// The number of the state's next rival plus 1, or 0 if there is none, so that a Slot can point here.
        std::uint32_t nextRival = 0;
    };

    const Problem<State, Priced>& problem_;
    const Monitor& monitor_;
    NodeList<State> nodes_;
    Index index_;
    bool byCostWithinDepth_;
    /// Links are only needed where a state can have many nodes.
    ChunkedList<std::uint32_t> parents_;
    ChunkedList<Extra> extras_;
};

/// Calls `search(std::bool_constant<Priced>())`.
template <class Search>
auto withPricingOf(const Puzzle& puzzle, Search search) {
    return puzzle.costs().given() ? search(std::true_type()) : search(std::false_type());
}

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
