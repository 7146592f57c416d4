#pragma once

#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <functional>
#include <mutex>

namespace slidestar::ui {

/// Runs saves one after another, away from the interface thread. One that fails is tried again every second
/// until it works.
class SaveQueue : public QObject {
    Q_OBJECT

public:
    /// Throws if it fails.
    using Save = std::function<void()>;

    SaveQueue();
    /// Gives what is waiting one more try.
    ~SaveQueue() override;

    void add(Save save) { replace({}, std::move(save)); }
    /// Takes the place of a save of the same name that is still waiting.
    void replace(const std::string& name, Save save);

    /// Tries all that is waiting, and returns whether all is saved.
    bool flush();
    [[nodiscard]] bool busy() const { return thread_.activeThreadCount() > 0; }

signals:
    /// For the first of a run of failures. The text is for the user.
    void failed(const QString& text);
    /// What failed() said is no longer true.
    void recovered(const QString& text);

private:
    struct Waiting {
        std::string name;
        Save save;
    };

    void wake();
    void runWaiting();
    void report(const QString& failure);

    std::mutex mutex_;
    std::vector<Waiting> waiting_;
    QString failure_;
    QTimer retry_;
    QThreadPool thread_;
};

} // namespace slidestar::ui
