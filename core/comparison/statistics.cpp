#include "core/comparison/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace slidestar {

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
