#include "core/comparison/experiment/tally.h"

#include <algorithm>

namespace slidestar {

namespace {

Tally::Summary summaryOf(std::span<const Result* const> results) {
    Tally::Summary summary;
    for (const Metric& metric : metrics(true)) {
        std::vector<double> values;
        for (const Result* result : results) {
            if (const std::optional<double> value = metric.of(*result)) {
                values.push_back(*value);
            }
        }
        summary.push_back(statisticsOf(std::move(values)));
    }
    return summary;
}

} // namespace

Tally::Tally(const Batch& batch) : batch_(batch) {
    const Costs costs = batch.costs();
    for (const Contender& contender : batch.contenders()) {
        lines_.push_back({contender, costs});
    }
    solved_.resize(lines_.size());
}

void Tally::add(const Run& run) {
    Line& line = lines_[run.contender];
    const Result& result = run.result;
    if (line.endings.empty()) {
        line.contender.resolveAs(result);
    }
    ++line.endings[result.status];
    const std::optional<int> planned = batch_.depthAt ? batch_.depthAt(run.board) : std::nullopt;
    if (planned) {
        plannedDepths_.insert(*planned);
    }
    if (!result.solved()) {
        return;
    }
    solved_[run.contender].push_back({run.board, result});
    const Lengths first{result.length(), result.cost, planned};
    Lengths& lengths = lengths_.try_emplace(run.board, first).first->second;
    lengths.shortestFound = std::min(lengths.shortestFound, result.length());
    lengths.cheapestFound = std::min(lengths.cheapestFound, result.cost);
    if (result.provenOptimal && !result.costs.given()) {
        lengths.distance = result.length();
    }
}

void Tally::measureDepths(const std::stop_token& stop) {
    constexpr double secondsToMeasure = 20; // the runs' own limit may be too short to prove anything
    const Method method{.threads = batch_.method.threads,
                        .tables = batch_.method.tables ? batch_.method.tables : openTableStore()};
    for (auto& [board, lengths] : lengths_) {
        if (lengths.distance || stop.stop_requested()) {
            continue;
        }
        if (const Puzzle puzzle = batch_.puzzleAt(board).with({}); puzzle.shape().cells() <= 16) {
            const Result result = solve(puzzle, method, {secondsToMeasure, batch_.limits.memoryBytes}, stop);
            lengths.distance = result.provenOptimal ? std::optional(result.length()) : std::nullopt;
        }
    }
}

std::vector<Tally::Line> Tally::lines() const {
    std::vector<Line> lines = lines_;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        Line& line = lines[index];
        std::vector<const Result*> all;
        std::map<int, std::vector<const Result*>> byDepth;
        for (const int depth : plannedDepths_) {
            byDepth.try_emplace(depth);
        }
        for (const auto& [board, lengths] : lengths_) {
            byDepth.try_emplace(lengths.depth());
        }
        for (const Sample& sample : solved_[index]) {
            const Lengths& lengths = lengths_.at(sample.board);
            line.longer += sample.result.cost > lengths.cheapestFound ? 1 : 0;
            all.push_back(&sample.result);
            byDepth[lengths.depth()].push_back(&sample.result);
        }
        line.statistics = summaryOf(all);
        for (const auto& [depth, results] : byDepth) {
            line.byDepth[depth] = summaryOf(results);
        }
    }
    return lines;
}

} // namespace slidestar
