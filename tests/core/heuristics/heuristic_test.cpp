#include "core/comparison/check/heuristic_check.h"
#include "core/heuristics/catalog.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"

namespace slidestar::test {

namespace {

std::unique_ptr<Heuristic> made(const std::string& name, const Board& goal) {
    return resolve(name, {goal.shape(), {}}).make({goal, {}, *sharedTables()});
}

double valueAtStart(const std::string& name, const Puzzle& puzzle) {
    return made(name, puzzle.goal())->estimate(puzzle.start().cells()).value;
}

void addHeuristicRows(bool admissibleOnly) {
    textColumns({"name"});
    for (const auto& kind : builtinHeuristics()) {
        if (!admissibleOnly || kind->admissible == Admissible::Yes) {
            textRow(kind->name, {kind->name});
        }
    }
}

} // namespace

class HeuristicTest : public QObject {
    Q_OBJECT

private slots:
    static void neverOverestimates_data() { addHeuristicRows(true); }
    static void neverOverestimates() {
        QFETCH(const std::string, name);
        QCOMPARE(trueDistances(goalBoard(Goal::BlankLast, {3, 3})).size(), 181'440U);
        for (const char* text :
             {"1 2 3/4 5 6/7 8 0", "1 2 3/8 0 4/7 6 5", "3 0 7 1/5 2 6 4", "0 1/2 3/4 5/6 7"}) {
            const Board goal = readBoard(text);
            const std::unique_ptr<Heuristic> heuristic = made(name, goal);
            for (const auto& [board, moves] : trueDistances(goal)) {
                const double value = heuristic->estimate(board.cells()).value;
                if (value > moves + 1e-9 || (name == "pattern-database" && value != moves)) {
                    QFAIL(concat(toText(board), ": ", value, " for ", moves, " moves").c_str());
                }
            }
        }
    }

    static void theDifferenceEqualsTheWhole_data() { addHeuristicRows(false); }
    static void theDifferenceEqualsTheWhole() {
        QFETCH(const std::string, name);
        Random random(1);
        for (const Shape shape :
             {Shape(2, 2), Shape(3, 2), Shape(3, 3), Shape(2, 6), Shape(4, 3), Shape(4, 4), Shape(3, 6),
              Shape(5, 5), Shape(10, 2), Shape(7, 9), Shape(10, 10)}) {
            if (!HeuristicChoice(name).kind()->fits(shape)) {
                continue;
            }
            const Board spiral = goalBoard(Goal::Spiral, shape);
            for (const Board& goal : {goalBoard(Goal::BlankLast, shape), goalBoard(Goal::BlankFirst, shape),
                                      spiral, uniformShuffle(spiral, random)}) {
                const std::unique_ptr<Heuristic> heuristic = made(name, goal);
                QCOMPARE(heuristic->estimate(goal.cells()).value, 0.0);
                Board board = uniformShuffle(goal, random);
                Estimate estimate = heuristic->estimate(board.cells());
                for (int step = 0; step < 150; ++step) {
                    const Board next = walkShuffle(board, 1, random);
                    const Slide slide{board.at(next.blank()), static_cast<std::uint8_t>(next.blank()),
                                      static_cast<std::uint8_t>(board.blank())};
                    estimate = heuristic->afterSlide(next.cells(), slide, estimate);
                    QCOMPARE(estimate.value, heuristic->estimate(next.cells()).value);
                    board = next;
                }
            }
        }
    }

    static void theBlankIsNotATile() {
        const Puzzle puzzle = puzzleOf("1 0 2/3 4 5/6 7 8", "blank-first");
        QCOMPARE(valueAtStart("misplaced", puzzle), 1.0);
        QCOMPARE(valueAtStart("manhattan", puzzle), 1.0);
    }

    static void linearConflictCountsTilesAndNotPairs() {
        // 6 5 4 are three pairs in conflict, but only two must leave the row; one more must leave the column.
        const Puzzle puzzle = puzzleOf("8 7 0/6 5 4/3 2 1");
        QCOMPARE(solve(puzzle, methodOf(Algorithm::AStar, "linear-conflict")).length(), 26);
        QCOMPARE(valueAtStart("linear-conflict", puzzle), valueAtStart("manhattan", puzzle) + 6);
    }

    static void autoIsTheStrongestThatFits() {
        QCOMPARE(resolve(HeuristicChoice(), {{5, 5}, {}}).name, "pattern-database");
        QCOMPARE(resolve(HeuristicChoice(), {{6, 6}, {}}).name, "linear-conflict");
        VERIFY_HOLDS(refusalOf([] { std::ignore = resolve("walking-distance", {{5, 5}, {}}); }), "up to 4x4");
        VERIFY_HOLDS(refusalOf([] { std::ignore = resolve("manhatan", {{3, 3}, {}}); }), "the choices are");
    }

    static void classroomCountsHold_data() { addDataRows("classroom-heuristics.tsv"); }
    static void classroomCountsHold() {
        QFETCH(const DataRow, row);
        static const std::vector<DataRow> boards = dataRows("classroom-boards.tsv");
        const auto board =
            std::ranges::find(boards, row.at("name"), [](const DataRow& each) { return each.at("name"); });
        QVERIFY(board != boards.end());
        const Result result = solve(puzzleOf(board->at("board"), board->at("goal")),
                                    methodOf(Algorithm::AStar, row.at("heuristic")));
        QCOMPARE_LT(std::abs(result.startEstimate.value_or(-1) - std::stod(row.at("h_start"))), 1e-4);
        if (row.at("expanded_min") != "-") {
            QCOMPARE(result.length(), std::stoi(board->at("optimal")));
            QCOMPARE_GE(result.counters.expanded, std::stoull(row.at("expanded_min")));
            QCOMPARE_LE(result.counters.expanded, std::stoull(row.at("expanded_max")));
        }
    }

    static void theCheckReproducesTheCensus_data() { addDataRows("heuristic-census.tsv"); }
    static void theCheckReproducesTheCensus() {
        QFETCH(const DataRow, row);
        const CheckReport report = checkHeuristic(readGoal(row.at("goal"), {3, 3}), {},
                                                  methodOf(Algorithm::Auto, row.at("heuristic")));
        QVERIFY(report.exhaustive);
        QCOMPARE_LT(std::abs(report.meanEstimate - std::stod(row.at("mean_h"))), 1e-4);
        QCOMPARE_LT(std::abs(report.meanDistance - std::stod(row.at("mean_distance"))), 1e-4);
        QCOMPARE(report.overestimated, std::stoull(row.at("overestimated_states")));
        QCOMPARE(report.largestOverestimate, std::stod(row.at("largest_overestimate")));
        QCOMPARE(report.admissible, (report.overestimated == 0));
        QCOMPARE(report.consistent, (row.at("consistent") == "yes"));
    }

    static void theCheckNamesTheSimplestCounterexample() {
        const CheckReport report = checkHeuristic(goalBoard(Goal::BlankLast, {2, 3}), {},
                                                  methodOf(Algorithm::Auto, "manhattan-misplaced"));
        QVERIFY(report.counterexample);
        QCOMPARE(report.counterexample->distance, 1);
        QCOMPARE(report.counterexample->h, 2);
    }

    static void theCheckNamesWhatIsDominated() {
        const CheckReport report =
            checkHeuristic(goalBoard(Goal::BlankLast, {2, 4}), {}, methodOf(Algorithm::Auto, "manhattan"));
        QCOMPARE(std::ranges::count(report.dominates, "euclidean"), 1);
        QCOMPARE(std::ranges::count(report.dominates, "linear-conflict"), 0);
    }

    static void aSampleRefutesButNeverProves() {
        const Board goal = goalBoard(Goal::BlankLast, {3, 4});
        const CheckReport sound = checkHeuristic(goal, {}, methodOf(Algorithm::Auto, "walking-distance"));
        QVERIFY(!sound.exhaustive);
        QCOMPARE_GT(sound.states, 1000);
        QVERIFY(!sound.admissible);
        QVERIFY(!sound.consistent);
        QCOMPARE(checkHeuristic(goal, {}, methodOf(Algorithm::Auto, "manhattan-misplaced")).admissible,
                 false);
    }
};

SLIDESTAR_SUITE(HeuristicTest)

} // namespace slidestar::test

#include "heuristic_test.moc"
