#include "core/comparison/report/result_rows.h"

#include "core/puzzle/notation.h"
#include "core/search/algorithms.h"

namespace slidestar {

namespace {

template <class Value>
FieldValue orNull(const std::optional<Value>& value) {
    return value ? FieldValue(*value) : FieldValue();
}

void addSummary(std::vector<ReportRow>& rows, const Tally::Line& line, const Tally::Summary& summary,
                std::optional<int> depth) {
    const Contender& contender = line.contender;
    const AlgorithmInfo& algorithm = info(contender.algorithm);
    for (std::size_t index = 0; index < line.metrics().size(); ++index) {
        const std::optional<Statistics>& statistics = summary[index];
        const auto field = [&](auto member) {
            return statistics ? numberField((*statistics).*member) : FieldValue();
        };
        rows.push_back({{"heuristic", contender.heuristic ? contender.heuristic->name() : FieldValue()},
                        {"metric", line.metrics()[index].name},
                        {"count", std::uint64_t{statistics ? statistics->count : 0}},
                        {"min", field(&Statistics::min)},
                        {"median", field(&Statistics::median)},
                        {"mean", field(&Statistics::mean)},
                        {"max", field(&Statistics::max)},
                        {"stddev", field(&Statistics::stddev)},
                        {"algorithm", algorithm.name},
                        {"weight", algorithm.usesWeight() ? numberField(contender.weight) : FieldValue()}});
        if (depth) {
            rows.back().push_back({"depth", numberField(depth)});
        }
        rows.back() = withCosts(rows.back(), line.costs);
    }
}

} // namespace

ReportRow resultRow(const Puzzle& puzzle, const Result& result) {
    ReportRow row{{"board", toText(puzzle.start())},
                  {"goal", toText(puzzle.goal())},
                  {"algorithm", info(result.algorithm).name},
                  {"heuristic", result.heuristic.empty() ? FieldValue() : result.heuristic},
                  {"status", statusName(result.status)},
                  {"moves", result.solved() ? toText(result.moves) : FieldValue()}};
    for (const Metric& each : metrics(false)) {
        const bool mayBeWhole = each.unit == Metric::Unit::Count || &each == &metric("h_start");
        row.push_back({each.name, mayBeWhole ? numberField(each.of(result)) : orNull(each.of(result))});
        if (row.back().name == "length") {
            row.push_back({"proven_optimal", result.provenOptimal});
        }
    }
    row.push_back({"weight", numberField(result.weight)});
    if (result.algorithm == Algorithm::ByHand) {
        std::vector<ReportRow> stages;
        stages.reserve(result.stages.size());
        for (const Stage& stage : result.stages) {
            stages.push_back({{"tiles", std::vector<int>(stage.tiles.begin(), stage.tiles.end())},
                              {"moves", toText(stage.moves)},
                              {"says", stage.says}});
        }
        row.push_back(listField("stages", std::move(stages)));
    }
    row.push_back({"cost", numberField(metric("cost").of(result))});
    row.push_back(costsField(puzzle.costs()));
    return row;
}

std::vector<ReportRow> summaryRows(std::span<const Tally::Line> lines) {
    std::vector<ReportRow> rows;
    for (const Tally::Line& line : lines) {
        addSummary(rows, line, line.statistics, std::nullopt);
    }
    return rows;
}

std::vector<ReportRow> summaryRowsByDepth(std::span<const Tally::Line> lines) {
    std::vector<ReportRow> rows;
    for (const Tally::Line& line : lines) {
        for (const auto& [depth, summary] : line.byDepth) {
            addSummary(rows, line, summary, depth);
        }
    }
    return rows;
}

std::vector<ReportRow> summaryWithEndings(const ExperimentResults& results) {
    std::vector<ReportRow> rows = summaryRows(results.lines);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const Tally::Line& line = results.lines[row / results.lines.front().metrics().size()];
        const std::uint64_t unsolvable = line.count(Status::Unsolvable);
        rows[row].insert(rows[row].end(), {{"at_limit", std::uint64_t{line.atLimit()}},
                                           {"unsolvable", unsolvable},
                                           {"stopped", results.boards - line.count(Status::Solved) -
                                                           line.atLimit() - unsolvable},
                                           {"longer", std::uint64_t{line.longer}}});
    }
    return rows;
}

ReportRow checkRow(const CheckReport& report) {
    const std::optional<CheckReport::Counterexample>& example = report.counterexample;
    return withCosts({{"heuristic", report.heuristic},
                      {"states", std::uint64_t{report.states}},
                      {"exhaustive", report.exhaustive},
                      {"admissible", orNull(report.admissible)},
                      {"consistent", orNull(report.consistent)},
                      {"overestimated_states", std::uint64_t{report.overestimated}},
                      {"largest_overestimate", numberField(report.largestOverestimate)},
                      {"mean_h", report.meanEstimate},
                      {"mean_distance", report.meanDistance},
                      {"counterexample.board", example ? toText(example->board) : FieldValue()},
                      {"counterexample.h", example ? numberField(example->h) : FieldValue()},
                      {"counterexample.distance", example ? numberField(example->distance) : FieldValue()}},
                     report.costs);
}

} // namespace slidestar
