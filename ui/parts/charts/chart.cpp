#include "ui/parts/charts/chart.h"

#include "core/comparison/scale.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/series_color.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QBarCategoryAxis>
#include <QBarSet>
#include <QBoxPlotSeries>
#include <QCategoryAxis>
#include <QChartView>
#include <QGraphicsLayout>
#include <QHorizontalStackedBarSeries>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>

#include <ranges>

namespace slidestar::ui {

namespace {

/// Builds one chart. Values are placed by a Scale, so that logarithmic axes can take zeros and ticks have
/// units. Qt Charts reads every text as HTML, hence the escaping.
class ChartBuilder {
public:
    explicit ChartBuilder(const ChartData& data) : data_(data) {
        chart_->setTitle(data.title.toHtmlEscaped());
        QFont heading = QApplication::font();
        heading.setWeight(QFont::DemiBold);
        chart_->setTitleFont(heading);
        chart_->setTitleBrush(colors().text);
        chart_->setBackgroundVisible(false);
        chart_->setMargins({4, 2, lineHeight(), 2});
        chart_->layout()->setContentsMargins(0, 0, 0, 0);
        chart_->legend()->hide();
        std::visit([this](const auto& series) { add(series); }, data.series);
    }

    [[nodiscard]] QChart* chart() const { return chart_; }

private:
    void add(const Bars& bars) {
        std::vector<double> values;
        for (const auto& bar : bars) {
            values.push_back(bar.value.length.value_or(0));
        }
        const Scale scale = scaleOf(values);
        auto* series = new QHorizontalStackedBarSeries;
        series->setBarWidth(0.66);
        auto* names = new QBarCategoryAxis;
        // A set has one colour, so each bar is a set that is empty in all other rows. Rows count from the
        // bottom.
        for (const auto& bar : std::views::reverse(bars)) {
            auto* set = new QBarSet({});
            set->append(QList<double>(names->count(), 0));
            set->append(scale.place(bar.value.length.value_or(0)));
            set->setColor(seriesColor(bar.contender));
            set->setPen(Qt::NoPen);
            series->append(set);
            addName(*names, titleOf(bar.contender) + ": " + metricText(bar.value.length, data_.unit) +
                                bar.value.remark);
        }
        attach({series}, axisOf(scale), names);
        // The last tick's label reaches beyond the plot.
        const int label =
            QFontMetrics(QApplication::font()).horizontalAdvance(tickText(scale.ticks().back(), data_.unit));
        chart_->setMargins({4, 2, label / 2 + 6, 2});
        names->setGridLineVisible(false);
    }

    void add(const Lines& lines) {
        std::vector<double> values;
        std::vector<double> depths;
        for (const auto& line : lines) {
            for (const auto& [depth, value] : line.value) {
                depths.push_back(depth);
                values.push_back(value);
            }
        }
        const Scale scale = scaleOf(values);
        constexpr std::array shapes{
            QScatterSeries::MarkerShapeCircle,   QScatterSeries::MarkerShapeRectangle,
            QScatterSeries::MarkerShapeTriangle, QScatterSeries::MarkerShapeRotatedRectangle,
            QScatterSeries::MarkerShapeStar,     QScatterSeries::MarkerShapePentagon};
        QList<QAbstractSeries*> all;
        for (const auto& line : lines) {
            auto* curve = new QLineSeries;
            auto* points = new QScatterSeries;
            for (const auto& [depth, value] : line.value) {
                curve->append(depth, scale.place(value));
            }
            curve->setPen(QPen(seriesColor(line.contender), 2));
            points->append(curve->points());
            points->setName(titleOf(line.contender).toHtmlEscaped());
            points->setColor(seriesColor(line.contender));
            points->setPen(QPen(seriesColor(line.contender), 0.5));
            points->setMarkerShape(shapes[all.size() / 2 % shapes.size()]);
            points->setMarkerSize(lineHeight() * 0.5);
            all << curve << points;
        }
        attach(all, depthAxis(depths), axisOf(scale));

        QLegend* legend = chart_->legend();
        legend->show();
        legend->setAlignment(Qt::AlignRight);
        legend->setFont(QApplication::font());
        legend->setLabelColor(colors().text);
        legend->setMarkerShape(QLegend::MarkerShapeFromSeries);
        for (QLegendMarker* marker : legend->markers()) {
            marker->setVisible(marker->series()->type() == QAbstractSeries::SeriesTypeScatter);
        }
    }

