#include "ui/parts/pickers/algorithm_checklist.h"

#include "core/search/algorithms.h"
#include "core/system/numbers.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

#include <QGridLayout>
#include <QRegularExpression>

namespace slidestar::ui {

AlgorithmChecklist::AlgorithmChecklist()
    : weights_(named(new QLineEdit(QLocale().toString(1.5) + "; 2; 3"), tr("Weights"))) {
    auto* grid = new QGridLayout;
    std::array<int, 2> rows{};
    for (const AlgorithmInfo* each : algorithms().subspan(1)) {
        auto* box = new QCheckBox(titleOf(each->algorithm));
        box->setChecked(each->algorithm == Algorithm::AStar || each->algorithm == Algorithm::BreadthFirst);
        const int side = each->usesHeuristic ? 0 : 1;
        grid->addWidget(box, rows[side]++, side);
        boxes_.emplace_back(each->algorithm, box);
        connect(box, &QCheckBox::toggled, this, [this] {
            weights_->setEnabled(wantsWeights());
            emit changed();
        });
    }
    connect(weights_, &QLineEdit::textChanged, this, &AlgorithmChecklist::changed);
    weights_->setEnabled(false);
    weights_->setToolTip(plainTip(tr("Weighted A* runs at each. Put spaces or semicolons between them.")));
    setLayout(column({grid, row({label(tr("Weights")), weights_})}));
}

std::vector<Algorithm> AlgorithmChecklist::ticked() const {
    std::vector<Algorithm> list;
    for (const auto& [algorithm, box] : boxes_) {
        if (box->isChecked()) {
            list.push_back(algorithm);
        }
    }
    return list;
}

void AlgorithmChecklist::tick(std::span<const Algorithm> algorithms, std::span<const double> weights) {
    for (const auto& [algorithm, box] : boxes_) {
        box->setChecked(std::ranges::count(algorithms, algorithm) > 0);
    }
    if (!weights.empty()) {
        weights_->setText(toQt(
            join(weights, "; ", [](double weight) { return QLocale().toString(weight).toStdString(); })));
    }
}

bool AlgorithmChecklist::wantsWeights() const {
    return std::ranges::any_of(ticked(), [](Algorithm algorithm) { return info(algorithm).usesWeight(); });
}

std::vector<double> AlgorithmChecklist::weights() const {
    if (!wantsWeights()) {
        return {};
    }
    // As in the boxes for one number, a point and a comma are both the decimal mark.
    std::vector<double> list;
    for (QString word : weights_->text().split(QRegularExpression(R"(,?[\s;]+)"), Qt::SkipEmptyParts)) {
        const std::string typed = word.toStdString();
        const std::optional<double> weight = parseNumber<double>(word.replace(',', '.').toStdString());
        if (!weight || *weight < 1 || *weight > 100) {
            throw InputError(tr("The weight %1 is not a number from 1 to 100. Put spaces between weights")
                                 .arg(toQt(excerpt(typed)))
                                 .toStdString());
        }
        list.push_back(*weight);
    }
    if (list.empty()) {
        throw InputError(tr("Give at least one weight.").toStdString());
    }
    return list;
}

} // namespace slidestar::ui
