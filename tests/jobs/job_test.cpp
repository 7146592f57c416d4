#include "core/system/deadline.h"
#include "tests/support/suite.h"
#include "ui/jobs/job.h"

#include <QSignalSpy>

#include <latch>
#include <numeric>
#include <thread>

namespace slidestar::test {

class JobTest : public QObject {
    Q_OBJECT

    using Link = ui::Job::Link;

    static bool ends(const ui::Job& job) {
        return QTest::qWaitFor([&] { return !job.running(); }, 120'000);
    }

    static void awaitStop(const Link& link) {
        while (!link.stop.stop_requested()) {
            std::this_thread::yield();
        }
    }

private slots:
    static void stepsAndThenTheResultArriveOnTheInterfaceThread() {
        ui::Job job;
        const QSignalSpy running(&job, &ui::Job::runningChanged);
        const std::thread::id here = std::this_thread::get_id();
        std::vector<int> arrived;
        const auto note = [&](int number) {
            arrived.push_back(std::this_thread::get_id() == here ? number : -1);
        };
        job.start(
            [&](const Link& link) {
                for (int step = 0; step < 500; ++step) {
                    link.post([&note, step] { note(step); });
                }
                return std::this_thread::get_id() == here ? -1 : 500;
            },
            note);
        QVERIFY(job.running());
        QVERIFY(ends(job));
        std::vector<int> expected(501);
        std::iota(expected.begin(), expected.end(), 0);
        QCOMPARE(arrived, expected);
        QCOMPARE(running.size(), 2);
    }

    static void anyThreadMayPost() {
        ui::Job job;
        int sum = 0;
        job.start(
            [&](const Link& link) {
                std::array<std::jthread, 4> helpers;
                for (std::jthread& helper : helpers) {
                    helper = std::jthread([&] {
                        for (int step = 0; step < 500; ++step) {
                            link.post([&sum] { ++sum; });
                        }
                    });
                }
                return 1;
            },
            [&](int one) { sum += one; });
        QVERIFY(ends(job));
        QCOMPARE(sum, 2001);
    }

    static void aStoppedRunStillDelivers() {
        ui::Job job;
        std::string result;
        job.start(
            [](const Link& link) {
                awaitStop(link);
                return std::string(100, 'x');
            },
            [&](std::string text) { result = std::move(text); });
        job.stop();
        QVERIFY(ends(job));
        QCOMPARE(result.size(), 100U);
    }

    static void staleRunsAreStoppedAndNeverHeard() {
        constexpr int staleRuns = 50;
        std::latch posted(staleRuns);
        std::vector<int> heard;
        const auto hear = [&](int number) { heard.push_back(number); };
        ui::Job job;
        for (int number = 0; number < staleRuns; ++number) {
            job.start(
                [&, number](const Link& link) {
                    awaitStop(link);
                    link.post([&hear, number] { hear(number); });
                    posted.count_down();
                    return number;
                },
                hear);
            if (number % 2 == 0) {
                job.cancel();
                QVERIFY(!job.running());
            }
        }
        job.start(
            [&](const Link& /*link*/) {
                posted.wait();
                return -1;
            },
            hear);
        QVERIFY(ends(job));
        QCOMPARE(heard, std::vector{-1});
    }

    static void whatWorkThrowsBecomesASentence() {
        ui::Job job;
        QStringList messages;
        connect(&job, &ui::Job::failed, &job, [&](const QString& message) { messages << message; });
        const auto fail = [&](const auto& error) {
            job.start([error](const Link& /*link*/) -> int { throw std::decay_t<decltype(error)>(error); },
                      [&](int /*result*/) { messages << "a result"; });
            return ends(job);
        };
        QVERIFY(fail(std::runtime_error("no such board")));
        QVERIFY(fail(Interrupted()));
        QVERIFY(fail(std::bad_alloc()));
        QCOMPARE(messages, QStringList({"No such board.", "There is not enough memory for that."}));
    }

    static void destroyingAJobWaitsForItsWork() {
        int written = 0;
        bool heard = false;
        {
            ui::Job job;
            job.start(
                [&](const Link& link) {
                    awaitStop(link);
                    return written = 7;
                },
                [&](int /*result*/) { heard = true; });
        }
        QCOMPARE(written, 7);
        QCoreApplication::processEvents();
        QVERIFY(!heard);
    }
};

SLIDESTAR_SUITE(JobTest)

} // namespace slidestar::test

#include "job_test.moc"
