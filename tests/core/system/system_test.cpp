#include "core/comparison/report/command_line.h"
#include "core/system/control_groups.h"
#include "core/system/files.h"
#include "core/system/numbers.h"
#include "tests/support/checks.h"

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#endif

#include <future>

namespace slidestar::test {

class SystemTest : public QObject {
    Q_OBJECT

    static std::ptrdiff_t filesIn(const Scratch& scratch) {
        return std::distance(std::filesystem::directory_iterator(scratch.path()), {});
    }

private slots:
#ifdef Q_OS_UNIX
    static void aWriteReplacesTheFileBehindALink() {
        namespace fs = std::filesystem;
        const Scratch scratch;
        const std::string file = scratch.file("game.json", "old");
        fs::permissions(file, fs::perms::owner_read | fs::perms::owner_write);
        fs::create_symlink(file, scratch.path() / "link");
        writeAtomically(scratch.path() / "link", {"ne", "", "w"});
        QCOMPARE(contentsOf(file), "new");
        QCOMPARE(fs::status(file).permissions(), (fs::perms::owner_read | fs::perms::owner_write));
        QCOMPARE(filesIn(scratch), 2);
    }

    static void aLinkToNoFileYetStaysALink() {
        const Scratch scratch;
        std::filesystem::create_symlink("marks.csv", scratch.path() / "link");
        writeAtomically(scratch.path() / "link", {"new"});
        QVERIFY(std::filesystem::is_symlink(scratch.path() / "link"));
        QCOMPARE(contentsOf(scratch.path() / "marks.csv"), "new");

        std::filesystem::create_symlink("circle", scratch.path() / "circle");
        QVERIFY_THROWS_EXCEPTION(WriteError, writeAtomically(scratch.path() / "circle", {"new"}));
    }

    static void aPipeIsWrittenIntoAndNotReplaced() {
        const Scratch scratch;
        const std::filesystem::path pipe = scratch.path() / "pipe";
        QCOMPARE(::mkfifo(pipe.c_str(), 0600), 0);
        auto writing = std::async(std::launch::async, [&] { writeAtomically(pipe, {"ne", "w"}); });
        if (writing.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) { // for a reader
            QCOMPARE(readFile(pipe, {kilobyte, "a test"}), "new");
        }
        writing.get();
        QVERIFY(std::filesystem::is_fifo(pipe));
    }

    static void theLongestNameCanBeWritten() {
        const Scratch scratch;
        const std::filesystem::path file = scratch.path() / ("x" + repeated("é", 127));
        writeAtomically(file, {"new"});
        QCOMPARE(contentsOf(file), "new");
    }
#endif

    static void aWriteKeepsEveryByteAndReplacesTheFile() {
        const Scratch scratch;
        const std::filesystem::path file = os::toPath(scratch.file("игра 1.json", "old"));
        const std::string bytes("a\nb\r\n\x1A\0c", 8);
        writeAtomically(file, {bytes});
        QCOMPARE(readFile(file, {kilobyte, "a test"}), bytes);
        QCOMPARE(filesIn(scratch), 1);
    }

    static void aStoppedWriteLeavesTheEarlierFile() {
        const Scratch scratch;
        const std::string file = scratch.file("table", "old");
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(WriteError,
                                 writeAtomically(file, {"new"}, os::Durability::Cached, stop.get_token()));
        QCOMPARE(contentsOf(file), "old");
        QCOMPARE(filesIn(scratch), 1);
    }

    static void filesAreWrittenTogetherOrNotAtAll() {
        const Scratch scratch;
        const FileToWrite sheets{scratch.file("sheets", "old"), {"new"}};
        const FileToWrite fresh{scratch.path() / "fresh", {"new"}};
        for (const std::string& impossible : {std::string("no/folder"), repeated("long", 100)}) {
            QVERIFY_THROWS_EXCEPTION(WriteError,
                                     writeTogether({sheets, fresh, {scratch.path() / impossible, {"new"}}}));
            QCOMPARE(contentsOf(sheets.path), "old");
            QCOMPARE(filesIn(scratch), 1);
        }
        writeTogether({sheets, fresh});
        QCOMPARE(contentsOf(sheets.path) + contentsOf(fresh.path), "newnew");
        QCOMPARE(filesIn(scratch), 2);
    }

#ifdef Q_OS_UNIX
    static void filesThatAreInPlaceAreTakenBackIfTheLastFails() {
        const Scratch scratch;
        const FileToWrite sheets{scratch.file("sheets", "old"), {"new"}};
        // A socket is no file to write into, which shows only when its turn comes.
        const std::filesystem::path last = scratch.path() / "last";
        if (::mknod(last.c_str(), S_IFSOCK | 0600, 0) != 0) {
            QSKIP("this system does not let a user make such a file");
        }
        QVERIFY_THROWS_EXCEPTION(
            WriteError, writeTogether({sheets, {scratch.path() / "fresh", {"new"}}, {last, {"new"}}}));
        QCOMPARE(contentsOf(sheets.path), "old");
        QCOMPARE(filesIn(scratch), 2);
    }
#endif

