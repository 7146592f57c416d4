#include "ui/jobs/job.h"

#include "core/system/deadline.h"
#include "core/system/os.h"
#include "ui/text/sentence.h"

#include <QCoreApplication>
#include <QMetaMethod>

#include <atomic>
#include <tuple>

namespace slidestar::ui {

/// The thread of one run. Its destructor waits for it.
class Job::Worker final : public QThread {
public:
    explicit Worker(std::function<void(std::stop_token)> body) : body_(std::move(body)) {
        setStackSize(os::largeStack);
    }
    ~Worker() override {
        wait();
        std::ignore = ended(); // shows the thread sanitizer what wait() has ensured
    }

    void stop() { stop_.request_stop(); }
    [[nodiscard]] bool ended() const { return ended_; }

private:
    void run() override {
        body_(stop_.get_token());
        ended_ = true;
    }

    std::function<void(std::stop_token)> body_;
    std::stop_source stop_;
    std::atomic<bool> ended_ = false;
};

Job::Job(QObject* parent) : QObject(parent) {
    connect(this, &Job::posted, this, &Job::deliver, Qt::QueuedConnection);
}

Job::~Job() {
    stop();
    workers_.clear();
}

void Job::stop() {
    for (const std::unique_ptr<Worker>& worker : workers_) {
        worker->stop();
    }
}

void Job::cancel() {
    stop();
    ++current_;
    setRunning(false);
}

void Job::launch(std::function<Step(const Link&)> work) {
    stop();
    workers_.remove_if([](const std::unique_ptr<Worker>& worker) { return worker->ended(); });

    const auto post = [this, number = ++current_](Step step) {
        {
            const std::scoped_lock lock(inboxMutex_);
            inbox_.emplace_back(number, std::move(step));
        }
        emit posted(QPrivateSignal());
    };
    auto body = [this, work = std::move(work), post](std::stop_token token) {
        const Link link{std::move(token), post};
        Step finish;
        try {
            finish = work(link);
        } catch (const Interrupted&) {
            finish = [] {};
        } catch (const std::bad_alloc&) {
            finish = [this] { fail(tr("There is not enough memory for that.")); };
        } catch (const std::exception& error) {
            finish = [this, message = sentence(error)] { fail(message); };
        }
        link.post([this, finish] {
            setRunning(false);
            finish();
        });
    };
    Worker& worker = *workers_.emplace_back(std::make_unique<Worker>(std::move(body)));
    worker.start();
    setRunning(true);
    if (!worker.isRunning() && !worker.isFinished()) {
        post([this] {
            setRunning(false);
            fail(tr("The system has no thread to spare for that."));
        });
    }
}

void Job::deliver() {
    std::unique_lock lock(inboxMutex_);
    const auto [number, step] = std::move(inbox_.front());
    inbox_.pop_front();
    lock.unlock();
    if (number == current_) {
        step();
    }
}

void Job::fail(const QString& message) {
    emit gaveUp();
    if (isSignalConnected(QMetaMethod::fromSignal(&Job::failed))) {
        emit failed(message);
        return;
    }
    JobFailure failure(message);
    for (QObject* owner = parent(); owner != nullptr && !failure.isAccepted(); owner = owner->parent()) {
        QCoreApplication::sendEvent(owner, &failure);
    }
}

void Job::setRunning(bool running) {
    if (std::exchange(running_, running) != running) {
        emit runningChanged(running);
    }
}

} // namespace slidestar::ui
