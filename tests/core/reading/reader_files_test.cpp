#include "core/reading/text/board_reader.h"
#include "core/reading/text/goal_text.h"
#include "tests/support/checks.h"

namespace slidestar::test {

/// Files in the manner of public courses', and what stands around their boards.
class ReaderFilesTest : public QObject {
    Q_OBJECT

    /// The boards or their goals, joined by semicolons.
    static std::string listOf(const BoardList& boards, bool goals) {
        std::vector<Board> all;
        for (std::size_t index = 0; index < boards.size(); ++index) {
            if (const std::optional<Board> board = goals ? boards[index].goal : boards[index].board) {
                all.push_back(*board);
            }
        }
        return join(all, ";", [](const Board& board) { return toText(board); });
    }

    static std::string faultIn(const std::string& text) {
        return refusalOf([&] { std::ignore = readBoards(text); });
    }

    static std::string faultInPairs(const std::string& text) {
        return refusalOf([&] { std::ignore = inPairs(readBoards(text)); });
    }

    // NOLINTBEGIN(bugprone-throwing-static-initialization): only for want of memory
    static inline const std::string start = "8 6 7\n2 5 4\n3 0 1\n";
    static inline const std::string goal = "1 2 3\n4 5 6\n7 8 0\n";
    static inline const std::string startList = "[[8,6,7],[2,5,4],[3,0,1]]";
    static inline const std::string goalList = "[[1,2,3],[4,5,6],[7,8,0]]";
    // NOLINTEND(bugprone-throwing-static-initialization)
    static constexpr const char* startText = "8 6 7/2 5 4/3 0 1";
    static constexpr const char* goalText = "1 2 3/4 5 6/7 8 0";

private slots:
    static void eachWayOfWritingIsRead_data() { addDataRows("board-texts/expected.tsv"); }
    static void eachWayOfWritingIsRead() {
        QFETCH(const DataRow, row);
        const std::string text = contentsOf(TEST_DATA "/board-texts/" + row.at("file"));
        if (row.at("may_refuse") == "must") {
            VERIFY_HOLDS(faultIn(text), "a row is missing");
            return;
        }
        QCOMPARE(listOf(readBoards(text), false), row.at("boards"));
        QCOMPARE(listOf(readBoards(text), true), row.at("goal"));
    }

    static void eachCourseFileHasItsOutcome_data() { addDataRows("course-files/expected.tsv"); }
    static void eachCourseFileHasItsOutcome() {
        QFETCH(const DataRow, row);
        const std::string text = contentsOf(TEST_DATA "/course-files/" + row.at("file"));
        const std::string outcome = row.at("outcome");
        if (outcome.starts_with("refused")) {
            VERIFY_HOLDS(faultIn(text), outcome.starts_with("refused: ") ? outcome.substr(9) : "line ");
            return;
        }
        BoardList boards = readBoards(text);
        QCOMPARE(boards.looksLikePairs, outcome.starts_with("pairs"));
        if (boards.looksLikePairs) {
            VERIFY_HOLDS(boards.note, "--pairs");
            boards = inPairs(boards);
            QCOMPARE(boards.note.find("--pairs"), std::string::npos);
        }
        QCOMPARE(listOf(boards, false), row.at("boards"));
        if (outcome.find("noted") != std::string::npos) {
            VERIFY_HOLDS(boards.note, "passed over");
        } else {
            QCOMPARE(listOf(boards, true), row.at("goals"));
        }
    }

    static void eachFurtherFileHasItsOutcome_data() { addDataRows("more-files/expected.tsv"); }
    static void eachFurtherFileHasItsOutcome() {
        QFETCH(const DataRow, row);
        const std::string outcome = row.at("outcome");
        const std::string word = outcome.substr(outcome.rfind(' ') + 1);
        const auto read = [&] {
            return readBoards(contentsOf(TEST_DATA "/more-files/" + row.at("file")),
                              shapeIn(row.at("flags").substr(row.at("flags").rfind(' ') + 1)));
        };
        if (outcome == "read") {
            QCOMPARE(listOf(read(), false), row.at("boards"));
        } else {
            VERIFY_HOLDS(outcome.starts_with("noted") ? read().note : refusalOf(read), word);
        }
    }

