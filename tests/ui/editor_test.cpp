#include "tests/ui/desk.h"

#include <QClipboard>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace slidestar::test {

namespace {

void typeScript(Desk& desk, const QString& script) {
    desk.clickTab("My heuristic");
    desk.key(Qt::Key_A, Qt::ControlModifier);
    desk.paste(script);
}

QString checkScript(Desk& desk) {
    desk.click("Check");
    desk.settle();
    return desk.text("Check result");
}

} // namespace

class EditorTest : public QObject {
    Q_OBJECT

private slots:
    static void theValueShowsWhileTyping() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        typeScript(desk, "function heuristic(board) return builtin('manhattan') + 0.5 end");
        EVENTUALLY(desk.text("Value") == "h = 2.50 for the current board");
    }

    static void aBadScriptIsNamedAndItsTextKept_data() {
        QTest::addColumn<QString>("script");
        QTest::addColumn<QString>("cause");
        QTest::newRow("syntax") << "function heuristic(board)\n  return 1 +\nend"
                                << "line 3";
        QTest::newRow("negative") << "function heuristic(board) return -1 end"
                                  << "1 6 7/5 0 3/4 8 2";
        QTest::newRow("endless")
            << "function heuristic(board) while true do pcall(function() while true do end end) end end"
            << "second";
    }
    static void aBadScriptIsNamedAndItsTextKept() {
        QFETCH(QString, script);
        QFETCH(QString, cause);
        Desk desk;
        typeScript(desk, script);
        EVENTUALLY(desk.text("Value").contains(cause));
        QCOMPARE(desk.find<QPlainTextEdit>("Script").toPlainText(), script);
    }

    static void tabIndentsTheSelectedLines() {
        Desk desk;
        typeScript(desk, "a\nb");
        desk.key(Qt::Key_A, Qt::ControlModifier);
        desk.key(Qt::Key_Tab);
        QCOMPARE(desk.find<QPlainTextEdit>("Script").toPlainText(), "  a\n  b");
        desk.key(Qt::Key_Backtab, Qt::ShiftModifier);
        QVERIFY(!desk.find<QPlainTextEdit>("Script").hasFocus());
    }

    static void theEditorPrintsAndWarns() {
        Desk desk;
        desk.clickTab("My heuristic");
        auto& editor = desk.find<QPlainTextEdit>("Script");
        editor.clear();
        for (const QString& line : QStringList{
                 "function heuristic(board)", "local sum = 0", "if board.rows > 1 then", "summ = sum + 1",
                 "else", "ending = 0 -- end", "end", "print(board.tiles)", "return sum", "end"}) {
            QTest::keyClicks(&editor, line);
            QTest::keyClick(&editor, Qt::Key_Return);
        }
        QCOMPARE(editor.toPlainText(),
                 "function heuristic(board)\n  local sum = 0\n  if board.rows > 1 then\n    summ = sum + 1\n "
                 " else\n"
                 "    ending = 0 -- end\n  end\n  print(board.tiles)\n  return sum\nend\n");
        EVENTUALLY(desk.shows("line 4 assigns to"));
        SAYS(desk.text("Warnings"), "h is 0 on every board");
        QCOMPARE(desk.find<QPlainTextEdit>("Printed").toPlainText(), "8");

        editor.setPlainText("function heuristic() while true do print(1) end end");
        EVENTUALLY(desk.shows("endless loop"));
        SAYS(desk.find<QPlainTextEdit>("Printed").toPlainText(), "cut off");
    }
};

SLIDESTAR_SUITE(EditorTest)

class EditorCheckTest : public QObject {
    Q_OBJECT

private slots:
    static void everyExampleIsWhatItSays_data() {
        QTest::addColumn<QString>("example");
        QTest::addColumn<QString>("verdict");
        QTest::newRow("manhattan") << "Manhattan distance"
                                   << "Admissible and consistent";
        QTest::newRow("rows") << "Tiles out of row and column"
                              << "Admissible and consistent";
        QTest::newRow("nilsson") << "Nilsson's sequence score"
                                 << "Not admissible";
        QTest::newRow("max") << "The larger of two built-ins"
                             << "Admissible and consistent";
        QTest::newRow("inconsistent") << "Admissible, but not consistent"
                                      << "Admissible, but not consistent";
    }
    static void everyExampleIsWhatItSays() {
        QFETCH(QString, example);
        QFETCH(QString, verdict);
        Desk desk;
        desk.paste("1 2 3 4/5 6 0 7");
        desk.clickTab("My heuristic");
        desk.menu(example);
        QCOMPARE(checkScript(desk), verdict);
    }

    static void aCounterexampleIsOneClickFromPlay() {
        Desk desk;
        desk.clickTab("My heuristic");
        desk.choose("What to check", "Manhattan + misplaced");
        QCOMPARE(checkScript(desk), "Not admissible");
        const Board example = desk.find<ui::BoardView>("Counterexample").board();
        desk.click("Open on the Play page");
        QCOMPARE(desk.find<ui::PlayableBoard>().board(), example);
        QCOMPARE(solve(desk.game().puzzle()).length(), 1);
    }

