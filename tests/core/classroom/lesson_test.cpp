#include "core/classroom/lesson/lesson_text.h"
#include "core/comparison/check/heuristic_check.h"
#include "core/comparison/metrics.h"
#include "core/comparison/race/race.h"
#include "core/comparison/script/script_heuristic.h"
#include "core/comparison/tree/search_tree.h"
#include "core/reading/text/board_reader.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

#include <QRegularExpression>

#include <set>

namespace slidestar::test {

class LessonTest : public QObject {
    Q_OBJECT

    static Lesson shipped(const std::string& name) {
        Lesson lesson = readLesson(contentsOf(TEST_DATA "/../../resources/lessons/" + name));
        for (LessonStep& step : lesson.steps) {
            step.setup.method.tables = sharedTables();
        }
        return lesson;
    }

    /// What the page shows when it runs the set-up.
    static std::set<double> numbersOf(const LessonStep& step) {
        const Setup& setup = step.setup;
        if (step.page == PageKind::Experiment) {
            return {static_cast<double>(*setup.count)};
        }
        if (step.page == PageKind::Heuristic) {
            const CheckReport report = checkHeuristic(goalFrom(setup), setup.costs, setup.method);
            return {static_cast<double>(report.states), static_cast<double>(report.overestimated)};
        }
        std::vector<Result> results;
        if (step.page == PageKind::Compare) {
            std::ranges::transform(runRace(setup, {}, {}).lanes, std::back_inserter(results), &Lane::result);
        } else {
            results.push_back(solve(puzzleFrom(setup), setup.method));
        }
        std::set<double> numbers;
        for (const Result& result : results) {
            numbers.insert({static_cast<double>(result.length()), static_cast<double>(result.cost),
                            static_cast<double>(result.counters.expanded),
                            metric("h_start").of(result).value_or(0)});
        }
        return numbers;
    }

private slots:
    static void versionOneOpensWholeAndIsSavedAsItWas() {
        const std::string text = contentsOf(TEST_DATA "/lesson-v1.toml");
        const Lesson lesson = readLesson(text);
        QCOMPARE(lesson.title, "Week 3 <b>&</b>");
        QCOMPARE(join(lesson.steps, " ",
                      [](const LessonStep& step) { return pageNames[static_cast<std::size_t>(step.page)]; }),
                 "play compare tree experiment compare");
        QVERIFY(lesson.steps[0].draws);
        QCOMPARE(lesson.steps[1].notes, "Ask which lane\nwill finish first.");
        VERIFY_HOLDS(*lesson.steps[1].setup.lineup.heuristics[1].kind()->source, "/ 2");
        QCOMPARE(toText(puzzleFrom(lesson.steps[2].setup).goal()), "1 2 3/8 0 4/7 6 5");
        QCOMPARE(lessonText(lesson), text);
    }

    static void whatASetUpLeavesOutTakesTheDefault() {
        const Setup last = readLesson(contentsOf(TEST_DATA "/lesson-v1.toml")).steps.back().setup;
        QCOMPARE(join(last.lineup.heuristics, ",", std::mem_fn(&HeuristicChoice::name)),
                 "zero,misplaced,manhattan,linear-conflict");
        QVERIFY(last.method.parentPruning && last.method.conventions == Conventions() &&
                last.lineup.weights.empty());
    }

    static void aDamagedFileNamesItsLine_data() {
        textColumns({"text", "message"});
        const std::string head = "version = 1\n[[setup]]\n";
        textRow("no version", {"[[setup]]\n", "line 1: a lesson begins with version = 1"});
        textRow("newer",
                {"# mine\nversion = 2\nnovelty = 1\n", "line 2: this lesson comes from a newer Slidestar"});
        textRow("no set-up", {"version = 1\n", "line 1: the lesson ends before any [[setup]]"});
        textRow("cut short", {head + "title = \"Wee", "line 3: this is not valid TOML"});
        textRow("key", {head + "\nheuristik = \"zero\"\n", "line 4: a set-up has no key \"heuristik\""});
        textRow("page", {head + "page = \"race\"\n", "line 3: page: there is no \"race\""});
        textRow("board", {head + "title = \"x\"\nboard = \"1 2 3/4 5 6/7 7 0\"\n", "line 4: "});
        textRow("script", {head + "heuristic = \"lost.lua\"\n",
                           "line 3: \"lost.lua\" is neither under [files] nor beside the lesson"});
        textRow("tree", {head + "page = \"tree\"\nalgorithm = \"bidirectional\"\n",
                         "line 2: bidirectional grows no single tree"});
    }
    static void aDamagedFileNamesItsLine() {
        QFETCH(const std::string, text);
        QFETCH(const std::string, message);
        VERIFY_HOLDS(refusalOf([&] { std::ignore = readLesson(text); }), message);
    }

