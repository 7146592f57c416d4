#include "ui/pages/compare/compare_page.h"

#include "core/game/known_ways.h"
#include "core/report/command_line.h"
#include "core/report/result_rows.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/wording.h"

#include <QSplitter>
#include <QTabBar>

namespace slidestar::ui {

namespace {

/// From a lane that proved it, or else from a search of its own.
std::optional<int> shortestLength(const Puzzle& puzzle, const std::vector<Lane>& lanes, const Method& method,
                                  const std::stop_token& stop) {
    const auto proof =
        std::ranges::find_if(lanes, [](const Lane& lane) { return lane.result.provenOptimal; });
    const Result best = proof != lanes.end() ? proof->result : solveBriefly(puzzle, method.tables, stop);
    return best.provenOptimal ? std::optional(best.length()) : std::nullopt;
}

} // namespace

ComparePage::ComparePage(Session& session)
    : Page(session, tr("Race")), board_(new BoardView(session.current.subject())),
      heuristics_(new HeuristicChecklist(session)),
      method_(new MethodPicker(session, MethodPicker::Offer::Several, 10)), stage_(new QStackedWidget),
      placeholder_(placeholder({})), lanes_(new LaneGrid),
      transport_(new Transport({Transport::rising, 2, 10, 100, 1000, 10'000, 100'000, 1'000'000},
                               Transport::rising, tr("Expansions: %1/s"))),
      table_(new DataTable(tr("Results"))),
      conventions_(named(paragraph({}, "muted"), tr("Conventions in force"))),
      controls_(new ChartControls(false)), chart_(new Chart(tr("Bar chart"))),
      export_(new ExportButton(session)) {
    auto* split = new QSplitter(Qt::Vertical);
    split->setChildrenCollapsible(false);
    split->addWidget(framed(column({{lanes_, 1}, transport_}, 4)));
    split->addWidget(resultsCard());
    split->setSizes({6200, 3800});
    stage_->addWidget(placeholder_);
    stage_->addWidget(split);
    board_->setMaximumHeight(200);
    QLayout* side = column(
        {{scrolled(column({{board_, 100}, heuristics_, Stretch()}, 10)), 1}, method_, mainButton()}, 10, 14);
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
    export_->addDrawing(tr("Chart"), "race", [this] { return chart_->drawing(); });
    connect(transport_, &Transport::moved, lanes_, &LaneGrid::showAfter);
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

void ComparePage::subjectChanged() {
    job().cancel();
    board_->jumpTo(session().current.subject());
    showText(tr("Tick some heuristics and press Race.\nEach searches this board, at the same number of "
                "expansions a second."));
}

void ComparePage::run() {
    const Puzzle puzzle = session().current.subject();
    if (!puzzle.solvable()) {
        showText(tr("This board cannot reach its goal, so there is nothing to search.\nThe Play page offers "
                    "ways to mend it."));
        return;
    }
    try {
        startRace(puzzle, method_->comparison(heuristics_->choices(), puzzle.shape()));
    } catch (const InputError& error) {
        showText(sentence(error));
    }
}

void ComparePage::startRace(const Puzzle& puzzle, const Comparison& comparison) {
    session().current.markAssisted();
    showText(tr("Searching…"));
    const Method method = comparison.method;
    const std::vector<Contender> contenders = comparison.lineup.contenders(method);
    const Limits limits = method_->limits();
    const auto counts = std::make_shared<QStringList>(contenders.size());
    const auto progressed = [this, counts, contenders](std::size_t lane, const Progress& progress) {
        const QString state = progress.tablesBuilt
                                  ? tr("building tables, %1%").arg(qRound(*progress.tablesBuilt * 100))
                                  : tr("%1 expanded").arg(countText(progress.counters.expanded));
        (*counts)[static_cast<int>(lane)] = '\n' + titleOf(contenders[lane]) + ": " + state;
        showText(tr("Searching…") + '\n' + counts->join(QString()));
    };
    const auto work = [=, this](const Job::Link& link) {
        std::vector<Lane> lanes = recordRace(puzzle, contenders, method, limits, link.stop,
                                             [&](std::size_t lane, const Progress& progress) {
                                                 link.post([=] { progressed(lane, progress); });
                                             });
        const std::optional<int> shortest = shortestLength(puzzle, lanes, method, link.stop);
        if (link.stop.stop_requested()) {
            link.post([this] {
                session().inform(tr("The race was stopped. Each lane shows how far it had come."));
            });
        }
        return RaceRecord(puzzle, std::move(lanes), shortest);
    };
    const std::string origin = "slidestar-cli compare " + puzzleArguments(puzzle) + ' ' +
                               methodFlags(comparison.lineup, racingMethod(method), limits);
    job().start(work, [this, origin, conventions = comparison.conventions](RaceRecord race) {
        conventions_->setText(conventions);
        export_->setOrigin(origin);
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
    columns.insert(columns.begin(),
                   {headingFor(race_->lanes.front().contender),
                    [race = race_](std::size_t lane) { return contenderCell(race->lanes[lane].contender); },
                    false});
    table_->setContent(std::move(columns), race_->lanes.size());
    showChart();
    for (const Lane& lane : race_->lanes) {
        if (!lane.error.empty()) {
            session().complain(sentence(InputError(lane.error)));
        }
    }

    stage_->setCurrentIndex(1);
    lanes_->setRace(race_, session().settings.get(setting::reducedMotion));
    transport_->reset(static_cast<qint64>(race_->longest));
    transport_->setPlaying(isVisible());
}

void ComparePage::showChart() {
    Bars bars;
    for (const Lane& lane : race_->lanes) {
        bars.push_back(
            {lane.contender,
             {controls_->chosen().of(lane.result), lane.result.solved() ? QString() : tr(", unfinished")}});
    }
    chart_->setData(controls_->chartOf("%1", std::move(bars)));
}

void ComparePage::showText(const QString& text) {
    placeholder_->setText(text);
    stage_->setCurrentIndex(0);
}

} // namespace slidestar::ui
