#pragma once

#include "core/puzzle/board.h"
#include "core/system/page_array.h"

#include <memory>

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

/// Nodes by number. They are kept in chunks, so growing never moves them or needs room for two copies.
template <class State>
class NodeList {
public:
    using Stored = StoredNode<State>;

    [[nodiscard]] std::uint32_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return chunks_.size() * chunkSize * sizeof(Stored); }
    Stored& operator[](std::uint32_t number) { return chunks_[number / chunkSize][number % chunkSize]; }

    /// Only the state is set.
    SLIDESTAR_ALWAYS_INLINE std::uint32_t add(const State& state) {
        if (size_ % chunkSize == 0) {
            addChunk();
        }
        (*this)[size_].state = state;
        return size_++;
    }

private:
    static constexpr std::uint32_t chunkSize = 4096;
    /// The first chunks come from the heap, which is quicker to ask. Later ones are cut from slabs of huge
    /// pages, which are quicker to fill and to read.
    static constexpr std::size_t chunksPerSlab = 64;
    using Chunk = std::array<Stored, chunkSize>;

    SLIDESTAR_NEVER_INLINE void addChunk() {
        if (size_ > UINT32_MAX - chunkSize) {
            throw std::bad_alloc();
        }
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

    std::vector<Stored*> chunks_;
    std::vector<std::unique_ptr<Chunk>> firstChunks_;
    std::vector<PageArray<Chunk>> slabs_;
    std::uint32_t size_ = 0;
};

} // namespace slidestar
