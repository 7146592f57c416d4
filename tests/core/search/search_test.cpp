#include "core/search/algorithms.h"
#include "core/search/shuffle/shuffle.h"
#include "core/system/files.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"
#include "tests/support/verdicts.h"

namespace slidestar::test {

namespace {

void addAlgorithmRows() {
    textColumns({"name"});
    for (const AlgorithmInfo* each : algorithms().subspan(1)) {
        if (each->algorithm != Algorithm::ByHand) { // it is no search
            textRow(each->name, {each->name});
        }
    }
}

/// The goal, a farthest board, and `count` boards in between.
std::vector<Distance> spreadOf(const Board& goal, std::size_t count) {
    const std::vector<Distance>& all = trueDistances(goal);
    std::vector<Distance> some{all.back()};
    for (std::size_t index = 0; index <= count; ++index) {
        some.push_back(all[index * index * (all.size() - 1) / (count * count + 1)]);
    }
    return some;
}

/// Asks for a stop in the middle of a search.
class Stopper final : public Observer {
public:
    void progressed(const Progress& /*progress*/) override { source.request_stop(); }

    std::stop_source source;
};

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    static void classroomBoardsHaveTheirLengths_data() { addDataRows("classroom-boards.tsv"); }
    static void classroomBoardsHaveTheirLengths() {
        QFETCH(const DataRow, row);
        for (const Algorithm algorithm :
             {Algorithm::Auto, Algorithm::UniformCost, Algorithm::BreadthFirst, Algorithm::Ida,
              Algorithm::Anytime, Algorithm::RecursiveBestFirst, Algorithm::Bidirectional}) {
            const Result result = solve(puzzleOf(row.at("board"), row.at("goal")), methodOf(algorithm));
            QCOMPARE(result.solved() ? std::to_string(result.length()) : statusName(result.status),
                     row.at("optimal"));
            QCOMPARE(result.provenOptimal, result.solved());
            QVERIFY(result.solved() || result.counters == Counters());
        }
    }

    /// Any change in the order of a search shows here. If it was meant, put the new counts in the file.
    static void nodeCountsArePinned_data() { addDataRows("node-counts.tsv"); }
    static void nodeCountsArePinned() {
        QFETCH(const DataRow, row);
        const Result result = solve(puzzleOf(row.at("board")),
                                    methodOf(algorithmNamed(row.at("algorithm")), row.at("heuristic")));
        QCOMPARE(concat(result.length(), ' ', result.counters.expanded, ' ', result.counters.generated),
                 concat(row.at("length"), ' ', row.at("expanded"), ' ', row.at("generated")));
    }

    static void countersFollowTheirDefinitions() {
        const Puzzle puzzle = puzzleOf("1 2 3/4 0 6/7 5 8");
        Method method = methodOf(Algorithm::AStar, "manhattan");
        QCOMPARE(solve(puzzle, method).counters, Counters(2, 6, 7, 5, 0));
        method.parentPruning = false;
        QCOMPARE(solve(puzzle, method).counters, Counters(2, 7, 7, 5, 0));
    }

    static void anInadmissibleBoundRulesNothingOut() {
        const Puzzle puzzle = puzzleOf("2 3 8 7/1 6 4 0/5 9 11 12/13 10 14 15");
        QCOMPARE(
            solvedLength(solve(puzzle, methodOf(Algorithm::Anytime, "manhattan-misplaced"), {.depth = 16})),
            14);
    }

    static void anInadmissibleHeuristicProvesNothing() {
        for (const Algorithm algorithm : {Algorithm::AStar, Algorithm::Ida, Algorithm::Weighted}) {
            const Result result =
                solve(puzzleOf("1 2 3/4 0 6/7 5 8"), methodOf(algorithm, "manhattan-misplaced"));
            QCOMPARE(result.length(), 2);
            QVERIFY(!result.provenOptimal);
            QCOMPARE(result.lowerBound, 0);
        }
    }

    static void weightedStaysWithinItsFactor() {
        const Board goal = goalBoard(Goal::Spiral, {3, 3});
        Method method = methodOf(Algorithm::Weighted, "linear-conflict");
        for (const auto& [board, moves] : spreadOf(goal, 40)) {
            for (const double weight : {1.0, 1.25, 3.0}) {
                method.weight = weight;
                QCOMPARE_LE(solvedLength(solve({board, goal}, method)), weight * moves);
            }
        }
    }

