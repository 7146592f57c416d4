#include "ui/parts/pickers/conventions_form.h"

#include "core/search/conventions.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

#include <QFormLayout>

namespace slidestar::ui {

namespace {

QStringList allBlankOrders() {
    QStringList orders{usualBlankOrder};
    std::string letters = usualBlankOrder;
    for (std::ranges::next_permutation(letters); letters != usualBlankOrder;
         std::ranges::next_permutation(letters)) {
        orders << toQt(letters);
    }
    std::sort(orders.begin() + 1, orders.end());
    return orders;
}

} // namespace

ConventionsForm::ConventionsForm()
    : set_(comboBox(tr("Conventions"))), order_(comboBox(tr("Blank's order"), allBlankOrders())),
      ties_(comboBox(tr("Ties"), {tr("To the deepest"), tr("To the oldest"), tr("To the newest")})),
      goalTest_(comboBox(tr("Goal test"), {tr("At removal"), tr("At generation")})),
      treeSearch_(new QCheckBox(tr("Tree search"))), pruning_(new QCheckBox(tr("Never undo the last move"))) {
    for (const ConventionSet& set : conventionSets()) {
        set_->addItem(translated(set.title));
    }
    set_->setPlaceholderText(tr("Your own"));
    set_->setToolTip(plainTip(tr("Textbooks differ in these details, and so do their counts.")));
    order_->setToolTip(
        plainTip(tr("The order in which a state's children are made, by the way that the blank goes.")));
    ties_->setToolTip(plainTip(tr("Which of the states with the lowest f is taken first.")));
    goalTest_->setToolTip(plainTip(tr("Whether breadth-first and depth-first search test a state as it "
                                      "leaves the open list, or as it is made.")));
    treeSearch_->setToolTip(plainTip(tr("Keep no record of the states seen.")));
    pruning_->setToolTip(
        plainTip(tr("Parent pruning: a state's parent is not generated again as its successor.")));

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    for (QComboBox* box : {set_, order_, ties_, goalTest_}) {
        form->addRow(box->accessibleName(), box);
        connect(box, &QComboBox::currentIndexChanged, this, [this, box](int index) {
            if (box == set_) {
                choose(conventionSets()[index].conventions, conventionSets()[index].parentPruning);
            } else {
                showSet();
            }
        });
    }
    for (QCheckBox* box : {pruning_, treeSearch_}) {
        form->addRow(box);
        connect(box, &QCheckBox::toggled, this, &ConventionsForm::showSet);
    }
    choose({}, Method().parentPruning);
}

void ConventionsForm::applyTo(Method& method) const {
    method.parentPruning = pruning_->isChecked();
    method.conventions = {.treeSearch = treeSearch_->isChecked()};
    if (order_->currentIndex() > 0) {
        method.conventions.blankOrder = order_->currentText().toStdString();
    }
    if (ties_->currentIndex() > 0) {
        method.conventions.ties = static_cast<Ties>(ties_->currentIndex());
    }
    if (goalTest_->currentIndex() > 0) {
        method.conventions.goalTest = static_cast<GoalTest>(goalTest_->currentIndex());
    }
}

void ConventionsForm::choose(const Conventions& conventions, bool parentPruning) {
    order_->setCurrentText(toQt(conventions.blankOrder.value_or(usualBlankOrder)));
    ties_->setCurrentIndex(static_cast<int>(conventions.ties.value_or(Ties::Deepest)));
    goalTest_->setCurrentIndex(static_cast<int>(conventions.goalTest.value_or(GoalTest::Removal)));
    treeSearch_->setChecked(conventions.treeSearch);
    pruning_->setChecked(parentPruning);
}

void ConventionsForm::enableFor(std::span<const Algorithm> algorithms) {
    const Conventions possible =
        applicableTo(algorithms, {usualBlankOrder, Ties::Oldest, GoalTest::Generation, true});
    order_->setEnabled(possible.blankOrder.has_value());
    ties_->setEnabled(possible.ties.has_value());
    goalTest_->setEnabled(possible.goalTest.has_value());
    treeSearch_->setEnabled(possible.treeSearch);
}

void ConventionsForm::showSet() {
    Method method;
    applyTo(method);
    const ConventionSet* const set = conventionSetOf(method);
    const QSignalBlocker quiet(set_);
    set_->setCurrentIndex(set != nullptr ? static_cast<int>(set - conventionSets().data()) : -1);
    emit changed();
}

} // namespace slidestar::ui
