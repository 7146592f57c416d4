#include "core/search/anytime/detour.h"
#include "core/search/anytime/exact_ending.h"
#include "core/search/anytime/proof.h"
#include "core/search/by_hand/by_hand.h"

namespace slidestar {

namespace {

constexpr std::size_t firstWidth = 8;
constexpr std::size_t widthGrowth = 4;
/// Wider levels would keep a stop request waiting.
constexpr std::size_t widestBeam = 400'000;
/// On boards that have pattern tables, a beam of fairWidth usually finds a shortest solution, and one of
/// ampleWidth nearly always does.
constexpr std::size_t fairWidth = 1000;
constexpr std::size_t ampleWidth = 30'000;
/// A proof that would take longer counts as out of reach, whatever the time limit.
constexpr double longestProofSeconds = 1000;

/// For boards that may be too large to prove. It has a valid solution at once, and then takes turns: ever
/// wider beams improve the solution, and IDA* raises the lower bound. It ends when the two meet, or at the
/// deadline with the best solution so far.
class AnytimeSearch {
public:
    explicit AnytimeSearch(SearchContext& context)
        : context_(context), puzzle_(context.puzzle), proof_(context) {}

    Outcome run() && {
        proof_.offer(
            context_.progress.setUp([&] { return solveByHand(puzzle_); })); // by rule: it counts no states
        Status ending = Status::DepthLimit;
        try {
            while (!prove()) {
                if (const std::optional<BeamTask> task = nextBeam()) {
                    shorten(*task);
                }
            }
        } catch (const Interrupted&) {
            ending = context_.interruption();
        } catch (const std::bad_alloc&) {
            ending = Status::MemoryLimit;
        }
        return proof_.outcome(ending);
    }

private:
    [[nodiscard]] double secondsLeft() const {
        return context_.deadline.remaining().value_or(std::numeric_limits<double>::infinity());
    }
    [[nodiscard]] bool hasTables() const { return puzzle_.shape().cells() <= maxPatternCells; }
    [[nodiscard]] bool inReach(double seconds) const {
        return seconds < std::min(secondsLeft(), longestProofSeconds);
    }

    /// Where the proof is in reach, IDA* would itself find any shorter solution, and a beam can only save it
    /// some time. A beam then runs only if it should take less than a tenth of the time that the proof needs.
    [[nodiscard]] bool beamMayGain() const {
        constexpr double spared = 0.1;
        const double needed = proof_.secondsNeeded();
        return !inReach(needed) || beamSeconds_ * static_cast<double>(growth_) < spared * needed;
    }

    /// The seconds that IDA* gets for each second of the beams. It gets 3 once the beams have little left to
    /// find, and 1 if a solution two moves shorter would bring the proof in reach. Otherwise the beams get
    /// nearly all of the time.
    [[nodiscard]] double proofShare() const {
        if (hasTables() && width_ >= ampleWidth) {
            return 3;
        }
        return inReach(proof_.secondsNeeded() / proof_.growth()) ? 1 : hasTables() ? 0.1 : 0.03;
    }

    /// IDA*'s turn. Returns whether the search is over.
    bool prove() {
        constexpr double leastWork = 30'000;
        const auto before = static_cast<double>(proof_.work());
        const double pace = before / std::max(proof_.seconds(), 1e-6);
        const double seconds = beamMayGain() ? beamSeconds_ * proofShare() : proof_.secondsNeeded();
        const auto until =
            static_cast<std::uint64_t>(before + std::max({leastWork, before / 4, pace * seconds}));
        while (proof_.work() < until) {
            if (proof_.advance(until - proof_.work())) {
                return true;
            }
            growTables();
        }
        return false;
    }

    /// The large tables serve only the proof, so they are not built before the beams are wide enough.
    void growTables() {
        if (const std::optional<std::uint64_t> work = context_.heuristic.workBeforeLargeTables();
            work && proof_.work() >= *work &&
            (width_ >= fairWidth || !context_.heuristic.mustBuildLargeTables())) {
            context_.heuristic.useLargeTables();
        }
    }

    /// A wider beam than the last, if it may gain, and the time and the memory allow. When there is no time
    /// for two more beams, this one gets all of the beams' remaining time, and narrows itself to fit.
    [[nodiscard]] std::optional<BeamTask> nextBeam() {
        const double seconds = secondsLeft() / (1 + proofShare());
        if (!beamMayGain() || seconds < beamSeconds_ / 2) {
            return std::nullopt;
        }
        BeamTask task = proof_.beamTask(width_ * growth_);
        if (const std::size_t twoMore = growth_ * (1 + growth_);
            seconds < static_cast<double>(twoMore) * beamSeconds_) {
            task.width = 2 * twoMore * width_;
            task.seconds = seconds;
        }
        const std::size_t bytes = beamBytesPerState(puzzle_.shape(), std::min(task.toBeat, 4000));
        const std::size_t widest = std::clamp(context_.memoryLimit / 2 / bytes, firstWidth, widestBeam);
        task.width = std::clamp(task.width, firstWidth, widest);
        return task;
    }

    /// The beam's turn. What one misses, a beam from the other end often finds sooner than a much wider one.
    void shorten(const BeamTask& task) {
        const Stopwatch watch;
        BeamResult result = solveByBeam(puzzle_, end_, task);
        beamSeconds_ = watch.seconds();
        width_ = task.seconds ? std::max(width_, result.meanWidth) : task.width;
        growth_ = result.arrived ? widthGrowth : widthGrowth / 2;
        if (!result.arrived) {
            end_ = otherEnd(end_);
            return;
        }
        proof_.offer(result.path);
        // An exact ending needs tables, which are not worth building for a narrow beam, as the next soon
        // beats it. A beam from the goal needs no exact ending, since its first levels held every state near
        // the goal.
        if (width_ > 100 && puzzle_.shape().cells() > 16 && end_ == End::Start) {
            proof_.offer(withExactEnding(context_, std::move(result.path)));
        }
    }

    SearchContext& context_;
    const Puzzle& puzzle_;
    Proof proof_;
    /// The width of the last beam, and the time that it took.
    std::size_t width_ = 0;
    double beamSeconds_ = 0;
    /// How many times wider the next beam is, and the end that it starts from.
    std::size_t growth_ = widthGrowth;
    End end_ = End::Start;
};

} // namespace

namespace algorithm {

extern constexpr AlgorithmInfo anytime{
    .algorithm = Algorithm::Anytime,
    .name = "anytime",
    .title = translatable("Anytime"),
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
