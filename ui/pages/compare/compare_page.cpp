#include "ui/pages/compare/compare_page.h"

#include "core/report/command_line.h"
#include "core/report/result_rows.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

#include <QSplitter>
#include <QTabBar>

namespace slidestar::ui {

ComparePage::ComparePage(Session& session)
    : Page(session, tr("Race")), board_(new BoardView(session.current.subject())),
      heuristics_(new HeuristicChecklist(session)),
      method_(new MethodPicker(session, MethodPicker::Offer::Several, 10)), stage_(new QStackedWidget),
      placeholder_(placeholder({})), estimates_(new EstimatesView(session)), lanes_(new LaneGrid),
      caption_(named(paragraph({}, "muted"), tr("Caption"))), plots_(new QCheckBox(tr("Plot g and h"))),
      transport_(new Transport({Transport::rising, 2, 10, 100, 1000, 10'000, 100'000, 1'000'000},
                               Transport::rising, tr("Expansions: %1/s"))),
      table_(new DataTable(tr("Results"))),
      conventions_(named(paragraph({}, "muted"), tr("Conventions in force"))),
      controls_(new ChartControls(false)), chart_(new Chart(tr("Bar chart"))),
      export_(new ExportButton(session)) {
    auto* split = new QSplitter(Qt::Vertical);
    split->setChildrenCollapsible(false);
    split->addWidget(framed(column({{lanes_, 1}, row({{caption_, 1}, plots_}), transport_}, 4)));
    split->addWidget(resultsCard());
    split->setSizes({6600, 3400});
    results_ = split;
    plots_->setFocusPolicy(Qt::TabFocus);
    stage_->addWidget(placeholder_);
    stage_->addWidget(estimates_);
    stage_->addWidget(results_);
    board_->setMaximumHeight(200);
    QLayout* side = column({{scrolled(column({{board_, 100}, heuristics_, Stretch()}, 10)), 1},
                            method_,
                            row({menuButton(setUps()), {mainButton(), 1}})},
                           10, 14);
    setLayout(row({framed(side, "narrow"), {stage_, 1}}, 14, 14));

    export_->addTable(tr("Table"), "race", [this] {
        return [race = race_] {
            std::vector<ReportRow> rows;
            for (const Lane& lane : race->lanes) {
                rows.push_back(resultRow(race->puzzle, lane.result));
            }
            return rows;
        };
    });
    export_->addDrawing(tr("Chart"), "race", [this] {
        transport_->jumpTo(transport_->steps()); // an export is of the whole race
        return chart_->drawing();
    });
    connect(transport_, &Transport::moved, this, &ComparePage::showAfter);
    connect(plots_, &QCheckBox::toggled, lanes_, &LaneGrid::showPlots);
    connect(plots_, &QCheckBox::toggled, this, &ComparePage::showCaption);
    connect(&session.heuristics, &AvailableHeuristics::changed, this, [this] {
        if (stage_->currentWidget() == estimates_) {
            subjectChanged();
        }
    });
    connect(heuristics_, &HeuristicChecklist::changed, this, &ComparePage::subjectChanged);
    connect(&job(), &Job::runningChanged, this, [this](bool running) {
        if (!running) { // a finished race replaces this text at once
            placeholder_->setText(tr("The race ended before it had anything to show."));
        }
    });
    connect(controls_, &ChartControls::changed, this, &ComparePage::showChart);
}

QWidget* ComparePage::resultsCard() {
    table_->allowSorting();
    conventions_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QWidget* card = tabbedCard({{tr("Table"), table_}, {tr("Chart"), scrolled(column({chart_}))}},
                               tr("Results as"), row({{conventions_, 1}, controls_, export_}, 10));
    connect(card->findChild<QTabBar*>(), &QTabBar::currentChanged, controls_,
            [this](int index) { controls_->setVisible(index == 1); });
    controls_->hide();
    return card;
}

QMenu* ComparePage::setUps() {
    auto* menu = new QMenu(tr("Set-ups"), this);
    const auto add = [&](const QString& title, const std::optional<std::set<std::string>>& heuristics,
                         const std::vector<Algorithm>& algorithms = {},
                         const std::vector<double>& weights = {}) {
        menu->addAction(title, this, [=, this] {
            job().cancel();
            heuristics_->tick(heuristics);
            if (algorithms.empty()) {
                method_->useStrongest();
            } else {
                method_->useSeveral(algorithms, weights);
            }
            run();
        });
    };
    using Names = std::set<std::string>;
    add(tr("Zero against Manhattan"), Names{"zero", "manhattan"});
    add(tr("Heuristics, from weak to strong"), std::nullopt);
    add(tr("Algorithms"), Names{"manhattan"},
        {Algorithm::AStar, Algorithm::Greedy, Algorithm::BreadthFirst, Algorithm::Bidirectional});
    add(tr("Weights"), Names{"manhattan"}, {Algorithm::Weighted}, {1, 1.5, 2, 5});
    return menu;
}

void ComparePage::subjectChanged() {
    job().cancel();
    const Puzzle puzzle = session().current.subject();
    board_->jumpTo(puzzle);
    if (puzzle.solvable()) {
        estimates_->showFor(puzzle, heuristics_->choices());
        stage_->setCurrentWidget(estimates_);
    } else {
        showText(unsolvableText());
    }
}

Setup ComparePage::setup() const {
    const Puzzle puzzle = session().current.subject();
    Setup chosen = method_->comparison(heuristics_->choices(), puzzle.shape());
    chosen.setPuzzle(puzzle);
    return asRaced(chosen);
}

void ComparePage::run() {
    if (!session().current.subject().solvable()) {
        showText(unsolvableText());
        return;
    }
    try {
        startRace(setup());
    } catch (const InputError& error) {
        showText(sentence(error));
    }
}

void ComparePage::startRace(const Setup& setup) {
    session().current.markAssisted();
    showText(tr("Searching…"));
    const std::vector<Contender> contenders = setup.lineup.contenders(setup.method);
    const auto counts = std::make_shared<QStringList>(contenders.size());
    const auto progressed = [this, counts, contenders](std::size_t lane, const Progress& progress) {
        const QString state = progress.tablesBuilt
                                  ? tr("building tables, %1%").arg(qRound(*progress.tablesBuilt * 100))
                                  : tr("%1 expanded").arg(countText(progress.counters.expanded));
        (*counts)[static_cast<int>(lane)] = '\n' + titleOf(contenders[lane]) + ": " + state;
        showText(tr("Searching…") + '\n' + counts->join(QString()));
    };
    const auto work = [=, this](const Job::Link& link) {
        Race race = runRace(setup, link.stop, [&](std::size_t lane, const Progress& progress) {
            link.post([=] { progressed(lane, progress); });
        });
        if (link.stop.stop_requested()) {
            link.post([this] {
                session().inform(tr("The race was stopped. Each lane shows how far it had come."));
            });
        }
        return RaceRecord(std::move(race));
    };
    const QString conventions = method_->conventionsFor(setup.lineup, puzzleFrom(setup).shape());
    job().start(work, [this, setup, conventions](RaceRecord race) {
        conventions_->setText(conventions);
        export_->setOrigin(commandLine(Command::Compare, setup));
        showRace(std::move(race));
    });
}

void ComparePage::showRace(RaceRecord race) {
    race_ = std::make_shared<const RaceRecord>(std::move(race));
    const auto outcome = [race = race_](std::size_t lane) {
        return TableCell{race->outcomeOf(race->lanes[lane]),
                         slidestar::metric("length").of(race->lanes[lane].result)};
    };
    std::vector<TableColumn> columns =
        metricColumns([race = race_](std::size_t lane) -> const Result& { return race->lanes[lane].result; });
    columns.front() = {tr("Result"), outcome, false};
    for (TableColumn& column : columns) {
        column.cell = [this, race = race_, whole = column.cell](std::size_t lane) {
            return finished(race->lanes[lane]) ? whole(lane) : TableCell();
        };
    }
    columns.insert(columns.begin(),
                   {headingFor(race_->lanes.front().contender),
                    [race = race_](std::size_t lane) { return contenderCell(race->lanes[lane].contender); },
                    false});
    transport_->reset(static_cast<qint64>(race_->longest));
    table_->setContent(std::move(columns), race_->lanes.size());
    finished_ = -1;
    plots_->setVisible(race_->map != nullptr);
    showCaption();
    for (const Lane& lane : race_->lanes) {
        if (!lane.error.empty()) {
            session().complain(sentence(InputError(lane.error)));
        }
    }

    stage_->setCurrentWidget(results_);
    lanes_->setRace(race_, session().settings.get(setting::reducedMotion));
    showAfter(0);
    transport_->setPlaying(isVisible());
}

bool ComparePage::finished(const Lane& lane) const {
    return std::cmp_less_equal(lane.result.counters.expanded, transport_->position());
}

void ComparePage::showAfter(std::uint64_t expansions) {
    lanes_->showAfter(expansions);
    const auto count =
        std::ranges::count_if(race_->lanes, [this](const Lane& lane) { return finished(lane); });
    if (std::exchange(finished_, count) != count) {
        table_->refresh();
        showChart();
    }
}

void ComparePage::showCaption() {
    const QString plot = tr("The plots count expanded states by g and h.");
    caption_->setText(
        !race_->map
            ? tr("Above %1 cells there are too many states for a map.").arg(numberText(maxEnumerableCells)) +
                  ' ' + plot
        : plots_->isChecked()
            ? plot + ' ' + tr("On the dashed line, g + h is the shortest length.")
            : tr("All %1 states; lit once expanded. The further from the line, the longer the detour.")
                  .arg(countText(race_->map->places().size())));
}

void ComparePage::showChart() {
    Bars bars;
    for (const Lane& lane : race_->lanes) {
        bars.push_back({lane.contender, !finished(lane)
                                            ? Bar()
                                            : Bar{controls_->chosen().of(lane.result),
                                                  lane.result.solved() ? QString() : tr(", unfinished")}});
    }
    const Metric& metric = controls_->chosen();
    chart_->setData({translated(metric.title), metric.unit, controls_->logarithmic(), std::move(bars)});
}

void ComparePage::showText(const QString& text) {
    placeholder_->setText(text);
    stage_->setCurrentWidget(placeholder_);
}

} // namespace slidestar::ui
