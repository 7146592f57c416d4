#pragma once

#include "core/search/solve.h"

#include <optional>
#include <vector>

namespace slidestar {

/// A number that describes a search. Tables, charts and exports all take theirs from metrics().
struct Metric {
    enum class Unit : std::uint8_t { Count, Real, Seconds };

    const char* name;
    const char* title;
    const char* definition;
    Unit unit;
    /// Nothing where it does not apply.
    std::optional<double> (*of)(const Result& result);
};

/// In the order of the JSON fields. The last is the cost, which is left out unless it is asked for.
[[nodiscard]] std::span<const Metric> metrics(bool withCost);

/// The metric of that name, which must exist.
[[nodiscard]] const Metric& metric(std::string_view name);

[[nodiscard]] inline std::size_t indexOf(const Metric& metric) {
    return static_cast<std::size_t>(&metric - metrics(true).data());
}

/// The b for which generated + 1 = 1 + b + ... + b^depth.
[[nodiscard]] double effectiveBranching(double generated, int depth);

struct Statistics {
    std::size_t count;
    double min;
    /// The quartiles and the median lie between neighbouring values, as in spreadsheets.
    double lowerQuartile;
    double median;
    double upperQuartile;
    double max;
    double mean;
    /// The sample deviation; nothing for a single value.
    std::optional<double> stddev;
};

/// Nothing if there are no values.
[[nodiscard]] std::optional<Statistics> statisticsOf(std::vector<double> values);

} // namespace slidestar
