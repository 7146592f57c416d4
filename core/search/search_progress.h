#pragma once

#include "core/search/solve.h"
#include "core/system/deadline.h"

namespace slidestar {

/// How far a solve has come, and where its time went. It tells the observer some thirty times a second. For
/// the solving thread only.
class SearchProgress {
public:
    /// The observer may be null.
    SearchProgress(const Deadline& deadline, Observer* observer) : deadline_(deadline), observer_(observer) {}

    void searched(const Counters& counters, int lowerBound, bool circling) {
        progress_.circling = circling;
        progress_.counters = counters;
        progress_.lowerBound = lowerBound;
        progress_.tablesBuilt.reset();
        publish();
    }
    void builtTables(double share) {
        progress_.tablesBuilt = share;
        publish();
    }
    void foundSolution(int length, Cost cost) { progress_.best = PathSize{length, cost}; }

    /// Runs `make`, which builds or loads a table, and counts its time as set-up.
    template <class Make>
    auto setUp(Make make) {
        const AddsTimeTo timer{setupSeconds_};
        return make();
    }
    [[nodiscard]] double setupSeconds() const { return setupSeconds_; }
    [[nodiscard]] double searchSeconds() const { return deadline_.elapsed() - setupSeconds_; }

private:
    struct AddsTimeTo {
        double& total;
        Stopwatch watch = {};
        ~AddsTimeTo() { total += watch.seconds(); }
    };

    void publish() {
        constexpr double interval = 0.03;
        if (observer_ != nullptr && deadline_.elapsed() >= progress_.seconds + interval) {
            progress_.seconds = deadline_.elapsed();
            observer_->progressed(progress_);
        }
    }

    const Deadline& deadline_;
    Observer* observer_;
    Progress progress_;
    double setupSeconds_ = 0;
};

} // namespace slidestar
