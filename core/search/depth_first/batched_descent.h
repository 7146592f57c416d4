#pragma once

#include "core/heuristics/child_batch.h"
#include "core/search/depth_first/descent.h"

namespace slidestar {

/// The descent for pattern tables. It goes down with a batch of states of the same depth at a time, since a
/// ChildBatch looks up many children much faster than one by one. The children within the bound form the next
/// batches, the most promising first, which finds the goal early in the last iteration. Memory still grows
/// only with the depth.
class BatchedDescent {
public:
    struct Estimator {
        const PatternDatabase& database;
        PatternDatabase::State start;
    };

    BatchedDescent(DescentTask task, const Estimator& estimator);

    Ending run(const Path& prefix, std::vector<Path>* cut = nullptr, int cutDepth = deepestDescent);
    bool poll() { return task_.poll(std::exchange(work_, {})); }
    [[nodiscard]] int nextBound() const;
    [[nodiscard]] Path solution() const { return pathTo(goal_); }

private:
    using Child = ChildBatch::Child;

    /// How a state on the stack was reached.
    struct Arrival {
        std::uint32_t parent;
        MoveFilter::State filter;
        Move move;
    };

    Ending visit(std::size_t begin, std::size_t end, int g);
    void expand(std::size_t begin, std::size_t end, int g);
    [[nodiscard]] std::span<Child*> sortedByPromise(std::span<Child*> children);
    void makeRoom(std::size_t more);
    void push(std::span<Child*> children);
    void trace(std::size_t begin, std::size_t end, int g) const;
    [[nodiscard]] Path pathTo(std::size_t index) const;

    DescentTask task_;
    /// The most states in a batch.
    std::size_t width_;
    ChildBatch children_;
    std::vector<Child*> sorted_;

    /// A stack: the start, and above each batch in hand the children that it kept.
    std::vector<PatternDatabase::State> states_;
    std::vector<Arrival> arrivals_;
    std::size_t top_ = 1;

    bool cutOff_ = false;
    int depthCap_ = deepestDescent;
    std::vector<Path>* cut_ = nullptr;
    std::size_t goal_ = 0;
    Counters work_;
};

} // namespace slidestar
