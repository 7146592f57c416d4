#include "core/search/anytime/aided_ida.h"

#include "core/search/anytime/detour.h"
#include "core/search/anytime/proof.h"
#include "core/search/by_hand/by_hand.h"

namespace slidestar {

namespace {

class AidedIda {
public:
    explicit AidedIda(SearchContext& context) : context_(context), proof_(context) {}

    Outcome run() && {
        const Status ending =
            context_.heuristic.runWithGrowingTables([&](std::uint64_t work) { return advance(work); });
        if (ending == Status::TimeLimit || ending == Status::Cancelled) {
            // Two last beams look for a solution, too briefly to keep a stop request waiting. The first one's
            // path tells the second how many levels it must share its time between.
            for (const double seconds : {0.004, 0.025}) {
                const BeamTask usual = task(1000); // its workDone is left out: it throws after the deadline
                shorten({.width = usual.width,
                         .toBeat = usual.toBeat,
                         .seconds = seconds,
                         .variant = usual.variant});
            }
        }
        return proof_.outcome(ending);
    }

private:
    std::optional<Status> advance(std::uint64_t work) {
        const std::uint64_t before = proof_.work();
        while (proof_.work() - before < work) {
            const int bound = proof_.bound();
            const bool over = proof_.advance(work - (proof_.work() - before));
            if (!over && proof_.bound() > bound) {
                widenBeams();
            }
            if (over || proof_.isComplete()) {
                return proof_.best() ? Status::Solved : Status::DepthLimit;
            }
        }
        return std::nullopt;
    }

    /// Ever wider beams, from each end in turn, while they take no more than a fiftieth of the proof that
    /// they may shorten.
    void widenBeams() {
        constexpr std::uint64_t shortSearch = 600'000;
        constexpr double statesPerWidth = 100'000;
        constexpr std::size_t widest = 3000;
        while (proof_.work() >= shortSearch && width_ <= widest &&
               (!proof_.best() || static_cast<double>(width_) * statesPerWidth <= proof_.workNeeded())) {
            shorten(task(std::exchange(width_, 3 * width_)));
        }
    }

    /// The task for a beam. The first solution to beat is made only now, since most searches need no beam.
    [[nodiscard]] BeamTask task(std::size_t width) {
        if (!proof_.best()) {
            proof_.offer(solveByHand(context_.puzzle));
        }
        return proof_.beamTask(width);
    }

    void shorten(const BeamTask& task) {
        if (BeamResult result = solveByBeam(context_.puzzle, std::exchange(end_, otherEnd(end_)), task);
            result.arrived) {
            proof_.offer(std::move(result.path));
        }
    }

    SearchContext& context_;
    Proof proof_;
    /// The width of the next beam, and the end that it starts from.
    std::size_t width_ = 100;
    End end_ = End::Start;
};

} // namespace

Outcome searchIdaWithBeams(SearchContext& context) {
    return AidedIda(context).run();
}

} // namespace slidestar
