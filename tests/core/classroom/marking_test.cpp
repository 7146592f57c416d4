#include "core/classroom/marking/marker.h"
#include "core/classroom/marking/verdict_words.h"
#include "core/comparison/tree/search_tree.h"
#include "core/reading/text/move_text.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/student.h"

namespace slidestar::test {

namespace {

Marker markerFor(const std::optional<Puzzle>& puzzle,
                 const Method& method = methodOf(Algorithm::AStar, "manhattan"), ReadAs as = ReadAs::Auto) {

    Setup setup{.method = method};
    if (puzzle) {
        setup.setPuzzle(*puzzle);
    }
    return {setup, as, english()};
}

/// The named fields, as CSV has them.
std::string fieldsOf(const Verdict& verdict, std::initializer_list<const char*> names) {
    const ReportRow row = verdictRow(verdict);
    return join(names, ",", [&](const char* name) {
        return std::string(
            trimmed(formatRow({*std::ranges::find(row, name, &Field::name)}, Format::Csv), "\"\r\n"));
    });
}

} // namespace

class MarkingTest : public QObject {
    Q_OBJECT

private slots:
    static void solutionsGetTheirVerdicts_data() { addDataRows("outputs/expected.tsv"); }
    static void solutionsGetTheirVerdicts() {
        QFETCH(const DataRow, row);
        const Verdict verdict = markerFor(puzzleOf(row.at("board"), row.at("goal")))
                                    .markFile(TEST_DATA "/outputs/" + row.at("file"));
        QCOMPARE(fieldsOf(verdict, {"fault"}), row.at("fault"));
        for (const char* name : {"kind", "length", "shortest"}) {
            QCOMPARE(row.at(name).empty() ? "" : fieldsOf(verdict, {name}), row.at(name));
        }
    }

    static void tracesGetTheirVerdicts_data() { addDataRows("traces/expected.tsv"); }
    static void tracesGetTheirVerdicts() {
        QFETCH(const DataRow, row);
        const Verdict verdict = markerFor({}).markFile(TEST_DATA "/traces/" + row.at("file"));
        QCOMPARE(fieldsOf(verdict, {"kind", "fault", "step", "cause"}),
                 concat("trace,", row.at("fault"), ',', row.at("step"), ',', row.at("cause")));
    }

    static void countsHaveTheirRanges_data() { addDataRows("count-ranges.tsv"); }
    static void countsHaveTheirRanges() {
        QFETCH(const DataRow, row);
        Marker marker = markerFor(puzzleOf(row.at("board"), row.at("goal")),
                                  methodOf(Algorithm::AStar, row.at("heuristic")));
        const std::uint64_t most = std::stoull(row.at("most"));
        const std::uint64_t fewest = std::stoull(row.at("fewest"));
        QCOMPARE(fieldsOf(marker.markCount(most + 1), {"fault", "fewest", "most"}),
                 concat(',', fewest, ',', most));
        QCOMPARE(fieldsOf(marker.markCount(most + 2), {"fault"}), "too-many");
        QCOMPARE(fieldsOf(marker.markCount(fewest / 2), {"fault"}), fewest > 0 ? "too-few" : "");
    }

    static void noPartOfALongListPassesForTheWhole() {
        for (const char* text :
             {"Up, Down, Down, Right", "Up, Down, Left, Right, Down, Right", "2 2 5 8", "UDDR"}) {
            QCOMPARE(fieldsOf(markerFor(puzzleOf("1 2 3/4 0 6/7 5 8")).markText(text), {"fault"}),
                     "not-shortest");
        }
    }

