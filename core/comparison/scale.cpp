#include "core/comparison/scale.h"

#include <algorithm>
#include <cmath>

namespace slidestar {

double roundStep(double range, int parts) {
    const double least = range / std::max(1, parts);
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (power * factor >= least) {
            return power * factor;
        }
    }
    return power * 10;
}

Scale::Scale(const std::vector<double>& values, bool logarithmic, bool whole) : logarithmic_(logarithmic) {
    std::vector<double> positive;
    std::ranges::copy_if(values, std::back_inserter(positive), [](double value) { return value > 0; });
    if (whole &&
        positive.size() < values.size()) { // so that a count of 0 is drawn as near to its place as can be
        positive.push_back(1);
    }
    const auto [least, most] = positive.empty() ? std::ranges::minmax({1.0}) : std::ranges::minmax(positive);
    if (logarithmic) {
        // The least value is kept off the first tick, where its bar would have no length, unless it is a
        // count of 1.
        const int first =
            std::max(static_cast<int>(std::ceil(std::log10(least))) - 1, whole && least >= 1 ? 0 : -12);
        const int last = std::max(first + 1, static_cast<int>(std::ceil(std::log10(most))));
        const int stride = (last - first + 6) / 7;
        for (int power = first; power < last + stride; power += stride) {
            ticks_.push_back(std::pow(10, power));
        }
    } else {
        const double step = std::max(whole ? 1.0 : 0.0, roundStep(most, 5));
        for (int tick = 0; tick <= std::ceil(most / step); ++tick) {
            ticks_.push_back(tick * step);
        }
    }
}

double Scale::place(double value) const {
    return logarithmic_ ? std::log(std::max(value, ticks_.front()) / ticks_.front()) /
                              std::log(ticks_.back() / ticks_.front())
                        : value / ticks_.back();
}

} // namespace slidestar
