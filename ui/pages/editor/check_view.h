#pragma once

#include "core/heuristic_check/heuristic_check.h"

#include <QWidget>

namespace slidestar::ui {

/// What Check found. `command` can be copied, unless it is empty. `play` is offered for a counterexample.
[[nodiscard]] QWidget* makeCheckView(const CheckReport& report, const HeuristicChoice& heuristic,
                                     const Board& goal, const std::string& command,
                                     const std::function<void(const Puzzle&)>& play);

} // namespace slidestar::ui
