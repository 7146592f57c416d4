#pragma once

#include "core/search/search_context.h"

namespace slidestar {

/// Iterative-deepening A*, which can be left and taken up again.
///
/// Each iteration is a descent up to a bound on g + h. A long iteration is cut at a fixed depth
/// into many branches, which the threads take one by one.
class IdaSearch {
public:
    explicit IdaSearch(SearchContext& context);

    /// Searches until it has an ending, or has generated about `work` more states, or the bound reaches
    /// `enough`. It follows a change of the context's heuristic. Throws Interrupted.
    std::optional<Status> advance(std::uint64_t work, int enough = std::numeric_limits<int>::max());

    /// The bound, the counters, and the solution if there is one. The status is for the caller to set.
    [[nodiscard]] Outcome& outcome() { return outcome_; }

    /// Counts work that another search did for the same outcome.
    void addOtherWork(std::uint64_t expanded, std::uint64_t generated);

private:
    /// The states that this search has generated, which tells how long its next iteration will be.
    [[nodiscard]] std::uint64_t ownWork() const { return outcome_.counters.generated - otherWork_; }

    template <class Descent>
    std::optional<Status> iterate(const typename Descent::Guide& guide, std::uint64_t workLimit, int enough);
    template <class Descent>
    void cutIntoBranches(const typename Descent::Guide& guide);
    template <class Descent>
    void searchBranches(const typename Descent::Guide& guide, std::uint64_t workLimit);
    void beginIteration(int bound);
    void chooseFilter();

    SearchContext& context_;
    std::shared_ptr<const class MoveFilter> filter_;
    int filterLength_ = -1;
    Outcome outcome_;
    std::uint64_t otherWork_ = 0;
    bool solved_ = false;
    /// What is left of this iteration, as paths from the start.
    std::vector<Path> branches_;
    int nextBound_ = 0;
};

/// IDA* to its end, changing to the large tables when they are worth their cost.
[[nodiscard]] Outcome searchIda(SearchContext& context);

} // namespace slidestar
