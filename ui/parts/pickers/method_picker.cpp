#include "ui/parts/pickers/method_picker.h"

#include "core/search/conventions.h"
#include "core/system/files.h"
#include "core/system/os.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/number_box.h"
#include "ui/text/wording.h"
#include "ui/theme/icons.h"

#include <QScreen>

namespace slidestar::ui {

MethodPicker::MethodPicker(Session& session, Offer offer, int seconds)
    : tables_(session.tables), algorithm_(comboBox(tr("Algorithm"))),
      weight_(decimalBox(tr("Weight"), 1, 100, Method().weight)),
      seconds_(decimalBox(tr("Time limit"), 0, 86400, seconds)),
      megabytes_(spinBox(tr("Memory limit"), 1, static_cast<int>(os::totalMemory() / megabyte * 3 / 4),
                         static_cast<int>(defaultMemoryLimit() / megabyte))),
      depth_(spinBox(tr("Depth limit"), 0, 9999, 0)), checklist_(new AlgorithmChecklist),
      conventions_(new ConventionsForm), form_(new QFormLayout),
      panel_(framed(row({column({form_, Stretch()}), column({conventions_, Stretch()})}, 24, 14), "popup")) {
    for (const AlgorithmInfo* each : algorithms()) {
        if (offer == Offer::WithOpenList ? each->hasOneOpenList()
                                         : offer != Offer::WithOneTree || each->growsOneTree()) {
            algorithm_->addItem(titleOf(each->algorithm), static_cast<int>(each->algorithm));
        }
    }
    if (offer == Offer::Several) {
        algorithm_->addItem(tr("Several…"));
    }
    algorithm_->setMaxVisibleItems(algorithm_->count());
    algorithm_->setToolTip(tr(
        "Auto is A* up to 10 cells, IDA* up to 16 if there are no costs, and otherwise the anytime search."));
    weight_->setSingleStep(0.25);
    seconds_->setSuffix(tr(" s"));
    seconds_->setSpecialValueText(tr("None"));
    seconds_->setToolTip(tr("For each search. With none, the anytime search takes 10 seconds."));
    megabytes_->setSuffix(tr(" MB"));
    depth_->setSpecialValueText(tr("None"));

    form_->addRow(tr("Algorithm"), algorithm_);
    form_->addRow(checklist_);
    form_->addRow(tr("Weight"), weight_);
    form_->addRow(tr("Time limit"), seconds_);
    form_->addRow(tr("Memory limit"), megabytes_);
    form_->addRow(tr("Depth limit"), depth_);
    for (QWidget* limit : std::initializer_list<QWidget*>{seconds_, megabytes_, depth_}) {
        form_->setRowVisible(limit, offer != Offer::WithOpenList); // its searches end after a few expansions
    }
    panel_->layout()->setSizeConstraint(QLayout::SetFixedSize);
    panel_->setParent(this, Qt::Popup);
    pairWithPopup(this, panel_);
    panel_->setAttribute(Qt::WA_NoMouseReplay); // or a click on the button would close and reopen it

    setAccessibleName(tr("Algorithm and limits"));
    setToolTip(accessibleName());
    setIcon(themedIcon("tune"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(this, &QToolButton::clicked, this, &MethodPicker::openPanel);
    connect(algorithm_, &QComboBox::currentIndexChanged, this, [this] {
        refresh();
        if (panel_->isVisible()) { // its size may have changed
            openPanel();
        }
    });
    connect(checklist_, &AlgorithmChecklist::changed, this, &MethodPicker::refresh);
    connect(conventions_, &ConventionsForm::changed, this, &MethodPicker::refresh);
    for (const QDoubleSpinBox* number : {weight_, seconds_}) {
        connect(number, &QDoubleSpinBox::valueChanged, this, &MethodPicker::refresh);
    }
    for (const QSpinBox* limit : {megabytes_, depth_}) {
        connect(limit, &QSpinBox::valueChanged, this, &MethodPicker::refresh);
    }
    refresh();
}

Method MethodPicker::method(const HeuristicChoice& heuristic) const {
    Method method{.algorithm =
                      several() ? Algorithm::Auto : static_cast<Algorithm>(algorithm_->currentData().toInt()),
                  .heuristic = heuristic,
                  .weight = weight_->value(),
                  .tables = tables_};
    conventions_->applyTo(method);
    return method;
}

Setup MethodPicker::search(const Puzzle& puzzle, const HeuristicChoice& heuristic) const {
    Setup setup{.method = suitedTo(puzzle, method(heuristic)), .limits = limits()};
    setup.setPuzzle(puzzle);
    return setup;
}

Setup MethodPicker::comparison(std::vector<HeuristicChoice> heuristics, const Rules& rules) const {
    Lineup lineup{std::move(heuristics)};
    if (several()) {
        lineup.algorithms = checklist_->ticked();
        lineup.weights = checklist_->weights();
        if (lineup.algorithms.empty()) {
            throw InputError(tr("Tick at least one algorithm.").toStdString());
        }
    } else if (const Algorithm algorithm = method().algorithm; !info(algorithm).usesHeuristic) {
        lineup.algorithms = {algorithm}; // so that it runs once, and under its own name
    }
    const auto usesHeuristic = [](Algorithm algorithm) { return info(algorithm).usesHeuristic; };
    if (lineup.heuristics.empty() &&
        (lineup.algorithms.empty() || std::ranges::any_of(lineup.algorithms, usesHeuristic))) {
        throw InputError(tr("Tick at least one heuristic.").toStdString());
    }
    Method shared = method();
    shared.conventions = applicableTo(lineup.algorithmsOn(rules, shared), shared.conventions);
    return {.lineup = lineup, .method = shared, .limits = limits()};
}

QString MethodPicker::conventionsFor(const Lineup& lineup, const Rules& rules) const {
    return conventionsText(method(), lineup.algorithmsOn(rules, method()));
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

void MethodPicker::useStrongest() {
    algorithm_->setCurrentIndex(algorithm_->findData(static_cast<int>(Algorithm::Auto)));
    conventions_->choose({}, Method().parentPruning);
}

void MethodPicker::choose(const Setup& setup) {
    const std::vector<Algorithm>& algorithms = setup.lineup.algorithms;
    const std::vector<double>& weights = setup.lineup.weights;
    const Algorithm first = algorithms.empty() ? setup.method.algorithm : algorithms.front();
    if (algorithms.size() > 1 || !weights.empty()) {
        algorithm_->setCurrentIndex(algorithm_->count() - 1);
        checklist_->tick(algorithms.empty() ? std::vector{first} : algorithms,
                         weights.empty() && std::ranges::count(algorithms, Algorithm::Weighted) > 0
                             ? std::vector{setup.method.weight}
                             : weights);
    } else {
        algorithm_->setCurrentIndex(std::max(0, algorithm_->findData(static_cast<int>(first))));
    }
    weight_->setValue(setup.method.weight);
    conventions_->choose(setup.method.conventions, setup.method.parentPruning);
    seconds_->setValue(setup.limits.seconds.value_or(0));
    megabytes_->setValue(
        static_cast<int>(setup.limits.memoryBytes.value_or(defaultMemoryLimit()) / megabyte));
    depth_->setValue(setup.limits.depth.value_or(0));
}

void MethodPicker::openPanel() {
    panel_->layout()->activate();
    // Within the window's width, and below the button if the screen has room there.
    const QRect room = screen()->availableGeometry();
    QPoint corner = mapToGlobal(QPoint(0, height() + 2));
    if (corner.y() + panel_->height() > room.bottom()) {
        corner.setY(std::max(room.top(), mapToGlobal(QPoint(0, -panel_->height() - 2)).y()));
    }
    const int right = std::min(room.right(), window()->geometry().right() - 14);
    panel_->move(std::max(room.left(), std::min(corner.x(), right - panel_->width())), corner.y());
    panel_->show();
    algorithm_->setFocus();
}

void MethodPicker::refresh() {
    const Algorithm algorithm = method().algorithm;
    form_->setRowVisible(checklist_, several());
    form_->setRowVisible(weight_, !several());
    weight_->setEnabled(info(algorithm).usesWeight());
    const std::vector<Algorithm> possible =
        several()                      ? checklist_->ticked()
        : algorithm == Algorithm::Auto ? std::vector{Algorithm::AStar, Algorithm::Ida, Algorithm::Anytime}
                                       : std::vector{algorithm};
    conventions_->enableFor(possible);
    setText(' ' + (possible.size() == 1 ? tr("Algorithm: %1").arg(titleOf(possible.front()))
                   : several()          ? tr("Algorithms: %1 ticked").arg(possible.size())
                                        : accessibleName()));
    emit changed();
}

} // namespace slidestar::ui
