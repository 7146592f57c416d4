#pragma once

#include "core/search/depth_first/iteration.h"

namespace slidestar {

/// Iterative-deepening A*, which can be left and taken up again.
class IdaSearch {
public:
    explicit IdaSearch(SearchContext& context);
    IdaSearch(const IdaSearch&) = delete;
    IdaSearch& operator=(const IdaSearch&) = delete;

    /// Searches until it has an ending, or has generated about `work` more states, or the bound reaches
    /// `enough`. It follows a change of the context's heuristic. Throws Interrupted.
    std::optional<Status> advance(std::uint64_t work, int enough = noBound);

    /// The bound, the counters, and the solution if there is one. The status is for the caller to set.
    [[nodiscard]] Outcome& outcome() { return outcome_; }
    [[nodiscard]] int bound() const { return outcome_.bound; }
    /// With costs, the outcome can have a solution that is not yet proven the cheapest.
    [[nodiscard]] bool hasSolution() const { return bestCost_ < noBound; }

    /// Counts work that another search did for the same outcome.
    void addOtherWork(std::uint64_t expanded, std::uint64_t generated) {
        iteration_.addOtherWork(expanded, generated);
    }

private:
    template <class Searcher>
    std::optional<Status> deepen(const typename Searcher::Estimator& estimator, std::uint64_t workLimit,
                                 int enough);
    /// Once an iteration has found nothing below `lowest`: the bound of the next.
    [[nodiscard]] int boundAfter(int lowest);

    SearchContext& context_;
    Outcome outcome_;
    Iteration iteration_{context_, outcome_};
    int bestCost_ = noBound;
    /// With costs: how far the bound rose last, and the work until the ends of the last two iterations.
    double step_ = 1;
    std::array<std::uint64_t, 2> workUntil_{};
};

} // namespace slidestar
