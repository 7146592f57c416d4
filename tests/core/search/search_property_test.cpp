#include "core/heuristics/catalog.h"
#include "core/search/conventions.h"
#include "core/search/shuffle/shuffle.h"
#include "core/system/files.h"
#include "tests/support/checks.h"
#include "tests/support/draws.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"
#include "tests/support/verdicts.h"

#include <set>

namespace slidestar::test {

/// Random searches, judged by breadth-first search.
class SearchPropertyTest : public QObject, Draws<11> {
    Q_OBJECT

    Puzzle anyPuzzle(Shape shape, int walked) {
        const Board named = goalBoard(oneOf({Goal::BlankLast, Goal::BlankFirst, Goal::Spiral}), shape);
        const Board goal = oneOf({named, named, uniformShuffle(named, random_)});
        return {walkShuffle(goal, walked, random_), goal};
    }

    /// Around the true distance, where a limit is easiest to get wrong.
    std::optional<int> anyDepthLimit(int distance) {
        return oneOf<std::optional<int>>({{}, {}, std::max(0, distance - 1), distance, distance + 2});
    }

    static std::string described(const Puzzle& puzzle, const Method& method, const Limits& limits) {
        return concat(toText(puzzle), ", ", info(method.algorithm).name, ", ", method.heuristic.name(),
                      ", depth ", limits.depth.value_or(-1), ", threads ", method.threads, ": ");
    }

private slots:
    void noResultIsUntrue() {
        int withBeams = 0;
        std::set<Status> endings;
        for (int round = 0; round < 400; ++round) {
            const auto shape = oneOf<Shape>(
                {{2, 2}, {2, 3}, {4, 2}, {3, 3}, {3, 3}, {2, 5}, {4, 3}, {4, 4}, {3, 6}, {6, 6}});
            const Puzzle puzzle =
                anyPuzzle(shape, 1 + 2 * static_cast<int>(random_.below(shape.cells() <= 10 ? 40 : 10)));
            const int distance = trueDistance(puzzle.start(), puzzle.goal());
            const Algorithm any = algorithms()[random_.below(algorithms().size())]->algorithm;
            Method method = methodOf(oneOf({any, any, Algorithm::Anytime}),
                                     oneOf({"zero", "misplaced", "euclidean", "manhattan", "linear-conflict",
                                            "manhattan-misplaced", "conflicts-inversions", "auto"}));
            method.weight = oneOf({1.0, 1.5, 4.0});
            method.threads = oneOf({1, 1, 2, 3});
            method.parentPruning = oneOf({true, true, true, false});
            method.sequencePruning = oneOf({true, false});
            if (random_.below(3) == 0) {
                method.conventions = {oneOf({"UDLR", "LURD", "RLDU"}),
                                      oneOf({Ties::Deepest, Ties::Oldest, Ties::Newest}),
                                      oneOf({GoalTest::Removal, GoalTest::Generation}), oneOf({true, false})};
                method = suitedTo({shape, {}}, method);
            }
            const Limits limits{oneOf({0.0, 0.002, 0.05, 0.05}),
                                oneOf<std::optional<std::size_t>>({{}, {}, megabyte}),
                                anyDepthLimit(distance)};
            const Result result = solve(puzzle, method, limits);
            const std::string fault = faultIn(result, puzzle, distance, limits);
            QVERIFY2(fault.empty(), (described(puzzle, method, limits) + fault).c_str());
            withBeams += reachedTheBeams(result) ? 1 : 0;
            endings.insert(result.status);
        }
        QCOMPARE_GT(withBeams, 0);
        QVERIFY(endings.contains(Status::Solved));
        QVERIFY(endings.contains(Status::DepthLimit));
        QVERIFY(endings.contains(Status::TimeLimit));
    }

    /// Real tables solve any board that breadth-first search can judge long before they are changed. So here
    /// the small ones are Zero, and the large ones Manhattan.
    void noResultIsUntrueAcrossAChangeOfTables() {
        const auto changes = std::make_shared<int>(0);
        HeuristicKind growing = resolve("manhattan", {{4, 4}, {}});
        growing.patternTables = true;
        growing.make = [changes](const HeuristicContext& context) {
            *changes += context.tableSize == TableSize::Large ? 1 : 0;
            return resolve(context.tableSize == TableSize::Large ? "manhattan" : "zero", context.rules())
                .make(context);
        };
        for (const Algorithm algorithm :
             {Algorithm::AStar, Algorithm::Ida, Algorithm::Anytime, Algorithm::Weighted, Algorithm::Ida,
              Algorithm::Anytime, Algorithm::RecursiveBestFirst}) {
            Puzzle puzzle = anyPuzzle(oneOf<Shape>({{4, 4}, {3, 5}}), 27);
            while (trueDistance(puzzle.start(), puzzle.goal()) < 27) {
                puzzle = anyPuzzle(puzzle.shape(), 27);
            }
            Method method =
                methodOf(algorithm, HeuristicChoice(std::make_shared<const HeuristicKind>(growing)));
            method.threads = oneOf({1, 2});
            const Limits limits{.seconds = 600, .depth = anyDepthLimit(27)};
            *changes = 0;
            const Result result = solve(puzzle, method, limits);
            const std::string fault = faultIn(result, puzzle, 27, limits);
            QVERIFY2(fault.empty(), (described(puzzle, method, limits) + fault).c_str());
            QCOMPARE(*changes, 1);
            QCOMPARE(result.tableSize, TableSize::Large);
            // The work before the change still counts.
            QCOMPARE_GE(result.counters.generated, algorithm == Algorithm::Anytime ? 750'000U : 3'000'000U);
        }
    }
};

SLIDESTAR_SUITE(SearchPropertyTest)

} // namespace slidestar::test

#include "search_property_test.moc"