    static void pruningLosesNoShortestPath() {
        for (const char* text :
             {"1 2/3 0", "1 2 3/4 5 0", "0 1/2 3/4 5/6 7", "3 0 7 1/5 2 6 4", "1 2 3/8 0 4/7 6 5"}) {
            const Board goal = readBoard(text);
            for (const auto& [board, moves] : spreadOf(goal, 60)) {
                for (const bool pruning : {true, false}) {
                    Method method = methodOf(Algorithm::Ida, "manhattan");
                    method.sequencePruning = pruning;
                    method.parentPruning = pruning || moves > 14;
                    const Result result = solve({board, goal}, method);
                    QCOMPARE(solvedLength(result), moves);
                    QVERIFY(result.provenOptimal);
                }
            }
        }
    }

    static void patternTablesGiveTheLengthsOfManhattan() {
        Random random(2);
        for (const Shape shape : {Shape(2, 6), Shape(4, 3), Shape(4, 4), Shape(5, 4), Shape(5, 5)}) {
            for (int round = 0; round < 6; ++round) {
                const Board goal = uniformShuffle(goalBoard(Goal::BlankLast, shape), random);
                const Puzzle puzzle(walkShuffle(goal, 30, random), goal);
                const int length = solvedLength(solve(puzzle, methodOf(Algorithm::Ida, "manhattan")));
                QCOMPARE(solvedLength(solve(puzzle, methodOf(Algorithm::Ida, "pattern-database"))), length);
                QCOMPARE(solvedLength(solve(puzzle, methodOf(Algorithm::AStar, "pattern-database"))), length);
            }
        }
    }

    static void aLimitIsNamed_data() { addAlgorithmRows(); }
    static void aLimitIsNamed() {
        QFETCH(const std::string, name);
        const Puzzle puzzle = puzzleOf(hopeless5x5);
        const Method method = methodOf(algorithmNamed(name), "misplaced");
        const auto ending = [&](const Result& result) {
            return std::string(result.provenOptimal ? "proven" : statusName(result.status));
        };
        // The anytime search has a solution in hand before it meets a limit.
        const bool anytime = method.algorithm == Algorithm::Anytime;
        QCOMPARE(ending(solve(puzzle, method, {.seconds = 0})), anytime ? "solved" : "time-limit");
        QCOMPARE(ending(solve(puzzle, method, {.depth = 5})), "depth-limit");
        std::stop_source stopped;
        stopped.request_stop();
        QCOMPARE(ending(solve(puzzle, method, {}, stopped.get_token())), anytime ? "solved" : "cancelled");
        if (info(method.algorithm).openList != OpenList::None) {
            QCOMPARE(ending(solve(puzzle, method, {.memoryBytes = megabyte})), "memory-limit");
        }
    }

    static void aRunningSearchStops_data() { addAlgorithmRows(); }
    static void aRunningSearchStops() {
        QFETCH(const std::string, name);
        const Method method = methodOf(algorithmNamed(name), "zero");
        Stopper stopper;
        const Result result = solve(puzzleOf(hopeless5x5), method, {}, stopper.source.get_token(), &stopper);
        QVERIFY(stopper.source.stop_requested());
        QCOMPARE(result.status,
                 (method.algorithm == Algorithm::Anytime ? Status::Solved : Status::Cancelled));
    }

    static void senselessSettingsAreRefused() {
        const auto refusal = [](const Method& method, const Limits& limits) {
            return refusalOf([&] { std::ignore = solve(puzzleOf(depth24), method, limits); });
        };
        VERIFY_HOLDS(refusal({.weight = 0.5}, {}), "weight");
        VERIFY_HOLDS(refusal({}, {.seconds = -1}), "time limit");
        VERIFY_HOLDS(refusal({}, {.depth = -1}), "depth limit");
    }