    void add(const Boxes& boxes) {
        std::vector<double> values;
        for (const auto& box : boxes) {
            if (box.value) {
                values.insert(values.end(), {box.value->min, box.value->lowerQuartile, box.value->median,
                                             box.value->upperQuartile, box.value->max});
            }
        }
        const Scale scale = scaleOf(values);
        auto* series = new QBoxPlotSeries;
        series->setPen(QPen(colors().text, 1.2));
        auto* names = new QBarCategoryAxis;
        for (const auto& [contender, spread] : boxes) {
            if (spread) {
                auto* set = new QBoxSet(scale.place(spread->min), scale.place(spread->lowerQuartile),
                                        scale.place(spread->median), scale.place(spread->upperQuartile),
                                        scale.place(spread->max));
                set->setBrush(seriesColor(contender));
                series->append(set);
                addName(*names, titleOf(contender));
            }
        }
        names->setLabelsAngle(names->count() > 5 ? -30 : 0);
        attach({series}, names, axisOf(scale));
        names->setGridLineVisible(false);
    }

    [[nodiscard]] Scale scaleOf(const std::vector<double>& values) const {
        return {values, data_.logarithmic, data_.unit == Metric::Unit::Count};
    }

    /// An axis drops a name that it has already, so a repeated name gets an invisible character.
    static void addName(QBarCategoryAxis& axis, const QString& name) {
        QString unique = name.toHtmlEscaped();
        while (axis.categories().contains(unique)) {
            unique += ' ';
        }
        axis.append(unique);
    }

    [[nodiscard]] QAbstractAxis* axisOf(const Scale& scale) const {
        auto* axis = new QCategoryAxis;
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setStartValue(-1);
        for (const double tick : scale.ticks()) {
            axis->append(tick > 0 ? tickText(tick, data_.unit) : numberText(0), scale.place(tick));
        }
        axis->setRange(0, 1);
        return axis;
    }

    [[nodiscard]] static QAbstractAxis* depthAxis(const std::vector<double>& depths) {
        const auto [least, most] = depths.empty() ? std::ranges::minmax({0.0}) : std::ranges::minmax(depths);
        auto* axis = new QValueAxis;
        axis->setTitleText(Chart::tr("Solution depth"));
        axis->setLabelFormat("%.0f");
        axis->setRange(least - 0.5, most + 0.5);
        axis->setTickType(QValueAxis::TicksDynamic);
        axis->setTickInterval(std::max(1.0, roundStep(most - least + 1, 12)));
        return axis;
    }

    void attach(const QList<QAbstractSeries*>& all, QAbstractAxis* across, QAbstractAxis* up) const {
        // Adding a series would fit the axes to it, so they come last.
        for (QAbstractSeries* series : all) {
            chart_->addSeries(series);
        }
        chart_->addAxis(across, Qt::AlignBottom);
        chart_->addAxis(up, Qt::AlignLeft);
        for (QAbstractAxis* axis : {across, up}) {
            const auto* ranged = qobject_cast<QValueAxis*>(axis);
            const std::pair range = ranged ? std::pair(ranged->min(), ranged->max()) : std::pair(0.0, 0.0);
            for (QAbstractSeries* series : all) {
                series->attachAxis(axis);
            }
            if (ranged) {
                axis->setRange(range.first, range.second);
            }
            axis->setLabelsFont(QApplication::font());
            axis->setTitleFont(QApplication::font());
            axis->setLabelsColor(ranged ? colors().muted : colors().text);
            axis->setTitleBrush(colors().muted);
            axis->setGridLineColor(colors().border);
            axis->setLineVisible(false);
            axis->setTruncateLabels(false);
        }
    }

    const ChartData& data_;
    QChart* chart_ = new QChart;
};

} // namespace

Chart::Chart(const QString& name) : view_(new QChartView) {
    setAccessibleName(name);
    view_->setRenderHint(QPainter::Antialiasing);
    view_->setFocusPolicy(Qt::NoFocus);
    view_->setStyleSheet("background: transparent");
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    view_->setMinimumSize(200, 120);
    setLayout(column({view_}));
}

void Chart::setData(ChartData data) {
    data_ = std::move(data);
    if (const auto* bars =
            std::get_if<Bars>(&data_.series)) { // with less room, some bars would lose their names
        view_->setMinimumHeight(lineHeight() * (static_cast<int>(bars->size()) * 5 + 14) / 4);
    }
    const std::unique_ptr<QChart> before(view_->chart());
    view_->setChart(ChartBuilder(data_).chart());
}

Drawing Chart::drawingOf(const ChartData& data) {
    const QSize size(lineHeight() * 50, lineHeight() * 28);
    return recorded(size, [&](QPainter& painter) {
        QGraphicsScene scene;
        QChart* chart = ChartBuilder(data).chart();
        scene.addItem(chart);
        chart->resize(size);
        chart->layout()->activate();
        scene.render(&painter, QRectF({}, size), QRectF({}, size));
    });
}

void Chart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        setData(data_);
    }
}

} // namespace slidestar::ui