    static void anyWordsAndScriptsComeBackAsTheyWere() {
        Random random(3);
        const auto words = [&] {
            const std::array pieces{"a",  " ", "\"", "'", "'''",       "\\", "\n",   "\r\n",
                                    "\t", "#", "é",  "“", "[[setup]]", "=",  "\x01", "😀"};
            std::string text;
            for (std::uint64_t count = random.below(9); count > 0; --count) {
                text += pieces[random.below(pieces.size())];
            }
            return text;
        };
        for (int round = 0; round < 300; ++round) {
            Lesson lesson{words()};
            for (int count = 0; count < 2; ++count) {
                lesson.add({.title = words(),
                            .notes = words(),
                            .page = PageKind::Tree,
                            .setup = {.method = {.heuristic = scriptChoice({"mine", words()})}}});
            }
            const Lesson again = readLesson(lessonText(lesson));
            const auto all = [](const LessonStep& step) {
                return concat(step.title, '|', step.notes, '|', *step.setup.method.heuristic.kind()->source);
            };
            QCOMPARE(again.title + join(again.steps, "|", all), lesson.title + join(lesson.steps, "|", all));
        }
    }

    static void aLessonWithCarriageReturnsAloneIsALesson() {
        const std::string text = "version = 1\r[[setup]]\rtitle = \"One\"\r";
        QVERIFY(isLesson(text));
        QCOMPARE(readLesson(text).steps.at(0).title, "One");
    }

    static void aLessonCanHoldManyBoardsFromNumPy() {
        const std::string board = "start = [[1. 2. 3.] [4. 0. 6.] [7. 5. 8.]] # h=2\n";
        const Lesson lesson = readLesson(
            concat("version = 1\n[[setup]]\npage = 'experiment'\nfile = 'b.txt'\n[files]\n'b.txt' = ",
                   tomlString(repeated(board, 230))));
        QCOMPARE(lesson.steps.at(0).setup.puzzles->size(), 230U);
    }

    static void aFileOfBoardsKeepsItsTitles() {
        const std::string text = "# Week 1\n# Easy\n123456708\n\n# Harder\n123405786\n120453786 # Last\n";
        const Lesson lesson = lessonOfBoards(readBoards(text), text, goalBoard(Goal::BlankLast, {3, 3}));
        QCOMPARE(join(lesson.steps, ",", std::mem_fn(&LessonStep::title)), "Easy,Harder,Last");
        QCOMPARE(*lesson.steps[1].setup.board, "1 2 3/4 0 5/7 8 6");
    }

    static void everyNumberInTheShippedNotesIsWhatThePageShows() {
        int checked = 0;
        for (const auto& file : std::filesystem::directory_iterator(TEST_DATA "/../../resources/lessons")) {
            for (const LessonStep& step : shipped(os::toText(file.path().filename())).steps) {
                const std::set<double> shown = numbersOf(step);
                for (const QRegularExpressionMatch& number :
                     QRegularExpression(R"(\d+(,\d{3})*)").globalMatch(QString::fromStdString(step.notes))) {
                    QVERIFY2(shown.contains(number.captured().remove(',').toDouble()),
                             (step.title + ": " + number.captured().toStdString()).c_str());
                    ++checked;
                }
            }
        }
        QCOMPARE_GT(checked, 25);
    }

    static void theShippedBoardsMakeTheirPoints() {
        const Setup choosing = shipped("3-choosing.toml").steps[0].setup;
        const SearchTree tree(puzzleFrom(choosing), choosing.method, {});
        const SearchTree::Moment first = tree.after(1);
        QCOMPARE(first.states[first.open[0]].f, first.states[first.open[1]].f);
        const SearchTree::Moment second = tree.after(2);
        QCOMPARE_NE(second.states[second.open.front()].parent, second.latest);

        for (const std::size_t step :
             {0, 2}) { // each lane expands fewer than the one before, and the last goes further
            const std::vector<Lane> lanes =
                runRace(shipped("4-admissibility.toml").steps[step].setup, {}, {}).lanes;
            QVERIFY(std::ranges::is_sorted(lanes, std::greater(),
                                           [](const Lane& lane) { return lane.result.counters.expanded; }));
            QCOMPARE_GT(lanes.back().result.length(), lanes.front().result.length());
        }
    }
};

SLIDESTAR_SUITE(LessonTest)

} // namespace slidestar::test

#include "lesson_test.moc"
