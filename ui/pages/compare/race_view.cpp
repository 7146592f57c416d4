#include "ui/pages/compare/race_view.h"

#include "core/comparison/report/result_rows.h"
#include "core/puzzle/packing.h"
#include "ui/pages/compare/race_slides.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <utility>

namespace slidestar::ui {

RaceView::RaceView(Session& session)
    : QSplitter(Qt::Vertical), session_(session), lanes_(new LaneGrid),
      caption_(named(paragraph({}, "muted"), tr("Caption"))), plots_(new QCheckBox(tr("Plot g and h"))),
      transport_(new Transport({Transport::rising, 2, 10, 100, 1000, 10'000, 100'000, 1'000'000},
                               Transport::rising, tr("Expansions: %1/s"))),
      table_(new DataTable(tr("Results"))), more_(new DataTable(tr("More results"))),
      conventions_(named(paragraph({}, "muted"), tr("Conventions in force"))),
      controls_(new ChartControls(false)), chart_(new Chart(tr("Bar chart"))),
      exportLanes_(named(new ExportButton(session, "race",
                                          [this] {
                                              return raceDrawing(race_, transport_->position(),
                                                                 plots_->isChecked());
                                          }),
                         tr("Export the lanes"))),
      exportResults_(named(new ExportButton(session, "results",
                                            [this] {
                                                transport_->jumpTo(
                                                    transport_->steps()); // the results are of the whole race
                                                return chart_->drawing();
                                            }),
                           tr("Export the results"))),
      track_(framed(column({{lanes_, 1}, row({{caption_, 1}, plots_, exportLanes_})}, 4))),
      results_(tabbedCard({{tr("Lanes"), new QWidget},
                           {tr("Table"), table_},
                           {tr("More"), more_},
                           {tr("Chart"), scrolled(column({chart_}))}},
                          tr("Results as"), row({{conventions_, 1}, controls_, exportResults_}, 10))) {
    setChildrenCollapsible(false);
    addWidget(framed(column({{track_, 1}, transport_}, 4)));
    addWidget(results_.frame);
    plots_->setFocusPolicy(Qt::TabFocus);
    conventions_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    for (DataTable* table : {table_, more_}) {
        table->allowSorting();
        setRole(table, "tight");
    }
    addExports();

    connect(transport_, &Transport::moved, this, &RaceView::showAfter);
    connect(transport_, &Transport::playingChanged, this,
            [this](bool playing) { lanes_->setPaused(!playing); });
    connect(plots_, &QCheckBox::toggled, lanes_, &LaneGrid::showPlots);
    connect(plots_, &QCheckBox::toggled, this, &RaceView::showCaption);
    connect(controls_, &ChartControls::changed, this, &RaceView::showChart);
    connect(results_.tabs, &QTabBar::currentChanged, this, &RaceView::arrange);
}

void RaceView::addExports() {
    exportLanes_->addSteps([this] { return raceSlides(race_, plots_->isChecked()); });
    exportResults_->addTable([this] {
        return [race = race_] {
            std::vector<ReportRow> rows;
            for (const Lane& lane : race->lanes) {
                if (lane.finding.empty()) { // a trace tells too little for a row
                    rows.push_back(resultRow(race->puzzle, lane.result));
                }
            }
            return rows;
        };
    });
}

void RaceView::setRace(RaceRecord race, const std::string& origin, const QString& conventions) {
    race_ = std::make_shared<const RaceRecord>(std::move(race));
    conventions_->setText(conventions);
    controls_->offerCost(race_->puzzle.costs().given());
    exportLanes_->setOrigin(origin);
    exportResults_->setOrigin(origin);
    transport_->reset(static_cast<qint64>(race_->longest));
    showTables();
    finished_ = -1;
    plots_->setVisible(race_->map != nullptr);
    showCaption();
    lanes_->setRace(race_, session_.settings.get(setting::reducedMotion));
    showAfter(0);
    results_.tabs->setCurrentIndex(results_.tabs->isTabVisible(LanesTab) ? LanesTab
                                                                         : results_.tabs->currentIndex());
    arrange();
    const int below = results_.frame->sizePolicy().verticalPolicy() == QSizePolicy::Fixed
                          ? 1
                          : std::max(height() / 3, tablesHeight());
    setSizes({height() - below, below});
}

void RaceView::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    arrange();
}

