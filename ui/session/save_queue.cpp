#include "ui/session/save_queue.h"

#include "ui/text/wording.h"

namespace slidestar::ui {

SaveQueue::SaveQueue() {
    thread_.setMaxThreadCount(1);
    retry_.setSingleShot(true);
    retry_.setInterval(1000);
    connect(&retry_, &QTimer::timeout, this, &SaveQueue::wake);
}

SaveQueue::~SaveQueue() {
    flush();
}

void SaveQueue::replace(const std::string& name, Save save) {
    {
        const std::scoped_lock lock(mutex_);
        std::erase_if(waiting_, [&](const Waiting& each) { return !name.empty() && each.name == name; });
        waiting_.push_back({name, std::move(save)});
    }
    wake();
}

bool SaveQueue::flush() {
    thread_.clear();
    thread_.waitForDone();
    runWaiting();
    return waiting_.empty();
}

void SaveQueue::wake() {
    thread_.clear();
    thread_.start([this] { runWaiting(); });
}

void SaveQueue::runWaiting() {
    std::unique_lock lock(mutex_);
    std::vector<Waiting> taken = std::exchange(waiting_, {});
    lock.unlock();

    QString failure;
    std::erase_if(taken, [&failure](const Waiting& each) {
        try {
            each.save();
            return true;
        } catch (const std::exception& error) {
            failure = sentence(error);
            return false;
        }
    });

    lock.lock();
    std::erase_if(taken, [this](const Waiting& each) {
        return !each.name.empty() && std::ranges::count(waiting_, each.name, &Waiting::name) > 0;
    });
    waiting_.insert(waiting_.begin(), taken.begin(), taken.end());
    QMetaObject::invokeMethod(this, [this, failure] { report(failure); }, Qt::QueuedConnection);
}

void SaveQueue::report(const QString& failure) {
    if (failure.isEmpty()) {
        if (!failure_.isEmpty()) {
            emit recovered(std::exchange(failure_, {}));
        }
        return;
    }
    retry_.start();
    if (failure_.isEmpty()) {
        failure_ = tr("%1 Slidestar keeps trying.").arg(failure);
        emit failed(failure_);
    }
}

} // namespace slidestar::ui
