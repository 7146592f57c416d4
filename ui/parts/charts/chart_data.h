#pragma once

#include "core/comparison/lineup.h"
#include "core/comparison/metrics.h"

#include <QString>

#include <map>
#include <variant>

namespace slidestar::ui {

/// What a chart shows of one contender.
template <class Value>
struct Series {
    Contender contender;
    Value value;
};

struct Bar {
    std::optional<double> length;
    /// Follows the value: "time limit".
    QString remark = {};
};

using Bars = std::vector<Series<Bar>>;
/// A mean for each solution depth.
using Lines = std::vector<Series<std::map<int, double>>>;
using Boxes = std::vector<Series<std::optional<Statistics>>>;

struct ChartData {
    QString title;
    Metric::Unit unit = Metric::Unit::Count;
    bool logarithmic = false;
    std::variant<Bars, Lines, Boxes> series = {};
};

} // namespace slidestar::ui
