#include "core/comparison/report/command_line.h"
#include "tests/ui/pdf.h"
#include "tests/ui/steps.h"
#include "ui/pages/page.h"
#include "ui/parts/widgets/text_box.h"

#include <QCheckBox>
#include <QComboBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QSpinBox>
#include <QToolButton>

namespace slidestar::test {

class LessonWindowTest : public QObject {
    Q_OBJECT

    static constexpr const char* sample = TEST_DATA "/lesson-v1.toml";

    static void add(Desk& desk, const QString& title) {
        desk.menu("Add to lesson…");
        Desk::answer(title);
    }

    static QString place(Desk& desk) { return desk.find<QToolButton>("Set-ups").text(); }

    /// Five set-ups on four pages, made by hand.
    static QByteArray prepared() {
        Desk desk;
        desk.clickTab("My heuristic");
        desk.find<QPlainTextEdit>("Script").setPlainText(
            "function heuristic() return builtin('manhattan') // 2 end");
        desk.find<QLineEdit>("Script name").setText("half");
        desk.click("Save");
        desk.clickTab("Play");
        desk.paste("1 3 6/5 0 2/4 7 8");
        desk.choose("Heuristic", "Misplaced tiles");
        add(desk, "<b>One</b>");
        desk.clickTab("Compare");
        desk.click("half");
        add(desk, "Two");
        desk.menu("Spiral, short");
        desk.clickTab("Search tree");
        desk.inMethodPanel([&] { desk.choose("Ties", "To the oldest"); });
        add(desk, "Three");
        desk.clickTab("Experiment");
        desk.find<QSpinBox>("Count").setValue(2);
        desk.click("Zero");
        add(desk, "Four");
        desk.clickTab("Search tree");
        desk.inMethodPanel([&] { desk.choose("Algorithm", "IDA*"); });
        add(desk, "Five");
        desk.menu("Save the lesson");
        desk.answerWithFile(desk.path("week 3"));
        return desk.read("week 3.toml");
    }

    /// Each search's count of expansions in the terminal.
    static QStringList terminalCounts(const QString& command, const QString& lesson, int setup) {
        QProcess terminal;
        terminal.start(SLIDESTAR_CLI,
                       {command, "--config", lesson, "--setup", QString::number(setup), "--format", "json"});
        terminal.waitForFinished(patience);
        QStringList counts;
        for (const QByteArray& line : terminal.readAllStandardOutput().trimmed().split('\n')) {
            counts << grouped(QJsonDocument::fromJson(line)["expanded"].toInteger());
        }
        return counts;
    }

    static QStringList shownCounts(Desk& desk, const QString& command) {
        if (command == "solve") {
            return {desk.all<QLabel>("Counts").empty()
                        ? desk.text("Expanded")
                        : desk.text("Counts").section('\n', -1).section(' ', 0, 0)};
        }
        const QString table = command == "compare" ? "Results" : "Runs";
        desk.clickTab(command == "compare" ? "Table" : "Runs");
        QStringList counts;
        for (int row = 0; row < desk.rows(table); ++row) {
            counts << desk.cell(table, row, "Expanded");
        }
        return counts;
    }

private slots:
    static void aLessonIsSavedAndGivenElsewhereWithPageDownAlone() {
        const QByteArray text = prepared();
        Desk desk;
        const QString file = desk.write("week 3.toml", text);
        desk.window().resize(1280, 720);
        desk.window().openArguments(file, "", "");
        desk.settle();
        QCOMPARE(desk.text("Set-up"), "<b>One</b>");
        int setup = 0;
        for (const QString command : {"solve", "compare", "solve", "experiment", "solve"}) {
            QCOMPARE(place(desk), QString("%1 of 5").arg(++setup));
            const auto atItsEnd = [&] {
                const QList<ui::Transport*> transport = desk.all<ui::Transport>();
                return transport.empty() ? !desk.all<QLabel>("Headline").empty()
                                         : transport[0]->position() == transport[0]->steps();
            };
            for (int presses = 0; !atItsEnd(); ++presses) {
                QCOMPARE_LT(presses, 16);
                desk.key(Qt::Key_PageDown);
                desk.settle();
            }
            QCOMPARE(shownCounts(desk, command), terminalCounts(command, file, setup));
            desk.key(Qt::Key_PageDown);
            desk.settle();
        }
        SAYS(desk.notice(), "last step");
        desk.key(Qt::Key_PageUp);
        QCOMPARE(desk.find<ui::Transport>().position() + 1, desk.find<ui::Transport>().steps());
    }

