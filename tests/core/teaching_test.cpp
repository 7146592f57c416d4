#include "core/heuristic_check/heuristic_check.h"
#include "core/heuristics/catalog.h"
#include "core/race/map_raster.h"
#include "core/report/command_line.h"
#include "core/report/explanation_text.h"
#include "core/script/dry_run.h"
#include "core/script/script_heuristic.h"
#include "core/shuffle/shuffle.h"
#include "core/tree/search_tree.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"

#include <set>

namespace slidestar::test {

/// What the views for a class are drawn from.
class TeachingTest : public QObject {
    Q_OBJECT

    Random random_{3};

    /// The boards that a search expands, in order.
    struct Witness final : Observer {
        explicit Witness(Shape watched) : shape(watched) {}
        [[nodiscard]] bool tracing() const override { return true; }
        void expanding(const Visit& state, const Counters& /*counters*/) override {
            boards.emplace_back(shape, state.cells);
        }

        Shape shape;
        std::vector<Board> boards;
    };

    static std::string partsOf(const char* board, const char* heuristic) {
        return join(explain(puzzleOf(board), methodOf(Algorithm::Auto, heuristic)).parts, "; ",
                    [](const HeuristicPart& part) {
                        return concat(join(part.tiles, ",", [](int tile) { return std::to_string(tile); }),
                                      '=', part.value);
                    });
    }

    static DryRun dryRunOf(const std::string& body) {
        return dryRun({"mine", "function heuristic(board)\n" + body + "\nend"}, puzzleOf(depth24),
                      *sharedTables());
    }

private slots:
    void thePartsAddUpToH() {
        std::map<std::string, int> tried;
        for (int round = 0; round < 40; ++round) {
            // Tables for many shapes of middle size would take long to build.
            const Board goal = randomGoal(random_, round % 2 == 0 ? 4 : maxSide);
            for (const auto& kind : builtinHeuristics()) {
                const int cells = goal.shape().cells();
                if (!kind->fits(goal.shape()) ||
                    (kind->patternTables && cells > 16 && tried["large"]++ > 1)) {
                    continue;
                }
                const std::unique_ptr<Heuristic> heuristic = kind->make({goal, *sharedTables()});
                for (const Board& board :
                     {goal, walkShuffle(goal, 7, random_), uniformShuffle(goal, random_)}) {
                    double sum = 0;
                    for (const HeuristicPart& part : heuristic->parts(board.cells())) {
                        QVERIFY(std::ranges::count(part.tiles, 0) == 0 && *part.reason != '\0');
                        sum += part.value;
                    }
                    QVERIFY2(sum == heuristic->estimate(board.cells()).value,
                             (kind->name + ' ' + toText(Puzzle(board, goal))).c_str());
                }
                ++tried[kind->name];
            }
        }
        for (const auto& kind : builtinHeuristics()) {
            QCOMPARE_GE(tried[kind->name], 20);
        }
    }

    static void eachPartNamesItsTiles() {
        const char* const board = "3 1 2/4 5 6/0 7 8";
        QCOMPARE(partsOf(board, "misplaced"), "1=1; 2=1; 3=1; 7=1; 8=1");
        QCOMPARE(partsOf(board, "linear-conflict"), "1=1; 2=1; 3=2; 7=1; 8=1; 3,1,2=2");
        QCOMPARE(partsOf(board, "max-sort"), "3,2,1=2; 8,7=2");
        QCOMPARE(partsOf(board, "gaschnig"), "3,2,1=4; 8,7=2");
        QCOMPARE(partsOf(board, "zero"), "=0");
        QCOMPARE(partsOf(depth24, "pattern-database"), "1,2,3,4,5,6,7,8=24");
        VERIFY_HOLDS(refusalOf([] { partsOf("2 1 3/4 5 6/7 8 0", "pattern-database"); }),
                     "cannot reach its goal");

        const Language plain{[](const char* text) { return std::string(text); },
                             [](double number) { return concat(number); }};
        const Explanation manhattan = explain(puzzleOf(board), methodOf(Algorithm::Auto, "manhattan"));
        QCOMPARE(sumText(manhattan, 5, plain), "1 + 1 + 2 + 1 + 1 = 6");
        QCOMPARE(sumText(manhattan, 4, plain), "1 + 1 + … + 1 = 6");
    }

    void aLanesLitStatesAreThoseThatItsSearchExpanded() {
        for (int round = 0; round < 40; ++round) {
            const Board goal = randomGoal(random_, 3);
            const Puzzle puzzle(walkShuffle(goal, 1 + 2 * static_cast<int>(random_.below(7)), random_), goal);
            const Algorithm algorithm = algorithms()[round % algorithms().size()]->algorithm;
            const Method method =
                methodOf(algorithm, std::array{"zero", "euclidean", "manhattan"}.at(random_.below(3)));
            const Lane lane =
                recordRace(puzzle, Lineup{{method.heuristic}}.contenders(method), method, {}).front();

            Witness witness(goal.shape());
            std::ignore = solve(puzzle, method, {}, {}, &witness);
            std::map<std::uint32_t, std::uint32_t> expanded;
            for (std::uint32_t count = 0; count < witness.boards.size(); ++count) {
                expanded.emplace(StateMap::numberOf(witness.boards[count].cells()), count);
            }
            std::map<std::uint32_t, std::uint32_t> lit;
            for (const Lane::Light light : lane.lights) {
                lit.emplace(light.state, light.expansion);
            }
            QVERIFY2(lit == expanded && lit.size() == lane.lights.size(), info(algorithm).name);
            QCOMPARE(witness.boards.size(), lane.result.counters.expanded);
        }
    }

