#include "ui/parts/charts/chart_controls.h"

#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

namespace slidestar::ui {

ChartControls::ChartControls(bool logarithmic)
    : metric_(comboBox(tr("Metric"))), logarithmic_(new QCheckBox(tr("Logarithmic"))) {
    for (const Metric* each : metricsByInterest()) {
        metric_->addItem(translated(each->title), each->name);
        metric_->setItemData(metric_->count() - 1, plainTip(translated(each->definition)), Qt::ToolTipRole);
    }
    metric_->setCurrentIndex(metric_->findData("expanded"));
    logarithmic_->setChecked(logarithmic);
    logarithmic_->setFocusPolicy(Qt::TabFocus);
    setLayout(row({metric_, logarithmic_}, 10));
    connect(metric_, &QComboBox::currentIndexChanged, this, &ChartControls::changed);
    connect(logarithmic_, &QCheckBox::toggled, this, &ChartControls::changed);
}

const Metric& ChartControls::chosen() const {
    return slidestar::metric(metric_->currentData().toString().toStdString());
}

} // namespace slidestar::ui
