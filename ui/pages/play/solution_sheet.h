#pragma once

#include "ui/session/session.h"

#include <QMenu>

namespace slidestar::ui {

/// Copies, saves and prints the current game's solution whole, for someone who has no program at hand:
/// numbered moves, a legend, and boards to check against.
[[nodiscard]] QMenu* solutionMenu(QWidget* parent, Session& session);

} // namespace slidestar::ui
