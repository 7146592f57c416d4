#include "core/system/deadline.h"
#include "tests/ui/desk.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/widgets/text_box.h"

#include <QClipboard>
#include <QLineEdit>
#include <QMenu>

namespace slidestar::test {

/// What a user has made or typed is kept, and what goes wrong is said.
class KeptWorkTest : public QObject {
    Q_OBJECT

    static void addToLesson(Desk& desk, const QString& title) {
        desk.menu("Add to lesson…");
        Desk::answer(title);
    }

    static QString place(Desk& desk) { return desk.find<QToolButton>("Set-ups").text(); }

private slots:
    static void twoKilledWindowsKeepBothUnsavedLessons() {
        Desk first;
        Desk second(&first);
        addToLesson(first, "One");
        addToLesson(first, "Two");
        addToLesson(second, "Three");
        first.settle();
        second.kill();
        first.kill();
        QVERIFY(first.hasSaved("Two") && first.hasSaved("Three"));

        first.open();
        QCOMPARE(place(first), "– of 1");
        SAYS(first.notice(), "Other unsaved lessons");
        first.menu("One, Two");
        QCOMPARE(place(first), "– of 2");
        first.menu("Close the lesson");
        QCOMPARE_GE(first.button("Drop the changes").width(),
                    first.button("Drop the changes").sizeHint().width());
        first.click("Drop the changes");
        first.open();
        QCOMPARE(place(first), "– of 1");
        QCOMPARE(first.notice(), "");
    }

    static void aFailedWriteIsTriedAgain() {
        Desk desk;
        desk.write("data/slidestar", "a file where the folder should be");
        addToLesson(desk, "Week 3");
        EVENTUALLY(desk.notice("Warning").contains("cannot write", Qt::CaseInsensitive));
        QVERIFY(!desk.session().saveNow()); // so that no first attempt is still to come
        QVERIFY(QFile::remove(desk.path("data/slidestar")));
        EVENTUALLY(desk.hasSaved("Week 3"));
        EVENTUALLY(desk.notice("Warning").isEmpty());
    }

    static void whatAKilledWindowOnAnotherHostLeftIsInNobodysWay() {
        Desk desk;
        desk.close();
        desk.write("data/slidestar/draft.lua", "-- old");
        desk.write("data/slidestar/draft.lua.lock", "4242\nslidestar\nanother-host\n");
        QStringList left;
        for (const char* name : {"game.json.17.unfinished", "scripts/mine.lua.18.unfinished"}) {
            QFile file(left.emplace_back(desk.write(QString("data/slidestar/") + name, "half")));
            QVERIFY(file.open(QFile::Append));
            file.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime);
        }
        desk.open();
        desk.clickTab("My heuristic");
        desk.find<QPlainTextEdit>("Script").setPlainText("-- new");
        EVENTUALLY(desk.hasSaved("-- new"));
        desk.settle();
        QCOMPARE(std::ranges::count_if(left, [](const QString& file) { return QFile::exists(file); }), 0);
        QCOMPARE(desk.notice(), "");
        QVERIFY(!desk.hasSaved("-- old"));
    }

    static void filesThatAreStoppedHalfWayAreNotSaved() {
        Desk desk;
        const QString sheets = desk.write("quiz.pdf", "old sheets");
        const QString key = desk.write("quiz-key.pdf", "old key");
        std::atomic<bool> sheetsAreMade = false;
        const auto makeKey = [&](const std::stop_token& stop) -> std::string {
            sheetsAreMade = true;
            while (!stop.stop_requested()) {
                QThread::yieldCurrentThread();
            }
            throw Interrupted();
        };
        ui::saveFiles(
            &desk.window(), desk.session(),
            {{sheets, [](const std::stop_token& /*stop*/) { return "new sheets"; }}, {key, makeKey}});
        EVENTUALLY(sheetsAreMade.load());
        desk.key(Qt::Key_Escape);
        desk.settle();
        QCOMPARE(desk.read(sheets) + ", " + desk.read(key), "old sheets, old key");
        SAYS(desk.notice(), "Nothing was saved");
    }

