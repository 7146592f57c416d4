#pragma once

#include "core/comparison/check/heuristic_check.h"
#include "ui/parts/exports/export_button.h"

#include <QWidget>

namespace slidestar::ui {

struct CheckView {
    QWidget* widget;
    ExportButton* exportButton;
};

/// What Check found. `command` can be copied, unless it is empty.
[[nodiscard]] CheckView makeCheckView(Session& session, const CheckReport& report,
                                      const HeuristicChoice& heuristic, const Board& goal,
                                      const std::string& command);

} // namespace slidestar::ui
