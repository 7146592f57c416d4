#pragma once

#include "core/search/depth_first/iteration.h"

namespace slidestar {

/// The search of ida.h with all that makes it fast: threads, pattern tables and the pruning of sequences. It
/// can be left and taken up again.
class ResumableIda {
public:
    explicit ResumableIda(SearchContext& context);
    ResumableIda(const ResumableIda&) = delete;
    ResumableIda& operator=(const ResumableIda&) = delete;

    /// Searches until it has an ending, or has generated about `work` more states. It follows a change of the
    /// context's heuristic. Throws Interrupted.
    std::optional<Status> advance(std::uint64_t work);
    /// The same, but no further than to the end of this iteration, whose bound it keeps below `enough`.
    std::optional<Status> iterate(std::uint64_t work, int enough = noBound);

    /// The bound, the counters, and the solution if there is one. The status is for the caller to set.
    [[nodiscard]] Outcome& outcome() { return outcome_; }
    [[nodiscard]] int bound() const { return outcome_.bound; }
    /// With costs, or after a leap, the outcome can have a solution that is not yet proven the best.
    [[nodiscard]] bool hasSolution() const { return bestCost_ < noBound; }

    // What follows is for searches that are free to leave the textbook's way, where every move costs 1.

    /// Skips to the iteration with this bound. The work so far is multiplied by `growth`, as a guess at what
    /// it would have been after the skipped iterations.
    void leapTo(int bound, double growth);

    /// Begins this iteration again, from the goal, with a heuristic that estimates the way back to the start;
    /// or from the start if that is null. A solution is as long either way, so the bound holds for both.
    void searchFrom(const Heuristic* backward);

    /// Runs a trial iteration, and returns how many states it generated; it gives up at about `most`. `bound`
    /// must be below bound(), and `backward` chooses the end as in searchFrom().
    [[nodiscard]] std::uint64_t measure(const Heuristic* backward, int bound, std::uint64_t most);

private:
    /// Iteration::search(), with the puzzle and the descent filled in.
    using Searcher = std::function<Ending(Iteration& iteration, std::uint64_t workLimit)>;

    [[nodiscard]] Searcher searcherFor(const Heuristic* backward);
    void followHeuristic();
    /// Once an iteration has found nothing below `lowest`: the bound of the next.
    [[nodiscard]] int boundAfter(int lowest);

    SearchContext& context_;
    Outcome outcome_;
    Iteration iteration_{context_, outcome_};
    Searcher searcher_;
    /// The context's heuristic when the searcher was made.
    const Heuristic* heuristic_ = nullptr;
    bool backwards_ = false;
    int bestCost_ = noBound;
    /// With costs: how far the bound rose last, and the work until the ends of the last two iterations.
    double step_ = 1;
    std::array<std::uint64_t, 2> workUntil_{};
};

} // namespace slidestar
