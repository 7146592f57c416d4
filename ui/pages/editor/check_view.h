#pragma once

#include "core/comparison/check/heuristic_check.h"
#include "ui/session/session.h"

#include <QWidget>

namespace slidestar::ui {

/// What Check found. `command` can be copied, unless it is empty.
[[nodiscard]] QWidget* makeCheckView(Session& session, const CheckReport& report,
                                     const HeuristicChoice& heuristic, const Board& goal,
                                     const std::string& command);

} // namespace slidestar::ui
