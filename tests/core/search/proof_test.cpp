#include "core/search/anytime/proof.h"
#include "core/search/by_hand/by_hand.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"

namespace slidestar::test {

/// The liberties that auto and anytime take with IDA*: the other end, and leaps.
class ProofTest : public QObject {
    Q_OBJECT

    Random random_{25};

    struct Case {
        Puzzle puzzle;
        int shortest;
        Method method;
    };

    /// Any goal on a small shape, with one of the built-in heuristics, on one thread or two.
    Case drawCase(int round) {
        const std::array shapes{Shape(2, 3), Shape(3, 3), Shape(4, 2), Shape(3, 4), Shape(4, 4), Shape(6, 2)};
        const std::array heuristics{"pattern-database", "linear-conflict", "manhattan", "pattern-database",
                                    "walking-distance"};
        const Shape shape = shapes.at(round % shapes.size());
        const Board goal = uniformShuffle(goalBoard(Goal::BlankLast, shape), random_);
        const Puzzle puzzle(walkShuffle(goal, 1 + static_cast<int>(random_.below(24)), random_), goal);
        Method method = methodOf(Algorithm::Ida, heuristics.at(round % heuristics.size()));
        method.heuristic = shape.rows() > 4 ? "pattern-database" : method.heuristic;
        method.threads = 1 + static_cast<int>(random_.below(2));
        return {puzzle, trueDistance(puzzle.start(), goal), method};
    }

    static void verifyShortest(const Case& drawn, const Path& path) {
        QCOMPARE(drawn.puzzle.start().after(path), drawn.puzzle.goal());
        QCOMPARE(std::ssize(path), drawn.shortest);
    }

private slots:
    void eitherEndGivesTheShortestLengthAndTrueBounds() {
        for (int round = 0; round < 90; ++round) {
            const Case drawn = drawCase(round);
            // From the start, from the goal, and from an end drawn afresh for each iteration.
            for (const int goalOutOfTwo : {0, 2, 1}) {
                SearchContext context(drawn.puzzle, drawn.method, {}, {}, nullptr);
                const std::unique_ptr<Heuristic> backward = context.heuristic.makeForBackward();
                QVERIFY(backward);
                ResumableIda ida(context);
                std::optional<Status> status;
                while (!status) {
                    ida.searchFrom(std::cmp_less(random_.below(2), goalOutOfTwo) ? backward.get() : nullptr);
                    status = ida.iterate(UINT64_MAX);
                    QCOMPARE_LE(ida.bound(), drawn.shortest);
                }
                QCOMPARE(*status, Status::Solved);
                QCOMPARE(ida.bound(), drawn.shortest);
                verifyShortest(drawn, ida.outcome().moves);
            }
        }
    }

    void aLeapPastTheShortestLengthStillFindsIt() {
        for (int round = 0; round < 60; ++round) {
            const Case drawn = drawCase(round);
            SearchContext context(drawn.puzzle, drawn.method, {}, {}, nullptr);
            const std::unique_ptr<Heuristic> backward = context.heuristic.makeForBackward();
            ResumableIda ida(context);
            std::ignore = ida.iterate(0);
            ida.searchFrom(random_.below(2) == 0 ? backward.get() : nullptr);
            ida.leapTo(drawn.shortest + 2 * static_cast<int>(random_.below(3)), 1);
            QCOMPARE(ida.advance(UINT64_MAX), Status::Solved);
            QCOMPARE(ida.bound(), drawn.shortest);
            verifyShortest(drawn, ida.outcome().moves);
        }
    }

    void anySolutionInHandEndsAsAShortest() {
        for (int round = 0; round < 60; ++round) {
            const Case drawn = drawCase(round);
            SearchContext context(drawn.puzzle, drawn.method, {}, {}, nullptr);
            Proof proof(context);
            // One that is as short as can be, or goes to and fro first.
            Path path = solve(drawn.puzzle, drawn.method).moves;
            for (std::uint64_t detours = random_.below(3); detours > 0 && !path.empty(); --detours) {
                path.insert(path.begin(), {path.front(), opposite(path.front())});
            }
            proof.offer(path);
            while (!proof.advance(1000)) {
                QCOMPARE_LE(proof.bound(), drawn.shortest);
            }
            const Outcome outcome = proof.outcome(Status::DepthLimit);
            QCOMPARE(outcome.bound, drawn.shortest);
            verifyShortest(drawn, outcome.moves);
        }
    }

    static void aLongSearchTurnsToTheEasierEnd() {
        const Puzzle puzzle = puzzleOf("15 8 5 7/11 1 2 12/13 0 14 3/6 10 4 9");
        const Method method = methodOf(Algorithm::Ida, "linear-conflict");
        const Result fromStart = solve(puzzle, method);
        SearchContext context(puzzle, method, {}, {}, nullptr);
        Proof proof(context);
        while (!proof.advance(UINT64_MAX)) {
        }
        const Outcome outcome = proof.outcome(Status::DepthLimit);
        verifyShortest({puzzle, fromStart.length(), method}, outcome.moves);
        QCOMPARE_LT(outcome.counters.generated, fromStart.counters.generated / 2);
    }

    static void aUsersHeuristicIsNotAskedAboutAnotherGoal() {
        const Puzzle puzzle = puzzleOf(hardest3x3);
        const SearchContext builtIn(puzzle, methodOf(Algorithm::Anytime, "manhattan"), {}, {}, nullptr);
        QVERIFY(builtIn.heuristic.workBeforeBackward());
        HeuristicKind kind = builtIn.kind;
        kind.source = std::make_shared<const std::string>("values for one goal");
        const HeuristicChoice choice(std::make_shared<const HeuristicKind>(kind));
        const SearchContext users(puzzle, methodOf(Algorithm::Anytime, choice), {}, {}, nullptr);
        QVERIFY(!users.heuristic.workBeforeBackward());
    }
};

SLIDESTAR_SUITE(ProofTest)

} // namespace slidestar::test

#include "proof_test.moc"