    static void whatStandsAroundAnAnswerIsNoPartOfIt_data() {
        textColumns({"text", "verdict"});
        const std::string start = "1 2 3\n4 0 5\n7 8 6\n\n";
        const std::string between = "1 2 3\n4 5 0\n7 8 6\n\n";
        const std::string goal = "1 2 3\n4 5 6\n7 8 0\n\n";
        textRow("a result is no goal",
                {"2 5 3\n4 1 6\n0 7 8\nMoves: U R U\nFinal:\n2 0 3\n1 5 6\n4 7 8\n", "not-at-goal,3"});
        textRow("a goal is no step",
                {"Start: 1 2 3 4 5 0 7 8 6\nGoal: 1 2 3 4 5 6 7 8 0\nNo solution found\n", "unreadable,"});
        textRow("past the goal",
                {start + "After 1 move: right\nAfter 2 moves: down\nAll: right, down, left, right\n",
                 "not-shortest,4"});
        textRow("a detour first",
                {start + "Move tile 2 down\nMove tile 2 up\nMove tile 5 left\nMove tile 6 up\n",
                 "not-shortest,4"});
        textRow("prose", {"Type it from left to right, top down:\n" + start +
                              "1. Move blank Right\nAll right! 0 nodes left.\n",
                          "unreadable,"});
        textRow("traced back", {start + between + goal + "Tracing back:\n" + goal + between + start, ",2"});
        textRow("side by side",
                {"1 2 3      1 2 3      1 2 3\n4 0 5  ->  4 5 0  ->  4 5 6\n7 8 6      7 8 6      7 8 0\n",
                 ",2"});
        textRow("numbered rows", {"   0  1  2\n0  1  2  3\n1  4  5  0\n2  7  8  6\n   0  1  2\n0  1  2  3\n1 "
                                  " 4  5  6\n2  7  8  0\n",
                                  ",1"});
        textRow("NumPy", {"[[np.int64(1), np.int64(2)], [np.int64(0), np.int64(3)]]\nMoves: R\n", ",1"});
    }
    static void whatStandsAroundAnAnswerIsNoPartOfIt() {
        QFETCH(const std::string, text);
        QFETCH(const std::string, verdict);
        QCOMPARE(fieldsOf(markerFor({}).markText(text), {"fault", "length"}), verdict);
    }

    static void aRangeDoesNotDependOnWhatWasMarkedBefore() {
        const Puzzle puzzle = puzzleOf("3 2 8 5 1/7 6 9 0 4");
        const Method method = methodOf(Algorithm::UniformCost);
        Random random(1);
        const std::string trace =
            Student::printed(Student(puzzle, random, {}, method.algorithm).search(50), 0);
        const std::string alone = fieldsOf(markerFor(puzzle, method).markText(trace), {"fewest", "most"});
        Marker marker = markerFor(puzzle, method);
        QCOMPARE(fieldsOf(marker.markCount(1), {"fewest", "most"}), alone);
        QCOMPARE(fieldsOf(marker.markText(trace), {"fewest", "most"}), alone);
    }

    static void anInconsistentHeuristicHasNoRange() {
        const Verdict verdict =
            markerFor(puzzleOf(depth24), methodOf(Algorithm::AStar, "manhattan-misplaced")).markCount(7);
        QCOMPARE(fieldsOf(verdict, {"fault", "fewest", "most"}), ",,");
        VERIFY_HOLDS(verdict.says, "No range is known");
    }

    static void whatIsNotUnderstoodIsUnreadable_data() {
        textColumns({"text", "cause"});
        textRow("empty", {" \n", "it is empty"});
        textRow("binary", {std::string("\x7F"
                                       "ELF\2\1\1\0\0\0",
                                       10),
                           "No verdict"});
        textRow("statistics",
                {"Nodes expanded: 1344\nMax queue: 754\nDepth: 24\nTime: 0.02 s\n", "no list of moves"});
        textRow("a crash",
                {"Traceback (most recent call last):\n  File \"a.py\", line 3, in left\nIndexError\n",
                 "no list of moves"});
        textRow("a legend", {"Moves are Up, Down, Left, Right\nNo solution found\n", "no list of moves"});
        textRow("abridged", {"Path: Right, Down, Left, ..., Right, Down\n", "no list of moves"});
        textRow("another board", {"1 2 3/4 0 6/7 5 8\n1 2 3/4 5 6/7 0 8\n1 2 3/4 5 6/7 8 0\n",
                                  "not with the board that was set"});
    }
    static void whatIsNotUnderstoodIsUnreadable() {
        QFETCH(const std::string, text);
        QFETCH(const std::string, cause);
        const Verdict verdict = markerFor(puzzleOf(depth24)).markText(text);
        QCOMPARE(fieldsOf(verdict, {"kind", "fault"}), ",unreadable");
        VERIFY_HOLDS(verdict.says, cause);
    }

