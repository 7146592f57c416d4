#include "tests/cli/terminal.h"
#include "tests/support/examples.h"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>

namespace slidestar::test {

/// Signals, devices and terminals as Linux and macOS have them.
class UnixTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

    /// One result comes at once, and the next never.
    void startEndlessWork(QProcess& process) const {
        terminal_.start(process,
                        {"solve", "--file", terminal_.file("two.txt", concat("1 2/0 3\n", hopeless5x5)),
                         "--algorithm", "ida", "--heuristic", "manhattan", "--format", "json"});
        QVERIFY(process.waitForReadyRead(-1));
    }

    static bool waitUntilFull(int pipe) {
        int waiting = 0;
        const auto full = [&] {
            QTest::qSleep(100);
            const int before = waiting;
            return ::ioctl(pipe, FIONREAD, &waiting) == 0 && waiting > 0 && waiting == before;
        };
        return QTest::qWaitFor(full, 120'000);
    }

    /// With as little stack as macOS gives a thread.
    [[nodiscard]] Ending runOnASmallStack(const Arguments& arguments) const {
        QProcess process;
        process.setChildProcessModifier([] {
            const rlimit small{512 << 10, 512 << 10};
            ::setrlimit(RLIMIT_STACK, &small);
        });
        terminal_.start(process, arguments);
        return Terminal::finish(process);
    }

private slots:
    void anInterruptFromAProgramGives130AndKeepsTheFinishedResults() {
        QProcess process;
        startEndlessWork(process);
        ::kill(static_cast<pid_t>(process.processId()), SIGINT);
        const Ending ending = Terminal::finish(process);
        QCOMPARE(ending.code, 130);
        // The second search has a line only if it had begun.
        const std::string statuses = ending.fields({"status"});
        QVERIFY2(statuses == "solved; cancelled" || statuses == "solved", statuses.c_str());
    }

    void ctrlCOnTheKeyboardEndsAShellsLoop() {
        const int keyboard = ::posix_openpt(O_RDWR | O_NOCTTY);
        QCOMPARE_GE(keyboard, 0);
        QCOMPARE(::grantpt(keyboard), 0);
        QCOMPARE(::unlockpt(keyboard), 0);
        const std::string device = ::ptsname(keyboard); // NOLINT(concurrency-mt-unsafe): one thread
        QProcess process;
        process.setChildProcessModifier([&] {
            ::setsid();
            ::ioctl(::open(device.c_str(), O_RDWR), TIOCSCTTY, 0);
        });
        startEndlessWork(process);
        QCOMPARE(::write(keyboard, "\x03", 1), 1);
        QVERIFY(Terminal::finish(process).fields({"status"}).starts_with("solved"));
        QCOMPARE(process.exitStatus(), QProcess::CrashExit);
        QCOMPARE(process.exitCode(), SIGINT);
        ::close(keyboard);
    }

    void anInterruptLeavesTheOldOutputFile() {
        const std::string path = terminal_.file("boards.out", "old");
        QProcess process;
        terminal_.start(process, {"solve", "867254301", "--costs", "2=300,5=300", "--algorithm", "ida",
                                  "--output", path});
        process.setReadChannel(QProcess::StandardError);
        QVERIFY(process.waitForReadyRead(-1)); // it says that it circles
        ::kill(static_cast<pid_t>(process.processId()), SIGINT);
        VERIFY_HOLDS(Terminal::finish(process).err, "boards.out was not written");
        QCOMPARE(contentsOf(path), "old");
    }

    void latexSheetsFollowTheLocale() {
        for (const auto& [locale, paper] :
             {std::pair("en_US.UTF-8", "letterpaper"), {"en_GB.UTF-8", "a4paper"}}) {
            qputenv("LC_ALL", locale);
            const Ending ending = terminal_.run(wordsOf("worksheet --count 1 --seed 1 --format latex"));
            qunsetenv("LC_ALL");
            VERIFY_HOLDS(ending.out, paper);
        }
    }

    void anInterruptIsHeardWhileThePipeIsFull() {
        std::array<int, 2> ends{};
        QCOMPARE(::pipe(ends.data()), 0);
        QProcess process;
        process.setChildProcessModifier([&] { ::dup2(ends[1], STDOUT_FILENO); });
        terminal_.start(process, {"shuffle", "--seed", "1", "--count", "1000000000"});
        QVERIFY(waitUntilFull(ends[0]));
        ::kill(static_cast<pid_t>(process.processId()), SIGINT);
        QCOMPARE(Terminal::finish(process).code, 130);
        std::ranges::for_each(ends, ::close);
    }

    void outputIsWholeThroughAFullPipeThatDoesNotBlock() {
        const Arguments arguments = wordsOf("shuffle --seed 1 --count 20000");
        std::array<int, 2> ends{};
        QCOMPARE(::pipe(ends.data()), 0);
        QCOMPARE(::fcntl(ends[1], F_SETFL, O_NONBLOCK), 0);
        QProcess process;
        process.setChildProcessModifier([&] { ::dup2(ends[1], STDOUT_FILENO); });
        terminal_.start(process, arguments);
        ::close(ends[1]);
        QVERIFY(waitUntilFull(ends[0]));
        QFile output;
        QVERIFY(output.open(ends[0], QIODevice::ReadOnly, QFile::AutoCloseHandle));
        QCOMPARE(output.readAll().toStdString(), terminal_.run(arguments).out);
        QCOMPARE(Terminal::finish(process).code, 0);
    }

    void inputIsWholeThroughAnEmptyPipeThatDoesNotBlock() {
        QProcess process;
        process.setChildProcessModifier([] { ::fcntl(STDIN_FILENO, F_SETFL, O_NONBLOCK); });
        terminal_.start(process, wordsOf("solve --file - --format json"));
        for (const char* board : {"1 2/0 3\n", "0 1/3 2\n"}) {
            QVERIFY(!process.waitForFinished(300));
            process.write(board);
        }
        QCOMPARE(Terminal::finish(process).fields({"length"}), "1; 2");
    }

    void recursiveSearchesGoToTheirDepthLimitOnASmallStack() {
        // An estimate that is far too high at the start alone sends them down at once.
        const std::string script = terminal_.file("deep.lua", R"(function heuristic(board)
            return board.at[1][1] == 24 and board.at[5][4] == 1 and board.at[5][5] == 0 and 6000 or 0
        end)");
        const std::string boards = terminal_.file("twice.txt", concat(hopeless5x5, '\n', hopeless5x5));
        for (const char* threads : {"1", "3"}) {
            const Ending ending =
                runOnASmallStack({"experiment", "--file", boards, "--algorithms", "ida,rbfs", "--heuristics",
                                  script, "--threads", threads, "--time-limit", "1", "--format", "json"});
            QCOMPARE(ending.fields({"max_depth"}), "5000; 5000; 5000; 5000");
        }
    }

    void aTraceThatNobodyReadsEndsTheSearch() {
        for (const char* format : {"text", "json"}) {
            std::array<int, 2> ends{};
            QCOMPARE(::pipe(ends.data()), 0);
            QProcess process;
            process.setChildProcessModifier([&] {
                ::dup2(ends[1], STDOUT_FILENO);
                ::dup2(ends[1], STDERR_FILENO);
                ::close(ends[0]);
            });
            terminal_.start(process, {"solve", hopeless5x5, "--algorithm", "ida", "--heuristic", "manhattan",
                                      "--trace", "--format", format});
            ::close(ends[1]);
            std::string first(9, ' ');
            QCOMPARE(::read(ends[0], first.data(), first.size()), 9);
            QCOMPARE(first, "expand 1:");
            ::close(ends[0]);
            QCOMPARE(Terminal::finish(process).code, 2);
        }
    }

#ifdef Q_OS_LINUX
    void outputThatCannotBeWrittenIsReported() {
        for (const Arguments& arguments :
             {Arguments{"solve", depth24}, {"shuffle", "--seed", "1"}, {"--help"}}) {
            QProcess process;
            process.setStandardOutputFile("/dev/full");
            terminal_.start(process, arguments);
            VERIFY_HOLDS(Terminal::finish(process).refusal(), "cannot write to standard output");
        }
        VERIFY_HOLDS(terminal_.run({"solve", depth24, "--log", "/dev/full"}).refusal(),
                     "cannot write /dev/full");
    }
#endif
};

SLIDESTAR_SUITE(UnixTest)

} // namespace slidestar::test

#include "unix_test.moc"
