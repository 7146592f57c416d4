#pragma once

#include "core/puzzle/packing.h"
#include "core/system/checksum.h"
#include "core/system/compiler.h"
#include "core/system/deadline.h"
#include "core/system/page_array.h"

#include <algorithm>

namespace slidestar {

/// A board too large for a PackedBoard, with the same face.
template <int Capacity>
class WideBoard {
public:
    static constexpr int capacity = Capacity;

    WideBoard() = default;
    explicit WideBoard(Cells cells) : tiles_{} { std::ranges::copy(cells, tiles_.begin()); }

    void unpack(CellArray& cells) const { std::ranges::copy(tiles_, cells.begin()); }
    [[nodiscard]] Tile at(int cell) const { return tiles_[cell]; }
    [[nodiscard]] WideBoard after(Slide slide) const {
        WideBoard next = *this;
        slide.applyTo(next.tiles_);
        return next;
    }
    [[nodiscard]] std::uint64_t word() const {
        return checksum({reinterpret_cast<const char*>(tiles_.data()), tiles_.size()});
    }
    bool operator==(const WideBoard&) const = default;

private:
    std::array<Tile, Capacity> tiles_;
};

/// A state that best-first search has seen: 16 bytes up to 4x4. It needs no link to its parent, which is the
/// board before `arrival`.
template <class Key>
struct SearchNode {
    Key key;
    int g;
    std::uint16_t memo;
    std::uint8_t blank;
    Move arrival : 2;
    bool closed : 1;
};

/// Nodes by number. They are kept in chunks, so growing never moves them or needs room for two copies.
template <class Key>
class NodeList {
public:
    using Node = SearchNode<Key>;

    [[nodiscard]] std::uint32_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return chunks_.size() * chunkSize * sizeof(Node); }
    Node& operator[](std::uint32_t number) { return chunks_[number / chunkSize][number % chunkSize]; }

    /// Only the key is set.
    std::uint32_t add(const Key& key) {
        if (size_ % chunkSize == 0) {
            addChunk();
        }
        (*this)[size_].key = key;
        return size_++;
    }

private:
    static constexpr std::uint32_t chunkSize = 4096;
    /// The first chunks come from the heap, which is quicker to ask. Later ones are cut from slabs of huge
    /// pages, which are quicker to fill and to read.
    static constexpr std::size_t chunksPerSlab = 64;
    using Chunk = std::array<Node, chunkSize>;

    void addChunk() {
        if (chunks_.size() < chunksPerSlab) {
            chunks_.push_back(firstChunks_.emplace_back(std::make_unique_for_overwrite<Chunk>())->data());
            return;
        }
        const std::size_t place = chunks_.size() % chunksPerSlab;
        if (place == 0) {
            slabs_.emplace_back(chunksPerSlab);
        }
        chunks_.push_back(slabs_.back()[place].data());
    }

    std::vector<Node*> chunks_;
    std::vector<std::unique_ptr<Chunk>> firstChunks_;
    std::vector<PageArray<Chunk>> slabs_;
    std::uint32_t size_ = 0;
};

/// Finds nodes on any board, by open addressing. A slot holds a node's number; the bits that the number does
/// not need hold part of the hash, which spares most looks at a node that is not the one sought.
template <class KeyType>
class HashIndex {
public:
    using Key = KeyType;

    explicit HashIndex(int /*cells*/) : fewSlots_(mask_ + 1), slots_(fewSlots_) {}

    [[nodiscard]] std::size_t bytes() const { return slots_.size() * sizeof(std::uint32_t); }
    [[nodiscard]] bool crowded(std::uint32_t nodes) const { return nodes > mask_ / 8 * 5; }

    /// Doubles the slots. Throws Interrupted or std::bad_alloc, and is then of no further use.
    void grow(NodeList<Key>& nodes, const Deadline& deadline) {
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
                hashes[index] = prepare(nodes[first + index].key);
            }
            for (std::uint32_t index = 0; index < count; ++index) {
                slotFor(hashes[index], [](std::uint32_t) { return false; }) =
                    tag(hashes[index]) | (first + index + 1);
            }
        }
    }

    /// Hashes the key, and starts to fetch its slot.
    [[nodiscard]] std::uint64_t prepare(const Key& key) const {
        const std::uint64_t hash = scrambled(key.word());
        prefetch(&slots_[hash & mask_]);
        return hash;
    }

    /// The number of the key's node, which is added if there is none.
    SLIDESTAR_ALWAYS_INLINE std::uint32_t findOrAdd(const Key& key, std::uint64_t hash,
                                                    NodeList<Key>& nodes) {
        std::uint32_t& slot = slotFor(hash, [&](std::uint32_t held) {
            return (held & ~mask_) == tag(hash) && nodes[(held & mask_) - 1].key == key;
        });
        if (slot == 0) {
            slot = tag(hash) | (nodes.add(key) + 1);
        }
        return (slot & mask_) - 1;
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
    using Key = PackedBoard;

    explicit PerfectIndex(int cells) : cells_(cells), first_(cells) {}

    [[nodiscard]] std::size_t bytes() const { return first_.bytes() + slots_.size() * sizeof(std::uint32_t); }
    [[nodiscard]] bool crowded(std::uint32_t nodes) const { return slots_.empty() && first_.crowded(nodes); }

    void grow(NodeList<Key>& nodes, const Deadline& /*deadline*/) {
        slots_.resize(solvableBoardCount(cells_));
        for (std::uint32_t number = 0; number < nodes.size(); ++number) {
            slots_[perfectHash(nodes[number].key, cells_)] = number + 1;
        }
    }

    [[nodiscard]] std::uint64_t prepare(Key key) const {
        if (slots_.empty()) {
            return first_.prepare(key);
        }
        const std::uint32_t hash = perfectHash(key, cells_);
        prefetch(&slots_[hash]);
        return hash;
    }

    SLIDESTAR_ALWAYS_INLINE std::uint32_t findOrAdd(Key key, std::uint64_t hash, NodeList<Key>& nodes) {
        if (slots_.empty()) {
            return first_.findOrAdd(key, hash, nodes);
        }
        std::uint32_t& slot = slots_[hash];
        if (slot == 0) {
            slot = nodes.add(key) + 1;
        }
        return slot - 1;
    }

private:
    int cells_;
    HashIndex<Key> first_;
    std::vector<std::uint32_t> slots_;
};

} // namespace slidestar