    static void theTreeOfATraceEndsAtItsWrongStep() {
        const Verdict verdict = markerFor({}).markFile(TEST_DATA "/traces/ignores-g.txt");
        const SearchTree tree(recordingOf(verdict.trace));
        QCOMPARE(tree.steps() + 1, *verdict.step);
        const SearchTree::Moment end = tree.after(tree.steps());
        QVERIFY(end.wrong && end.due && end.taken);
        QCOMPARE_LT(end.states[*end.due].f, end.states[*end.taken].f);
        VERIFY_HOLDS(verdict.says, toText(*end.states[*end.due].board) + ", generated by expansion");
        QVERIFY(!tree.after(tree.steps() - 1).wrong);
    }
};

SLIDESTAR_SUITE(MarkingTest)

class MarkingPropertyTest : public QObject {
    Q_OBJECT

    Random random_{21};

    Puzzle anyPuzzle(int leastMoves, int mostMoves) {
        const Shape shape =
            std::array<Shape, 6>{{{3, 3}, {3, 3}, {3, 3}, {2, 3}, {4, 2}, {4, 4}}}[random_.below(6)];
        const Board goal = goalBoard(Goal::BlankLast, shape);
        const Board start = walkShuffle(
            goal, leastMoves + static_cast<int>(random_.below(mostMoves - leastMoves + 1)), random_);
        return start == goal ? anyPuzzle(leastMoves, mostMoves) : Puzzle(start, goal);
    }

    /// In one of the forms that programs print, among statistics.
    std::string solutionText(const Puzzle& puzzle, const Path& moves) {
        const std::uint64_t form = random_.below(8);
        Board board = puzzle.start();
        std::size_t step = 0;
        const std::string body =
            join(moves, std::array{", ", "", " -> ", "\n", " ", "\n", "\n\n", "', '"}[form], [&](Move move) {
                const Board before = std::exchange(board, board.after(move));
                const std::string blank = moveName(opposite(move));
                const int tile = board.at(before.blank());
                return std::array{blank,
                                  blank.substr(0, 1),
                                  lowered(blank),
                                  concat(++step, ". move tile ", tile, ' ', lowered(moveName(move))),
                                  concat(tile),
                                  concat("Step ", step, ": ", blank, '\n', Student::spelt(board, " ", "\n")),
                                  Student::spelt(board, "\t", "\n", "*"),
                                  blank}[form];
            });
        return concat("Nodes expanded: ", 100 + random_.below(9000), "\nSolution:\n",
                      form == 7 ? "['" + body + "']" : body, "\nCost of path: ", moves.size(), "\nTime: 0.0",
                      random_.below(999), " s\n");
    }

private slots:
    void rightProgramsAreNeverFaulted() {
        using enum Algorithm;
        for (int round = 0; round < 3000; ++round) {
            const Algorithm algorithm = std::array{AStar,        AStar,  AStar,   UniformCost,
                                                   BreadthFirst, Greedy, Weighted}[random_.below(7)];
            const Puzzle puzzle = anyPuzzle(3, 16);
            const std::vector<Student::Expansion> trace =
                Student(puzzle, random_, {}, algorithm).search(4 + random_.below(40));
            const std::string text = Student::printed(trace, round % Student::traceForms);
            const auto jumps = [](const Student::Expansion& each, const Student::Expansion& next) {
                return std::ranges::none_of(allMoves, [&](Move move) {
                    return each.board.allows(move) && each.board.after(move) == next.board;
                });
            };
            const bool straight =
                std::ranges::adjacent_find(trace, jumps) == trace.end(); // a path is read as a solution
            const Verdict verdict =
                markerFor(puzzle, methodOf(algorithm, "manhattan"), straight ? ReadAs::Trace : ReadAs::Auto)
                    .markText(text);
            QVERIFY2(!verdict.fault, concat("round ", round, ": ", verdict.says, '\n', text).c_str());
        }
    }

