#pragma once

#include "ui/parts/charts/chart_data.h"

#include <QCheckBox>
#include <QComboBox>

namespace slidestar::ui {

/// The choice of a metric, and of a linear or logarithmic scale.
class ChartControls : public QWidget {
    Q_OBJECT

public:
    explicit ChartControls(bool logarithmic);

    [[nodiscard]] const Metric& chosen() const;

    /// A chart of the chosen metric. `title` has %1 for the metric's name.
    [[nodiscard]] ChartData chartOf(const QString& title, decltype(ChartData::series) series) const;

signals:
    void changed();

private:
    QComboBox* metric_;
    QCheckBox* logarithmic_;
};

} // namespace slidestar::ui
