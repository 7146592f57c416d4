#pragma once

#include "ui/parts/charts/chart_data.h"
#include "ui/parts/exports/drawing.h"

#include <QWidget>

class QChartView;

namespace slidestar::ui {

/// Bars, lines or boxes in the window's colours. Nothing else in the project names Qt Charts, so another
/// library can take its place here.
class Chart : public QWidget {
    Q_OBJECT

public:
    explicit Chart(const QString& name);

    void setData(ChartData data);
    [[nodiscard]] const ChartData& data() const { return data_; }

    /// At a size that suits a report, whatever the size of the window.
    [[nodiscard]] static Drawing drawingOf(const ChartData& data);
    [[nodiscard]] Drawing drawing() const { return drawingOf(data_); }

protected:
    void changeEvent(QEvent* event) override;

private:
    ChartData data_;
    QChartView* view_;
};

} // namespace slidestar::ui
