#include "core/search/anytime/beam.h"
#include "core/search/anytime/exact_ending.h"
#include "core/search/by_hand/by_hand.h"
#include "core/search/depth_first/ida.h"

#include <thread>

namespace slidestar {

namespace {

constexpr std::size_t firstWidth = 8;
constexpr std::size_t widthGrowth = 4;
/// Wider levels would keep a stop request waiting.
constexpr std::size_t widestBeam = 400'000;
/// On boards that have pattern tables, a beam this wide nearly always finds a shortest solution.
constexpr std::size_t ampleWidth = 30'000;

/// For boards that may be too large to prove. It has a valid solution at once, and then takes turns: ever
/// wider beams improve the solution, and IDA* raises the lower bound. It ends when the two meet, or at the
/// deadline with the best solution so far.
class AnytimeSearch {
public:
    explicit AnytimeSearch(SearchContext& context)
        : context_(context), puzzle_(context.puzzle), ida_(context), guide_(puzzle_.goal()) {}

    Outcome run() && {
        offer(context_.progress.setUp([&] { return solveByHand(puzzle_); })); // by rule: it counts no states
        Status ending = Status::DepthLimit;
        try {
            while (!prove()) {
                growTables();
                shorten();
            }
        } catch (const Interrupted&) {
            ending = context_.interruption();
        } catch (const std::bad_alloc&) {
            ending = Status::MemoryLimit;
        }
        offerProof();
        Outcome outcome = ida_.outcome();
        outcome.status = best_ ? Status::Solved : ending;
        outcome.moves = best_.value_or(Path());
        outcome.maxDepth = std::max(outcome.maxDepth, static_cast<int>(outcome.moves.size()));
        return outcome;
    }

private:
    /// The cost of the best solution; or without one, a cost that is of no use.
    [[nodiscard]] Cost toBeat() const { return best_ ? bestCost_ : Cost{context_.costLimit} + 1; }

    /// A beam's solution needs fewer moves than this. Beams know nothing of costs, but a somewhat longer path
    /// may be cheaper.
    [[nodiscard]] int movesToBeat() const {
        const int allowed = std::min(context_.depthLimit, 1'000'000) + 1;
        const int moves = best_ ? static_cast<int>(best_->size()) : allowed;
        return context_.costs.given() ? std::min(moves + moves / 8 + 3, allowed) : moves;
    }
    [[nodiscard]] double secondsLeft() const {
        return context_.deadline.remaining().value_or(std::numeric_limits<double>::infinity());
    }
    [[nodiscard]] bool hasTables() const { return puzzle_.shape().cells() <= maxPatternCells; }

    void offer(Path path) {
        if (const Cost cost = context_.costs.of(puzzle_.start(), path);
            cost < toBeat() && std::ssize(path) <= context_.depthLimit) {
            context_.progress.foundSolution(static_cast<int>(path.size()), cost);
            best_ = std::move(path);
            bestCost_ = cost;
        }
    }
    void offerProof() {
        if (ida_.hasSolution()) {
            offer(ida_.outcome().moves);
        }
    }

    /// The seconds that IDA* gets for each second of the beams: many if it may finish, and few if not.
    [[nodiscard]] double proofShare() const {
        // All solutions have the same parity, so the bound rises by 2, each time for some six times the work.
        const double iterationsLeft =
            std::floor(static_cast<double>(toBeat() - ida_.bound()) / meanCost_ / 2);
        const bool inReach = proofSeconds_ * std::pow(6.0, iterationsLeft - 1) < std::min(secondsLeft(), 1e3);
        return inReach || (hasTables() && width_ >= ampleWidth) ? 3 : hasTables() ? 0.1 : 0.03;
    }

