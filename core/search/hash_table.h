#pragma once

#include "core/system/deadline.h"
#include "core/system/page_array.h"

#include <array>
#include <vector>

namespace slidestar {

/// Where a table keeps a state's number, or would keep it.
struct Slot {
    std::uint32_t* word;
    /// The bits of the word that are not the number's.
    std::uint32_t tag;

    [[nodiscard]] bool empty() const { return *word == 0; }
    [[nodiscard]] std::uint32_t number() const { return (*word ^ tag) - 1; }
    void fill(std::uint32_t number) const { *word = tag | (number + 1); }
};

/// Finds the number of a state that is kept elsewhere, by open addressing. A slot holds a number; the bits
/// that the number does not need hold part of the hash, which spares most looks at a state that is not the
/// one sought.
class HashTable {
public:
    [[nodiscard]] std::size_t bytes() const { return slots_.size() * sizeof(std::uint32_t); }
    /// Whether more than 5/8 of the slots are in use. Linear probing slows down sharply as a table fills.
    [[nodiscard]] bool crowded(std::uint32_t count) const { return count > mask_ / 8 * 5; }

    /// Starts to fetch the slot from memory.
    void prepare(std::uint64_t hash) const { prefetch(&slots_[hash & mask_]); }

    /// The slot of the number for which `matches(number)` holds, or else the empty one in which it belongs.
    template <class Matches>
    Slot find(std::uint64_t hash, Matches matches) {
        const std::uint32_t tag = static_cast<std::uint32_t>(hash >> 32) & ~mask_;
        std::size_t place = hash & mask_;
        while (slots_[place] != 0 &&
               ((slots_[place] & ~mask_) != tag || !matches((slots_[place] & mask_) - 1))) {
            place = (place + 1) & mask_;
        }
        return {&slots_[place], tag};
    }

    /// Doubles the slots, and fills them again with the numbers below `count`, each at `hashOf(number)`.
    /// Throws Interrupted or std::bad_alloc, and is then of no further use.
    template <class HashOf>
    SLIDESTAR_NEVER_INLINE void grow(std::uint32_t count, HashOf hashOf, const Deadline& deadline) {
        if (mask_ > UINT32_MAX / 2) {
            throw std::bad_alloc();
        }
        mask_ = mask_ * 2 + 1;
        manySlots_ = {};
        manySlots_ = PageArray<std::uint32_t>(std::size_t{mask_} + 1);
        slots_ = {manySlots_.data(), manySlots_.size()};
        constexpr std::uint32_t batch = 32; // so many slots are fetched from memory at once
        std::array<std::uint64_t, batch> hashes{};
        for (std::uint32_t first = 0; first < count; first += batch) {
            if (first % 65536 == 0) {
                deadline.throwIfPassed();
            }
            const std::uint32_t size = std::min(batch, count - first);
            for (std::uint32_t index = 0; index < size; ++index) {
                hashes[index] = hashOf(first + index);
                prepare(hashes[index]);
            }
            for (std::uint32_t index = 0; index < size; ++index) {
                find(hashes[index], [](std::uint32_t /*number*/) { return false; }).fill(first + index);
            }
        }
    }

private:
    std::uint32_t mask_ = 0x3FFF;
    /// A short search never needs more than the first slots, which the heap can give without a system call.
    std::vector<std::uint32_t> fewSlots_ = std::vector<std::uint32_t>(mask_ + 1);
    PageArray<std::uint32_t> manySlots_;
    std::span<std::uint32_t> slots_ = fewSlots_;
};

} // namespace slidestar
