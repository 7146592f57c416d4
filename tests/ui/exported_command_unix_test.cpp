#include "core/search/shuffle/shuffle.h"
#include "tests/support/examples.h"
#include "tests/ui/steps.h"
#include "ui/parts/pickers/heuristic_picker.h"
#include "ui/parts/pickers/method_picker.h"

#include <QClipboard>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QProcess>
#include <QSpinBox>
#include <QXmlStreamReader>

namespace slidestar::test {

/// Makes seeded choices in the real window, and runs its exported commands in a real shell.
class RandomUser : public Desk {
public:
    explicit RandomUser(std::uint64_t seed) : random(seed) {}

    int between(int least, int most) { return least + static_cast<int>(random.below(most - least + 1)); }
    bool oneIn(int count) { return between(1, count) == 1; }

    /// Near enough to its goal for every search.
    Puzzle nearPuzzle(const Board& goal) { return {walkShuffle(goal, 1 + 2 * between(0, 4), random), goal}; }
    void startPuzzle() { session().current.start(nearPuzzle(randomGoal(random, 4))); }

    /// Any item that is enabled, but for the anytime search, whose counts depend on the clock.
    void chooseAny(const QString& name) {
        auto& box = find<QComboBox>(name);
        int index = 0;
        do {
            index = between(0, box.count() - 1);
        } while (box.itemText(index) == "Anytime" || box.itemText(index) == "A file of values…" ||
                 !box.model()->index(index, 0).flags().testFlag(Qt::ItemIsEnabled));
        box.setCurrentIndex(index);
    }

    /// Ticks some of the boxes in a list, and at least one.
    void tickAny(QWidget& list) {
        QList<QCheckBox*> boxes = all<QCheckBox>({}, &list);
        boxes.removeIf([](const QCheckBox* box) { return !box->isEnabled() || box->text() == "Anytime"; });
        const QCheckBox* const certain = boxes[between(0, static_cast<int>(boxes.size()) - 1)];
        for (QCheckBox* box : boxes) {
            if (box->isChecked() != (box == certain || oneIn(5))) {
                box->click();
            }
        }
    }

    /// With `farBoards`, there is always a depth limit.
    void chooseMethod(bool farBoards = false) {
        inMethodPanel([&] {
            chooseAny("Algorithm");
            if (auto& box = find<QComboBox>("Algorithm"); box.findText("Several…") >= 0 && oneIn(3)) {
                box.setCurrentText("Several…");
            }
            if (all<ui::AlgorithmChecklist>().empty()) {
                find<QDoubleSpinBox>("Weight").setValue(between(100, 400) / 100.0);
            } else {
                tickAny(find<ui::AlgorithmChecklist>());
                find<QLineEdit>("Weights").setText(
                    QString("1.%1; %2").arg(between(0, 99)).arg(between(2, 9)));
            }
            for (const char* name : {"Blank's order", "Ties", "Goal test"}) {
                find<QComboBox>(name).setCurrentIndex(0);
                if (oneIn(2)) {
                    chooseAny(name);
                }
            }
            button("Tree search").setChecked(oneIn(4));
            button("Never undo the last move").setChecked(!oneIn(4));
            find<QDoubleSpinBox>("Time limit").setValue(oneIn(2) ? 0 : 1000);
            find<QSpinBox>("Memory limit").setValue(between(3, 8));
            find<QSpinBox>("Depth limit").setValue(farBoards || oneIn(3) ? between(3, 9) : 0);
        });
    }

    QByteArray exported(const QString& kind) {
        const QString name = "export." + kind.toLower();
        QFile::remove(path(name));
        menu("Save as " + kind + "…");
        answerWithFile(path(name));
        return read(name);
    }

    /// What the command prints as JSON. Throws if it is refused.
    QJsonArray run(const QString& command) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("PATH", QFileInfo(SLIDESTAR_CLI).path() + ':' + environment.value("PATH"));
        QProcess shell;
        shell.setProcessEnvironment(environment);
        shell.setStandardErrorFile(path("errors.txt"));
        shell.start("/bin/sh", {"-c", command + " --format json"});
        shell.closeWriteChannel();
        if (!shell.waitForFinished(patience) || shell.exitCode() > 1) {
            throw std::runtime_error((command + ": " + read("errors.txt").right(300)).toStdString());
        }
        return QJsonDocument::fromJson('[' + shell.readAllStandardOutput().trimmed().replace('\n', ',') + ']')
            .array();
    }

    /// The table on show and its export against what the export's command prints.
    void compareRuns(const QString& table) {
        const QJsonArray own = QJsonDocument::fromJson(exported("JSON")).array();
        QCOMPARE_GT(own.size(), 0);
        const QString command = own.first()["reproduce"].toString();
        const QJsonArray again = run(command);
        QCOMPARE(again.size(), own.size());
        for (int row = 0; row < own.size(); ++row) {
            QCOMPARE(countsIn(again[row]) + command, countsIn(own[row]) + command);
            QCOMPARE(cell(table, row, "Expanded"), grouped(again[row]["expanded"].toInteger()));
        }
    }

    /// Searches on the tree's page, and holds its count against that of its command.
    void compareTree() {
        click("Search");
        settle();
        click("To the start");
        QXmlStreamReader svg(exported("SVG"));
        while (!svg.atEnd() && svg.name() != u"desc") {
            svg.readNext();
        }
        const QString command = svg.readElementText();
        const QString expanded = grouped(run(command).first()["expanded"].toInteger());
        click("To the end");
        const bool cutShort = text("Why this state").startsWith("The drawing stops");
        const QString shown =
            cutShort ? text("Why this state").section("went on, to ", 1) : text("Counts").section('\n', -1);
        QCOMPARE(shown.section(' ', 0, 0) + ' ' + command, expanded + ' ' + command);
    }

