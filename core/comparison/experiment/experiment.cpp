#include "core/comparison/experiment/experiment.h"

#include "core/system/deadline.h"

#include <mutex>

namespace slidestar {

namespace {

class ExperimentRecorder final : public Observer {
public:
    ExperimentRecorder(const Batch& batch, const ExperimentProgress& progress)
        : batch_(batch), progress_(progress),
          results_{.boards = batch.boards, .repeats = repeatsIn(batch).repeats()}, tally_(batch) {}

    void progressed(const Progress& progress) override {
        const std::scoped_lock lock(mutex_);
        if (progress.tablesBuilt) {
            progress_.buildingTables(*progress.tablesBuilt);
        } else {
            reportIfDue(); // for runs that ended just before a long one
        }
    }

    ExperimentResults record(const std::stop_token& stop) && {
        const auto keep = [this](Run run) {
            const std::scoped_lock lock(mutex_);
            tally_.add(run);
            results_.runs.push_back(std::move(run));
            reportIfDue();
        };
        reportIfDue();
        try {
            runBatch(batch_, stop, keep, this);
        } catch (const InputError& error) {
            if (results_.runs.empty()) {
                throw;
            }
            results_.error = error.what();
        }
        results_.seconds = watch_.seconds();
        progress_.measuringDepths();
        tally_.measureDepths(stop);
        results_.lines = tally_.lines();
        results_.running = false;
        return std::move(results_);
    }

private:
    void reportIfDue() {
        const double now = results_.seconds = watch_.seconds();
        const std::size_t done = results_.runs.size();
        if (now >= nextCount_) {
            progress_.ran(done, batch_.boards * batch_.contenders().size());
            nextCount_ = now + 0.05;
        }
        if (now >= nextUpdate_ && std::exchange(runsInUpdate_, done) != done) {
            results_.lines = tally_.lines();
            progress_.updated(results_);
            // Statistics and a copy of many runs are slow. They get a twentieth of the time at most.
            nextUpdate_ = now + std::max(0.3, 20 * (watch_.seconds() - now));
        }
    }

    const Batch& batch_;
    const ExperimentProgress& progress_;
    ExperimentResults results_;
    Tally tally_;
    Stopwatch watch_;
    std::mutex mutex_;
    double nextCount_ = 0;
    double nextUpdate_ = 0;
    std::size_t runsInUpdate_ = 0;
};

} // namespace

ExperimentResults recordExperiment(const Batch& batch, const std::stop_token& stop,
                                   const ExperimentProgress& progress) {
    return ExperimentRecorder(batch, progress).record(stop);
}

} // namespace slidestar
