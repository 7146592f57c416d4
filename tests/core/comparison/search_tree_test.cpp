#include "core/comparison/tree/search_tree.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/witness.h"

namespace slidestar::test {

class SearchTreeTest : public QObject {
    Q_OBJECT

private slots:
    static void theHeadOfTheOpenListIsExpandedNext() {
        for (const AlgorithmInfo* algorithm : algorithms()) {
            if (!algorithm->growsOneTree()) {
                continue;
            }
            const Puzzle puzzle = puzzleOf(algorithm->hasOneOpenList() ? "4 5 0/1 2 3" : "4 2 0/5 1 3");
            for (const auto& [heuristic, conventions] : std::vector<std::pair<const char*, Conventions>>{
                     {"manhattan", {}},
                     {"euclidean", {}},
                     {"conflicts-inversions", {}},
                     {"manhattan", {"UDLR", Ties::Oldest, GoalTest::Generation}},
                     {"misplaced", {"RDLU", Ties::Newest}}}) {
                Method method = methodOf(algorithm->algorithm, heuristic);
                method.conventions = conventions;
                method = suitedTo(puzzle, method);
                for (const Limits& limits : {Limits(), Limits{.depth = 9}}) {
                    const SearchTree tree(puzzle, method, limits);
                    Witness witness(puzzle.shape());
                    QCOMPARE(tree.result().counters, solve(puzzle, method, limits, {}, &witness).counters);
                    for (std::size_t step = 0; step < tree.steps(); step += 1 + step / 40) {
                        const SearchTree::Moment moment = tree.after(step);
                        QVERIFY2(moment.open.empty() ? moment.nextBound > moment.bound
                                                     : *moment.states[moment.open.front()].board ==
                                                           witness.boards.at(moment.expanded),
                                 concat(algorithm->name, ' ', heuristic, ' ', step).c_str());
                    }
                    const SearchTree::Moment last = tree.after(tree.steps());
                    QCOMPARE(last.expanded, witness.boards.size());
                    QCOMPARE(std::ssize(last.solution),
                             tree.result().solved() ? tree.result().length() + 1 : 0);
                }
            }
        }
    }

    static void idaBeginsAgainWithTheLowestFThatItCutOff() {
        for (const auto& [board, heuristic] :
             {std::pair("1 6 7/5 0 3/4 8 2", "manhattan"), std::pair(medium4x4, "pattern-database")}) {
            const SearchTree tree(puzzleOf(board), methodOf(Algorithm::Ida, heuristic), {});
            std::size_t step = 0;
            while (!tree.after(step).open.empty()) {
                QCOMPARE_LT(++step, tree.steps());
            }
            const SearchTree::Moment end = tree.after(step);
            double lowest = 1000;
            for (const SearchTree::State& state : end.states) {
                QCOMPARE(state.standing == SearchTree::Standing::CutOff, state.f > end.bound);
                lowest = state.f > end.bound ? std::min(lowest, state.f) : lowest;
            }
            const SearchTree::Moment next = tree.after(step + 1);
            QCOMPARE(next.bound, lowest);
            QCOMPARE(next.iteration, 2);
            QCOMPARE(next.states.size(), 1);
        }
    }

    static void everyStateThatTiesMayBeNext() {
        for (const Algorithm algorithm :
             {Algorithm::AStar, Algorithm::Greedy, Algorithm::BreadthFirst, Algorithm::RecursiveBestFirst}) {
            const SearchTree tree(puzzleOf(depth24), methodOf(algorithm, "manhattan"), {});
            int ties = 0;
            for (std::size_t step = 0; step < 40; ++step) {
                const SearchTree::Moment moment = tree.after(step);
                double lowest = 1000;
                for (const std::uint32_t open : moment.open) {
                    lowest = std::min(lowest, moment.states[open].f);
                }
                for (std::uint32_t state = 0; state < moment.states.size(); ++state) {
                    const bool ranksFirst = moment.states[state].standing == SearchTree::Standing::Open &&
                                            moment.states[state].f == lowest;
                    QCOMPARE(tree.mayBeNext(moment, state), ranksFirst);
                    ties += ranksFirst && state != moment.open.front() ? 1 : 0;
                }
            }
            QCOMPARE_GT(ties, 5);
        }
        const SearchTree deepening(puzzleOf("1 2 3/4 0 6/7 5 8"), methodOf(Algorithm::IterativeDeepening),
                                   {});
        const SearchTree::Moment moment =
            deepening.after(4); // in the third iteration, the start's four children
        QCOMPARE(std::ranges::count_if(
                     moment.open, [&](std::uint32_t state) { return deepening.mayBeNext(moment, state); }),
                 4);
    }

    static void aLargeTreeSaysThatItIsCutShort() {
        for (const Algorithm algorithm : {Algorithm::AStar, Algorithm::Ida}) {
            const SearchTree tree(puzzleOf(depth24), methodOf(algorithm, "misplaced"), {});
            QVERIFY(tree.cutShort());
            QCOMPARE(tree.result().length(), 24);
            QCOMPARE_LE(tree.after(tree.steps()).states.size(), SearchTree::mostStates + 3);
        }
        VERIFY_HOLDS(refusalOf([] { SearchTree(puzzleOf(depth24), methodOf(Algorithm::Bidirectional), {}); }),
                     "no single tree");
    }
};

SLIDESTAR_SUITE(SearchTreeTest)

} // namespace slidestar::test

#include "search_tree_test.moc"