    static void aWriteClearsUpAfterThoseThatWereKilled() {
        namespace fs = std::filesystem;
        const Scratch scratch;
        const std::string abandoned = scratch.file("sheets.pdf.123.unfinished", "half");
        const std::string inUse = scratch.file("key.pdf.456.unfinished", "half");
        const std::string usersOwn = scratch.file("symphony.unfinished", "half");
        for (const std::string& file : {abandoned, usersOwn}) {
            fs::last_write_time(file, fs::file_time_type::clock::now() - std::chrono::hours(1));
        }
        writeAtomically(scratch.path() / "marks.csv", {"new"});
        QVERIFY(!fs::exists(abandoned) && fs::exists(inUse) && fs::exists(usersOwn));
    }

    static void aFailedWriteIsReported() {
        const Scratch scratch;
        QVERIFY_THROWS_EXCEPTION(WriteError, writeAtomically(scratch.path(), {"x"}));
        QVERIFY_THROWS_EXCEPTION(WriteError, writeAtomically(scratch.path() / "no" / "file", {"x"}));
        QCOMPARE(filesIn(scratch), 0);
    }

    static void aWriteProtectedFileStaysWhole() {
        const Scratch scratch;
        const std::string file = scratch.file("marks.csv", "old");
        std::filesystem::permissions(file, std::filesystem::perms::owner_read);
        QVERIFY_THROWS_EXCEPTION(WriteError, writeAtomically(file, {"new"}));
        QCOMPARE(contentsOf(file), "old");
        QCOMPARE(filesIn(scratch), 1);
    }

    static void onlyAnAbsoluteVariableChoosesAFolder() {
        const Scratch scratch;
        qputenv("XDG_DATA_HOME", os::toText(scratch.path()).c_str());
        QCOMPARE(userFolder(os::Folder::Data), scratch.path() / "slidestar");
        for (const char* relative : {"~/.local/share", "data", ""}) {
            qputenv("XDG_DATA_HOME", relative);
            QCOMPARE(userFolder(os::Folder::Data), os::usualFolder(os::Folder::Data));
        }
    }

    static void theTightestControlGroupCounts() {
        const Scratch mount;
        const auto limitsOf = [&](const std::string& membership, const DataRow& files) {
            for (const auto& [name, text] : files) {
                std::filesystem::create_directories((mount.path() / name).parent_path());
                writeFile(mount.path() / name, text);
            }
            const GroupLimits limits = readGroupLimits(mount.file("membership", membership), mount.path());
            return concat(limits.memoryBytes, ' ', limits.cores);
        };
        QCOMPARE(limitsOf("0::/\n", {}), concat(SIZE_MAX, ' ', INT_MAX));
        QCOMPARE(limitsOf("0::/lab/seat/shell\n", {{"lab/memory.max", "9000\n"},
                                                   {"lab/cpu.max", "250000 100000\n"},
                                                   {"lab/seat/memory.max", "4000\n"},
                                                   {"lab/seat/shell/memory.max", "max\n"},
                                                   {"lab/seat/shell/cpu.max", "max 100000\n"},
                                                   {"lab/other/memory.max", "1\n"}}),
                 "4000 3");
        QCOMPARE(limitsOf("5:memory:/job\n3:cpu,cpuacct:/job\n",
                          {{"memory/job/memory.limit_in_bytes", "7000\n"},
                           {"cpu,cpuacct/cpu.cfs_quota_us", "-1\n"},
                           {"cpu,cpuacct/cpu.cfs_period_us", "100000\n"},
                           {"cpu,cpuacct/job/cpu.cfs_quota_us", "50000\n"},
                           {"cpu,cpuacct/job/cpu.cfs_period_us", "100000\n"}}),
                 "7000 1");
    }

    static void wordsAreQuotedForEachShell() {
        QCOMPARE(shellWord("zero,manhattan", os::Shell::Posix), "zero,manhattan");
        QCOMPARE(shellWord("it's $5", os::Shell::Posix), R"('it'\''s $5')");
        QCOMPARE(shellWord(R"(C:\lab\boards.txt)", os::Shell::Cmd), R"(C:\lab\boards.txt)");
        QCOMPARE(shellWord("1 2/3 0", os::Shell::Cmd), "\"1 2/3 0\"");
        QCOMPARE(shellWord("zero,manhattan", os::Shell::Cmd), "\"zero,manhattan\"");
        QCOMPARE(shellWord("a & b\\", os::Shell::Cmd), "\"a & b\\\\\"");
        QCOMPARE(shellWord("5% \"x", os::Shell::Cmd), "\"5\"^%\" \"\\^\"\"x\"");
    }

    static void numbersAreReadWholeOrNotAtAll() {
        QCOMPARE(parseNumber<double>("1.5"), 1.5);
        QCOMPARE(parseNumber<double>("-2e-1"), -0.2);
        QCOMPARE(parseNumber<int>("010"), 10);
        for (const char* text : {"", " 1", "1 ", "1,5", "1.5.", "1e", "0x10", "nan", "inf", "1e999", "--1"}) {
            QVERIFY2(!parseNumber<double>(text), text);
            QVERIFY2(!parseNumber<int>(text), text);
        }
    }
};

SLIDESTAR_SUITE(SystemTest)

} // namespace slidestar::test

#include "system_test.moc"
