#include "ui/parts/pickers/method_picker.h"

#include "core/search/algorithms.h"
#include "core/system/files.h"
#include "core/system/os.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/number_box.h"
#include "ui/parts/widgets/wording.h"
#include "ui/theme/icons.h"

#include <QFormLayout>
#include <QScreen>

namespace slidestar::ui {

MethodPicker::MethodPicker(Session& session, Offer offer, int seconds)
    : tables_(session.tables), algorithm_(comboBox(tr("Algorithm"))),
      weight_(decimalBox(tr("Weight"), 1, 100, Method().weight)),
      seconds_(decimalBox(tr("Time limit"), 0, 86400, seconds)),
      megabytes_(spinBox(tr("Memory limit"), 1, static_cast<int>(os::totalMemory() / megabyte * 3 / 4),
                         static_cast<int>(defaultMemoryLimit() / megabyte))),
      depth_(spinBox(tr("Depth limit"), 0, 9999, 0)),
      pruning_(new QCheckBox(tr("Never undo the last move"))) {
    for (const AlgorithmInfo& each : algorithms) {
        if (offer == Offer::AllAlgorithms ||
            (hasOpenList(each.algorithm) && each.algorithm != Algorithm::Auto)) {
            algorithm_->addItem(titleOf(each.algorithm), static_cast<int>(each.algorithm));
        }
    }
    algorithm_->setToolTip(tr("Auto is A* up to 10 cells, IDA* up to 16, and the anytime search above."));
    weight_->setSingleStep(0.25);
    seconds_->setSuffix(tr(" s"));
    seconds_->setSpecialValueText(tr("None"));
    seconds_->setToolTip(tr("For each search. With none, the anytime search takes 10 seconds."));
    megabytes_->setSuffix(tr(" MB"));
    depth_->setSpecialValueText(tr("None"));
    pruning_->setChecked(true);
    pruning_->setToolTip(tr("Parent pruning: a state's parent is not generated again as its successor."));

    auto* form = new QFormLayout;
    form->addRow(tr("Algorithm"), algorithm_);
    form->addRow(tr("Weight"), weight_);
    form->addRow(tr("Time limit"), seconds_);
    form->addRow(tr("Memory limit"), megabytes_);
    form->addRow(tr("Depth limit"), depth_);
    form->addRow(pruning_);
    QFrame* panel = framed(column({form}, 8, 14), "popup");
    panel->setParent(this, Qt::Popup);
    panel->setAttribute(Qt::WA_NoMouseReplay); // or a click on the button would close and reopen it

    setAccessibleName(tr("Algorithm and limits"));
    setToolTip(accessibleName());
    setIcon(themedIcon("tune"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(this, &QToolButton::clicked, panel, [this, panel] {
        panel->resize(panel->sizeHint().expandedTo({width(), 0}));
        const QPoint below = mapToGlobal(QPoint(0, height() + 2));
        const bool fits = below.y() + panel->height() <= screen()->availableGeometry().bottom();
        panel->move(fits ? below : mapToGlobal(QPoint(0, -panel->height() - 2)));
        panel->show();
        algorithm_->setFocus();
    });
    connect(algorithm_, &QComboBox::currentIndexChanged, this, &MethodPicker::refresh);
    for (const QDoubleSpinBox* number : {weight_, seconds_}) {
        connect(number, &QDoubleSpinBox::valueChanged, this, &MethodPicker::refresh);
    }
    connect(pruning_, &QCheckBox::toggled, this, &MethodPicker::refresh);
    for (const QSpinBox* limit : {megabytes_, depth_}) {
        connect(limit, &QSpinBox::valueChanged, this, &MethodPicker::refresh);
    }
    refresh();
}

Method MethodPicker::method(const HeuristicChoice& heuristic) const {
    return {.algorithm = static_cast<Algorithm>(algorithm_->currentData().toInt()),
            .heuristic = heuristic,
            .weight = weight_->value(),
            .parentPruning = pruning_->isChecked(),
            .tables = tables_};
}

Limits MethodPicker::limits() const {
    Limits limits;
    if (seconds_->value() > 0) {
        limits.seconds = seconds_->value();
    }
    if (static_cast<std::size_t>(megabytes_->value()) != defaultMemoryLimit() / megabyte) {
        limits.memoryBytes = megabytes_->value() * megabyte;
    }
    if (depth_->value() > 0) {
        limits.depth = depth_->value();
    }
    return limits;
}

void MethodPicker::setAlgorithm(Algorithm algorithm) {
    algorithm_->setCurrentIndex(algorithm_->findData(static_cast<int>(algorithm)));
}

void MethodPicker::refresh() {
    const Algorithm algorithm = method().algorithm;
    weight_->setEnabled(algorithm == Algorithm::Weighted);
    setText(' ' +
            (algorithm == Algorithm::Auto ? accessibleName() : tr("Algorithm: %1").arg(titleOf(algorithm))));
    emit changed();
}

} // namespace slidestar::ui
