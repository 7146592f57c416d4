#pragma once

#include <QEvent>
#include <QObject>
#include <QThread>

#include <deque>
#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <stop_token>

namespace slidestar::ui {

/// Goes up from a failed job through its parents, until one accepts it and shows the message.
struct JobFailure : QEvent {
    explicit JobFailure(QString text) : QEvent(QEvent::User), message(std::move(text)) { ignore(); }

    QString message;
};

/// Runs one piece of work at a time on a QThread, and hands its result to the interface thread.
///
/// Runs are numbered. Starting another, or cancelling, makes the earlier ones stale: they are asked to stop,
/// and whatever they still send is dropped. Work must own what it reads, since it may outlive its page.
class Job : public QObject {
    Q_OBJECT

public:
    using Step = std::function<void()>;

    /// The work's link to the interface.
    struct Link {
        std::stop_token stop;
        /// Runs a step on the interface thread, unless this run is stale by then. Any thread may call it.
        std::function<void(Step)> post;
    };

    explicit Job(QObject* parent = nullptr);
    ~Job() override;

    /// Calls `work(link)` in the background, and then `done` with what it returned.
    template <class Work, class Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)](const Link& link) -> Step {
            auto value = std::make_shared<decltype(work(link))>(work(link));
            return [done, value] { done(std::move(*value)); };
        });
    }

    [[nodiscard]] bool running() const { return running_; }

    /// Asks the work to end early. Its result still arrives.
    void stop();
    /// Stops the work and drops its result.
    void cancel();

signals:
    void runningChanged(bool running);
    /// The work threw instead of returning, so no result comes.
    void gaveUp();
    /// Follows gaveUp(), with a sentence for the user. Whoever connects to this must show it. If nobody does,
    /// it goes to the window as a JobFailure.
    void failed(const QString& message);
    /// A step has been added to the inbox.
    void posted(QPrivateSignal);

private:
    class Worker;

    void launch(std::function<Step(const Link&)> work);
    void deliver();
    void fail(const QString& message);
    void setRunning(bool running);

    /// Steps on their way to the interface thread, with the numbers of their runs. They pass through here and
    /// not through Qt's event queue, whose locks the thread sanitizer cannot see.
    std::deque<std::pair<std::uint64_t, Step>> inbox_;
    std::mutex inboxMutex_;
    std::list<std::unique_ptr<Worker>> workers_;
    std::uint64_t current_ = 0;
    bool running_ = false;
};

} // namespace slidestar::ui
