#include "core/report/result_rows.h"

#include "core/search/algorithms.h"
#include "core/text/notation.h"

namespace slidestar {

namespace {

template <class Value>
FieldValue orNull(const std::optional<Value>& value) {
    return value ? FieldValue(*value) : FieldValue();
}

} // namespace

ReportRow resultRow(const Puzzle& puzzle, const Result& result) {
    ReportRow row{{"board", toText(puzzle.start())},
                  {"goal", toText(puzzle.goal())},
                  {"algorithm", info(result.algorithm).name},
                  {"heuristic", result.heuristic.empty() ? FieldValue() : result.heuristic},
                  {"status", statusName(result.status)},
                  {"moves", result.solved() ? toText(result.moves) : FieldValue()}};
    for (const Metric& each : metrics()) {
        const bool mayBeWhole = each.unit == Metric::Unit::Count || &each == &metric("h_start");
        row.push_back({each.name, mayBeWhole ? numberField(each.of(result)) : orNull(each.of(result))});
        if (row.back().name == "length") {
            row.push_back({"proven_optimal", result.provenOptimal});
        }
    }
    return row;
}

std::vector<ReportRow> summaryRows(std::span<const Tally::Line> lines) {
    std::vector<ReportRow> rows;
    for (const Tally::Line& line : lines) {
        for (std::size_t index = 0; index < metrics().size(); ++index) {
            const std::optional<Statistics>& statistics = line.statistics[index];
            const auto field = [&](auto member) {
                return statistics ? numberField((*statistics).*member) : FieldValue();
            };
            rows.push_back({{"heuristic", line.heuristic},
                            {"metric", metrics()[index].name},
                            {"count", std::uint64_t{statistics ? statistics->count : 0}},
                            {"min", field(&Statistics::min)},
                            {"median", field(&Statistics::median)},
                            {"mean", field(&Statistics::mean)},
                            {"max", field(&Statistics::max)},
                            {"stddev", field(&Statistics::stddev)}});
        }
    }
    return rows;
}

ReportRow checkRow(const CheckReport& report) {
    const std::optional<CheckReport::Counterexample>& example = report.counterexample;
    return {{"heuristic", report.heuristic},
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
            {"counterexample.distance", example ? numberField(example->distance) : FieldValue()}};
}

} // namespace slidestar
