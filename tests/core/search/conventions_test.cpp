#include "core/heuristics/heuristic.h"
#include "core/search/conventions.h"
#include "core/search/shuffle/shuffle.h"
#include "core/system/files.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"
#include "tests/support/textbook.h"
#include "tests/support/verdicts.h"

namespace slidestar::test {

namespace {

struct HighAtFirst final : Heuristic {
    [[nodiscard]] Estimate estimate(Cells /*cells*/) const override { return {1e6}; }
    [[nodiscard]] Estimate afterSlide(Cells /*after*/, Slide /*slide*/, Estimate /*before*/) const override {
        return {};
    }
};

} // namespace

/// The searches and the counts that courses ask for.
class ConventionsTest : public QObject {
    Q_OBJECT

    Random random_{12};

    Puzzle smallPuzzle(Shape shape, int mostMoves) {
        const Board goal = uniformShuffle(goalBoard(Goal::BlankLast, shape), random_);
        return {walkShuffle(goal, 1 + static_cast<int>(random_.below(shape.cells() == 4 ? 6 : mostMoves)),
                            random_),
                goal};
    }

    Shape smallShape() {
        return std::array<Shape, 5>{{{2, 2}, {2, 3}, {3, 2}, {3, 3}, {2, 4}}}[random_.below(5)];
    }

    std::string anyOrder() {
        std::string order = "DLRU";
        for (auto turns = random_.below(24); turns > 0; --turns) {
            std::ranges::next_permutation(order);
        }
        return order;
    }

private slots:
    static void coursesGetTheirCounts_data() { addDataRows("course-counts.tsv"); }
    static void coursesGetTheirCounts() {
        QFETCH(const DataRow, row);
        Method method = methodOf(algorithmNamed(row.at("algorithm")),
                                 row.at("heuristic").empty() ? "auto" : row.at("heuristic"));
        method.parentPruning = false;
        method.conventions = {row.at("blank_order"),
                              {},
                              row.at("goal_test") == "removal" ? GoalTest::Removal : GoalTest::Generation};
        if (!row.at("ties").empty()) {
            method.conventions.ties = row.at("ties") == "oldest" ? Ties::Oldest : Ties::Newest;
        }
        const Result result = solve(puzzleOf(row.at("board"), row.at("goal")), method);
        QCOMPARE(concat(result.length(), ' ', result.counters.expanded, ' ', result.counters.generated, ' ',
                        result.maxDepth),
                 concat(row.at("length"), ' ', row.at("expanded"), ' ', row.at("generated"), ' ',
                        row.at("max_depth")));
    }

    void plainProgramsGetTheSamePathsAndCounts() {
        for (int round = 0; round < 900; ++round) {
            const AlgorithmInfo& algorithm = *algorithms()[1 + random_.below(algorithms().size() - 1)];
            if (!algorithm.makesChildrenInOrder) {
                continue;
            }
            Method method = methodOf(algorithm.algorithm, "manhattan");
            method.weight = 1.5;
            method.sequencePruning = false;
            method.parentPruning = random_.below(2) == 0;
            method.conventions = {anyOrder(), static_cast<Ties>(random_.below(3)),
                                  static_cast<GoalTest>(random_.below(2)), random_.below(4) == 0};
            method = suitedTo({{3, 3}, {}}, method);

            // Those that promise no length go astray, or round in circles, unless something holds them.
            const bool wanders = algorithm.proves == Proves::Nothing;
            const bool limited = wanders && (method.conventions.treeSearch || random_.below(2) == 0);
            const bool forgets = method.conventions.treeSearch || algorithm.openList == OpenList::None;
            const Shape shape = wanders && !limited ? Shape(2, 3)
                                : round % 9 == 0    ? Shape(3, 6)
                                                    : smallShape();
            const Puzzle puzzle = smallPuzzle(shape, shape.cells() > 9 || forgets ? 7
                                                     : algorithm.usesHeuristic    ? 24
                                                                                  : 12);
            const Limits limits{.depth = limited ? std::optional(static_cast<int>(random_.below(8)))
                                                 : std::nullopt};

            const std::string found = Textbook::describe(solve(puzzle, method, limits));
            const std::string expected = Textbook(puzzle, method, limits).run();
            QVERIFY2(found == expected,
                     concat(algorithm.name, ", round ", round, ": ", found, "; not ", expected).c_str());
        }
    }

    static void aSolutionThatATimeLimitLeftUnprovenIsEndedByTheClock() {
        const Puzzle priced = puzzleOf(hardest3x3).with(Costs("tile"));
        const Result stopped = solve(priced, methodOf(Algorithm::Auto), {.seconds = 0});
        QVERIFY(stopped.solved() && stopped.endedByTheClock);
        const Result whole = solve(priced, methodOf(Algorithm::Greedy));
        QVERIFY(!whole.provenOptimal && !whole.endedByTheClock);
    }

    static void anAlgorithmThatSaysItsFIsGPlusHHasThatF() {
        int stated = 0;
        for (const AlgorithmInfo* algorithm : algorithms()) {
            const double h = algorithm->usesHeuristic ? 5 : 0;
            QVERIFY2(!algorithm->fIsGPlusH || algorithm->f(3, h, 2) == 3 + h, algorithm->name);
            stated += algorithm->fIsGPlusH ? 1 : 0;
        }
        QCOMPARE(stated, 2);
    }