    void eachSlipIsNamed() {
        using enum Verdict::Cause;
        for (const Verdict::Cause slip :
             {CountsBlank, KeepsFirstPath, IgnoresG, IgnoresH, OtherHeuristic, OtherGoal}) {
            int named = 0;
            for (int round = 0; round < 24; ++round) {
                const Board goal = goalBoard(Goal::BlankLast, {3, 3});
                const Puzzle puzzle(uniformShuffle(goal, random_), goal);
                const std::string text = Student::printed(
                    Student(puzzle, random_, slip).search(slip == KeepsFirstPath ? 500 : 80), round % 5);
                const Verdict verdict = markerFor(puzzle).markText(text);
                QVERIFY2(!verdict.fault || verdict.cause == slip,
                         verdict.says.c_str()); // a slip may never show
                named += verdict.cause ? 1 : 0;
            }
            QCOMPARE_GE(named, slip == KeepsFirstPath ? 6 : 22);
        }
    }

    void rightCountsAreInTheirRange() {
        for (int round = 0; round < 150; ++round) {
            const Puzzle puzzle = anyPuzzle(4, 18);
            std::set<std::string> states;
            for (const Student::Expansion& each : Student(puzzle, random_).search(SIZE_MAX)) {
                states.insert(toText(each.board));
            }
            const Verdict verdict = markerFor(puzzle).markCount(states.size() - 1);
            QVERIFY2(!verdict.fault && verdict.most >= states.size() - 1, verdict.says.c_str());
        }
    }

    void solutionsAreJudgedInAnyForm() {
        for (int round = 0; round < 800; ++round) {
            const Puzzle puzzle = anyPuzzle(1, 20);
            Path moves = solve(puzzle, methodOf(Algorithm::AStar, "manhattan")).moves;
            const std::size_t shortest = moves.size();
            if (round % 4 == 1) {
                const auto detour = moves.begin() + static_cast<std::ptrdiff_t>(random_.below(shortest));
                // Goal, start, goal is also how a right program prints one move, after naming its goal.
                const Move away = shortest > 1 ? *detour : *std::ranges::find_if(allMoves, [&](Move move) {
                    return move != *detour && puzzle.start().allows(move);
                });
                moves.insert(detour, {away, opposite(away)});
            }
            moves.resize(moves.size() - (round % 4 == 2 ? 1 : 0));
            const std::string text = solutionText(puzzle, moves);
            const Verdict verdict = markerFor(puzzle).markText(text);
            const std::string found = fieldsOf(verdict, {"fault", "length", "shortest"});
            const std::string expected = concat(std::array{"", "not-shortest", "not-at-goal", ""}[round % 4],
                                                ',', moves.size(), ',', shortest);
            // A few letters or numbers may stand in any text by chance, so a short list need not get a
            // verdict.
            QVERIFY2(found == expected || (moves.size() < 6 && verdict.fault == Verdict::Fault::Unreadable),
                     concat(found, ", not ", expected, ": ", verdict.says, '\n', text).c_str());
        }
    }
};

SLIDESTAR_SUITE(MarkingPropertyTest)

} // namespace slidestar::test

#include "marking_test.moc"
