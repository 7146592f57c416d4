#pragma once

#include "core/system/deadline.h"
#include "ui/pages/experiment/findings.h"

#include <mutex>

namespace slidestar::ui {

/// Runs an experiment in a job, and tells of it as it goes. Its calls may come on any thread.
class Conductor final : public Observer {
public:
    using Report = std::function<void(const QString& text, double done)>;
    using Publish = std::function<void(Findings soFar)>;

    /// `findings` has the set-up. The batch has its boards, and must outlive this.
    Conductor(const Batch& batch, Findings findings, Report report, Publish publish);

    /// Throws InputError if there is no run to show.
    [[nodiscard]] Findings run(const std::stop_token& stop) &&;

    void progressed(const Progress& progress) override;

private:
    void tell();

    const Batch& batch_;
    Findings findings_;
    Report report_;
    Publish publish_;
    Tally tally_;
    Stopwatch watch_;
    std::mutex mutex_;
    double nextReport_ = 0;
    double nextPublishing_ = 0;
    std::size_t published_ = 0;
};

} // namespace slidestar::ui
