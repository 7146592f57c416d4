#include "ui/parts/charts/chart_controls.h"

#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

namespace slidestar::ui {

ChartControls::ChartControls(bool logarithmic)
    : metric_(comboBox(tr("Metric"))), logarithmic_(new QCheckBox(tr("Logarithmic"))) {
    offerCost(false);
    logarithmic_->setChecked(logarithmic);
    logarithmic_->setFocusPolicy(Qt::TabFocus);
    setLayout(row({metric_, logarithmic_}, 10));
    connect(metric_, &QComboBox::currentIndexChanged, this, &ChartControls::changed);
    connect(logarithmic_, &QCheckBox::toggled, this, &ChartControls::changed);
}

void ChartControls::offerCost(bool offered) {
    if (std::cmp_equal(metric_->count(), metrics(offered).size())) {
        return;
    }
    const QSignalBlocker quiet(metric_);
    const QVariant before = metric_->currentData();
    metric_->clear();
    for (const Metric* each : metricsByInterest(offered)) {
        metric_->addItem(translated(each->title), each->name);
        metric_->setItemData(metric_->count() - 1, plainTip(translated(each->definition)), Qt::ToolTipRole);
    }
    metric_->setCurrentIndex(metric_->findData(metric_->findData(before) >= 0 ? before : "expanded"));
}

const Metric& ChartControls::chosen() const {
    return slidestar::metric(metric_->currentData().toString().toStdString());
}

} // namespace slidestar::ui
