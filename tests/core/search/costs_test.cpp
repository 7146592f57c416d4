#include "core/classroom/marking/marker.h"
#include "core/classroom/worksheet/worksheet_words.h"
#include "core/comparison/check/heuristic_check.h"
#include "core/comparison/explanation.h"
#include "core/comparison/race/race.h"
#include "core/comparison/script/script_heuristic.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/draws.h"
#include "tests/support/player.h"
#include "tests/support/reference.h"

#include <set>

namespace slidestar::test {

class CostsTest : public QObject, Draws<23> {
    Q_OBJECT

    Prices anyPrices(Shape shape) {
        const auto price = [&](int highest) { return 1 + static_cast<int>(random_.below(highest)); };
        const int tiles = oneOf({1, 3, 9, 1000});
        const int directions = oneOf({1, 1, 4, 1000});
        Prices prices{{0}, {price(directions), price(directions), price(directions), price(directions)}};
        while (std::ssize(prices.tiles) < shape.cells()) {
            prices.tiles.push_back(price(tiles));
        }
        return prices;
    }

    static Costs costsOf(const Prices& prices) {
        std::string list = concat("U=", prices.directions[0], ",D=", prices.directions[1],
                                  ",L=", prices.directions[2], ",R=", prices.directions[3]);
        for (std::size_t tile = 1; tile < prices.tiles.size(); ++tile) {
            list += concat(',', tile, '=', prices.tiles[tile]);
        }
        return Costs(list);
    }

    static Cost priceOfPath(Board board, const Path& moves, const Prices& prices) {
        Cost sum = 0;
        for (const Move move : moves) {
            sum += Cost{prices.tiles[board.at(*board.shape().source(board.blank(), move))]} *
                   prices.directions[static_cast<std::size_t>(move)];
            board = board.after(move);
        }
        return sum;
    }

    static Puzzle priced(const std::string& board, const std::string& costs) {
        return puzzleOf(board).with(Costs(costs));
    }

    /// Breadth-first search finds 16 moves that cost 100, and 18 moves cost 82.
    static Puzzle detour() { return priced("1 2 3/4 6 5/8 7 0", "tile"); }

    static Verdict marked(const std::string& text, const Puzzle& puzzle, const Method& method) {
        Setup setup{.method = method};
        setup.setPuzzle(puzzle);
        return Marker(setup, ReadAs::Auto, english()).markText(text);
    }

    class Printer final : public Observer {
    public:
        [[nodiscard]] bool tracing() const override { return true; }
        void expanding(const Visit& state, const Counters& /*counters*/) override {
            text += concat(toText(Board({3, 3}, state.cells)), " g=", state.g, " h=", state.h, '\n');
        }
        std::string text;
    };

    static std::string traceOf(const Puzzle& puzzle, const Method& method) {
        Printer printer;
        std::ignore = solve(puzzle, method, {}, {}, &printer);
        return printer.text;
    }

private slots:
    static void aListGivesEachMoveItsCost() {
        const Costs costs(" u=3 , 5=30,TILE");
        QCOMPARE(costs.text(), "tile,5=30,U=3");
        QCOMPARE(costs.of(5, Move::Up), 90);
        QCOMPARE(costs.of(7, Move::Down), 7);
        QCOMPARE(costs.reversed().of(7, Move::Down), 21);
        QCOMPARE(costs.on({2, 2}).text(), "tile,U=3");
        QVERIFY(!Costs("8=2").on({2, 2}).given());
    }

    static void aSenselessItemIsNamed_data() {
        textColumns({"list", "message"});
        textRow("unknown tile", {"tile,9=2", "\"9=2\" of the costs names a tile that a 3x3 board does not"});
        textRow("on no board", {"100=2", "\"100=2\" of the costs names a tile that no board has"});
        textRow("blank", {"0=2", "\"0=2\" of the costs names the blank"});
        for (const char* item : {"3=0", "3=1.5", "U=-1", "3=1001", "L=", "3=99999999999"}) {
            textRow(item, {item, concat('"', item, "\" of the costs needs a price")});
        }
        textRow("tile twice", {"3=2,03=2", "\"03=2\" of the costs sets what an earlier"});
        textRow("direction twice", {"U=2,u=3", "\"u=3\" of the costs sets what an earlier"});
        textRow("word twice", {"tile,tile", "\"tile\" of the costs sets what an earlier"});
        textRow("word", {"tile=2", "\"tile=2\" of the costs is not"});
        textRow("empty", {"tile,", "an empty item"});
    }
    static void aSenselessItemIsNamed() {
        QFETCH(std::string, list);
        QFETCH(std::string, message);
        VERIFY_HOLDS(refusalOf([&] { std::ignore = priced(hardest3x3, list); }), message);
    }

