#include "core/search/anytime/line_beam.h"
#include "core/search/anytime/line_by_line.h"
#include "core/search/anytime/pattern_beam.h"
#include "core/search/depth_first/descent.h"
#include "core/search/depth_first/ida.h"
#include "core/system/parallel.h"

#include <thread>

namespace slidestar {

namespace {

/// For boards that may be too large to prove. It has a valid solution at once, and then takes turns: ever
/// wider beam searches shorten the solution, and IDA* raises the lower bound. It ends when the two meet, or
/// at the deadline with the best solution so far.
class AnytimeSearch {
public:
    explicit AnytimeSearch(SearchContext& context)
        : context_(context), puzzle_(context.puzzle), ida_(context),
          patternRegion_(patternRegion(puzzle_.goal())) {}

    Outcome run() && {
        offer(context_.setUp([&] { return solveLineByLine(puzzle_); })); // by rule: it counts no states
        Status ending = Status::DepthLimit;
        try {
            takeTurns();
        } catch (const Interrupted&) {
            ending = context_.interruption();
        } catch (const std::bad_alloc&) {
            ending = Status::MemoryLimit;
        }
        Outcome outcome = ida_.outcome();
        outcome.status = best_ ? Status::Solved : ending;
        outcome.moves = best_.value_or(Path());
        outcome.maxDepth = std::max(outcome.maxDepth, static_cast<int>(outcome.moves.size()));
        return outcome;
    }

private:
    [[nodiscard]] int toBeat() const {
        return best_ ? static_cast<int>(best_->size()) : std::min(context_.depthLimit, 1'000'000) + 1;
    }

    void offer(Path path) {
        if (std::ssize(path) < toBeat()) {
            best_ = std::move(path);
            context_.reportBestLength(toBeat());
        }
    }

    void takeTurns() {
        std::uint64_t proofWork = 30'000;
        std::size_t width = 100;
        while (true) {
            // All solutions have the same parity, so the next shorter one is 2 moves shorter. An inadmissible
            // bound rules nothing out, however high it is.
            const int enough = context_.admissible() ? toBeat() - (best_ ? 1 : 0) : noBound;
            if (const std::optional<Status> status = ida_.advance(proofWork, enough);
                status || (ida_.outcome().bound >= enough && context_.admissible())) {
                if (status == Status::Solved) {
                    offer(ida_.outcome().moves);
                }
                return;
            }
            if (ida_.outcome().counters.generated >= context_.workBeforeLargeTables().value_or(UINT64_MAX) &&
                context_.useLargeTables()) {
                width = std::min<std::size_t>(width, 2000);
            }
            const Stopwatch watch;
            const std::uint64_t beamWork = shorten(width);
            width = nextWidth(width, watch.seconds());

            // The nearer the bound, the likelier a proof, and the more it is worth against another beam.
            const int gap = toBeat() - ida_.outcome().bound;
            const std::uint64_t share = gap <= 2 ? beamWork * 8 : gap <= 8 ? beamWork * 2 : beamWork / 2;
            proofWork = std::max(proofWork + proofWork / 4, share);
        }
    }

    /// Three times as wide if the time and the memory allow.
    [[nodiscard]] std::size_t nextWidth(std::size_t width, double seconds) const {
        const std::size_t bytesPerState = 1024 + 4 * static_cast<std::size_t>(std::min(toBeat(), 600));
        const std::size_t fitsMemory =
            std::min<std::size_t>(context_.memoryLimit / 2 / beams() / bytesPerState, 400'000);
        double growth = 3;
        // When there is no time for two more rounds, the next one takes all that is left.
        if (const std::optional<double> left = context_.deadline.remaining(); left && *left < 12 * seconds) {
            growth = std::max(0.25, 0.62 * *left / seconds);
        }
        return std::max<std::size_t>(
            20, std::min(fitsMemory, static_cast<std::size_t>(growth * static_cast<double>(width))));
    }

    /// Threads share one pattern beam. Where line beams come first, each thread makes an attempt of its own.
    [[nodiscard]] int beams() const {
        return puzzle_.shape().cells() <= maxPatternCells ? 1 : context_.threads;
    }

    /// Runs a round of beams. Returns the states they generated.
    std::uint64_t shorten(std::size_t width) {
        const PatternDatabase& guide = patternGuide();
        const Counters& counters = ida_.outcome().counters;
        const std::uint64_t before = counters.generated;
        const int longest = toBeat();
        const std::thread::id solvingThread = std::this_thread::get_id();
        std::mutex mutex;
        runOnThreads(beams(), [&](int worker) {
            const auto workDone = [&](std::size_t expanded, std::size_t generated) {
                context_.deadline.throwIfPassed();
                const std::scoped_lock lock(mutex);
                ida_.addOtherWork(expanded, generated);
                if (std::this_thread::get_id() == solvingThread) {
                    context_.report(counters, ida_.outcome().bound);
                }
            };
            const BeamTask task{width, longest, variants_ + worker, context_.threads / beams(), workDone};
            if (std::optional<Path> path = searchBeams(guide, task)) {
                const std::scoped_lock lock(mutex);
                offer(std::move(*path));
            }
        });
        variants_ += beams();
        return counters.generated - before;
    }

    /// Line by line until pattern tables cover what is left, and from there by the tables.
    [[nodiscard]] std::optional<Path> searchBeams(const PatternDatabase& guide, BeamTask task) const {
        std::optional<Path> path = searchLineBeam(puzzle_, task);
        if (!path) {
            return std::nullopt;
        }
        task.toBeat -= static_cast<int>(path->size());
        const Puzzle rest = patternRegion_.cutOut(puzzle_.start().after(*path), puzzle_.goal());
        const std::optional<Path> ending = searchPatternBeam(rest, guide, task);
        if (!ending) {
            return std::nullopt;
        }
        appendMoves(*path, *ending);
        return path;
    }

    /// The beam uses pattern tables whichever heuristic IDA* was given.
    const PatternDatabase& patternGuide() {
        if (const auto* chosen = dynamic_cast<const PatternDatabase*>(&context_.heuristic())) {
            return *chosen;
        }
        if (!ownGuide_) {
            const Board goal = patternRegion_.cutOut(puzzle_.goal(), puzzle_.goal()).goal();
            ownGuide_ = context_.setUp([&] {
                return std::make_unique<PatternDatabase>(context_.heuristicContext(goal, TableTier::Small));
            });
        }
        return *ownGuide_;
    }

    SearchContext& context_;
    const Puzzle& puzzle_;
    IdaSearch ida_;
    Region patternRegion_;
    std::optional<Path> best_;
    std::unique_ptr<PatternDatabase> ownGuide_;
    unsigned variants_ = 0;
};

} // namespace

namespace algorithm {

extern constexpr AlgorithmInfo anytime{
    .algorithm = Algorithm::Anytime,
    .name = "anytime",
    .title = translatable("core", "Anytime"),
    .usesHeuristic = true,
    .openList = OpenList::None,
    .proves = Proves::Shortest,
    .formula = "g + h",
    .f = [](int g, double h, double /*weight*/) { return g + h; },
    .search = [](SearchContext& context) { return AnytimeSearch(context).run(); },
    .makesChildrenInOrder = false,
    .seconds = 10,
};

} // namespace algorithm

} // namespace slidestar