int RaceView::tablesHeight() const {
    constexpr std::size_t mostRows = 6;
    return lineHeight() * (11 + 3 * static_cast<int>(race_ ? std::min(race_->lanes.size(), mostRows) : 0)) /
           2;
}

void RaceView::arrange() {
    const bool both = height() >= lanes_->rowHeight(width()) + lineHeight() * 5 + tablesHeight();
    if (results_.tabs->isTabVisible(LanesTab) == both) {
        results_.tabs->setTabVisible(LanesTab, !both);
        results_.tabs->updateGeometry();
        results_.tabs->setCurrentIndex(both ? std::max<int>(TableTab, results_.tabs->currentIndex())
                                            : LanesTab);
        setSizes({height() - tablesHeight(), tablesHeight()});
    }
    const bool onLanes = results_.tabs->currentIndex() == LanesTab;
    const auto showPart = [](QWidget* part, QWidget* pane, bool shown) {
        part->setVisible(shown);
        pane->setSizePolicy(QSizePolicy::Preferred, shown ? QSizePolicy::Preferred : QSizePolicy::Fixed);
    };
    showPart(track_, widget(0), both || onLanes);
    showPart(results_.views, results_.frame, !onLanes);
    controls_->setVisible(results_.tabs->currentIndex() == ChartTab);
    exportResults_->setVisible(!onLanes);
}

void RaceView::showTables() {
    constexpr std::ptrdiff_t inFirstTable = 6;
    const std::size_t rows = race_->lanes.size();
    std::vector<TableColumn> columns =
        metricColumns(rows, [race = race_](std::size_t lane, const Metric& metric) {
            return RaceRecord::valueOf(race->lanes[lane], metric);
        });
    columns.front() = {tr("Result"),
                       [race = race_](std::size_t lane) {
                           return TableCell{
                               race->outcomeOf(race->lanes[lane]),
                               RaceRecord::valueOf(race->lanes[lane], slidestar::metric("cost"))};
                       },
                       false};
    for (TableColumn& column : columns) {
        column.cell = [this, race = race_, whole = column.cell](std::size_t lane) {
            return finished(race->lanes[lane]) ? whole(lane) : TableCell();
        };
    }
    const auto fill = [&](DataTable* table, std::vector<TableColumn> own) {
        own.insert(own.begin(),
                   {headingFor(race_->lanes.front().contender),
                    [race = race_](std::size_t lane) { return contenderCell(race->lanes[lane].contender); },
                    false});
        table->setContent({}, 0); // a new race begins in the order of its lanes
        table->setContent(std::move(own), rows);
    };
    fill(table_, {columns.begin(), columns.begin() + inFirstTable});
    fill(more_, {columns.begin() + inFirstTable, columns.end()});
}

bool RaceView::finished(const Lane& lane) const {
    return std::cmp_less_equal(lane.result.counters.expanded, transport_->position());
}

void RaceView::showAfter(std::uint64_t expansions) {
    lanes_->showAfter(expansions);
    const auto count =
        std::ranges::count_if(race_->lanes, [this](const Lane& lane) { return finished(lane); });
    if (std::exchange(finished_, count) != count) {
        table_->refresh();
        more_->refresh();
        showChart();
    }
}

void RaceView::showCaption() {
    const QString plot = tr("The plots count expanded states by g and h.");
    caption_->setText(
        !race_->map
            ? tr("Above %1 cells there are too many states for a map.").arg(numberText(maxEnumerableCells)) +
                  ' ' + plot
        : plots_->isChecked()
            ? plot + ' ' + tr("On the dashed line, g + h is the true distance.")
            : (race_->puzzle.costs().given()
                   ? tr("All %1 states; lit once expanded. The further from the line, the dearer the detour.")
                   : tr("All %1 states; lit once expanded. The further from the line, the longer the "
                        "detour."))
                  .arg(countText(race_->map->places().size())));
}

void RaceView::showChart() {
    Bars bars;
    for (const Lane& lane : race_->lanes) {
        bars.push_back({lane.contender, !finished(lane)
                                            ? Bar()
                                            : Bar{RaceRecord::valueOf(lane, controls_->chosen()),
                                                  lane.result.solved() ? QString() : tr(", unfinished")}});
    }
    const Metric& metric = controls_->chosen();
    chart_->setData({translated(metric.title), metric.unit, controls_->logarithmic(), std::move(bars)});
}

} // namespace slidestar::ui
