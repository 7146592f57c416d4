#include "core/classroom/worksheet/worksheet_words.h"
#include "core/search/conventions.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/textbook.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <set>

namespace slidestar::test {

class WorksheetTest : public QObject {
    Q_OBJECT

    /// From the JSON, in the words of Textbook::firstExpansions().
    static std::vector<std::string> keyOf(const SearchTree& tree) {
        const auto entry = [](const QJsonValue& each) {
            return concat(each["board"].toString().toStdString(), " g", each["g"].toInt(), ';');
        };
        std::vector<std::string> steps;
        for (const QJsonValue step :
             QJsonDocument::fromJson(formatRow(questionRow(tree), Format::Json).c_str())["steps"].toArray()) {
            steps.push_back(entry(step["expanded"]));
            for (const QJsonValue open : step["frontier"].toArray()) {
                steps.back() += entry(open);
            }
        }
        return steps;
    }

private slots:
    static void sixtyQuestionsDifferAndAgreeWithTheTextbook() {
        using enum Algorithm;
        Random random(8);
        for (std::uint64_t round = 0; round < 32; ++round) {
            Method method = methodOf(std::array{AStar, AStar, AStar, Weighted, Greedy, UniformCost,
                                                BreadthFirst, DepthFirst}[round % 8],
                                     "manhattan");
            std::string order = "UDLR";
            random.shuffle(std::span(order));
            method.parentPruning = random.below(2) == 0;
            method.conventions = {order, static_cast<Ties>(random.below(3)),
                                  static_cast<GoalTest>(random.below(2)), random.below(4) == 0};
            method = suitedTo({{3, 3}, {}}, method);
            const Worksheet sheet = makeWorksheet({.count = 60, .seed = round, .method = method}, {});
            std::set<std::string> boards;
            std::set<std::size_t> sizes;
            for (const auto& tree : sheet.questions) {
                const SearchTree::Moment end = tree->after(5);
                const Puzzle puzzle(*end.states.front().board, tree->goal());
                boards.insert(toText(puzzle.start()));
                sizes.insert(end.open.size());
                QCOMPARE(join(keyOf(*tree), "\n", std::identity()),
                         join(Textbook(puzzle, method, {}).firstExpansions(5), "\n", std::identity()));
                const auto stepsBack = [&](std::size_t step) {
                    return end.states[tree->after(step).latest].parent != tree->after(step - 1).latest;
                };
                QVERIFY(method.algorithm != AStar || std::ranges::any_of(std::array{2, 3, 4, 5}, stepsBack));
            }
            QCOMPARE(boards.size(), 60U);
            QCOMPARE_LE(*sizes.rbegin() - *sizes.begin(), 2U);
        }
    }

    static void prioritiesThatAreEqualInExactArithmeticTie_data() {
        QTest::addColumn<Method>("method");
        for (const Ties ties : {Ties::Deepest, Ties::Oldest, Ties::Newest}) {
            for (const auto& [algorithm, heuristic, weight] : {std::tuple(Algorithm::AStar, "euclidean", 1.0),
                                                               {Algorithm::Greedy, "euclidean", 1.0},
                                                               {Algorithm::Weighted, "euclidean", 1.4},
                                                               {Algorithm::Weighted, "manhattan", 1.4},
                                                               {Algorithm::Weighted, "manhattan", 1.1},
                                                               {Algorithm::Weighted, "euclidean", 2.35}}) {
                Method method = methodOf(algorithm, heuristic);
                method.weight = weight;
                method.conventions.ties = ties;
                QTest::addRow("%s %s %g %s", info(algorithm).name, heuristic, weight,
                              tiesNames[static_cast<int>(ties)])
                    << method;
            }
        }
    }
    /// In the keys, in the trees that the window shows, and to the end of the search.
    static void prioritiesThatAreEqualInExactArithmeticTie() {
        QFETCH(const Method, method);
        constexpr int expansions = 12;
        for (const Setup& setup :
             {Setup{.count = 16, .seed = 1, .method = method},
              Setup{.size = "4x4", .count = 4, .seed = 2, .walk = 26, .method = method}}) {
            for (const auto& tree : makeWorksheet(setup, {.expansions = expansions}).questions) {
                const Puzzle puzzle(*tree->after(0).states.front().board, tree->goal());
                QCOMPARE(
                    join(keyOf(*tree), "\n", std::identity()),
                    join(Textbook(puzzle, method, {}).firstExpansions(expansions), "\n", std::identity()));
                if (const Result result = solve(puzzle, method); result.counters.expanded < 1000) {
                    QCOMPARE(Textbook::describe(result), Textbook(puzzle, method, {}).run());
                }
            }
        }
    }

