#include "tests/cli/terminal.h"
#include "tests/support/examples.h"

namespace slidestar::test {

namespace fs = std::filesystem;

/// These use 2x7, the smallest shape with tables on disk.
class TablesCommandTest : public QObject {
    Q_OBJECT

    static Arguments solving() { return {"solve", medium2x7, "--tables", "large", "--format", "json"}; }

    static bool isRight(const Ending& ending) {
        return ending.code == 0 &&
               ending.fields({"length", "proven_optimal"}) == concat(medium2x7Moves, " true");
    }

private slots:
    static void tablesAreBuiltListedAndCleared() {
        const Terminal terminal;
        VERIFY_HOLDS(terminal.run({"tables", "list"}).out, "No tables in ");
        QCOMPARE(terminal.run({"tables", "build", "--size", "2x7"}).code, 0);
        const std::vector<QJsonObject> files = terminal.json({"tables", "list"}).objects();
        QCOMPARE(files.size(), 2U);
        std::uintmax_t total = 0;
        for (const QJsonObject& file : files) {
            const fs::path path = file["path"].toString().toStdString();
            QCOMPARE(path.parent_path(), terminal.cache());
            QCOMPARE(file["size"], "2x7");
            QCOMPARE(static_cast<std::uintmax_t>(file["bytes"].toInteger()), fs::file_size(path));
            total += fs::file_size(path);
        }
        QCOMPARE(terminal.json({"tables", "clear"}).out, concat("{\"freed_bytes\":", total, "}\n"));
        QVERIFY(fs::is_empty(terminal.cache()));
    }

    static void whatCannotBeBuiltIsSaid() {
        const Terminal terminal;
        VERIFY_HOLDS(terminal.run({"tables", "build", "--size", "3x3"}).err, "Nothing to build");
        const Ending tooLarge = terminal.run({"tables", "build", "--memory-limit", "1"});
        QCOMPARE(tooLarge.code, 1);
        VERIFY_HOLDS(tooLarge.err, "do not fit the memory limit");
    }

    static void aCacheThatCannotBeWrittenFailsABuildButNoSolve() {
        const Terminal terminal;
        writeFile(terminal.cache().parent_path(), "a file in the place of the folder");
        VERIFY_HOLDS(terminal.run({"tables", "build", "--size", "2x7"}).refusal(), "cannot write");
        QVERIFY(isRight(terminal.run(solving())));
    }

    static void twoProcessesCanFillOneCache() {
        const Terminal together;
        QProcess first;
        QProcess second;
        together.start(first, solving());
        together.start(second, solving());
        QVERIFY(isRight(Terminal::finish(first)));
        QVERIFY(isRight(Terminal::finish(second)));

        const Terminal alone;
        QVERIFY(isRight(alone.run(solving())));
        QCOMPARE(std::distance(fs::directory_iterator(together.cache()), {}), 2);
        for (const fs::path file : fs::directory_iterator(alone.cache())) {
            QCOMPARE(contentsOf(together.cache() / file.filename()), contentsOf(file));
        }
    }
};

SLIDESTAR_SUITE(TablesCommandTest)

} // namespace slidestar::test

#include "tables_test.moc"