    static void theKnownCostsAreProven_data() { addDataRows("cheapest.tsv"); }
    static void theKnownCostsAreProven() {
        QFETCH(DataRow, row);
        const Puzzle puzzle = puzzleOf(row.at("board"), row.at("goal")).with(Costs(row.at("costs")));
        std::vector searches{Algorithm::Auto, Algorithm::UniformCost, Algorithm::AStar};
        if (row.at("costs") != "2=30,5=30") { // where a search with no memory circles among the cheap tiles
            searches.insert(searches.end(),
                            {Algorithm::Ida, Algorithm::RecursiveBestFirst, Algorithm::Anytime});
        }
        for (const Algorithm algorithm : searches) {
            const Result result = solve(puzzle, methodOf(algorithm), {.seconds = 600});
            QCOMPARE(std::to_string(result.cost), row.at("cost"));
            QVERIFY(result.provenOptimal);
        }
    }

    void noResultIsUntrue() {
        std::map<std::string, int> seen;
        for (int round = 0; round < 900; ++round) {
            const auto shape = oneOf<Shape>({{2, 2}, {2, 3}, {2, 3}, {3, 2}, {3, 2}, {3, 2}, {2, 3}, {2, 4}});
            const Board goal = uniformShuffle(goalBoard(Goal::BlankLast, shape), random_);
            const Prices prices = anyPrices(shape);
            const Puzzle puzzle(shape.cells() < 8 ? uniformShuffle(goal, random_)
                                                  : walkShuffle(goal, 9, random_),
                                goal, costsOf(prices));
            const int fewest = trueDistance(puzzle.start(), goal);
            const AlgorithmInfo& algorithm = *algorithms()[round % algorithms().size()];
            Method method = methodOf(algorithm.algorithm,
                                     oneOf({"zero", "misplaced", "manhattan", "linear-conflict", "auto"}));
            method.weight = oneOf({1.0, 1.5, 4.0});
            method.threads = oneOf({1, 2});
            method.parentPruning = oneOf({true, true, true, false});
            if (random_.below(3) == 0) {
                method.conventions = {oneOf({"UDLR", "RLDU"}), oneOf({Ties::Oldest, Ties::Newest}),
                                      GoalTest::Generation, oneOf({true, false})};
                method = suitedTo(puzzle, method);
            }
            const Limits limits{
                .seconds = oneOf({0.0, 0.03, 0.03, 0.03}),
                .depth = oneOf<std::optional<int>>({{}, {}, std::max(0, fewest - 1), fewest, fewest + 2})};
            const Result result = solve(puzzle, method, limits);
            const Cost least = *leastCost(puzzle.start(), goal, prices);
            const std::optional<Cost> allowed = leastCost(puzzle.start(), goal, prices, limits.depth);
            const std::string what = concat(toText(puzzle), ", ", algorithm.name, ", ",
                                            method.heuristic.name(), ", depth ", limits.depth.value_or(-1));

            QVERIFY2(result.lowerBound <= least, what.c_str());
            QVERIFY2(!algorithm.goesByMoves || result.lowerBound == 0, what.c_str());
            QVERIFY2(result.status != Status::DepthLimit || !allowed ||
                         algorithm.algorithm == Algorithm::ByHand,
                     what.c_str());
            QVERIFY2(result.solved() || algorithm.algorithm != Algorithm::Auto || limits.depth, what.c_str());
            ++seen[result.provenOptimal ? "proven" : statusName(result.status)];
            if (!result.solved()) {
                continue;
            }
            QCOMPARE(puzzle.start().after(result.moves), goal);
            QCOMPARE(result.cost, priceOfPath(puzzle.start(), result.moves, prices));
            QCOMPARE_LE(result.length(), limits.depth.value_or(INT_MAX));
            QVERIFY2(!result.provenOptimal || result.cost == least, what.c_str());
            if (algorithm.goesByMoves) {
                QCOMPARE(toText(result.moves),
                         toText(solve(puzzle.with({}), method, {.depth = limits.depth}).moves));
            } else if (algorithm.hasOneOpenList() && algorithm.proves == Proves::Shortest) {
                QVERIFY2(result.cost == allowed && (result.provenOptimal || limits.depth), what.c_str());
                seen["dearer for the limit"] += allowed > least ? 1 : 0;
            } else if (algorithm.usesWeight()) {
                QVERIFY2(result.cost <= method.weight * static_cast<double>(*allowed), what.c_str());
            }
        }
        for (const char* ending : {"proven", "solved", "depth-limit", "time-limit"}) {
            QVERIFY2(seen[ending] > 20, ending);
        }
    }

