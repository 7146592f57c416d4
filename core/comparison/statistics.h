#pragma once

#include <optional>
#include <vector>

namespace slidestar {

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
