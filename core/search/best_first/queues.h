#pragma once

#include "core/search/conventions.h"
#include "core/system/chunked_list.h"

#include <optional>
#include <queue>

namespace slidestar {

// Three queues with one interface, any of which a Frontier can use. After a pop, upcoming() guesses the
// node that will come out once `skipped` others have, if it can do so cheaply.

struct OpenEntry {
    std::uint32_t node;
    int g;
    double h;
};

/// For f = g + h in small whole numbers, with ties to the deepest: a stack for each f and h, so that push and
/// pop take constant time.
class BucketQueue {
public:
    static constexpr bool onlyForGPlusH = true;

    explicit BucketQueue(Ordering /*ordering*/) {}

    [[nodiscard]] std::size_t bytes() const { return size_ * sizeof(std::uint32_t) * 2; }

    void push(OpenEntry entry, double priority) {
        const auto h = static_cast<std::size_t>(static_cast<int>(entry.h));
        const auto f = static_cast<std::size_t>(static_cast<int>(priority));
        if (f >= layers_.size()) {
            layers_.resize(f + 1);
        }
        Layer& layer = layers_[f];
        if (h >= layer.stacks.size()) {
            layer.stacks.resize(h + 1);
        }
        layer.stacks[h].emplace_back(entry.node);
        layer.lowestH = std::min(layer.lowestH, h);
        lowestF_ = std::min(lowestF_, f);
        ++layer.size;
        ++size_;
    }

    OpenEntry pop() {
        while (layers_[lowestF_].size == 0) {
            layers_[lowestF_++] = {};
        }
        Layer& layer = layers_[lowestF_];
        while (layer.stacks[layer.lowestH].empty()) {
            ++layer.lowestH;
        }
        std::vector<std::uint32_t>& stack = layer.stacks[layer.lowestH];
        const OpenEntry entry{stack.back(), static_cast<int>(lowestF_ - layer.lowestH),
                              static_cast<double>(static_cast<int>(layer.lowestH))};
        stack.pop_back();
        --layer.size;
        --size_;
        return entry;
    }

    [[nodiscard]] std::optional<std::uint32_t> upcoming(std::size_t skipped) const {
        const Layer& layer = layers_[lowestF_];
        const std::vector<std::uint32_t>& stack = layer.stacks[layer.lowestH];
        return skipped < stack.size() ? std::optional(stack[stack.size() - 1 - skipped]) : std::nullopt;
    }

private:
    struct Layer {
        std::vector<std::vector<std::uint32_t>> stacks;
        std::size_t lowestH = SIZE_MAX;
        std::size_t size = 0;
    };

    std::vector<Layer> layers_;
    std::size_t lowestF_ = SIZE_MAX;
    std::size_t size_ = 0;
};

/// For any priority and any rule for ties.
class HeapQueue {
public:
    static constexpr bool onlyForGPlusH = false;

    explicit HeapQueue(Ordering ordering) : ordering_(ordering) {}

    [[nodiscard]] std::size_t bytes() const { return heap_.size() * sizeof(Item) * 2; }

    void push(OpenEntry entry, double f) { heap_.push({ordering_.rank(f, entry.g, pushes_++), entry}); }

    OpenEntry pop() {
        const OpenEntry entry = heap_.top().entry;
        heap_.pop();
        return entry;
    }

    [[nodiscard]] static std::optional<std::uint32_t> upcoming(std::size_t /*skipped*/) {
        return std::nullopt;
    }

private:
    struct Item {
        Ordering::Rank rank;
        OpenEntry entry;

        /// Whether this one comes out later.
        bool operator<(const Item& other) const { return other.rank < rank; }
    };

    Ordering ordering_;
    std::priority_queue<Item> heap_;
    std::uint32_t pushes_ = 0;
};

/// With no priorities: first in, first out; or last in, first out.
class PlainQueue {
public:
    static constexpr bool onlyForGPlusH = false;

    explicit PlainQueue(Ordering ordering) : oldestFirst_(ordering.oldestFirst()) {}

    [[nodiscard]] std::size_t bytes() const { return leaving_.bytes() + coming_.bytes(); }

    void push(OpenEntry entry, double /*f*/) { coming_.grow() = entry; }

    OpenEntry pop() {
        if (!oldestFirst_) {
            const OpenEntry newest = coming_[coming_.size() - 1];
            coming_.shrinkTo(coming_.size() - 1);
            return newest;
        }
        if (left_ == leaving_.size()) {
            std::swap(leaving_, coming_);
            coming_.shrinkTo(0);
            left_ = 0;
        }
        return leaving_[left_++];
    }

    [[nodiscard]] std::optional<std::uint32_t> upcoming(std::uint32_t skipped) const {
        return left_ + skipped < leaving_.size() ? std::optional(leaving_[left_ + skipped].node)
                                                 : std::nullopt;
    }

private:
    bool oldestFirst_;
    ChunkedList<OpenEntry> coming_;
    /// Only a queue uses this list. It pops from here while pushes go to `coming_`, and swaps the two when
    /// this one is used up. `left_` counts the entries that it has popped from here.
    ChunkedList<OpenEntry> leaving_;
    std::uint32_t left_ = 0;
};

} // namespace slidestar