    /// The cheapest path to a board on the way is too long to be of use.
    static void aDepthLimitGivesTheCheapestPathWithinIt() {
        const Puzzle puzzle = priced("1 2 3/8 0 6/4 5 7", "5=20");
        const Prices prices{{0, 1, 1, 1, 1, 20, 1, 1, 1}, {1, 1, 1, 1}};
        for (const int depth : {9, 10, 12, 14, 16, 40}) {
            for (const Algorithm algorithm :
                 {Algorithm::UniformCost, Algorithm::AStar, Algorithm::Ida, Algorithm::RecursiveBestFirst}) {
                const Result result = solve(puzzle, methodOf(algorithm), {.depth = depth});
                QCOMPARE(result.solved() ? result.cost : -1,
                         leastCost(puzzle.start(), puzzle.goal(), prices, std::min(depth, 16)).value_or(-1));
                QCOMPARE_LE(*result.lowerBound, 35);
                QVERIFY(result.provenOptimal || depth < 40);
            }
        }
    }

    /// These are long enough for the bound to rise in larger steps.
    void idaEndsWithTheCheapest() {
        for (int round = 0; round < 12; ++round) {
            const Board goal = goalBoard(Goal::BlankLast, {3, 3});
            const Puzzle puzzle(
                uniformShuffle(goal, random_), goal,
                Costs(concat("1=", 900 + round, ",2=700,3=811,4=650,5=999,6=777,7=840,8=613,D=2")));
            Method method = methodOf(Algorithm::Ida, "manhattan");
            method.threads = 1 + round % 2;
            const Result result = solve(puzzle, method);
            const Result best = solve(puzzle, methodOf(Algorithm::AStar, "manhattan"));
            QCOMPARE(result.cost, best.cost);
            QVERIFY(result.provenOptimal);
            // With the textbook's steps it would be hundreds of times as many.
            QCOMPARE_LT(result.counters.generated, 60 * best.counters.generated + 20'000);
        }
    }

    void theWeighedHeuristicsAreAdmissibleAndConsistent() {
        for (int round = 0; round < 24; ++round) {
            const auto shape =
                round < 2 ? Shape(2 + 2 * round, 4 - 2 * round) : oneOf<Shape>({{2, 2}, {2, 3}, {3, 2}});
            const Board goal = uniformShuffle(goalBoard(Goal::BlankLast, shape), random_);
            const Prices prices = anyPrices(shape);
            const Costs costs = costsOf(prices);
            const Board start = uniformShuffle(goal, random_);
            QCOMPARE(sharedTables()->distances(goal, {}, costs)->distance(PackedBoard(start.cells())),
                     *leastCost(start, goal, prices));
            for (const char* name : {"zero", "misplaced", "manhattan", "linear-conflict"}) {
                const CheckReport report = checkHeuristic(goal, costs, methodOf(Algorithm::Auto, name));
                QCOMPARE(report.admissible, true);
                QCOMPARE(report.consistent, true);
            }
        }
    }

    static void aConflictCostsTheDetourOfItsCheapestTiles() {
        // 3 is ahead of 1 and 2, and those two together are cheaper to take out of the row.
        const Puzzle puzzle = priced("3 1 2/4 5 6/7 8 0", "3=10,D=2,L=5");
        QCOMPARE(explain(puzzle, methodOf(Algorithm::Auto, "misplaced")).h, 10 + 1 + 1);
        QCOMPARE(explain(puzzle, methodOf(Algorithm::Auto, "manhattan")).h, 2 * 10 + 5 + 5);
        QCOMPARE(explain(puzzle, methodOf(Algorithm::Auto, "linear-conflict")).h, 30 + 2 * (1 + 2));
        VERIFY_HOLDS(refusalOf([&] { std::ignore = explain(puzzle, methodOf(Algorithm::Auto, "gaschnig")); }),
                     "gaschnig counts moves");
    }

    void autoHasASolutionAndATrueBoundOnEverySize() {
        for (const Shape shape : {Shape(3, 3), Shape(4, 4), Shape(10, 10)}) {
            const Board goal = goalBoard(Goal::Spiral, shape);
            const Puzzle puzzle(uniformShuffle(goal, random_), goal,
                                Costs("tile,1=1000,U=1000,D=999,L=998,R=1000"));
            for (const double seconds : {0.0, 0.1}) {
                const Result result = solve(puzzle, methodOf(Algorithm::Auto), {.seconds = seconds});
                QCOMPARE(puzzle.start().after(result.moves), goal);
                QCOMPARE(result.cost, puzzle.costs().of(puzzle.start(), result.moves));
                QCOMPARE_GE(*result.lowerBound, 998 * manhattanDistance(puzzle));
                QCOMPARE_LE(*result.lowerBound, result.cost);
            }
        }
    }

    static void aScriptReadsThePricesAndIsProvenOnlyForThem() {
        const Method method =
            methodOf(Algorithm::AStar, scriptChoice({"priced.lua", R"(function heuristic(board)
  local sum = 0
  for tile = 1, board.tiles do
    local down = board.goal_row[tile] - board.row[tile]
    sum = sum + math.abs(down) * board.price(tile, down > 0 and "D" or "U")
              + math.abs(board.col[tile] - board.goal_col[tile]) * board.price(tile)
  end
  assert(sum == builtin("manhattan"))
  return sum
end)"}));
        const Puzzle puzzle = priced("4 5 0/1 2 3", "tile,D=3");
        QCOMPARE(checkHeuristic(puzzle.goal(), {}, method).admissible, true);
        QVERIFY(!solve(puzzle, method).provenOptimal);
        QCOMPARE(checkHeuristic(puzzle.goal(), puzzle.costs(), method).consistent, true);
        QVERIFY(solve(puzzle, method).provenOptimal);

        const CheckReport high = checkHeuristic(
            puzzle.goal(), Costs("tile"),
            methodOf(
                Algorithm::AStar,
                scriptChoice({"high.lua", "function heuristic(board) return 2 * builtin('manhattan') end"})));
        QCOMPARE(high.counterexample->h, 2 * high.counterexample->distance);
        QCOMPARE(checkHeuristic(goalBoard(Goal::BlankLast, {3, 4}), Costs("tile,U=2"),
                                methodOf(Algorithm::AStar, "linear-conflict"))
                     .overestimated,
                 0U);
    }

    static void aTreeShowsCostsWhateverItGoesBy() {
        for (const Algorithm algorithm :
             {Algorithm::BreadthFirst, Algorithm::DepthFirst, Algorithm::IterativeDeepening,
              Algorithm::UniformCost, Algorithm::AStar, Algorithm::Ida, Algorithm::RecursiveBestFirst}) {
            const Puzzle puzzle = priced("1 2 3/5 7 6/4 8 0", "tile,L=2");
            const SearchTree tree(puzzle, methodOf(algorithm, "manhattan"), {}, {}, 40);
            const SearchTree::Moment moment = tree.after(tree.steps());
            QCOMPARE_GT(moment.states.size(), 2U);
            for (const SearchTree::State& state : std::span(moment.states).subspan(1)) {
                const SearchTree::State& parent = moment.states[state.parent];
                QCOMPARE(state.depth, parent.depth + 1);
                QCOMPARE(state.g, parent.g + puzzle.costs().of(*parent.board,
                                                               runFrom(*parent.board, state.board->blank())));
                QVERIFY(!info(algorithm).goesByMoves || state.f == state.depth);
            }
        }
    }

    static void aRaceIsMeasuredByCost() {
        Setup setup{.lineup = {{"manhattan"}, {Algorithm::BreadthFirst, Algorithm::UniformCost}},
                    .method = methodOf(Algorithm::Auto)};
        setup.setPuzzle(detour());
        const Race race = runRace(setup, {}, {});
        QCOMPARE(*race.distance, 82);
        QCOMPARE(race.lanes[0].result.cost, 100);
        const auto leavesTheLine = [&](const Lane& lane) {
            Board board = race.puzzle.start();
            return std::ranges::any_of(lane.result.moves, [&](Move move) {
                return race.map->placeOf(board = board.after(move)).y != 0;
            });
        };
        QVERIFY(leavesTheLine(race.lanes[0]));
        QVERIFY(!leavesTheLine(race.lanes[1]));
    }

    static void aSolutionIsHeldToWhatItsSearchGoesBy() {
        const std::string shortest = toText(solve(detour(), methodOf(Algorithm::BreadthFirst)).moves);
        const std::string cheapest = toText(solve(detour(), methodOf(Algorithm::AStar)).moves);
        const Verdict dear = marked(shortest, detour(), methodOf(Algorithm::UniformCost));
        QVERIFY(dear.fault == Verdict::Fault::NotShortest);
        QCOMPARE(*dear.cost, 100);
        QCOMPARE(*dear.shortest, 82);
        VERIFY_HOLDS(marked(cheapest, detour(), methodOf(Algorithm::AStar)).says,
                     "18 moves, cost 82, the cheapest possible");
        QVERIFY(!marked(shortest, detour(), methodOf(Algorithm::BreadthFirst)).fault);
        QVERIFY(marked(cheapest, detour(), methodOf(Algorithm::BreadthFirst)).fault ==
                Verdict::Fault::NotShortest);
    }

    void tracesAndCountsAreJudgedByCost() {
        for (int round = 0; round < 20; ++round) {
            const Board goal = goalBoard(Goal::BlankLast, {3, 3});
            const Puzzle puzzle(walkShuffle(goal, 9, random_), goal,
                                Costs(oneOf({"tile", "U=1,D=3,L=2,R=2", "tile,L=3"})));
            Method method = methodOf(std::array{Algorithm::AStar, Algorithm::UniformCost,
                                                Algorithm::BreadthFirst, Algorithm::Weighted}[round % 4],
                                     "manhattan");
            method.conventions.ties =
                round % 4 == 2 ? std::nullopt : std::optional(oneOf({Ties::Deepest, Ties::Oldest}));
            const Verdict verdict = marked(traceOf(puzzle, method), puzzle, method);
            QVERIFY2(!verdict.fault, verdict.says.c_str());
            if (round % 4 < 2) {
                QCOMPARE_GE(*verdict.expanded, *verdict.fewest);
                QCOMPARE_LE(*verdict.expanded, *verdict.most);
            }
        }
        const Method method = methodOf(Algorithm::AStar, "manhattan");
        QVERIFY(marked(traceOf(detour().with({}), method), detour(), method).cause ==
                Verdict::Cause::IgnoresCosts);
        const Method counting = methodOf(Algorithm::AStar, scriptChoice({"moves.lua", manhattanScript}));
        const Puzzle near = priced("1 2 3/5 7 6/4 8 0", "tile");
        QVERIFY(marked(traceOf(near, counting), near, method).cause == Verdict::Cause::UnpricedH);
    }

    static void aWorksheetStatesItsCosts() {
        const Worksheet sheet = makeWorksheet(
            {.costs = Costs("tile,U=2"), .count = 2, .seed = 1, .method = methodOf(Algorithm::UniformCost)},
            {});
        const std::string key = worksheetMarkdown(sheet, true, english());
        VERIFY_HOLDS(key, "--costs tile,U=2");
        VERIFY_HOLDS(worksheetMarkdown(sheet, false, english()),
                     "its tile's number. That is multiplied by 2 if the tile slides up");
        const SearchTree::Moment moment = sheet.questions[0]->after(1);
        const Board& start = *moment.states[0].board;
        QCOMPARE(moment.states[1].g,
                 Costs("tile,U=2").of(start, runFrom(start, moment.states[1].board->blank())));
    }

    static void playAddsUpTheCostAndSetsNoRecord() {
        Player player(detour());
        player.run(event::Start{detour(), "medium"});
        player.slide(toText(solve(detour(), methodOf(Algorithm::BreadthFirst)).moves));
        QCOMPARE(player.view().spent, 100);
        VERIFY_HOLDS(
            player.card().detail,
            "You took 16 moves and spent 100; 82 is the best possible. Games with costs set no records.");
        QVERIFY(player.records.empty());
        player.run(PlayCommand::Review);
        const Review& review = *player.view().review;
        Cost lost = 0;
        for (const std::size_t move : review.wasted()) {
            lost += review.lossAt(move);
        }
        QCOMPARE(lost, 100 - 82);
    }

    static void hintsLeadTheCheapestWayAndSurviveARestart() {
        Player player(priced("1 2 3/4 6 5/8 7 0", "tile,L=3,D=2"));
        const Cost least = solve(player.game().puzzle(), methodOf(Algorithm::UniformCost)).cost;
        while (!player.game().solved()) {
            player.run(PlayCommand::Hint);
            QCOMPARE(player.card().detail,
                     concat("The cheapest way from here costs ", least - player.view().spent, '.'));
            player.run(event::Slide{{*player.view().marks.arrow}});
            player.reopen();
        }
        QCOMPARE(player.view().spent, least);
    }
};

SLIDESTAR_SUITE(CostsTest)

} // namespace slidestar::test

#include "costs_test.moc"
