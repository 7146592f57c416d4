#pragma once

#include "core/comparison/setup/setup.h"
#include "ui/session/session.h"

#include <QWidget>

namespace slidestar::ui {

/// Asks what the questions are to be, beginning with the search of `like` if it has an open list; then where;
/// and saves the sheets and their key. The boards have the current size and goal.
void askForWorksheet(QWidget* parent, Session& session, const Setup& like);

} // namespace slidestar::ui
