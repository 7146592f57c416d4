#include "core/search/depth_first/batched_descent.h"

#include "core/system/fast_bits.h"

#include <numeric>

namespace slidestar {

namespace {

/// A wide batch overlaps more waits for memory, but expands more states in vain before it meets the goal. So
/// the width grows with the work done so far.
std::size_t batchWidth(std::uint64_t earlierWork) {
    constexpr std::size_t widest = 256;
    return std::min(1 + static_cast<std::size_t>(std::sqrt(earlierWork)) / 2, widest);
}

} // namespace

BatchedDescent::BatchedDescent(DescentTask task, const Estimator& estimator)
    : task_(std::move(task)), width_(batchWidth(task_.earlierWork)),
      children_(estimator.database, task_.puzzle.shape(), width_), sorted_(4 * width_),
      states_{estimator.start}, arrivals_{{0, task_.filter.initial(), Move::Up}} {}

Ending BatchedDescent::run(const Path& prefix, std::vector<Path>* cut, int cutDepth) {
    cut_ = cut;
    depthCap_ = std::min(cutDepth, task_.context.depthLimit);
    top_ = 1;
    makeRoom(prefix.size());
    for (const Move move : prefix) {
        children_.generate({&states_[top_ - 1], 1}, [&](std::size_t) { return MoveSet().with(move); });
        push(children_.keepWithin(noBound));
    }
    return visit(top_ - 1, top_, static_cast<int>(prefix.size()));
}

int BatchedDescent::nextBound() const {
    // A move changes each sum by 1, so g + h stays as it was or changes by 2.
    return cutOff_ ? task_.bound + 2 - (task_.bound + states_.front().sums[0]) % 2 : noBound;
}

/// Searches below the states from `begin` to `end`, all of which are `g` moves from the start.
Ending BatchedDescent::visit(std::size_t begin, std::size_t end, int g) {
    work_.stored = std::max<std::uint64_t>(work_.stored, g + 1);
    for (std::size_t index = begin; index < end; ++index) {
        if (states_[index].isGoal()) {
            goal_ = index;
            return Ending::Solved;
        }
    }
    if (g >= depthCap_) {
        for (std::size_t index = begin; cut_ != nullptr && index < end; ++index) {
            cut_->push_back(pathTo(index));
        }
        return Ending::Exhausted;
    }
    if (std::cmp_greater_equal(work_.expanded, task_.context.pollInterval()) && !poll()) {
        return Ending::Abandoned;
    }
    if (task_.context.tracer != nullptr) {
        trace(begin, end, g);
    }

    const std::size_t first = top_;
    makeRoom(4 * (end - begin));
    withFastBits([&] { expand(begin, end, g); });

    // Batches of equal size, so that none is left nearly empty.
    const std::size_t count = top_ - first;
    const std::size_t batches = (count + width_ - 1) / width_;
    for (std::size_t batch = 0; batch < batches; ++batch) {
        const Ending ending =
            visit(first + count * batch / batches, first + count * (batch + 1) / batches, g + 1);
        if (ending != Ending::Exhausted) {
            return ending;
        }
    }
    top_ = first;
    return Ending::Exhausted;
}

/// Pushes the batch's children that are within the bound.
void BatchedDescent::expand(std::size_t begin, std::size_t end, int g) {
    const Arrival* const arrivals = &arrivals_[begin];
    const std::size_t generated = children_.generate({&states_[begin], end - begin}, [&](std::size_t index) {
        return MoveFilter::allowed(arrivals[index].filter);
    });
    const std::span<Child*> kept = children_.keepWithin(task_.bound - (g + 1));
    push(kept.size() > width_ ? sortedByPromise(kept) : kept);
    work_.expanded += end - begin;
    work_.generated += generated;
    cutOff_ = cutOff_ || kept.size() < generated;
}

/// A counting sort by the total of both views, which tells states apart more finely than the larger does.
std::span<ChildBatch::Child*> BatchedDescent::sortedByPromise(std::span<Child*> children) {
    int worst = 0;
    for (const Child* const child : children) {
        worst = std::max(worst, child->total());
    }
    // Totals at one depth differ by even numbers. The few that are far ahead share the first class.
    constexpr int classes = 16;
    const auto classOf = [&](const Child* child) {
        return std::max(0, classes - 1 - (worst - child->total()) / 2);
    };
    std::array<int, classes> starts{};
    for (const Child* const child : children) {
        ++starts[classOf(child)];
    }
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0);
    for (Child* const child : children) {
        sorted_[starts[classOf(child)]++] = child;
    }
    return std::span(sorted_).first(children.size());
}

/// Call this before generating children. They point into states_, which resizing may move.
void BatchedDescent::makeRoom(std::size_t more) {
    if (top_ + more > states_.size()) {
        states_.resize(top_ + more);
        arrivals_.resize(top_ + more);
    }
}

void BatchedDescent::push(std::span<Child*> children) {
    std::size_t index = std::exchange(top_, top_ + children.size());
    for (const Child* const child : children) {
        const auto parent = static_cast<std::uint32_t>(child->parent - states_.data());
        arrivals_[index] = {parent, task_.filter.after(arrivals_[parent].filter, child->move), child->move};
        children_.take(*child, states_[index++]);
    }
}

void BatchedDescent::trace(std::size_t begin, std::size_t end, int g) const {
    const Shape shape = task_.puzzle.shape();
    const MoveTable moves(shape);
    Counters counters = task_.totals;
    for (std::size_t index = begin; index < end; ++index) {
        const PatternDatabase::State& state = states_[index];
        const double h = std::ranges::max(state.sums);
        task_.context.tracer->expanding({std::span(state.cells).first(shape.cells()), g, g, h, g + h},
                                        counters);
        ++counters.expanded;
        counters.generated +=
            (moves.legal(state.blank) & MoveFilter::allowed(arrivals_[index].filter)).size();
    }
}

Path BatchedDescent::pathTo(std::size_t index) const {
    Path path;
    for (; index != 0; index = arrivals_[index].parent) {
        path.push_back(arrivals_[index].move);
    }
    std::ranges::reverse(path);
    return path;
}

} // namespace slidestar
