#include "app/train/guide/gradient.h"
#include "app/train/guide/trainer.h"
#include "core/search/anytime/detour.h"
#include "core/search/anytime/exact_ending.h"
#include "core/search/by_hand/by_hand.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/moves.h"
#include "tests/support/reference.h"

#include <numeric>

namespace slidestar::test {

/// The beam, its guide, the guide's trainer, and what they do for IDA*.
class BeamTest : public QObject {
    Q_OBJECT

    Random random_{5};

    static constexpr const char* mirrored4x4 = "0 12 8 4/15 11 7 3/14 10 6 2/13 9 5 1"; // 72 moves

    /// A board that is its own mirror image: the pairs of cells across the diagonal exchange their tiles.
    Board ownImage(const Board& goal) {
        const Shape shape = goal.shape();
        while (true) {
            Board board = goal;
            for (int cell = 0; cell < shape.cells(); ++cell) {
                if (shape.rowOf(cell) < shape.colOf(cell) && random_.below(2) == 0) {
                    board = board.swapped(cell, shape.cellAt(shape.colOf(cell), shape.rowOf(cell)));
                }
            }
            const auto onDiagonal = [&] { return static_cast<int>(random_.below(3)) * (shape.cols() + 1); };
            const int first = onDiagonal();
            if (board = board.swapped(first, onDiagonal()); Puzzle(board, goal).solvable()) {
                return board;
            }
        }
    }

private slots:
    void theGuideByDifferenceEqualsTheGuideAfresh() {
        // Random weights also make the sums wrap round, which trained ones should not.
        const auto wild = std::make_unique<Weights>();
        std::ranges::generate(*wild, [&] { return static_cast<std::int16_t>(random_.next()); });
        for (int round = 0; round < 40; ++round) {
            const Board goal = randomGoal(random_);
            const Weights& weights = round % 2 == 0 ? builtInWeights() : *wild;
            const Guide portable(goal, weights, portableLayer());
            const Guide fastest(goal, weights, fastestLayer());
            const MoveTable moves(goal.shape());
            Board board = uniformShuffle(goal, random_);
            std::array readers{Guide::Reader(portable, board), Guide::Reader(fastest, board)};
            for (int step = 0; step < 8; ++step) {
                for (const Move move : moves.legal(board.blank())) {
                    const Board child = board.after(move);
                    const int bound = portable.bound(child.cells());
                    const int afresh = Guide::Reader(portable, child).value(bound);
                    const Slide slide = moves.slide(board.cells(), board.blank(), move);
                    for (Guide::Reader& reader : readers) {
                        QCOMPARE(reader.boundAfter(slide, portable.bound(board.cells())), bound);
                        QCOMPARE(reader.valueAfter(slide, bound), afresh);
                    }
                }
                board = walkShuffle(board, 1 + 2 * static_cast<int>(random_.below(4)), random_);
                for (Guide::Reader& reader : readers) {
                    reader.moveTo(board.cells());
                }
            }
        }
    }

    static void theGuideGivesTheSameValuesOnEveryProcessor() {
        for (const Layer layer : {portableLayer(), fastestLayer()}) {
            Random random(1);
            const auto wild = std::make_unique<Weights>();
            std::ranges::generate(*wild, [&] { return static_cast<std::int16_t>(random.next()); });
            const Board goal = goalBoard(Goal::BlankLast, {6, 7});
            const Guide guide(goal, *wild, layer);
            Guide::Reader reader(guide, goal);
            std::int64_t sum = 0;
            for (int round = 0; round < 200; ++round) {
                reader.moveTo(uniformShuffle(goal, random).cells());
                sum += reader.value(0);
            }
            QCOMPARE(sum, 27064236);
        }
    }

    void everyPathReplaysAndBeatsTheFirstSolution() {
        int large = 0;
        for (int round = 0; round < 40; ++round) {
            const Board goal = randomGoal(random_);
            const Puzzle puzzle(uniformShuffle(goal, random_), goal);
            const int first = static_cast<int>(solveByHand(puzzle).size());
            const Path path =
                searchBeam(puzzle.start(), Guide(goal), {.width = 32, .toBeat = first + 1}).path;
            const Board end = puzzle.start().after(path);
            QCOMPARE_LE(std::ssize(path), first);
            if (goal.shape().cells() > 16) {
                QCOMPARE(end, goal);
                ++large;
            }
        }
        QCOMPARE_GT(large, 20);
    }