    static void enterTakesPastedMoves_data() {
        QTest::addColumn<int>("count");
        QTest::newRow("few") << 16;
        QTest::newRow("too many to show") << 16'000;
    }
    static void enterTakesPastedMoves() {
        QFETCH(const int, count);
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        desk.menu("Replay moves…");
        QApplication::clipboard()->setText(QString("DU").repeated(count / 2));
        auto& box = desk.find<ui::TextBox>("Move list");
        box.paste();
        QTest::keyClick(&box, Qt::Key_Return);
        QCOMPARE(std::ssize(desk.game().moves()), count);
    }

    static void aLongTextIsChangedAtItsEndOrAsAWhole() {
        const QString text = QString("note ").repeated(4000);
        ui::TextBox box;
        box.setText(text);
        QTest::keyClicks(&box, "ab");
        QTest::keyClick(&box, Qt::Key_Backspace);
        QTest::keyClick(&box, Qt::Key_Return);
        QInputMethodEvent accent;
        accent.setCommitString("é");
        QApplication::sendEvent(&box, &accent);
        QApplication::clipboard()->setText("!");
        box.paste();
        QTest::keyClick(&box, Qt::Key_Home, Qt::ControlModifier);
        QTest::keyClick(&box, Qt::Key_Delete);
        QVERIFY(box.text() == text + "a\né!");
        box.selectAll();
        box.copy();
        QVERIFY(QApplication::clipboard()->text() == box.text());
        QTest::keyClicks(&box, "x");
        QCOMPARE(box.text(), "x");
    }

    static void noLineCutsWhatIsTypedShort() {
        Desk desk;
        const QString title = QString("A long title. ").repeated(8).trimmed();
        addToLesson(desk, title);
        EVENTUALLY(desk.hasSaved("A long title"));
        QVERIFY(desk.hasSaved(title.toUtf8()));

        desk.menu("Other prices…");
        Desk::answer("1=2," + QString(1000, ' ') + "5=30");
        QCOMPARE(desk.session().current.costs().text(), "1=2,5=30");

        desk.clickTab("My heuristic");
        desk.find<QLineEdit>("Script name").setText(title);
        QCOMPARE(desk.find<QLineEdit>("Script name").text(), title);
    }

    static void noJobFailsUnseen() {
        Desk desk;
        desk.clickTab("Compare");
        desk.click("Race");
        desk.settle();
        int number = 0;
        for (const QPointer<ui::Job> job : desk.window().findChildren<ui::Job*>()) {
            const QString words = QString("Fault %1.").arg(++number);
            job->start(
                [words](const ui::Job::Link& /*link*/) -> int { throw InputError(words.toStdString()); },
                [](int /*result*/) {});
            desk.settle();
            const QByteArray owner = job->parent()->metaObject()->className();
            QVERIFY2(desk.shows(words) || owner.endsWith("HeuristicSum"), owner); // which shows it while on
        }
        QCOMPARE_GT(number, 15);
    }

    static void aPagesLettersActOnThatPageAlone() {
        Desk desk;
        desk.arrows("U");
        desk.clickTab("Experiment");
        for (QWidget* focused :
             QList<QWidget*>{&desk.find<QComboBox>("Boards"), &desk.find<QTabBar>("Pages")}) {
            focused->setFocus();
            for (const Qt::Key letter : {Qt::Key_T, Qt::Key_H, Qt::Key_F, Qt::Key_P}) {
                desk.key(letter);
                QCOMPARE(desk.find<QTabBar>("Pages").currentIndex(), 3);
                QVERIFY(!desk.session().current.played().assisted);
                QVERIFY(!desk.session().current.model().state().paused);
            }
        }
        desk.clickTab("Play");
        desk.key(Qt::Key_T);
        SAYS(desk.card(), "Stage");
    }
};

SLIDESTAR_SUITE(KeptWorkTest)

} // namespace slidestar::test

#include "kept_work_test.moc"