    static void shortestPathsAreTheLineOfTheMap() {
        const Puzzle puzzle = puzzleOf("4 5 0/1 2 3");
        const StateMap map(puzzle, *sharedTables());
        QCOMPARE(map.places().size(), 360U);
        const int length = trueDistance(puzzle.start(), puzzle.goal());
        for (const auto& [board, toGoal] : trueDistances(puzzle.goal())) {
            const StateMap::Place place = map.placeOf(board);
            QVERIFY(std::hypot(place.x, place.y) <= 1.0001F);
            if (trueDistance(puzzle.start(), board) + toGoal == length) {
                QCOMPARE(place.y, 0);
                QVERIFY(std::abs(place.x - StateMap::goalX * (1 - 2.0 * toGoal / length)) < 1e-5);
            } else {
                QVERIFY(place.y != 0 || std::abs(place.x) > StateMap::goalX);
            }
        }
        QCOMPARE(StateMap({puzzle.goal(), puzzle.goal()}, *sharedTables()).places().size(), 360U);
    }

    static void aStateLightsItsPixelFromItsExpansionOn() {
        const Puzzle puzzle = puzzleOf("4 5 0/1 2 3");
        const StateMap map(puzzle, *sharedTables());
        const std::array<Lane::Light, 2> lights{{{StateMap::numberOf(puzzle.start().cells()), 0},
                                                 {StateMap::numberOf(puzzle.goal().cells()), 7}}};
        const MapRaster raster(map, lights, 200, 100);
        MapRaster::Palette palette{};
        for (auto& strengths : palette) {
            std::for_each(strengths.begin() + 1, strengths.end(), [](auto& ages) { ages.fill(1); });
        }
        const auto litAfter = [&](std::uint64_t expansions) {
            std::vector<std::uint32_t> pixels(20'000);
            raster.render(expansions, palette, pixels);
            const auto at = [&](float x) {
                return pixels[50 * 200 + static_cast<int>(200 * MapRaster::shareOf({x, 0})[0])];
            };
            return concat(at(-StateMap::goalX), at(0), at(StateMap::goalX));
        };
        QCOMPARE(litAfter(0), "000");
        QCOMPARE(litAfter(7), "100");
        QCOMPARE(litAfter(8), "101");
    }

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
                method = suitedTo(puzzle.shape(), method);
                for (const Limits& limits : {Limits(), Limits{.depth = 9}}) {
                    const SearchTree tree(puzzle, method, limits);
                    Witness witness(puzzle.shape());
                    QVERIFY(tree.result().counters == solve(puzzle, method, limits, {}, &witness).counters);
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
            QVERIFY(next.bound == lowest && next.iteration == 2 && next.states.size() == 1);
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
            QVERIFY(tree.cutShort() && tree.result().length() == 24);
            QCOMPARE_LE(tree.after(tree.steps()).states.size(), SearchTree::mostStates + 3);
        }
        VERIFY_HOLDS(refusalOf([] { SearchTree(puzzleOf(depth24), methodOf(Algorithm::Bidirectional), {}); }),
                     "no single tree");
    }

    static void printingIsKeptUpToALimit() {
        QCOMPARE(dryRunOf("print('tiles', board.tiles, nil) print() return 1").printed, "tiles  8  nil\n\n");
        const DryRun endless = dryRunOf("while true do print('é') end");
        QVERIFY(endless.printedMore && endless.printed.size() <= 4096 &&
                endless.printed.starts_with("é\né\n"));
        VERIFY_HOLDS(endless.error.value_or(ScriptError("", {})).what(), "endless loop");
        const Script printing{"mine", "function heuristic() print(1) return builtin('manhattan') end"};
        QCOMPARE(solve(puzzleOf(depth24), methodOf(Algorithm::AStar, scriptChoice(printing))).length(), 24);
    }

    static void theUsualMistakesGetAWarning() {
        const std::string typo =
            "local sum = 0\nfor tile = 1, board.tiles do\n summ = sum + 1 -- summ\nend\nreturn sum";
        const std::vector<ScriptWarning> warnings = dryRunOf(typo).warnings;
        QCOMPARE(warnings.size(), 2U);
        QVERIFY(warnings[0].kind == ScriptWarning::Kind::NeverRead && warnings[0].name == "summ" &&
                warnings[0].line == 4);
        QVERIFY(warnings[1].kind == ScriptWarning::Kind::AlwaysZero);
        const Script script{"mine", "function heuristic(board)\n" + typo + "\nend"};
        QCOMPARE(checkHeuristic(goalBoard(Goal::BlankLast, {2, 3}),
                                methodOf(Algorithm::Auto, scriptChoice(script)))
                     .warnings.size(),
                 2U);

        for (const char* fine :
             {"total = 1 return total", "local unused = {key = 1} return 1",
              "seen = 1 if false then return seen end return 1", "return board.at[1][1] == 1 and 1 or 0",
              "return 1 end constant = 3 function unused()"}) {
            const DryRun run = dryRunOf(fine);
            QVERIFY2(run.value && run.warnings.empty(), fine);
        }
    }

    static void aFoldedCommandBreaksNoQuotedWord() {
        const std::string name = shellWord(std::string(70, 'x') + "'s --odd", os::Shell::Posix);
        QCOMPARE(foldedCommand("run --file " + name + " --seed 1 --summary", os::Shell::Posix),
                 "run \\\n  --file " + name + " \\\n  --seed 1 --summary");
    }
};

SLIDESTAR_SUITE(TeachingTest)

} // namespace slidestar::test

#include "teaching_test.moc"
