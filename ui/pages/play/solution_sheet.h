#pragma once

#include "ui/session/session.h"

#include <QMenu>

namespace slidestar::ui {

/// A whole solution for someone who has no program at hand: numbered moves, a legend, and boards to check
/// against.
struct SolutionSheet {
    Puzzle puzzle;
    Path moves;
    bool shortest;
};

/// Copies, saves and prints the sheet that `latest` gives, if it gives one.
[[nodiscard]] QMenu* solutionMenu(QWidget* parent, Session& session,
                                  const std::function<std::optional<SolutionSheet>()>& latest);

} // namespace slidestar::ui
