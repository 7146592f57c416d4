#include "ui/pages/play/result_panel.h"

#include "core/comparison/report/verdicts.h"
#include "core/reading/text/move_text.h"
#include "core/search/algorithms.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"
#include "ui/text/wording.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace slidestar::ui {

namespace {

/// How it was found.
QString methodText(const SearchOutcome& outcome) {
    const Result& result = outcome.result;
    if (!outcome.method) {
        return ResultPanel::tr("Found earlier");
    }
    if (result.status == Status::Unsolvable) {
        return ResultPanel::tr("Decided by parity, with no search");
    }
    QString text = titleOf(result.algorithm);
    if (!result.heuristic.empty()) {
        const HeuristicChoice& chosen = outcome.method->heuristic;
        text = ResultPanel::tr("%1 with %2")
                   .arg(text, titleOf(chosen.kind() ? chosen : HeuristicChoice(result.heuristic)));
    }
    if (outcome.shortened) {
        text = ResultPanel::tr("%1, shortened by a path found earlier").arg(text);
    }
    return (text + '\n' + conventionsText(*outcome.method, std::array{result.algorithm})).trimmed();
}

std::vector<TableColumn> stepColumns(const std::shared_ptr<const SearchOutcome>& outcome) {
    const auto tile = [outcome](std::size_t step) {
        return TableCell{step == 0 ? QString() : tileText(outcome->tiles[step - 1])};
    };
    const auto move = [outcome](std::size_t step) {
        return TableCell{step == 0 ? ResultPanel::tr("Start")
                                   : translated(moveName(outcome->result.moves[step - 1]))};
    };
    const auto h = [outcome](std::size_t step) {
        return outcome->h.empty() ? std::nullopt : std::optional(outcome->h[step]);
    };
    const auto spent = std::make_shared<std::vector<Cost>>(1);
    for (std::size_t step = 0; step < outcome->tiles.size(); ++step) {
        spent->push_back(spent->back() +
                         outcome->result.costs.of(outcome->tiles[step], outcome->result.moves[step]));
    }
    const auto f = [outcome, spent, h](std::size_t step) {
        const AlgorithmInfo& algorithm = info(outcome->result.algorithm);
        return numberCell(
            h(step) || !algorithm.usesHeuristic
                ? std::optional(algorithm.priority(static_cast<int>(std::min<Cost>((*spent)[step], INT_MAX)),
                                                   static_cast<int>(step), h(step).value_or(0),
                                                   outcome->result.weight.value_or(1)))
                : std::nullopt);
    };
    const bool priced = outcome->result.costs.given();
    return {{ResultPanel::tr("Tile"), tile},
            {ResultPanel::tr("Move"), move, true, ResultPanel::tr("The direction in which the tile slides.")},
            {"g", [spent](std::size_t step) { return TableCell{countText((*spent)[step])}; }, true,
             priced ? ResultPanel::tr("What the moves so far cost.")
                    : ResultPanel::tr("The step: moves made so far.")},
            {"h", [h](std::size_t step) { return numberCell(h(step)); }, true,
             priced ? ResultPanel::tr("The heuristic's guess of the cost left.")
                    : ResultPanel::tr("The heuristic's guess of the moves left.")},
            {"f", f, true, ResultPanel::tr("What the algorithm orders by; for A*, g + h.")}};
}

} // namespace

ResultPanel::ResultPanel()
    : verdict_(named(paragraph({}, "heading"), tr("Result"))), method_(paragraph({}, "muted")),
      tables_(named(new QProgressBar, tr("Tables built"))), steps_(new DataTable(tr("Steps"))) {
    constexpr std::size_t alwaysShown = 5;
    QBoxLayout* first = column({}, 3);
    QFrame* others = framed(column({}, 3));
    const std::vector<const Metric*> all = metricsByInterest(false);
    for (const Metric* each : std::span(all).subspan(1)) { // the verdict gives the length and the cost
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
            [this](const QModelIndex& index) {
                if (index.isValid()) {
                    emit stepChosen(index.row());
                }
            });

    metrics_ = framed(first);
    setLayout(column({column({verdict_, method_}, 2), tables_, metrics_, {steps_, 1000}, Stretch()}));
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

void ResultPanel::present(const PlayView& view) {
    const QSignalBlocker quiet(this);
    if (std::exchange(listed_, view.outcome) != view.outcome && view.outcome) {
        showOutcome(view.outcome);
    }
    if (view.search) {
        showProgress(view.search->progress, view.search->algorithm, view.puzzle.costs());
    }
    const bool listing = view.outcome && view.timeline;
    setVisible(view.search || view.outcome);
    tables_->setVisible(view.search && view.search->progress.tablesBuilt);
    metrics_->setVisible(!narrow_ && (!view.outcome || view.outcome->method));
    steps_->setVisible(!narrow_ && listing);
    if (listing) {
        steps_->setCurrentIndex(steps_->model()->index(static_cast<int>(view.timeline->step), 0));
        steps_->scrollTo(steps_->currentIndex(),
                         steps_->underMouse() ? QTableView::EnsureVisible : QTableView::PositionAtCenter);
    }
}

void ResultPanel::showProgress(const Progress& progress, Algorithm algorithm, const Costs& costs) {
    setRole(verdict_, "heading");
    verdict_->setText(progress.best ? toQt(unprovenVerdict(progress, costs, usersLanguage()))
                      : progress.lowerBound > 0
                          ? tr("Searching; at least %1")
                                .arg(toQt(distanceText(progress.lowerBound, costs, usersLanguage())))
                          : tr("Searching…"));
    method_->setText(progress.tablesBuilt ? tr("Building pattern tables, once") : titleOf(algorithm));
    tables_->setValue(qRound(progress.tablesBuilt.value_or(0) * 100));
    showMetrics({.status = Status::Cancelled,
                 .algorithm = algorithm,
                 .lowerBound = progress.lowerBound,
                 .counters = progress.counters,
                 .seconds = progress.seconds});
}

void ResultPanel::showOutcome(const std::shared_ptr<const SearchOutcome>& outcome) {
    const Result& result = outcome->result;
    setRole(verdict_, result.provenOptimal ? "good" : "heading");
    verdict_->setText(verdictText(result));
    method_->setText(methodText(*outcome));
    showMetrics(result);
    steps_->setContent(stepColumns(outcome), result.moves.size() + 1);
    announce(verdictText(result));
}

void ResultPanel::showMetrics(const Result& result) {
    for (const auto& [each, value] : values_) {
        value->setText(metricText(each->of(result), each->unit));
    }
}

} // namespace slidestar::ui