    static void aSampleNeverSaysAdmissible() {
        Desk desk;
        desk.paste("1 2 3 4/5 6 7 8/9 10 0 11");
        desk.clickTab("My heuristic");
        SAYS(checkScript(desk), "No counterexample in");
    }

    static void aSavedScriptIsProvenOnlyAfterItsCheck() {
        Desk desk;
        const QString name = "<b>=mine & co";
        desk.paste("4 5 0/1 2 3");
        typeScript(desk, "function heuristic(board) return builtin('misplaced') end -- unchecked");
        desk.find<QLineEdit>("Script name").setText(name);
        desk.click("Save");
        const auto solveWithIt = [&] {
            desk.clickTab("Play");
            desk.choose("Heuristic", name);
            desk.click("Solve");
            desk.settle();
            desk.click("To the start");
            return desk.text("Result");
        };
        SAYS(solveWithIt(), "not proven");
        QVERIFY(desk.shows("A* with " + name));
        desk.clickTab("My heuristic");
        QCOMPARE(checkScript(desk), "Admissible and consistent");
        SAYS(solveWithIt(), "shortest possible");

        desk.clickTab("Compare");
        desk.click(name);
        desk.click("Race");
        desk.settle();
        QCOMPARE(desk.cell("Results", 4, "Heuristic"), name);
        for (const QLabel* label : desk.all<QLabel>()) {
            QCOMPARE(label->textFormat(), Qt::PlainText);
        }
    }

    static void anEditWithdrawsTheVerdict() {
        Desk desk;
        desk.paste("4 5 0/1 2 3");
        desk.clickTab("My heuristic");
        QCOMPARE(checkScript(desk), "Admissible and consistent");
        typeScript(desk, "function heuristic(board) return 99 end");
        SAYS(desk.text("Check result"), "Press Check again");
    }
};

SLIDESTAR_SUITE(EditorCheckTest)

class EditorFilesTest : public QObject {
    Q_OBJECT

private slots:
    static void savingAsksBeforeItReplacesOtherWork() {
        Desk desk;
        const QString file = "data/slidestar/scripts/my-manhattan.lua";
        for (const char* text : {"-- mine", "-- mine, better"}) {
            typeScript(desk, text);
            desk.click("Save");
            QCOMPARE(desk.read(file), text);
        }
        desk.menu("Manhattan distance");
        desk.click("Save");
        desk.click("Cancel");
        QCOMPARE(desk.read(file), "-- mine, better");
    }

    static void anOpenedScriptDoesNotRun() {
        Desk desk;
        desk.drop(desk.write("theirs.lua", "\xEF\xBB\xBF"
                                           "error('it ran')\r\n"));
        QCOMPARE(desk.find<QPlainTextEdit>("Script").toPlainText(), "error('it ran')\n");
        EVENTUALLY(desk.text("Value").contains("has not been run"));
        desk.open();
        SAYS(desk.text("Value"), "has not been run");
        SAYS(checkScript(desk), "it ran");
    }

    static void aDraftReachesTheDiskAndIsNotReplacedUnasked() {
        Desk desk;
        typeScript(desk, "-- half a thought");
        EVENTUALLY(desk.hasSaved("-- half a thought"));
        desk.open();
        desk.menu("Nilsson's sequence score");
        desk.click("Cancel");
        QCOMPARE(desk.find<QPlainTextEdit>("Script").toPlainText(), "-- half a thought");
    }

    static void scriptsAreRenamedAndDeleted() {
        Desk desk;
        desk.clickTab("My heuristic");
        QVERIFY(!desk.shows("Not saved"));
        for (const char* name : {"first", "second"}) {
            desk.find<QLineEdit>("Script name").setText(name);
            QVERIFY(desk.shows("Not saved"));
            desk.click("Save");
            QVERIFY(!desk.shows("Not saved"));
        }
        desk.clickTab("Play");
        desk.choose("Heuristic", "second");
        desk.clickTab("My heuristic");
        const auto saved = [] { return ui::AvailableHeuristics::files(); };
        for (const char* name : {"first", "third"}) {
            desk.menu("Rename…");
            Desk::answer(name);
            QCOMPARE(saved().size(), 2);
            SAYS(desk.notice(), "“first” is saved already");
        }
        QCOMPARE(saved().back().fileName(), "third.lua");
        QCOMPARE(desk.session().settings.get(ui::setting::heuristic), saved().back().filePath());
        desk.menu("Delete…");
        desk.click("Delete");
        QCOMPARE(saved().size(), 1);
        QVERIFY(desk.shows("Not saved"));
    }
};

SLIDESTAR_SUITE(EditorFilesTest)

} // namespace slidestar::test

#include "editor_test.moc"
