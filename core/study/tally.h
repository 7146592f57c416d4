#pragma once

#include "core/study/batch.h"
#include "core/study/metrics.h"
#include "core/study/statistics.h"

#include <map>

namespace slidestar {

/// Gathers an experiment's runs, and describes them heuristic by heuristic.
class Tally {
public:
    /// How one heuristic fared. Only solved runs enter the statistics; the others are counted.
    struct Line {
        std::string heuristic;
        std::map<Status, std::size_t> endings = {};
        /// For each of metrics().
        std::vector<std::optional<Statistics>> statistics = {};
        /// For each of metrics(): the mean over the boards of each depth.
        std::vector<std::map<int, double>> meanByDepth = {};
        /// Boards on which another heuristic found a shorter solution.
        std::size_t longer = 0;

        [[nodiscard]] std::size_t count(Status status) const {
            return endings.contains(status) ? endings.at(status) : 0;
        }
        [[nodiscard]] std::size_t atLimit() const {
            return count(Status::TimeLimit) + count(Status::MemoryLimit) + count(Status::DepthLimit);
        }
    };

    explicit Tally(std::span<const HeuristicChoice> heuristics);

    void add(const Run& run);

    /// A board's depth is the shortest solution that any heuristic found for it.
    [[nodiscard]] std::vector<Line> lines() const;

private:
    struct Sample {
        std::size_t board;
        Result result;
    };

    std::vector<Line> lines_;
    std::vector<std::vector<Sample>> solved_;
    std::map<std::size_t, int> depths_;
};

} // namespace slidestar
