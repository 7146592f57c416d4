#include "core/comparison/check/heuristic_check.h"
#include "core/comparison/experiment/batch.h"
#include "core/comparison/race/race.h"
#include "core/comparison/script/script_heuristic.h"
#include "core/search/anytime/beam.h"
#include "core/search/shuffle/shuffle.h"
#include "core/search/shuffle/shuffler.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

#include <atomic>

namespace slidestar::test {

namespace {

constexpr int threads = 3;

Method threaded(Algorithm algorithm, const HeuristicChoice& heuristic = {}) {
    return {.algorithm = algorithm, .heuristic = heuristic, .threads = threads, .tables = sharedTables()};
}

Batch batchOf(std::size_t boards, int threadsWanted) {
    Batch batch{.lineup = {{"misplaced", "auto", scriptChoice({"mine", manhattanScript})}},
                .method = {.threads = threadsWanted, .tables = openTableStore({}, threadsWanted)}};
    batch.setPuzzles(ShufflePlan{goalBoard(Goal::Spiral, {2, 4}), 1, boards}.puzzles(sharedTables()));
    return batch;
}

/// Asks for a stop once the search has something to show.
class LateStopper final : public Observer {
public:
    explicit LateStopper(int lengthWanted) : lengthWanted_(lengthWanted) {}

    void progressed(const Progress& progress) override {
        if (progress.counters.expanded > 100'000 &&
            progress.best.value_or(PathSize()).length <= lengthWanted_) {
            source.request_stop();
        }
    }

    std::stop_source source;

private:
    int lengthWanted_;
};

} // namespace

/// Everything in the core that starts threads, briefly, so that ThreadSanitizer can watch it.
class ThreadTest : public QObject {
    Q_OBJECT

private slots:
    static void everyPieceIsDoneOnce() {
        std::vector<int> visits(1000);
        forEachPiece(threads, visits.size(), 7, [&](std::size_t begin, std::size_t end, int /*worker*/) {
            for (std::size_t index = begin; index < end; ++index) {
                ++visits[index];
            }
        });
        QCOMPARE(std::ranges::count(visits, 1), std::ssize(visits));
    }

    static void aWorkersFailureReachesTheCaller() {
        const auto failing = [](int worker) {
            if (worker == 1) {
                throw InputError("from a helper thread");
            }
        };
        QCOMPARE(refusalOf([&] { runOnThreads(threads, failing); }), "from a helper thread");
    }

    static void idaFindsTheShortestPath() {
        for (const char* heuristic : {"manhattan", "walking-distance", "pattern-database"}) {
            const Result result = solve(puzzleOf(medium4x4), threaded(Algorithm::Ida, heuristic));
            QVERIFY(result.provenOptimal);
            QCOMPARE(result.length(), 42);
        }
    }

    static void idaStops() {
        LateStopper stopper(0);
        const Result result = solve(puzzleOf(hopeless5x5), threaded(Algorithm::Ida, "manhattan"), {},
                                    stopper.source.get_token(), &stopper);
        QCOMPARE(result.status, Status::Cancelled);
        QCOMPARE_GT(result.lowerBound, result.startEstimate);
    }

    static void beamsShortenTheFirstSolution() {
        Random random(1);
        for (const Shape shape : {Shape(4, 5), Shape(6, 6)}) {
            const Board goal = goalBoard(Goal::BlankLast, shape);
            const Puzzle puzzle(uniformShuffle(goal, random), goal);
            const int first = solve(puzzle, threaded(Algorithm::Anytime), {.seconds = 0}).length();
            LateStopper stopper(first - 1);
            const Result result = solve(puzzle, threaded(Algorithm::Anytime), {.seconds = 200},
                                        stopper.source.get_token(), &stopper);
            QCOMPARE(puzzle.start().after(result.moves), goal);
            QCOMPARE_LT(result.length(), first);
        }
    }

    static void aBeamFindsTheSamePathOnAnyNumberOfThreads() {
        const Puzzle puzzle = puzzleOf(hopeless5x5);
        const Guide guide(puzzle.goal());
        const Path alone = searchBeam(puzzle.start(), guide, {.width = 400, .toBeat = 300}).path;
        QCOMPARE(puzzle.start().after(alone), puzzle.goal());
        QCOMPARE(searchBeam(puzzle.start(), guide, {.width = 400, .toBeat = 300, .threads = threads}).path,
                 alone);
    }

    static void solvesShareTheTablesOfOneStore() {
        const Scratch cache;
        const Method method{
            .threads = 2, .tableSize = TableSize::Large, .tables = openTableStore(cache.path(), 2)};
        for (int round = 0; round < 2; ++round) { // built, and then loaded
            std::atomic<int> right = 0;
            runOnThreads(threads, [&](int /*worker*/) {
                right += solve(puzzleOf(medium2x7), method).length() == medium2x7Moves ? 1 : 0;
            });
            QCOMPARE(right.load(), threads);
            method.tables->forget();
        }
    }

    static void aBatchIsTheSameOnAnyNumberOfThreads() {
        const auto runsOn = [](int threadsWanted) {
            std::string runs;
            runBatch(batchOf(8, threadsWanted), {}, [&](const Run& run) {
                runs += concat(run.board, ' ', run.contender, ' ', toText(run.result.moves), ' ',
                               run.result.counters.generated, '\n');
            });
            return runs;
        };
        const std::string alone = runsOn(1);
        QCOMPARE(std::ranges::count(alone, '\n'), 24);
        QCOMPARE(runsOn(threads), alone);
    }

    static void aStoppedBatchKeepsWhatIsFinished() {
        Batch batch{.lineup = {.heuristics = {"manhattan"}}, .method = threaded(Algorithm::Ida)};
        std::vector<Puzzle> puzzles(50, puzzleOf(hopeless5x5));
        puzzles.front() = puzzleOf(depth24);
        batch.setPuzzles(puzzles);
        std::stop_source stop;
        std::vector<Status> endings;
        runBatch(batch, stop.get_token(), [&](const Run& run) {
            endings.push_back(run.result.status);
            stop.request_stop();
        });
        QCOMPARE(endings.front(), Status::Solved);
        QCOMPARE_LE(endings.size(), threads + 1);
        QCOMPARE(std::ranges::count(endings, Status::Cancelled), std::ssize(endings) - 1);
    }

    static void aFailingScriptEndsABatch() {
        Batch batch = batchOf(20, threads);
        batch.lineup.heuristics.push_back(scriptChoice({"broken", "function heuristic() error('no') end"}));
        VERIFY_HOLDS(refusalOf([&] { runBatch(batch, {}, [](const Run& /*run*/) {}); }),
                     "broken, line 1: no");
    }

    static void lanesAreRecordedSideBySide() {
        const Lineup lineup{{"manhattan", "euclidean", "linear-conflict", "walking-distance"}};
        const std::vector<Lane> lanes = recordRace(puzzleOf(depth24), lineup.contenders({Algorithm::AStar}),
                                                   threaded(Algorithm::AStar), {});
        QCOMPARE(std::ranges::count(lanes, 24, [](const Lane& lane) { return lane.result.length(); }), 4);
    }

    static void aScriptIsCheckedInSeveralInterpreters() {
        const CheckReport report =
            checkHeuristic(goalBoard(Goal::BlankLast, {2, 4}), {},
                           threaded(Algorithm::Auto, scriptChoice({"mine", manhattanScript})));
        QCOMPARE(report.admissible, true);
        QCOMPARE(report.consistent, true);
    }
};

SLIDESTAR_SUITE(ThreadTest)

} // namespace slidestar::test

#include "thread_test.moc"