    void theShortestPathIsFoundInAnyOrder() {
        for (int round = 0; round < 60; ++round) {
            const Puzzle puzzle = smallPuzzle(smallShape(), 20);
            const int distance = trueDistance(puzzle.start(), puzzle.goal());
            for (const auto& [name, heuristic] : {std::pair("ids", "auto"),
                                                  {"bidirectional", "auto"},
                                                  {"rbfs", "euclidean"},
                                                  {"rbfs", "misplaced"},
                                                  {"rbfs", "auto"},
                                                  {"ida", "manhattan"}}) {
                Method method = methodOf(algorithmNamed(name), heuristic);
                method.conventions.blankOrder = anyOrder();
                const Result result = solve(puzzle, method);
                QCOMPARE(solvedLength(result), distance);
                QVERIFY(result.provenOptimal);
            }
        }
    }

    void sequencePruningKeepsTheFirstSolutionOfAnyOrder() {
        for (int round = 0; round < 24; ++round) {
            const Puzzle puzzle = smallPuzzle({4, 4}, 30);
            Method method = methodOf(Algorithm::Ida, round % 2 == 0 ? "manhattan" : "linear-conflict");
            method.conventions.blankOrder = anyOrder();
            const Result pruned = solve(puzzle, method);
            method.sequencePruning = false;
            QCOMPARE(toText(pruned.moves), toText(solve(puzzle, method).moves));
        }
    }

    void depthFirstFindsWhateverIsWithinItsLimit() {
        for (int round = 0; round < 150; ++round) {
            const Puzzle puzzle = smallPuzzle(smallShape(), 18);
            const int distance = trueDistance(puzzle.start(), puzzle.goal());
            Method method = methodOf(Algorithm::DepthFirst);
            method.parentPruning = round % 2 == 0;
            method.conventions = {anyOrder(), {}, static_cast<GoalTest>(random_.below(2))};
            const Limits limits{.depth = std::max(0, distance - 1 + static_cast<int>(random_.below(4)))};
            const Result result = solve(puzzle, method, limits);
            QCOMPARE(result.solved(), distance <= limits.depth);
            QCOMPARE(faultIn(result, puzzle, distance, limits), "");
        }
    }

    static void namingTheUsualConventionsChangesNothing() {
        const Puzzle puzzle = puzzleOf("4 1 2/5 8 3/7 0 6");
        for (const AlgorithmInfo* algorithm : algorithms()) {
            Method method = methodOf(algorithm->algorithm, "misplaced");
            const std::string usual = Textbook::describe(solve(puzzle, method));
            method.conventions = {"durl", Ties::Deepest, GoalTest::Removal};
            QCOMPARE(Textbook::describe(solve(puzzle, suitedTo(puzzle, method))), usual);
        }
    }

    static void whatCannotApplyIsRefused() {
        const auto refusal = [](Algorithm algorithm, const Conventions& conventions) {
            return refusalOf([&] {
                std::ignore = solve(puzzleOf(depth24), {.algorithm = algorithm, .conventions = conventions});
            });
        };
        for (const char* order : {"", "UDL", "UDLL", "UDLRU", "NSEW"}) {
            VERIFY_HOLDS(refusal(Algorithm::AStar, {order}), "U, D, L and R once each");
        }
        VERIFY_HOLDS(refusal(Algorithm::Anytime, {"UDLR"}), "order of moves cannot apply to anytime");
        VERIFY_HOLDS(refusal(Algorithm::BreadthFirst, {.ties = Ties::Oldest}), "ties cannot apply to bfs");
        VERIFY_HOLDS(refusal(Algorithm::Auto, {.goalTest = GoalTest::Generation}), "cannot apply to astar");
        VERIFY_HOLDS(refusal(Algorithm::Ida, {.goalTest = GoalTest::Removal}), "cannot apply to ida");
        VERIFY_HOLDS(refusal(Algorithm::RecursiveBestFirst, {.treeSearch = true}),
                     "tree search cannot apply to rbfs");
    }

    static void blindSearchOfALargeBoardEndsAtALimit() {
        Random random(5);
        const Board goal = goalBoard(Goal::BlankLast, {10, 10});
        const Puzzle puzzle(uniformShuffle(goal, random), goal);
        for (const Algorithm algorithm :
             {Algorithm::DepthFirst, Algorithm::Bidirectional, Algorithm::Greedy}) {
            Method method = methodOf(algorithm, "zero");
            method.conventions.treeSearch = algorithm == Algorithm::Greedy;
            QCOMPARE(solve(puzzle, method, {.memoryBytes = 8 * megabyte}).status, Status::MemoryLimit);
        }
        // With so high an f to inherit from the start, nothing turns the recursion back but its own cap.
        HeuristicKind kind{
            .name = "plunge", .title = {}, .explanation = {}, .admissible = Admissible::No, .make = {}};
        kind.make = [](const HeuristicContext& /*context*/) { return std::make_unique<HighAtFirst>(); };
        const HeuristicChoice plunge(std::make_shared<const HeuristicKind>(kind));
        const Result result =
            solve(puzzle, methodOf(Algorithm::RecursiveBestFirst, plunge), {.seconds = 0.3});
        QCOMPARE(result.status, Status::TimeLimit);
        QCOMPARE_LE(result.maxDepth, 5000);
    }
};

SLIDESTAR_SUITE(ConventionsTest)

} // namespace slidestar::test

#include "conventions_test.moc"