    Random random;

private:
    static QString countsIn(const QJsonValue& run) {
        QString counts;
        for (const char* name : {"board", "goal", "algorithm", "heuristic", "weight", "status", "moves",
                                 "expanded", "generated", "stored", "max_frontier", "reopened"}) {
            counts += run[name].toVariant().toString() + "; ";
        }
        return counts;
    }
};

class CompareCommandExportTest : public QObject {
    Q_OBJECT

private slots:
    static void randomRacesAreReproduced() {
        RandomUser user(1);
        user.clickTab("Compare");
        for (int round = 0; round < 30 && !QTest::currentTestFailed(); ++round) {
            user.startPuzzle();
            user.tickAny(user.find<ui::HeuristicChecklist>());
            user.chooseMethod();
            user.click("Race");
            user.settle();
            user.click("To the end");
            user.clickTab("Table");
            user.compareRuns("Results");
        }
    }
};

SLIDESTAR_SUITE(CompareCommandExportTest)

class TreeCommandExportTest : public QObject {
    Q_OBJECT

private slots:
    static void randomTreesAreReproduced() {
        RandomUser user(2);
        user.clickTab("Search tree");
        for (int round = 0; round < 30 && !QTest::currentTestFailed(); ++round) {
            user.startPuzzle();
            user.chooseAny("Heuristic");
            user.chooseMethod();
            user.compareTree();
        }
    }

    static void idaWithPatternTablesIsReproduced() {
        RandomUser user(3);
        user.clickTab("Search tree");
        user.choose("Heuristic", "Pattern database");
        user.inMethodPanel([&] {
            user.choose("Algorithm", "IDA*");
            user.find<QDoubleSpinBox>("Time limit").setValue(0);
        });
        const Puzzle medium = puzzleOf(medium4x4);
        for (const Board& start : {medium.start(), walkShuffle(medium.goal(), 30, user.random)}) {
            user.session().current.start({start, medium.goal()});
            user.compareTree();
        }
    }
};

SLIDESTAR_SUITE(TreeCommandExportTest)

class ExperimentCommandExportTest : public QObject {
    Q_OBJECT

    static void sendBoards(RandomUser& user, bool asFile) {
        QByteArray boards;
        for (int count = 0; count < 3; ++count) {
            boards += QByteArray::fromStdString(
                toText(user.nearPuzzle(user.session().current.goal()).start()) + '\n');
        }
        if (asFile) {
            user.drop(user.write("Ann's boards.txt", boards));
        } else {
            user.paste(boards);
        }
        user.click("Send all to Experiment");
    }

private slots:
    static void randomExperimentsAreReproduced() {
        const QStringList sources{
            "Random boards",      "Random walks",          "Tiles out of place", "One depth",
            "A ladder of depths", "The textbook's ladder", "The presets",        "file",
            "clipboard"};
        RandomUser user(4);
        user.clickTab("Experiment");
        for (int round = 0; round < 2 * sources.size() && !QTest::currentTestFailed(); ++round) {
            const QString& source = sources[round % sources.size()];
            user.startPuzzle();
            if (source == "file" || source == "clipboard") {
                sendBoards(user, source == "file");
            } else {
                user.choose("Boards", source);
            }
            for (const auto& [name, most] : {std::pair("Count", 3),
                                             {"Amount", 3},
                                             {"Least depth", 3},
                                             {"Greatest depth", 6},
                                             {"Step", 3},
                                             {"Seed", 1000}}) {
                for (QSpinBox* box : user.all<QSpinBox>(name)) {
                    box->setValue(user.between(2, most));
                }
            }
            user.tickAny(user.find<ui::HeuristicChecklist>());
            user.chooseMethod(source == "Random boards" || source == "Tiles out of place" ||
                              source == "The presets");
            user.click("Run");
            user.settle();
            QCOMPARE(user.notice().startsWith("Saved") ? "" : user.notice(), "");
            user.clickTab("Runs");
            user.compareRuns("Runs");
        }
    }
};

SLIDESTAR_SUITE(ExperimentCommandExportTest)

class CheckCommandExportTest : public QObject {
    Q_OBJECT

private slots:
    static void randomChecksAreReproduced() {
        RandomUser user(5);
        user.clickTab("My heuristic");
        user.find<QPlainTextEdit>("Script").setPlainText(
            "function heuristic() return 1.5 * builtin('misplaced') end");
        user.click("Check");
        user.settle();
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.button("Copy the terminal command"));
        user.find<QLineEdit>("Script name").setText("Ann's own");
        user.click("Save");
        for (int round = 0; round < 10; ++round) {
            user.session().current.start(user.nearPuzzle(randomGoal(user.random, 3)));
            if (round > 0) {
                user.chooseAny("What to check");
            }
            user.click("Check");
            user.settle();
            user.button("Copy the terminal command").click();
            const QJsonValue again = user.run(QApplication::clipboard()->text()).first();
            QCOMPARE(user.text("Boards overestimated"), grouped(again["overestimated_states"].toInteger()));
            QCOMPARE_LT(std::abs(QLocale().toDouble(user.text("Mean h")) - again["mean_h"].toDouble()),
                        0.006);
            QVERIFY(user.shows("all " + grouped(again["states"].toInteger()) + " solvable"));
        }
    }
};

SLIDESTAR_SUITE(CheckCommandExportTest)

} // namespace slidestar::test

#include "exported_command_unix_test.moc"