    static void anytimeAnswersEveryShapeAndGoal() {
        Random random(3);
        for (int rows = minSide; rows <= maxSide; ++rows) {
            for (int cols = minSide; cols <= maxSide; ++cols) {
                const Shape shape(rows, cols);
                const Board spiral = goalBoard(Goal::Spiral, shape);
                for (const Board& goal :
                     {goalBoard(Goal::BlankLast, shape), goalBoard(Goal::BlankFirst, shape), spiral,
                      uniformShuffle(spiral, random)}) {
                    const Puzzle puzzle(uniformShuffle(goal, random), goal);
                    // No time gives the first solution; a little lets the beams run.
                    for (const double seconds : {0.0, 0.012}) {
                        const Result result =
                            solve(puzzle, methodOf(Algorithm::Anytime, "manhattan"), {.seconds = seconds});
                        QVERIFY(result.solved());
                        QCOMPARE_LE(result.lowerBound, result.length());
                        QCOMPARE(puzzle.start().after(result.moves), goal);
                    }
                    // A bound can be judged only against a path that the search has not seen.
                    constexpr int walked = 41;
                    const Result nearby =
                        solve({walkShuffle(goal, walked, random), goal},
                              methodOf(Algorithm::Anytime, "manhattan"), {.seconds = 0.002});
                    QCOMPARE_LE(nearby.lowerBound.value(), walked);
                    QVERIFY(!nearby.provenOptimal || solvedLength(nearby) <= walked);
                }
            }
        }
    }

    static void anytimeProvesAShallowBoard() {
        const Board goal = goalBoard(Goal::Spiral, {10, 10});
        Random random(4);
        const Puzzle puzzle(walkShuffle(goal, 30, random), goal);
        const Result result = solve(puzzle, methodOf(Algorithm::Auto), {.seconds = 600});
        QCOMPARE(result.algorithm, Algorithm::Anytime);
        QVERIFY(result.provenOptimal);
        QCOMPARE(result.length(), solve(puzzle, methodOf(Algorithm::AStar, "manhattan")).length());
    }
};

SLIDESTAR_SUITE(SearchTest)

class SearchBoundsTest : public QObject {
    Q_OBJECT

private slots:
    static void boundsAndProofsAreNeverWrong_data() { addAlgorithmRows(); }
    static void boundsAndProofsAreNeverWrong() {
        QFETCH(const std::string, name);
        // With an inadmissible heuristic, IDA* must try every path within a limit to rule it out.
        constexpr int longestRefuted = 20;
        bool beamsRan = false;
        std::vector<std::pair<Puzzle, int>> cases;
        for (const char* text : {"1 2/3 0", "1 2 3/4 5 0", "4 1/0 5/3 2", "1 2 3/8 0 4/7 6 5"}) {
            const Board goal = readBoard(text);
            for (const auto& [board, moves] : spreadOf(goal, goal.shape().cells() == 9 ? 3 : 12)) {
                cases.emplace_back(Puzzle(board, goal), moves);
            }
        }
        // Here an inadmissible bound passes the limit while the first solution is still too long.
        const Puzzle larger = puzzleOf("2 3 4 8/1 6 7 12/0 5 9 11/13 10 14 15");
        cases.emplace_back(larger, trueDistance(larger.start(), larger.goal()));

        const AlgorithmInfo& algorithm = info(algorithmNamed(name));
        std::vector heuristics{"misplaced", "euclidean", "manhattan", "manhattan-misplaced",
                               "conflicts-inversions"};
        heuristics.resize(algorithm.usesHeuristic ? heuristics.size() : 1);
        if (algorithm.openList == OpenList::Stack) {
            cases.pop_back(); // with no limit it would never come back
        } else if (!algorithm.usesHeuristic && algorithm.openList == OpenList::None) {
            std::erase_if(cases, [](const auto& each) { return each.second > 22; });
        }
        for (const auto& [puzzle, moves] : cases) {
            for (const char* heuristic : heuristics) {
                for (const std::optional<int> depth : {std::optional<int>(),
                                                       {std::clamp(moves - 1, 0, longestRefuted)},
                                                       {moves},
                                                       {moves + 3}}) {
                    const Limits limits{.depth = depth};
                    const Result result = solve(puzzle, methodOf(algorithm.algorithm, heuristic), limits);
                    beamsRan = beamsRan || reachedTheBeams(result);
                    const std::string fault = faultIn(result, puzzle, moves, limits);
                    QVERIFY2(fault.empty(), concat(toText(puzzle), ", ", heuristic, ", limit ",
                                                   depth.value_or(-1), ": ", fault)
                                                .c_str());
                }
            }
        }
        QCOMPARE(beamsRan, name == "anytime");
    }
};

SLIDESTAR_SUITE(SearchBoundsTest)

} // namespace slidestar::test

#include "search_test.moc"