    /// IDA*'s turn. Returns whether the search is over.
    bool prove() {
        constexpr double leastWork = 30'000;
        const double pace = proofWork_ / std::max(proofSeconds_, 1e-6);
        const double work = std::max({leastWork, proofWork_ / 4, pace * beamSeconds_ * proofShare()});
        // The next shorter solution is 2 moves shorter. An inadmissible bound rules nothing out.
        const Cost proof = toBeat() - (best_ && !context_.costs.given() ? 1 : 0);
        const int enough =
            context_.heuristic.admissible() && proof < noBound ? static_cast<int>(proof) : noBound;

        Outcome& outcome = ida_.outcome();
        const std::uint64_t before = outcome.counters.generated;
        const double began = context_.progress.searchSeconds();
        const std::optional<Status> status = ida_.advance(static_cast<std::uint64_t>(work), enough);
        proofWork_ += static_cast<double>(outcome.counters.generated - before);
        proofSeconds_ += context_.progress.searchSeconds() - began;
        offerProof();
        return status || (outcome.bound >= enough && context_.heuristic.admissible());
    }

    /// The large tables serve only the proof, so they are not built before the beams are wide enough.
    void growTables() {
        if (const std::optional<std::uint64_t> work = context_.heuristic.workBeforeLargeTables();
            work && proofWork_ >= static_cast<double>(*work) &&
            (width_ >= ampleWidth || !context_.heuristic.mustBuildLargeTables())) {
            context_.heuristic.useLargeTables();
        }
    }

    /// A wider beam than the last, if the time and the memory allow. When there is no time for two more, it
    /// takes all that is left to the beams.
    [[nodiscard]] std::optional<BeamTask> nextBeam() const {
        const std::size_t bytes = beamBytesPerState(puzzle_.shape(), std::min(movesToBeat(), 4000));
        const std::size_t widest = std::clamp(context_.memoryLimit / 2 / bytes, firstWidth, widestBeam);
        BeamTask task{.width = std::clamp(width_ * widthGrowth, firstWidth, widest), .toBeat = movesToBeat()};
        const double seconds = secondsLeft() / (1 + proofShare());
        if (seconds < beamSeconds_ / 2) {
            return std::nullopt;
        }
        if (constexpr std::size_t twoMore = widthGrowth * (1 + widthGrowth);
            seconds < twoMore * beamSeconds_) {
            task.width = std::min(2 * twoMore * width_, widest);
            task.seconds = seconds;
        }
        return task;
    }

    /// The beam's turn.
    void shorten() {
        std::optional<BeamTask> task = nextBeam();
        if (!task) {
            return;
        }
        const std::thread::id solvingThread = std::this_thread::get_id();
        std::mutex mutex;
        std::size_t allExpanded = 0;
        task->variant = variants_++;
        task->threads = context_.threads;
        task->workDone = [&](std::size_t expanded, std::size_t generated) {
            context_.deadline.throwIfPassed();
            const std::scoped_lock lock(mutex);
            allExpanded += expanded;
            ida_.addOtherWork(expanded, generated);
            if (std::this_thread::get_id() == solvingThread) {
                context_.report(ida_.outcome().counters, ida_.bound());
            }
        };
        const Stopwatch watch;
        Path path = searchBeam(puzzle_.start(), guide_, *task);
        beamSeconds_ = watch.seconds();
        width_ = task->seconds ? std::max(width_, allExpanded / (path.size() + 1)) : task->width;

        if (puzzle_.start().after(path) == puzzle_.goal()) {
            offer(path);
            // A narrow beam is soon outdone, and over before the tables would be built.
            if (width_ > 100 && puzzle_.shape().cells() > 16) {
                offer(withExactEnding(context_, std::move(path)));
            }
        }
    }

    SearchContext& context_;
    const Puzzle& puzzle_;
    IdaSearch ida_;
    Guide guide_;
    double meanCost_ = Rules(puzzle_).meanCost();
    std::optional<Path> best_;
    Cost bestCost_ = 0;
    /// The states that IDA* has generated, and the time that it took.
    double proofWork_ = 0;
    double proofSeconds_ = 0;
    /// Of the last beam.
    std::size_t width_ = 0;
    double beamSeconds_ = 0;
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
