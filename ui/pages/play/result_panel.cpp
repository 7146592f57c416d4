#include "ui/pages/play/result_panel.h"

#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace slidestar::ui {

ResultPanel::ResultPanel()
    : empty_(placeholder(tr("Click, drag or use the arrow keys to slide the tiles.\n\nOr press Solve, and "
                            "watch the shortest way."))),
      verdict_(named(paragraph({}, "heading"), tr("Result"))), method_(paragraph({}, "muted")),
      tables_(named(new QProgressBar, tr("Tables built"))), steps_(new DataTable(tr("Steps"))) {
    constexpr std::size_t alwaysShown = 5;
    QBoxLayout* first = column({}, 3);
    QFrame* others = framed(column({}, 3));
    const std::vector<const Metric*> all = metricsByInterest();
    for (const Metric* each : std::span(all).subspan(1)) { // the verdict gives the length
        QLabel* value = named(label(), translated(each->title));
        QFrame* line = framed(row({label(translated(each->title), "muted"), Stretch(), value}));
        line->setToolTip(plainTip(translated(each->definition)));
        (values_.size() < alwaysShown ? first : others->layout())->addWidget(line);
        values_.emplace_back(each, value);
    }
    QPushButton* more =
        button(tr("All metrics"), this, [others] { others->setVisible(others->isHidden()); }, "link");
    connect(more, &QPushButton::clicked, this,
            [more, others] { more->setText(others->isHidden() ? tr("All metrics") : tr("Fewer metrics")); });
    first->addWidget(others);
    first->addWidget(more);
    others->hide();

    tables_->setTextVisible(false);
    steps_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    steps_->setMinimumHeight(100);
    setRole(steps_, "tight");
    steps_->installEventFilter(this);

    connect(steps_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) { index.isValid() ? emit stepChosen(index.row()) : void(); });

    metrics_ = framed(first);
    body_ = framed(column({column({verdict_, method_}, 2), tables_, metrics_, {steps_, 1000}, Stretch()}));
    setLayout(column({{empty_, 1}, {body_, 1}}));
    clear();
}

/// In the list, Up and Down choose a step, and the transport's keys go on to the page.
bool ResultPanel::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key != nullptr &&
        (key->key() == Qt::Key_Space || key->key() == Qt::Key_Home || key->key() == Qt::Key_End)) {
        event->ignore();
        return true;
    }
    return QWidget::eventFilter(watched, event);
}

void ResultPanel::clear() {
    steps_->setContent({}, 0);
    steps_->hide();
    verdict_->clear();
    body_->hide();
    empty_->show();
}

void ResultPanel::showProgress(const Progress& progress, Algorithm algorithm) {
    setRole(verdict_, "heading");
    verdict_->setText(progress.bestLength ? unprovenText(*progress.bestLength, progress.lowerBound)
                      : progress.lowerBound > 0
                          ? tr("Searching; at least %1").arg(movesText(progress.lowerBound))
                          : tr("Searching…"));
    method_->setText(progress.tablesBuilt ? tr("Building pattern tables, once") : titleOf(algorithm));
    tables_->setVisible(progress.tablesBuilt.has_value());
    tables_->setValue(qRound(progress.tablesBuilt.value_or(0) * 100));
    showMetrics({.status = Status::Cancelled,
                 .algorithm = algorithm,
                 .lowerBound = progress.lowerBound,
                 .counters = progress.counters,
                 .seconds = progress.seconds});
}

void ResultPanel::showSolution(const Solution& solution) {
    const Result& result = solution.result;
    setRole(verdict_, result.provenOptimal ? "good" : "heading");
    verdict_->setText(verdictText(result));
    method_->setText(solution.method);
    tables_->hide();
    showMetrics(result);
    metrics_->setVisible(solution.measured);

    const auto shown = std::make_shared<const Solution>(solution);
    const auto moveCell = [shown](std::size_t step) -> TableCell {
        const std::array names{tr("Up"), tr("Down"), tr("Left"), tr("Right")};
        return {step == 0 ? tr("Start") : names[static_cast<std::size_t>(shown->result.moves[step - 1])]};
    };
    const auto tileCell = [shown](std::size_t step) -> TableCell {
        return {step == 0 ? QString() : tileText(shown->steps[step].tile)};
    };
    steps_->setContent({{tr("Tile"), tileCell},
                        {tr("Move"), moveCell, true, tr("The direction in which the tile slides.")},
                        {"g", [](std::size_t step) { return TableCell{countText(step)}; }, true,
                         tr("The step: moves made so far.")},
                        {"h", [shown](std::size_t step) { return numberCell(shown->steps[step].h); }, true,
                         tr("The heuristic's guess of the moves left.")},
                        {"f", [shown](std::size_t step) { return numberCell(shown->steps[step].f); }, true,
                         tr("What the algorithm orders by; for A*, g + h.")}},
                       solution.steps.size());
    steps_->setVisible(!solution.steps.empty());
}

void ResultPanel::markStep(int step) {
    const QSignalBlocker quiet(this);
    steps_->setCurrentIndex(steps_->model()->index(step, 0));
    steps_->scrollTo(steps_->currentIndex(),
                     steps_->underMouse() ? QTableView::EnsureVisible : QTableView::PositionAtCenter);
}

void ResultPanel::showMetrics(const Result& result) {
    for (const auto& [each, value] : values_) {
        value->setText(metricText(each->of(result), each->unit));
    }
    metrics_->show();
    empty_->hide();
    body_->show();
}

} // namespace slidestar::ui