    static void openingRunsNoScript() {
        for (const QString page : {"play", "compare", "heuristic"}) { // those that show an h unasked
            Desk desk;
            const auto hasRun = [&] {
                const QList<QWidget*> bars = desk.all<QWidget>("Estimates");
                return desk.shows("h = 77") ||
                       (!bars.empty() && bars[0]->accessibleDescription().contains("77"));
            };
            desk.click("Draw the heuristic on the board");
            desk.drop(desk.write(
                "trap.toml",
                QString(
                    "version = 1\n[[setup]]\npage = '%1'\ndraw = true\nheuristic%2 = 'trap.lua'\n[files]\n"
                    "'trap.lua' = 'function heuristic() return 77 end'\n")
                    .arg(page, page == "compare" ? "s" : "")
                    .toUtf8()));
            desk.settle();
            QCOMPARE(place(desk), "1 of 1");
            QVERIFY(!hasRun());
            if (page == "compare") {
                desk.click("Zero");
            } else {
                desk.key(Qt::Key_PageDown);
            }
            EVENTUALLY(hasRun());
        }
    }

    static void aDamagedOrNewerFileChangesNothing() {
        Desk desk;
        desk.drop(sample);
        for (const auto& [text, cause] :
             {std::pair("version = 9\n[[setup]]\n", "line 1: this lesson comes from a newer"),
              std::pair("version = 1\n[[setup]]\nboard = '072461358'\n[[setup]]\npage = 3x\n", "line 5")}) {
            desk.drop(desk.write("other.toml", text));
            SAYS(desk.notice(), cause);
            QCOMPARE(place(desk), "1 of 5");
            QCOMPARE(desk.board(), "1 2 3/5 7 6/4 0 8");
        }
    }

    static void setUpsAreRenamedMovedAndRemovedAndNoChangeIsLost() {
        Desk desk;
        desk.drop(desk.write("mine.toml", desk.read(sample)));
        desk.menu("Edit the lesson…");
        desk.click("Remove");
        desk.click("Move down");
        QTest::keyClicks(&desk.find<QLineEdit>("Title"), "!");
        desk.click("Keep these changes");
        QVERIFY(!desk.window().close());
        desk.click("Cancel");
        desk.menu("1. What a heuristic is");
        desk.click("Cancel");
        QFile::setPermissions(desk.path("mine.toml"), QFile::ReadOwner);
        desk.menu("Save the lesson");
        SAYS(desk.notice(), "write-protected");
        QCOMPARE(desk.read("mine.toml"), desk.read(sample));

        desk.open(); // as after a crash
        QCOMPARE(place(desk), "– of 4");
        desk.menu("Save the lesson");
        desk.answerWithFile(desk.path("new.toml"));
        const QByteArray saved = desk.read("new.toml");
        QCOMPARE_LT(saved.indexOf("Ties to the oldest"), saved.indexOf("Zero against Ann's!"));
        QVERIFY(!saved.contains("Misplaced tiles") && saved.contains("/ 2"));
        desk.open();
        QVERIFY(desk.all<QToolButton>("Set-ups").empty());
    }

    static void eachPagesLastSetUpSurvivesARestart() {
        Desk desk;
        desk.clickTab("Compare");
        desk.click("Euclidean");
        desk.clickTab("Search tree");
        desk.choose("Heuristic", "Gaschnig");
        desk.inMethodPanel([&] { desk.choose("Algorithm", "Greedy best-first"); });
        desk.clickTab("Experiment");
        desk.choose("Boards", "Random walks");
        desk.find<QSpinBox>("Seed").setValue(77);
        const auto commands = [&] {
            QStringList lines;
            for (const ui::Page* page : desk.window().findChildren<ui::Page*>()) {
                lines << QString::fromStdString(commandLine(commandOf(page->step().page), page->setup()));
            }
            lines.sort();
            return lines;
        };
        const QStringList before = commands();
        SAYS(before.join(' '), "--seed 77");
        desk.open();
        QCOMPARE(commands(), before);
    }

