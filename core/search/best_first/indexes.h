#pragma once

#include "core/puzzle/packing.h"
#include "core/system/checksum.h"
#include "core/system/chunked_list.h"
#include "core/system/deadline.h"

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

// Three ways to find a state's node, with one face:
//
//   prepare(state)            hashes the state, and starts to fetch its slot from memory.
//   find(state, hash, nodes)  the slot. It is good until another is filled, or the index grows.
//   crowded(count), grow()    growing needs as many bytes() again.

/// Where an index keeps a state's number, or would keep it.
struct Slot {
    std::uint32_t* word;
    /// The bits of the word that are not the number's.
    std::uint32_t tag;

    [[nodiscard]] bool empty() const { return *word == 0; }
    [[nodiscard]] std::uint32_t number() const { return (*word ^ tag) - 1; }
    void fill(std::uint32_t number) const { *word = tag | (number + 1); }
};

/// What the table of reached states has on a state.
struct ReachedEntry {
    Slot slot = {};
    bool isNew = false;
    /// Of the best path to it so far.
    int g = 0;
    bool closed = false;
};

/// Finds nodes on any board, by open addressing. A slot holds a node's number; the bits that the number does
/// not need hold part of the hash, which spares most looks at a node that is not the one sought.
template <class StateType>
class HashIndex {
public:
    using State = StateType;

    explicit HashIndex(int /*cells*/) : fewSlots_(mask_ + 1), slots_(fewSlots_) {}

    [[nodiscard]] std::size_t bytes() const { return slots_.size() * sizeof(std::uint32_t); }
    [[nodiscard]] bool crowded(std::uint32_t nodes) const { return nodes > mask_ / 8 * 5; }

    /// Doubles the slots. Throws Interrupted or std::bad_alloc, and is then of no further use.
    SLIDESTAR_NEVER_INLINE void grow(NodeList<State>& nodes, const Deadline& deadline) {
        if (mask_ > UINT32_MAX / 2) {
            throw std::bad_alloc();
        }
        mask_ = mask_ * 2 + 1;
        manySlots_ = {};
        manySlots_ = PageArray<std::uint32_t>(std::size_t{mask_} + 1);
        slots_ = {manySlots_.data(), manySlots_.size()};
        constexpr std::uint32_t batch = 32;
        std::array<std::uint64_t, batch> hashes{};
        for (std::uint32_t first = 0; first < nodes.size(); first += batch) {
            if (first % 65536 == 0) {
                deadline.throwIfPassed();
            }
            const std::uint32_t count = std::min(batch, nodes.size() - first);
            for (std::uint32_t index = 0; index < count; ++index) {
                hashes[index] = prepare(nodes[first + index].state);
            }
            for (std::uint32_t index = 0; index < count; ++index) {
                slotFor(hashes[index], [](std::uint32_t) { return false; }) =
                    tag(hashes[index]) | (first + index + 1);
            }
        }
    }

    [[nodiscard]] std::uint64_t prepare(const State& state) const {
        const std::uint64_t hash = scrambled(state.word());
        prefetch(&slots_[hash & mask_]);
        return hash;
    }

    Slot find(const State& state, std::uint64_t hash, NodeList<State>& nodes) {
        std::uint32_t& word = slotFor(hash, [&](std::uint32_t held) {
            return (held & ~mask_) == tag(hash) && nodes[(held & mask_) - 1].state == state;
        });
        return {&word, tag(hash)};
    }

private:
    [[nodiscard]] std::uint32_t tag(std::uint64_t hash) const {
        return static_cast<std::uint32_t>(hash >> 32) & ~mask_;
    }

    /// The first slot, from the hash's own, that matches or is empty.
    template <class Matches>
    std::uint32_t& slotFor(std::uint64_t hash, Matches matches) {
        std::size_t place = hash & mask_;
        while (slots_[place] != 0 && !matches(slots_[place])) {
            place = (place + 1) & mask_;
        }
        return slots_[place];
    }

    std::uint32_t mask_ = 0x3FFF;
    /// A short search never needs more than the first slots, which the heap can give without a system call.
    std::vector<std::uint32_t> fewSlots_;
    PageArray<std::uint32_t> manySlots_;
    std::span<std::uint32_t> slots_;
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
        // Of a state's nodes, the first has the slot.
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
