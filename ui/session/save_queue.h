#pragma once

#include "ui/session/shared_folder.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <memory>
#include <mutex>

namespace slidestar::ui {

/// Does all of a window's saving, away from the interface thread: at once, and then again every second. So a
/// failed save is tried again, and a file that another window has replaced is put back while this one still
/// shows its work.
class SaveQueue : public QObject {
    Q_OBJECT

public:
    SaveQueue();

    /// The queue keeps these versions in the folder, in place of those that it was given before. Others may
    /// then call the folder's hold() or keep() only straight after flush(), as the folder has no lock.
    void keep(const std::shared_ptr<SharedFolder>& folder, std::vector<SharedFolder::Version> versions);
    /// Runs `save` until it has once ended without throwing.
    void once(std::function<void()> save);

    /// Runs every save on the caller's thread, and returns whether they all succeeded.
    bool flush();
    [[nodiscard]] bool busy() const { return thread_.activeThreadCount() > 0; }

signals:
    /// For the first of a run of failures. The text is for the user.
    void failed(const QString& text);
    /// What failed() said is no longer true.
    void recovered(const QString& text);

private:
    struct Save {
        /// Null for one that runs once.
        const SharedFolder* folder;
        std::function<void()> run;
    };

    void add(Save save);
    void wake();
    bool runAll();
    void report(const QString& failure);

    std::mutex mutex_;
    std::vector<std::shared_ptr<const Save>> saves_;
    QString failure_;
    QTimer everySecond_;
    /// Last, so that its thread ends first.
    QThreadPool thread_;
};

} // namespace slidestar::ui
