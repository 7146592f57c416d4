#pragma once

#include "core/system/page_array.h"

#include <array>
#include <memory>
#include <vector>

namespace slidestar {

/// A list that may grow to gigabytes. It is kept in chunks, so growing never moves it or needs room for two
/// copies; and in few of them, so that giving it back does not hold up a stop request, as a std::deque's
/// would.
template <class Element>
class ChunkedList {
public:
    [[nodiscard]] std::uint32_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return chunks_.size() * sizeof(Chunk); }
    Element& operator[](std::uint32_t index) { return chunks_[index / chunkSize][index % chunkSize]; }
    const Element& operator[](std::uint32_t index) const {
        return chunks_[index / chunkSize][index % chunkSize];
    }

    /// A new last element, for the caller to set. Throws std::bad_alloc.
    Element& grow() {
        if (size_ % chunkSize == 0 && size_ / chunkSize == chunks_.size()) {
            addChunk();
        }
        return (*this)[size_++];
    }
    /// It keeps its memory.
    void shrinkTo(std::uint32_t size) { size_ = size; }

private:
    static constexpr std::uint32_t chunkSize = 4096;
    /// The first chunks come from the heap, which is quicker to ask. Later ones are cut from slabs of huge
    /// pages, which are quicker to fill and to read.
    static constexpr std::size_t chunksPerSlab = 64;
    using Chunk = std::array<Element, chunkSize>;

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

    std::vector<Element*> chunks_;
    std::vector<std::unique_ptr<Chunk>> firstChunks_;
    std::vector<PageArray<Chunk>> slabs_;
    std::uint32_t size_ = 0;
};

} // namespace slidestar