    static void aScriptsSumsTieInAnyOrder() {
        const std::string lastTileFirst = R"(function heuristic(board)
  local sum = 0
  for tile = board.tiles, 1, -1 do
    sum = sum + math.sqrt((board.row[tile] - board.goal_row[tile]) ^ 2 + (board.col[tile] - board.goal_col[tile]) ^ 2)
  end
  return sum
end)";
        Method script = methodOf(Algorithm::Greedy, readHeuristic("mine.lua", {{"mine.lua", lastTileFirst}}));
        Method builtIn = methodOf(Algorithm::Greedy, "euclidean");
        script.conventions.ties = builtIn.conventions.ties = Ties::Oldest;
        for (const char* board : {"5 0 4/3 7 2/6 1 8", "6 5 7/3 4 0/2 1 8"}) {
            QCOMPARE(Textbook::describe(solve(puzzleOf(board), script)),
                     Textbook(puzzleOf(board), builtIn, {}).run());
        }
    }

    static void tooFewBoardsAreCounted() {
        const Setup setup{
            .size = "2x3", .count = 400, .seed = 1, .method = methodOf(Algorithm::AStar, "manhattan")};
        const std::string refusal = refusalOf([&] { std::ignore = makeWorksheet(setup, {}); });
        Setup asMany = setup;
        asMany.count = std::stoul(refusal.substr(refusal.find("only ") + 5));
        QCOMPARE_LT(*asMany.count, 360U);
        QCOMPARE(makeWorksheet(asMany, {}).questions.size(), *asMany.count);
    }

    static void notesBeginNoHeading() {
        const Worksheet sheet = makeWorksheet({.count = 1, .seed = 1, .method = methodOf(Algorithm::AStar)},
                                              {.notes = "# Week 3"});
        VERIFY_HOLDS(worksheetMarkdown(sheet, true, english()), "\n\\# Week 3\n");
    }

    static void latexSuitsItsPaperAndEveryEngine() {
        for (const bool letter : {false, true}) {
            const Worksheet sheet =
                makeWorksheet({.count = 1, .seed = 1, .method = methodOf(Algorithm::AStar)},
                              {.title = "é", .letterPaper = letter});
            const std::string text = worksheetLatex(sheet, false, english());
            QCOMPARE(text.find("a4paper") == std::string::npos, letter);
            QCOMPARE(text.find("letterpaper") != std::string::npos, letter);
            // XeLaTeX and LuaLaTeX ignore inputenc, so they must not be asked whether it knows a letter.
            const std::string forUnicodeEngines = text.substr(0, text.find("\n\\else"));
            VERIFY_HOLDS(forUnicodeEngines, R"(\newcommand{\letter}[2]{\iffontchar)");
            QCOMPARE(forUnicodeEngines.find("inputenc"), std::string::npos);
        }
    }

    static void aSheetStatesItsRulesAndKeepsItsTitleAsText() {
        Setup setup{.count = 2, .seed = 1, .method = methodOf(Algorithm::AStar, "manhattan")};
        setup.method.conventions = {"LRUD", Ties::Oldest};
        const Worksheet sheet =
            makeWorksheet(setup, {.title = R"(\input{x} 50% *a* <b>)", .notes = "Only for us"});

        const std::string text = worksheetMarkdown(sheet, false, english());
        for (const char* words : {"Manhattan", "left, right, up, down", "Ties", R"(\*a\*)"}) {
            VERIFY_HOLDS(text, words);
        }
        QCOMPARE(text.find("Only for us"), std::string::npos);
        VERIFY_HOLDS(worksheetMarkdown(sheet, true, english()), "Only for us");
        for (const bool key : {false, true}) {
            QCOMPARE(worksheetLatex(sheet, key, english()).find(R"(\input{x})"), std::string::npos);
            VERIFY_HOLDS(worksheetLatex(sheet, key, english()), R"(50\%)");
        }
    }
};

SLIDESTAR_SUITE(WorksheetTest)

} // namespace slidestar::test

#include "worksheet_test.moc"
