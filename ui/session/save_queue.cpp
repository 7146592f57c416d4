#include "ui/session/save_queue.h"

#include "ui/text/sentence.h"

#include <utility>

namespace slidestar::ui {

SaveQueue::SaveQueue() {
    thread_.setMaxThreadCount(1);
    connect(&everySecond_, &QTimer::timeout, this, &SaveQueue::wake);
    everySecond_.start(1000);
}

void SaveQueue::keep(const std::shared_ptr<SharedFolder>& folder,
                     std::vector<SharedFolder::Version> versions) {
    add({folder.get(), [folder, versions = std::move(versions)] { folder->keep(versions); }});
}

void SaveQueue::once(std::function<void()> save) {
    add({nullptr, std::move(save)});
}

void SaveQueue::add(Save save) {
    const std::scoped_lock lock(mutex_);
    std::erase_if(saves_, [&](const auto& each) { return save.folder && each->folder == save.folder; });
    saves_.push_back(std::make_shared<const Save>(std::move(save)));
    wake();
}

bool SaveQueue::flush() {
    thread_.clear();
    thread_.waitForDone();
    return runAll();
}

void SaveQueue::wake() {
    thread_.clear();
    thread_.start([this] { runAll(); });
}

bool SaveQueue::runAll() {
    std::unique_lock lock(mutex_);
    const std::vector<std::shared_ptr<const Save>> saves = saves_;
    lock.unlock();

    QString failure;
    for (const std::shared_ptr<const Save>& save : saves) {
        try {
            save->run();
            if (save->folder == nullptr) {
                const std::scoped_lock again(mutex_);
                std::erase(saves_, save);
            }
        } catch (const std::exception& error) {
            failure = sentence(error);
        }
    }
    QMetaObject::invokeMethod(this, [this, failure] { report(failure); }, Qt::QueuedConnection);
    return failure.isEmpty();
}

void SaveQueue::report(const QString& failure) {
    if (failure.isEmpty() && !failure_.isEmpty()) {
        emit recovered(std::exchange(failure_, {}));
    } else if (!failure.isEmpty() && failure_.isEmpty()) {
        failure_ = tr("%1 Slidestar keeps trying.").arg(failure);
        emit failed(failure_);
    }
}

} // namespace slidestar::ui
