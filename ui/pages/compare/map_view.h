#pragma once

#include "core/comparison/race/map_raster.h"
#include "ui/jobs/job.h"
#include "ui/pages/compare/race_record.h"

#include <QWidget>

namespace slidestar::ui {

/// All states in grey, and in a lane's colour those that it has expanded. The race must have a map.
class MapView : public QWidget {
    Q_OBJECT

public:
    MapView(std::shared_ptr<const RaceRecord> race, const Lane& lane);

    void showAfter(std::uint64_t expansions);
    /// Whether the picture for the present size has been made.
    [[nodiscard]] bool ready() const { return raster_ && !job_.running(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    [[nodiscard]] QRect oval() const;

    std::shared_ptr<const RaceRecord> race_;
    const Lane& lane_;
    Job job_{this};
    std::optional<MapRaster> raster_;
    std::uint64_t expansions_ = 0;
    /// The picture for that moment, unless it is stale.
    QImage picture_;
    bool stale_ = true;
};

} // namespace slidestar::ui
