#include "core/comparison/metrics.h"

#include "core/search/algorithms.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace slidestar {

namespace {

using Number = std::optional<double>;

template <std::uint64_t Counters::* Member>
Number counter(const Result& result) {
    return static_cast<double>(result.counters.*Member);
}

template <std::uint64_t Counters::* Member>
Number openListCounter(const Result& result) {
    return info(result.algorithm).openList != OpenList::None ? counter<Member>(result) : std::nullopt;
}

/// A branching factor, to four decimal places.
template <std::uint64_t Counters::* Member>
Number branching(const Result& result, double (*formula)(double states, int depth)) {
    if (!result.solved() || result.length() == 0 || result.algorithm == Algorithm::ByHand) {
        return std::nullopt;
    }
    return std::round(formula(static_cast<double>(result.counters.*Member), result.length()) * 1e4) / 1e4;
}

Number inNanoseconds(double seconds) {
    return std::round(seconds * 1e9) / 1e9;
}

using enum Metric::Unit;

constexpr std::array<Metric, 15> allMetrics{{
    {"length", translatable("Moves"), translatable("Moves in the solution: the depth d."), Count,
     [](const Result& result) { return result.solved() ? Number(result.length()) : std::nullopt; }},
    {"lower_bound", translatable("Lower bound"),
     translatable(
         "No solution is shorter, or with costs cheaper. An inadmissible heuristic never raises it."),
     Count, [](const Result& result) { return Number(result.lowerBound); }},
    {"h_start", translatable("h at the start"), translatable("The heuristic's value for the starting board."),
     Real, [](const Result& result) { return result.startEstimate; }},
    {"expanded", translatable("Expanded"),
     translatable("Times a state's successors were generated. The goal is not expanded."), Count,
     counter<&Counters::expanded>},
    {"generated", translatable("Generated"),
     translatable("Successors made, duplicates included, the start not."), Count,
     counter<&Counters::generated>},
    {"stored", translatable("Stored"),
     translatable("Distinct states held at the end, open plus closed. With no open list, the states "
                  "on the deepest path."),
     Count, counter<&Counters::stored>},
    {"max_frontier", translatable("Largest frontier"),
     translatable("The most distinct states in the open list at once."), Count,
     openListCounter<&Counters::maxFrontier>},
    {"reopened", translatable("Reopened"),
     translatable("Closed states put back in the open list, because a better path to them was found."), Count,
     openListCounter<&Counters::reopened>},
    {"b_effective", translatable("Branching factor"),
     translatable("The textbook's b*: generated + 1 = 1 + b + ... + b^d."), Real,
     [](const Result& result) { return branching<&Counters::generated>(result, effectiveBranching); }},
    {"b_stored", translatable("Branching, by stored"), translatable("The b for which stored = b^d."), Real,
     [](const Result& result) {
         return branching<&Counters::stored>(
             result, [](double states, int depth) { return std::pow(states, 1.0 / depth); });
     }},
    {"b_ratio", translatable("Generated per move"), translatable("Generated divided by the depth d."), Real,
     [](const Result& result) {
         return branching<&Counters::generated>(result,
                                                [](double states, int depth) { return states / depth; });
     }},
    {"seconds", translatable("Time"), translatable("The search itself, without building or loading tables."),
     Seconds, [](const Result& result) { return inNanoseconds(result.seconds); }},
    {"setup_seconds", translatable("Set-up time"),
     translatable("Building or loading tables, and making the anytime search's first solution."), Seconds,
     [](const Result& result) { return inNanoseconds(result.setupSeconds); }},
    {"max_depth", translatable("Greatest depth"),
     translatable("The most moves to any state put in the frontier, or visited by a depth-first search."),
     Count, [](const Result& result) { return Number(result.maxDepth); }},
    {"cost", translatable("Cost"), translatable("What the solution's moves cost together."), Count,
     [](const Result& result) {
         return result.solved() ? Number(static_cast<double>(result.cost)) : std::nullopt;
     }},
}};

} // namespace

std::span<const Metric> metrics(bool withCost) {
    return std::span(allMetrics).first(allMetrics.size() - (withCost ? 0 : 1));
}

const Metric& metric(std::string_view name) {
    return allMetrics.at(std::ranges::find(allMetrics, name, &Metric::name) - allMetrics.begin());
}

double effectiveBranching(double generated, int depth) {
    // The sum grows with b, so halve an interval that holds the answer.
    double low = 0;
    double high = std::pow(generated, 1.0 / depth) + 1;
    while (high - low > 1e-9 * high && high > 1e-9) {
        const double b = (low + high) / 2;
        const double sum = b == 1 ? depth : b * std::expm1(depth * std::log(b)) / (b - 1);
        if (sum < generated) {
            low = b;
        } else {
            high = b;
        }
    }
    return high;
}

std::optional<Statistics> statisticsOf(std::vector<double> values) {
    if (values.empty()) {
        return std::nullopt;
    }
    std::ranges::sort(values);
    const auto count = static_cast<double>(values.size());
    const auto quantile = [&](double share) {
        const double place = share * (count - 1);
        return std::lerp(values[static_cast<std::size_t>(place)],
                         values[static_cast<std::size_t>(std::ceil(place))], place - std::floor(place));
    };
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    double squares = 0;
    for (const double value : values) {
        squares += (value - mean) * (value - mean);
    }
    return Statistics{
        values.size(),  values.front(),
        quantile(0.25), quantile(0.5),
        quantile(0.75), values.back(),
        mean,           count > 1 ? std::optional(std::sqrt(squares / (count - 1))) : std::nullopt};
}

} // namespace slidestar
