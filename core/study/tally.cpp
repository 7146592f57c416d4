#include "core/study/tally.h"

#include <algorithm>
#include <numeric>

namespace slidestar {

Tally::Tally(std::span<const HeuristicChoice> heuristics) : solved_(heuristics.size()) {
    for (const HeuristicChoice& heuristic : heuristics) {
        lines_.push_back({heuristic.name()});
    }
}

void Tally::add(const Run& run) {
    Line& line = lines_[run.heuristic];
    if (line.endings.empty() && !run.result.heuristic.empty()) {
        line.heuristic = run.result.heuristic; // what "auto" came to
    }
    ++line.endings[run.result.status];
    if (run.result.solved()) {
        solved_[run.heuristic].push_back({run.board, run.result});
        int& depth = depths_.try_emplace(run.board, run.result.length()).first->second;
        depth = std::min(depth, run.result.length());
    }
}

std::vector<Tally::Line> Tally::lines() const {
    std::vector<Line> lines = lines_;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        Line& line = lines[index];
        line.longer = std::ranges::count_if(solved_[index], [&](const Sample& sample) {
            return sample.result.length() > depths_.at(sample.board);
        });
        for (const Metric& metric : metrics()) {
            std::vector<double> values;
            std::map<int, std::vector<double>> byDepth;
            for (const Sample& sample : solved_[index]) {
                if (const std::optional<double> value = metric.of(sample.result)) {
                    values.push_back(*value);
                    byDepth[depths_.at(sample.board)].push_back(*value);
                }
            }
            line.statistics.push_back(statisticsOf(std::move(values)));
            std::map<int, double>& means = line.meanByDepth.emplace_back();
            for (const auto& [depth, atDepth] : byDepth) {
                means[depth] = std::accumulate(atDepth.begin(), atDepth.end(), 0.0) /
                               static_cast<double>(atDepth.size());
            }
        }
    }
    return lines;
}

} // namespace slidestar
