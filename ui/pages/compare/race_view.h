#pragma once

#include "ui/pages/compare/lane_grid.h"
#include "ui/parts/charts/chart.h"
#include "ui/parts/charts/chart_controls.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/widgets/data_table.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/transport.h"

#include <QCheckBox>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>

namespace slidestar::ui {

/// Replays a race: its lanes, and below them the results of those that have ended. Where there is no room for
/// both, the lanes are one more tab of the results.
class RaceView : public QSplitter {
    Q_OBJECT

public:
    explicit RaceView(Session& session);

    /// `origin` is the command that runs the same.
    void setRace(RaceRecord race, const std::string& origin, const QString& conventions);
    [[nodiscard]] Transport* transport() const { return transport_; }
    /// That of the lanes, unless only the results are on show.
    [[nodiscard]] const ExportButton* exportButton() const {
        return track_->isVisible() ? exportLanes_ : exportResults_;
    }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    enum Tab : std::uint8_t { LanesTab, TableTab, MoreTab, ChartTab };

    void addExports();
    /// What the results need to show their rows.
    [[nodiscard]] int tablesHeight() const;
    void arrange();
    void showTables();
    void showAfter(std::uint64_t expansions);
    /// Whether the lane has ended by the moment on show.
    [[nodiscard]] bool finished(const Lane& lane) const;
    void showCaption();
    void showChart();

    Session& session_;
    LaneGrid* lanes_;
    QLabel* caption_;
    QCheckBox* plots_;
    Transport* transport_;
    DataTable* table_;
    DataTable* more_;
    QLabel* conventions_;
    ChartControls* controls_;
    Chart* chart_;
    ExportButton* exportLanes_;
    ExportButton* exportResults_;
    /// The lanes with their caption.
    QWidget* track_;
    TabbedCard results_;
    std::shared_ptr<const RaceRecord> race_;
    /// How many lanes the tables and the chart show the results of.
    std::ptrdiff_t finished_ = 0;
};

} // namespace slidestar::ui