    static void aLabelledGoalIsFound_data() {
        textColumns({"text"});
        textRow("side by side, goal first", {"Goal    Start\n1 2 3   8 6 7\n4 5 6   2 5 4\n7 8 0   3 0 1"});
        textRow("side by side, with tabs",
                {"Initial state\tGoal state\n8 6 7\t1 2 3\n2 5 4\t4 5 6\n3 0 1\t7 8 0"});
        textRow("side by side, in cells", {"Start,,,,Goal,,\n8,6,7,,1,2,3\n2,5,4,,4,5,6\n3,0,1,,7,8,0"});
        textRow("side by side, with an arrow", {"Start:  Goal:\n867     123\n254  -> 456\n301     780"});
        textRow("typed constants",
                {"const GOAL: [[u8; 3]; 3] = " + goalList + ";\nconst S: [[u8; 3]; 3] = " + startList});
        textRow("Java", {"final int[][] a = new int[3][3] " + startList + ";\nint goal[3][3] = " + goalList});
        textRow("a function", {"fn main() {\n let a = new(" + startList + ");\n let goal = new(" + goalList +
                               ");\n solve(a);\n}"});
        textRow("Go", {"a := [3][3]int{{8,6,7},{2,5,4},{3,0,1}}\ngoal := [9]int{1,2,3,4,5,6,7,8,0}"});
        textRow("an algorithm above", {"A*\n3x3\n" + start + "Goal\n" + goal});
        textRow("two words before =", {"Goal state = " + goalList + "\nInitial state = " + startList});
        textRow("one line", {"start 867254301 goal 123456780"});
        textRow("solved", {R"({"board": )" + startList + R"(, "solved": )" + goalList + "}"});
        textRow("desired", {R"({"desired": "123456780", "solved": false, "board": "867254301"})"});
        textRow("a column", {"id,board,solved_state\n1,867254301,123456780"});
    }
    static void aLabelledGoalIsFound() {
        QFETCH(const std::string, text);
        QCOMPARE(listOf(readBoards(text), false), startText);
        QCOMPARE(listOf(readBoards(text), true), goalText);
    }

    static void pairsAreNoticed_data() {
        textColumns({"text", "count"});
        textRow("a count of pairs", {"2\n" + repeated(start + goal, 2), "2"});
        textRow("one goal for all", {repeated(start + goal, 3), "3"});
        textRow("a line each", {repeated("867254301,123456780\n", 2), "2"});
        textRow("flat lists on one line", {"8,6,7,2,5,4,3,0,1 -> 1,2,3,4,5,6,7,8,0", "1"});
        textRow("a size and two lists on each line",
                {repeated("3 8 6 7 2 5 4 3 0 1 1 2 3 4 5 6 7 8 0\n", 2), "2"});
        textRow("an unknown label", {"Start:\n" + start + "Ziel:\n" + goal, "1"});
        textRow("a limit and a size", {"500\n3\n" + start + goal, "1"});
    }
    static void pairsAreNoticed() {
        QFETCH(const std::string, text);
        QFETCH(const std::string, count);
        QVERIFY(readBoards(text).looksLikePairs);
        const BoardList pairs = inPairs(readBoards(text));
        QCOMPARE(listOf(pairs, false) + ';', repeated(concat(startText, ';'), std::stoul(count)));
        QCOMPARE(listOf(pairs, true) + ';', repeated(concat(goalText, ';'), std::stoul(count)));
    }

    static void aListIsNotTakenForPairs() {
        QVERIFY(!readBoards("2\n" + start + goal).looksLikePairs);
        QVERIFY(!readBoards("Board 1\n" + start + "Board 2\n" + goal).looksLikePairs);
        QVERIFY(!readBoards("1230\n1203\n0213\n3120").looksLikePairs);
    }

    static void boardsThatCannotBePairedAreRefused() {
        VERIFY_HOLDS(faultInPairs("1230\n1203\n0213"),
                     "line 3: this board has no goal: pairs need an even number");
        VERIFY_HOLDS(faultInPairs("1230\n123456780"), "line 2: the goal is 3x3 but the board is 2x2");
        VERIFY_HOLDS(faultInPairs("1230\n1203 goal spiral"), "line 2: this board names its goal already");
    }

    static void whatIsPassedOverIsNamed_data() {
        textColumns({"text", "note"});
        textRow("a word before", {"A* 8,6,7,2,5,4,3,0,1", "line 1: passed over \"A*\""});
        textRow("a word after", {"867254301 spiral", "line 1: passed over \"spiral\""});
        textRow("a number after", {startList + " 31", "line 1: passed over \"31\""});
        textRow("a limit", {"500\n3 3\n" + start, "line 1: passed over \"500\""});
        textRow("a short last row", {"1 2 3\n4 5 6\n8 7", "line 3: this row is one short"});
        textRow("a second board",
                {R"({"board": "867254301", "wanted": "123456780"})", "the board in \"wanted\""});
        textRow("a second column",
                {"board,other\n867254301,123456780", "line 2: passed over the board in \"other\""});
    }
    static void whatIsPassedOverIsNamed() {
        QFETCH(const std::string, text);
        QFETCH(const std::string, note);
        QCOMPARE(readBoards(text).size(), 1U);
        VERIFY_HOLDS(readBoards(text).note, note);
    }

    static void whatCannotBeAccountedForIsRefused() {
        VERIFY_HOLDS(faultIn("1 2 3\n4 5\n7 8 6"), "line 2: row 2 has 2 numbers");
        VERIFY_HOLDS(faultIn("1 2 3\n4 5 0\n7 8 8"), "line 3: tile 8 appears twice");
        VERIFY_HOLDS(faultIn("1 2 3/4 5 0/six seven eight"), "\"six\" is not a tile");
        VERIFY_HOLDS(faultIn("7\n" + repeated(start, 3)), "7 is neither the size");
        VERIFY_HOLDS(faultIn("id,board\n1,867254301\nTotal,"), "line 3: this row has nothing under");
        VERIFY_HOLDS(faultIn("1234 5678"), "it is not clear");
    }
};

SLIDESTAR_SUITE(ReaderFilesTest)

} // namespace slidestar::test

#include "reader_files_test.moc"
