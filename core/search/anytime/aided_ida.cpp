#include "core/search/anytime/aided_ida.h"

#include "core/search/anytime/beam.h"
#include "core/search/by_hand/by_hand.h"
#include "core/search/depth_first/ida.h"

namespace slidestar {

namespace {

class AidedIda {
public:
    explicit AidedIda(SearchContext& context) : context_(context), puzzle_(context.puzzle), ida_(context) {}

    Outcome run() && {
        Outcome& outcome = ida_.outcome();
        outcome.status =
            context_.heuristic.runWithGrowingTables([&](std::uint64_t work) { return advance(work); });
        if (outcome.status == Status::TimeLimit || outcome.status == Status::Cancelled) {
            // Too short to keep a stop request waiting. The first tells the second how many levels to expect.
            for (const double seconds : {0.004, 0.025}) {
                shorten({.width = 1000, .toBeat = toBeat(), .seconds = seconds});
            }
            outcome.status = settle().value_or(outcome.status);
        }
        return outcome;
    }

private:
    std::optional<Status> advance(std::uint64_t work) {
        const Counters& counters = ida_.outcome().counters;
        const std::uint64_t before = counters.generated;
        while (counters.generated - before < work) {
            const int bound = ida_.bound();
            if (const std::optional<Status> status =
                    ida_.advance(work - (counters.generated - before), bound + 1)) {
                return status;
            }
            // Such a beam takes about a fiftieth of the time of the iteration that it may spare.
            const std::uint64_t width = std::min<std::uint64_t>(counters.generated / 12'000, 3000);
            if (width >= 100 && ida_.bound() > bound && toBeat() > ida_.bound()) {
                shortenWithin(width);
            }
            if (best_ && toBeat() <= std::min(ida_.bound(), context_.depthLimit)) {
                return settle();
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] int toBeat() {
        if (!best_) {
            best_ = solveByHand(puzzle_);
        }
        return static_cast<int>(best_->size());
    }

    void shortenWithin(std::size_t width) {
        std::mutex mutex;
        const auto count = [&](std::size_t expanded, std::size_t generated) {
            context_.deadline.throwIfPassed();
            const std::scoped_lock lock(mutex);
            ida_.addOtherWork(expanded, generated);
        };
        shorten({.width = width, .toBeat = toBeat(), .threads = context_.threads, .workDone = count});
    }

    void shorten(BeamTask task) {
        task.variant = variants_++;
        if (Path path = searchBeam(puzzle_.start(), Guide(puzzle_.goal()), task);
            puzzle_.start().after(path) == puzzle_.goal()) {
            best_ = std::move(path);
        }
    }

    /// Takes the best path as the solution, unless it is beyond the depth limit.
    std::optional<Status> settle() {
        if (toBeat() > context_.depthLimit) {
            return std::nullopt;
        }
        Outcome& outcome = ida_.outcome();
        outcome.maxDepth = std::max(outcome.maxDepth, toBeat());
        outcome.moves = best_.value_or(Path());
        return Status::Solved;
    }

    SearchContext& context_;
    const Puzzle& puzzle_;
    IdaSearch ida_;
    /// Always a solution. Most searches end before they need one.
    std::optional<Path> best_;
    unsigned variants_ = 0;
};

} // namespace

Outcome searchIdaWithBeams(SearchContext& context) {
    return AidedIda(context).run();
}

} // namespace slidestar
