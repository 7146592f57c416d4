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

    /// Whether the cost is among the metrics. It emits nothing.
    void offerCost(bool offered);
    [[nodiscard]] const Metric& chosen() const;

    void choose(const Metric& metric) { metric_->setCurrentIndex(metric_->findData(metric.name)); }
    [[nodiscard]] bool logarithmic() const { return logarithmic_->isChecked(); }

signals:
    void changed();

private:
    QComboBox* metric_;
    QCheckBox* logarithmic_;
};

} // namespace slidestar::ui