    static void aWideBeamFindsTheShortestPathOfASmallBoard() {
        const Puzzle puzzle = puzzleOf(hardest3x3);
        const Guide guide(puzzle.goal());
        QCOMPARE(searchBeam(puzzle.start(), guide, {.width = 30'000, .toBeat = 100}).path.size(), 31U);
        QVERIFY(!searchBeam(puzzle.start(), guide, {.width = 30'000, .toBeat = 31}).arrived);
    }

    static void aBeamThatStallsOnAMirrorImageArrivesByADetour() {
        int stalls = 0;
        for (const auto& [shape, named] :
             {std::pair{Shape(10, 10), Goal::BlankLast}, {Shape(8, 10), Goal::Spiral}}) {
            const Board goal = goalBoard(named, shape);
            for (const bool upsideDown : {false, true}) {
                std::vector<Tile> tiles(goal.cells().rbegin(), goal.cells().rend());
                for (auto row = tiles.begin(); upsideDown && row != tiles.end(); row += shape.cols()) {
                    std::reverse(row, row + shape.cols());
                }
                Board start(shape, tiles);
                start = Puzzle(start, goal).solvable() ? start : start.swapped(1, 2);
                const int byHand = static_cast<int>(solveByHand({start, goal}).size());
                stalls +=
                    searchBeam(start, Guide(goal), {.width = 8, .toBeat = byHand, .patience = 40}).stalled
                        ? 1
                        : 0;
                const BeamResult result =
                    solveByBeam({start, goal}, End::Start, {.width = 8, .toBeat = byHand});
                QVERIFY(result.arrived);
                QCOMPARE(start.after(result.path), goal);
                QCOMPARE_LT(std::ssize(result.path), byHand * 2 / 3);
            }
        }
        QCOMPARE_GE(stalls, 2);
    }

    void aBeamWithDetoursEndsEvenIfItCannotArrive() {
        for (int round = 0; round < 30; ++round) {
            const Board goal = randomGoal(random_, 7);
            const Board start = uniformShuffle(goal, random_);
            const int toBeat = 1 + static_cast<int>(random_.below(400));
            const BeamResult result = solveByBeam({start, goal}, round % 2 == 0 ? End::Start : End::Goal,
                                                  {.width = 1, .toBeat = toBeat});
            QCOMPARE(result.arrived, start.after(result.path) == goal);
            QCOMPARE_LT(std::ssize(result.path), toBeat);
        }
    }

    static void theEndingIsMadeShortest() {
        const Board goal = goalBoard(Goal::BlankLast, {6, 6});
        const Path scramble = readMoves("RRDDLLURDLUURDRULLDDRRULDRUULDLU", goal);
        const Board corner = goal.after(scramble);
        SearchContext context({corner, goal}, methodOf(Algorithm::Anytime), {}, {}, nullptr);
        const Path shortened = withExactEnding(context, reversed(scramble));
        QCOMPARE(corner.after(shortened), goal);
        QCOMPARE_LT(shortened.size(), scramble.size());
        QCOMPARE(std::ssize(shortened), trueDistance(corner, goal));
    }

    static void aDefault4x4SearchThatIsCutShortGivesItsBestAndTheBound() {
        const Puzzle puzzle = puzzleOf(mirrored4x4);
        std::stop_source stop;
        stop.request_stop();
        for (const Result& result : {solve(puzzle, methodOf(Algorithm::Auto), {.seconds = 0.05}),
                                     solve(puzzle, methodOf(Algorithm::Auto), {}, stop.get_token())}) {
            QVERIFY(result.solved());
            QVERIFY(!result.provenOptimal);
            QCOMPARE(puzzle.start().after(result.moves), puzzle.goal());
            QCOMPARE_LE(result.lowerBound, 72);
            QCOMPARE_GE(result.length(), 72);
        }
        QCOMPARE(solve(puzzle, methodOf(Algorithm::Ida), {.seconds = 0.05}).status, Status::TimeLimit);
        QVERIFY(!solve(puzzle, methodOf(Algorithm::Auto), {.seconds = 0.05, .depth = 70}).solved());
    }

    static void aBeamSparesTheLastIterationOfALongSearch() {
        const Puzzle puzzle = puzzleOf("2 1 15 13 5 3 6 7/8 12 11 10 4 14 9 0");
        Method method = methodOf(Algorithm::Ida);
        method.tableSize = TableSize::Small;
        const Result alone = solve(puzzle, method);
        method.algorithm = Algorithm::Auto;
        const Result aided = solve(puzzle, method);
        QVERIFY(alone.provenOptimal);
        QVERIFY(aided.provenOptimal);
        QCOMPARE(aided.algorithm, Algorithm::Ida);
        QCOMPARE(aided.length(), alone.length());
        QCOMPARE_LT(aided.counters.generated, alone.counters.generated);
    }

    void aMirrorImageIsAsFarFromTheGoal() {
        int mirrored = 0;
        for (int round = 0; round < 60; ++round) {
            const Board goal = randomGoal(random_, 5);
            const Board board = walkShuffle(goal, 9, random_);
            if (const std::optional<Board> image = mirrorImage(board, goal)) {
                QCOMPARE(trueDistance(*image, goal), trueDistance(board, goal));
                QCOMPARE(mirrorImage(*image, goal), board);
                QCOMPARE(mirrorImage(goal, goal), goal);
                mirrored += *image != board ? 1 : 0;
            }
        }
        QCOMPARE_GT(mirrored, 10);
    }

    void aBoardThatIsItsOwnImageIsSearchedOnOneSide() {
        const Board goal = goalBoard(Goal::BlankFirst, {3, 3});
        int longSearches = 0;
        for (int round = 0; round < 30; ++round) {
            const Puzzle puzzle(ownImage(goal), goal);
            QCOMPARE(mirrorImage(puzzle.start(), goal), puzzle.start());
            Method method = methodOf(Algorithm::Ida, "misplaced");
            method.threads = 1 + round % 2;
            method.conventions.blankOrder = std::array{"UDLR", "LURD", "RLDU"}.at(round % 3);
            const Result result = solve(puzzle, method);
            QVERIFY(result.provenOptimal);
            QCOMPARE(result.length(), trueDistance(puzzle.start(), goal));
            longSearches += result.counters.generated > 100'000 ? 1 : 0;
        }
        QCOMPARE_GT(longSearches, 2);

        // Its two first moves mirror each other, so the whole search is hardly more than that below one.
        const Puzzle whole = puzzleOf(mirrored4x4);
        const Puzzle half(whole.start().after(Move::Left), whole.goal());
        Method method = methodOf(Algorithm::Ida, "manhattan");
        QCOMPARE_LT(solve(whole, method, {.depth = 52}).counters.generated,
                    solve(half, method, {.depth = 51}).counters.generated * 5 / 4);
    }

    void theGradientTellsHowTheValuesChange() {
        using namespace training;
        const Board goal = goalBoard(Goal::BlankLast, {4, 5});
        const auto weights = std::make_unique<Weights>(builtInWeights());
        const Guide guide(goal, *weights);
        Segment segment{0, uniformShuffle(goal, random_), {}, {}};
        segment.moves = solveByHand({segment.first, goal});
        segment.moves.resize(16);
        std::vector<float> gradient(weights::count);
        addGradient(guide, segment, std::vector<float>(16, 1), gradient);

        // Each table in turn is nudged along its gradient, and as far against it.
        for (const WeightTable& table : weights::all) {
            double expected = 0;
            double measured = 0;
            for (const int sign : {1, -1}) {
                *weights = builtInWeights();
                for (int index = table.first; index < table.end(); ++index) {
                    const int nudge = gradient[index] > 0 ? 2 : gradient[index] < 0 ? -2 : 0;
                    (*weights)[index] = static_cast<std::int16_t>((*weights)[index] + sign * nudge);
                    expected += static_cast<double>(gradient[index]) * nudge / table.unit;
                }
                const std::vector<float> values = valuesAlong(guide, segment);
                measured += sign * std::accumulate(values.begin(), values.end(), 0.0);
            }
            QCOMPARE_GT(expected, 0);
            QVERIFY2(std::abs(measured / expected - 1) < 0.1,
                     concat(table.first, ": ", measured, " for ", expected).c_str());
        }
    }

    static void trainingDependsOnItsSeedAlone() {
        const auto trained = [](std::uint64_t seed, int threads) {
            const training::Plan plan{.seed = seed, .rounds = 3, .threads = threads};
            return training::train(plan, [](const training::Report& /*report*/) {});
        };
        const std::unique_ptr<Weights> first = trained(1, 1);
        QCOMPARE(*first, *trained(1, 3));
        QCOMPARE_NE(*first, *trained(2, 1));
    }
};

SLIDESTAR_SUITE(BeamTest)

} // namespace slidestar::test

#include "beam_test.moc"
