#pragma once

#include "core/comparison/experiment/batch.h"
#include "core/comparison/metrics.h"

#include <map>
#include <set>

namespace slidestar {

/// Gathers an experiment's runs, and describes them contender by contender.
class Tally {
public:
    /// For each metric.
    using Summary = std::vector<std::optional<Statistics>>;

    /// How one contender fared. Only solved runs enter the statistics; the others are counted.
    struct Line {
        /// With what "auto" came to in its first run.
        Contender contender;
        Costs costs;
        std::map<Status, std::size_t> endings = {};
        Summary statistics = {};
        /// Over the boards of each depth. Every line has every depth.
        std::map<int, Summary> byDepth = {};
        /// Boards on which another contender found a shorter solution, or with costs a cheaper.
        std::size_t longer = 0;

        /// The metrics to show, which include the cost only if moves have costs.
        [[nodiscard]] std::span<const Metric> metrics() const { return slidestar::metrics(costs.given()); }
        [[nodiscard]] std::size_t count(Status status) const {
            return endings.contains(status) ? endings.at(status) : 0;
        }
        /// Nothing if no solved run of that depth has the metric.
        [[nodiscard]] std::optional<double> meanAt(int depth, const Metric& metric) const {
            const std::optional<Statistics>& values = byDepth.at(depth)[indexOf(metric)];
            return values ? std::optional(values->mean) : std::nullopt;
        }
        [[nodiscard]] std::size_t atLimit() const {
            return count(Status::TimeLimit) + count(Status::MemoryLimit) + count(Status::DepthLimit);
        }
    };

    /// The batch must outlive it.
    explicit Tally(const Batch& batch);

    void add(const Run& run);

    /// A board's depth is in moves, whatever they cost. It is the true distance if the board was made to have
    /// one, or a run proved it, and otherwise the length of the shortest solution found. This call finds the
    /// true distance where it is still unknown, on boards of up to 16 cells.
    void measureDepths(const std::stop_token& stop);

    [[nodiscard]] std::vector<Line> lines() const;

private:
    struct Sample {
        std::size_t board;
        Result result;
    };
    struct Lengths {
        int shortestFound;
        Cost cheapestFound;
        std::optional<int> distance;

        [[nodiscard]] int depth() const { return distance.value_or(shortestFound); }
    };

    const Batch& batch_;
    std::vector<Line> lines_;
    std::vector<std::vector<Sample>> solved_;
    /// For each board that some run solved.
    std::map<std::size_t, Lengths> lengths_;
    /// Those that boards were made to have, solved or not.
    std::set<int> plannedDepths_;
};

} // namespace slidestar
