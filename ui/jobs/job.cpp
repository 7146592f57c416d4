#include "ui/jobs/job.h"

#include "core/system/deadline.h"
#include "ui/text/wording.h"

namespace slidestar::ui {

Job::~Job() {
    stop();
    for (const Worker& worker : workers_) {
        worker.thread->wait();
    }
}

void Job::stop() {
    for (Worker& worker : workers_) {
        worker.stop.request_stop();
    }
}

void Job::cancel() {
    stop();
    ++current_;
    setRunning(false);
}

void Job::launch(std::function<Step(const Link&)> work) {
    stop();
    std::erase_if(workers_,
                  [](const Worker& worker) { return worker.thread->isFinished() && worker.thread->wait(); });

    const auto post = [this, number = ++current_](Step step) {
        const auto unlessStale = [this, number, step = std::move(step)] {
            if (number == current_) {
                step();
            }
        };
        QMetaObject::invokeMethod(this, unlessStale, Qt::QueuedConnection);
    };
    Worker& worker = workers_.emplace_back();
    worker.thread.reset(
        QThread::create([this, work = std::move(work), link = Link{worker.stop.get_token(), post}] {
            Step finish;
            try {
                finish = work(link);
            } catch (const Interrupted&) {
                finish = [] {};
            } catch (const std::bad_alloc&) {
                finish = [this] { emit failed(tr("There is not enough memory for that.")); };
            } catch (const std::exception& error) {
                finish = [this, message = sentence(error)] { emit failed(message); };
            }
            link.post([this, finish] {
                setRunning(false);
                finish();
            });
        }));
    worker.thread->setStackSize(8 << 20); // as on Linux; macOS would give a deep search only 512 KB
    worker.thread->start();
    setRunning(true);
}

void Job::setRunning(bool running) {
    if (std::exchange(running_, running) != running) {
        emit runningChanged(running);
    }
}

} // namespace slidestar::ui
