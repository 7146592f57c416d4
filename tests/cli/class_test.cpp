#include "tests/cli/terminal.h"

#include <QJsonArray>

#include <set>

namespace slidestar::test {

/// What a teacher prepares in the terminal.
class ClassTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

private slots:
    void eachCommandRunsALessonsSetUp() {
        const std::string lesson = TEST_DATA "/lesson-v1.toml";
        QCOMPARE(
            terminal_.json({"compare", "--config", lesson, "--setup", "2"}).fields({"heuristic", "length"}),
            "zero 8; ann.lua 8");
        const auto counts = [&](const Arguments& command) {
            return terminal_.json(command).fields({"goal", "expanded", "generated"});
        };
        QCOMPARE(
            counts({"solve", "--config", lesson, "--setup", "3"}),
            counts(wordsOf(
                "solve 283164705 --goal spiral --heuristic manhattan --ties oldest --no-parent-pruning")));
        QCOMPARE(terminal_.json({"experiment", "--config", lesson, "--setup", "4"}).objects().size(), 6U);
        QCOMPARE(terminal_.json({"explain", "--config", lesson, "--setup", "1"}).fields({"h"}), "4");
        VERIFY_HOLDS(terminal_.run({"solve", "--config", lesson, "--setup", "6"}).refusal(), "5");
    }

    void aWorksheetComesInEachFormat() {
        const std::string command =
            "worksheet --count 4 --expansions 3 --algorithm astar --heuristic manhattan --seed 1";
        const std::vector<QJsonObject> questions = terminal_.json(wordsOf(command)).objects();
        QCOMPARE(questions.size(), 4U);
        QCOMPARE(questions[0]["steps"].toArray().size(), 3);
        QCOMPARE(questions[0]["steps"][0]["expanded"]["board"], questions[0]["board"]);
        VERIFY_HOLDS(terminal_.run(wordsOf(command + " --format latex --key")).out, "begin{picture}");
        VERIFY_HOLDS(terminal_.run(wordsOf(command + " --format markdown")).out, "Question 4");
        VERIFY_HOLDS(terminal_.run(wordsOf("worksheet --algorithm ida --seed 1")).refusal(), "open list");
    }

    void distinctShufflesNeverRepeat() {
        const std::vector<std::string> boards =
            split(terminal_.run(wordsOf("shuffle --depth 4 --count 16 --distinct --seed 1")).out, '\n');
        QCOMPARE(std::set(boards.begin(), boards.end()).size(), 16U);
        VERIFY_HOLDS(terminal_.run(wordsOf("shuffle --depth 4 --count 17 --distinct --seed 1")).err, "16");
    }
};

SLIDESTAR_SUITE(ClassTest)

} // namespace slidestar::test

#include "class_test.moc"