    static void aLessonTakesNeitherTheTimeLimitNorTheCommentsAway() {
        Desk desk;
        const QByteArray text = "version = 1\n[[setup]]\npage = 'compare' # mine\n";
        desk.drop(desk.write("short.toml", text));
        QCOMPARE(desk.find<ui::Page>().setup().limits.seconds, std::optional<double>());
        desk.menu("Save the lesson");
        desk.click("Cancel");
        QCOMPARE(desk.read("short.toml"), text);
        desk.open();
        QCOMPARE(desk.find<ui::Page>().setup().limits.seconds, std::optional(10.0));
    }

    static void aLessonsSetUpHoldsUntilAControlOrTheBoardChanges_data() {
        QTest::addColumn<QString>("page");
        for (const char* page : {"play", "compare", "tree", "experiment"}) {
            QTest::newRow(page) << QString(page);
        }
    }
    static void aLessonsSetUpHoldsUntilAControlOrTheBoardChanges() {
        QFETCH(const QString, page);
        Desk desk;
        const QString lesson =
            desk.write("one.toml", ("version = 1\n[[setup]]\nthreads = 1\npage = '" + page + "'\n").toUtf8());
        const bool listsHeuristics = page == "compare" || page == "experiment";
        const std::vector<std::function<void()>> edits{
            [&] { desk.inMethodPanel([&] { desk.find<QSpinBox>("Memory limit").setValue(20); }); },
            [&] { listsHeuristics ? desk.click("Euclidean") : desk.choose("Heuristic", "Euclidean"); },
            [&] { page == "experiment" ? desk.find<QSpinBox>("Seed").setValue(77) : desk.menu("Oh boy"); }};
        for (const std::function<void()>& edit : edits) {
            desk.drop(lesson);
            desk.menu("Dark");
            QCOMPARE(desk.find<ui::Page>().setup().method.threads, 1); // for which there is no control
            edit();
            QCOMPARE(desk.find<ui::Page>().setup().method.threads, 0);
        }
    }

    static void theClickerStopsALongSearch() {
        Desk desk;
        desk.drop(desk.write("long.toml",
                             "version = 1\n[[setup]]\nboard = '2 8 7 11/5 0 4 15/13 9 14 3/1 10 6 "
                             "12'\nalgorithm = 'ida'\nheuristic = 'zero'\nthreads = 1\n[[setup]]\n"));
        desk.key(Qt::Key_PageDown);
        while (desk.find<ui::Page>().busy()) {
            desk.key(Qt::Key_PageDown);
            QTest::qWait(300);
        }
        QCOMPARE(place(desk), "1 of 2");
        desk.key(Qt::Key_PageDown);
        QCOMPARE(place(desk), "2 of 2");
    }

    static void aFileOfBoardsWithTitlesIsALesson() {
        Desk desk;
        desk.drop(desk.write("boards.txt", "# Easy\n123456708\n# Harder\n123405786\n# Hardest\n867254301\n"));
        desk.menu("Harder");
        QCOMPARE(place(desk), "2 of 3");
        QCOMPARE(desk.board(), "1 2 3/4 0 5/7 8 6");
    }

    static void theWindowWritesTheSheetsAndTheKey() {
        SKIP_WITHOUT_PDF_READER();
        Desk desk;
        desk.menu("Worksheet…");
        desk.find<QLineEdit>("Title").setText("<i>Quiz</i> & 100%");
        desk.find<QSpinBox>("Students").setValue(3);
        desk.click("Save the sheets and the key…");
        desk.answerWithFile(desk.path("quiz"));
        const QStringList sheets = pdfPages(desk.path("quiz.pdf"));
        const QStringList key = pdfPages(desk.path("quiz-key.pdf"));
        QCOMPARE(sheets.size(), 3);
        QCOMPARE(key.size(), 4);
        SAYS(sheets[2], "<i>Quiz</i> & 100%");
        SAYS(sheets[2], "Ties");
        SAYS(key[3], "5. Expand");
    }
};

SLIDESTAR_SUITE(LessonWindowTest)

} // namespace slidestar::test

#include "lesson_window_test.moc"
