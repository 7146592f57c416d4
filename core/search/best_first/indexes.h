#pragma once

#include "core/puzzle/packing.h"
#include "core/search/hash_table.h"
#include "core/system/checksum.h"
#include "core/system/chunked_list.h"

namespace slidestar {

/// A state that best-first search has seen: 16 bytes up to 4x4. It needs no link to its parent, which is the
/// board before `arrival`.
template <class State>
struct StoredNode {
    State state;
    int g;
    std::uint16_t memo;
    std::uint8_t blank;
    Move arrival : 2;
    bool open : 1;
};

/// Nodes by number.
template <class State>
using NodeList = ChunkedList<StoredNode<State>>;

// Three ways to find a state's node, with one interface:
//
//   prepare(state)            hashes the state, and starts to fetch its slot from memory.
//   find(state, hash, nodes)  the slot. It is good until another is filled, or the index grows.
//   crowded(count), grow()    whether the index must grow, and growing it, which doubles its bytes().

/// What the table of reached states has on a state.
struct ReachedEntry {
    Slot slot = {};
    bool isNew = false;
    /// Of the best path to it so far.
    int g = 0;
    bool closed = false;
};

/// Finds nodes on any board.
template <class StateType>
class HashIndex {
public:
    using State = StateType;

    explicit HashIndex(int /*cells*/) {}

    [[nodiscard]] std::size_t bytes() const { return table_.bytes(); }
    [[nodiscard]] bool crowded(std::uint32_t nodes) const { return table_.crowded(nodes); }

    void grow(NodeList<State>& nodes, const Deadline& deadline) {
        table_.grow(
            nodes.size(), [&](std::uint32_t number) { return scrambled(nodes[number].state.word()); },
            deadline);
    }

    [[nodiscard]] std::uint64_t prepare(const State& state) const {
        const std::uint64_t hash = scrambled(state.word());
        table_.prepare(hash);
        return hash;
    }

    Slot find(const State& state, std::uint64_t hash, NodeList<State>& nodes) {
        return table_.find(hash, [&](std::uint32_t number) { return nodes[number].state == state; });
    }

private:
    HashTable table_;
};

/// Finds nodes on boards of up to 10 cells, where every board can have a slot of its own. Clearing all those
/// slots would be most of a short search, so it waits until the first slots of a HashIndex are crowded.
class PerfectIndex {
public:
    using State = PackedBoard;

    explicit PerfectIndex(int cells) : cells_(cells), first_(cells) {}

    [[nodiscard]] std::size_t bytes() const { return first_.bytes() + slots_.size() * sizeof(std::uint32_t); }
    [[nodiscard]] bool crowded(std::uint32_t nodes) const { return slots_.empty() && first_.crowded(nodes); }

    SLIDESTAR_NEVER_INLINE void grow(NodeList<State>& nodes, const Deadline& /*deadline*/) {
        slots_.resize(solvableBoardCount(cells_));
        // The loop runs backwards, so that if a state has several nodes, its first ends up in the slot.
        for (std::uint32_t number = nodes.size(); number-- > 0;) {
            slots_[perfectHash(nodes[number].state, cells_)] = number + 1;
        }
    }

    [[nodiscard]] std::uint64_t prepare(State state) const {
        if (slots_.empty()) {
            return first_.prepare(state);
        }
        const std::uint32_t hash = perfectHash(state, cells_);
        prefetch(&slots_[hash]);
        return hash;
    }

    Slot find(State state, std::uint64_t hash, NodeList<State>& nodes) {
        return slots_.empty() ? first_.find(state, hash, nodes) : Slot{&slots_[hash], 0};
    }

private:
    int cells_;
    HashIndex<State> first_;
    std::vector<std::uint32_t> slots_;
};

/// For tree search: it finds nothing, so every child is new.
template <class StateType>
class NoIndex {
public:
    using State = StateType;

    explicit NoIndex(int /*cells*/) {}

    [[nodiscard]] static std::size_t bytes() { return 0; }
    [[nodiscard]] static bool crowded(std::uint32_t /*nodes*/) { return false; }
    static void grow(NodeList<State>& /*nodes*/, const Deadline& /*deadline*/) {}
    [[nodiscard]] static std::uint64_t prepare(const State& /*state*/) { return 0; }

    Slot find(const State& /*state*/, std::uint64_t /*hash*/, NodeList<State>& /*nodes*/) {
        forgotten_ = 0;
        return {&forgotten_, 0};
    }

private:
    std::uint32_t forgotten_ = 0;
};

} // namespace slidestar
