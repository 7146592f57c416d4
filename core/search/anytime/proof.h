#pragma once

#include "core/search/anytime/beam.h"
#include "core/search/depth_first/resumable_ida.h"

namespace slidestar {

/// The best solution so far, and the IDA* that raises the lower bound until the two meet.
///
/// It takes two liberties that the textbook's IDA* does not. It searches from whichever end is easier, which
/// can be a hundredth of the work. And with a good solution in hand it leaves out the last iteration but one.
class Proof {
public:
    explicit Proof(SearchContext& context) : context_(context), ida_(context) {}

    /// Keeps a solution if it is the best so far, and within the depth limit.
    void offer(Path solution);
    [[nodiscard]] const std::optional<Path>& best() const { return best_; }
    [[nodiscard]] int bound() const { return ida_.bound(); }

    /// Searches until an iteration ends, or for about `work` states. Returns whether the whole search is
    /// over. Throws Interrupted.
    bool advance(std::uint64_t work);
    [[nodiscard]] bool isComplete() const { return bound() >= enough(); }

    /// The states that IDA* has generated, and the time that it took.
    [[nodiscard]] std::uint64_t work() const { return work_; }
    [[nodiscard]] double seconds() const { return seconds_; }
    /// How many times longer an iteration is than the one before.
    [[nodiscard]] double growth() const { return growth_; }
    /// A guess at what it would still take to prove the best solution shortest.
    [[nodiscard]] double workNeeded() const;
    [[nodiscard]] double secondsNeeded() const;

    /// A task for a beam to beat the best solution. Its work is counted here, and it ends at the deadline.
    [[nodiscard]] BeamTask beamTask(std::size_t width);

    /// With no solution, `ending` is its status.
    [[nodiscard]] Outcome outcome(Status ending);

private:
    /// A solution is kept only if it costs less than this: the best so far, or at first the cost limit plus
    /// 1.
    [[nodiscard]] Cost toBeat() const { return best_ ? bestCost_ : Cost{context_.costLimit} + 1; }
    /// The bound that ends the search.
    [[nodiscard]] int enough() const;
    [[nodiscard]] std::uint64_t workBeforeChoosingEnd();
    void offerOwnSolution();
    void chooseEnd();
    void endIteration();
    void leapIfWorthIt();

    SearchContext& context_;
    ResumableIda ida_;
    std::optional<Path> best_;
    Cost bestCost_ = 0;
    unsigned beams_ = 0;
    std::mutex counting_;

    /// Null while it searches from the start.
    std::unique_ptr<Heuristic> backward_;
    /// The end is chosen once for each heuristic that the context comes to have, after some work with it.
    const Heuristic* heuristic_ = nullptr;
    std::uint64_t workBeforeHeuristic_ = 0;
    bool endChosen_ = false;

    std::uint64_t work_ = 0;
    double seconds_ = 0;
    double workOfLastIteration_ = 1;
    double workOfThisIteration_ = 0;
    /// It starts in the middle of the range that endIteration() allows.
    double growth_ = 7;
};

} // namespace slidestar
