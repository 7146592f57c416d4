#include "tests/ui/desk.h"

#include <QLineEdit>
#include <QPlainTextEdit>

namespace slidestar::test {

class EnterBoardTest : public QObject {
    Q_OBJECT

private slots:
    static void theDialogNamesWhatIsWrong_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("repeated") << "1 2 3/4 5 5/7 8 0"
                                  << "tile 5 appears twice, and 6 is missing";
        QTest::newRow("count") << "1 2 3/4 5/7 8 0"
                               << "2 numbers";
        QTest::newRow("two readings") << "1 2 3 4 5 0"
                                      << "2x3";
    }
    static void theDialogNamesWhatIsWrong() {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        Desk desk;
        const QString before = desk.board();
        desk.click("Enter board…");
        QTest::keyClicks(&desk.find<QPlainTextEdit>("Tiles"), text);
        SAYS(desk.text("Verdict"), cause);
        QVERIFY(!desk.button("Use this board").isEnabled());
        desk.click("Cancel");
        desk.paste(text);
        SAYS(desk.notice(), cause);
        QCOMPARE(desk.board(), before);
    }

    static void theDialogTakesASizeAndDraggedTiles() {
        Desk desk;
        desk.click("Enter board…");
        QTest::keyClicks(&desk.find<QPlainTextEdit>("Tiles"), "1 2 3 4 5 0");
        QTest::keyClicks(&desk.find<QLineEdit>("Size"), "3x2");
        auto& view = desk.find<ui::EditableBoard>();
        QTest::mousePress(&view, Qt::LeftButton, {}, view.cellRect(4).center());
        QTest::mouseRelease(&view, Qt::LeftButton, {}, view.cellRect(5).center());
        desk.click("Use this board");
        QCOMPARE(desk.board(), "1 2/3 4/0 5");
    }

    static void returnStartsANewRowUntilTheGridIsWhole() {
        Desk desk;
        desk.click("Enter board…");
        auto& text = desk.find<QPlainTextEdit>("Tiles");
        for (const char* row : {"1 2 3 0", "5 6 7 4", "9 10 11 8", "13 14 15 12"}) {
            QTest::keyClicks(&text, row);
            QTest::keyClick(&text, Qt::Key_Return);
        }
        QCOMPARE(desk.board(), "1 2 3 0/5 6 7 4/9 10 11 8/13 14 15 12");
    }

    static void aGoalOfAnotherShapeIsRefused() {
        Desk desk;
        desk.menu("Custom…");
        QTest::keyClicks(&desk.find<QPlainTextEdit>("Tiles"), "1 2/3 0");
        SAYS(desk.text("Verdict"), "goal is 2x2 but the board is 3x3");
        QVERIFY(!desk.button("Use this goal").isEnabled());
    }
};

SLIDESTAR_SUITE(EnterBoardTest)

} // namespace slidestar::test

#include "enter_board_test.moc"
