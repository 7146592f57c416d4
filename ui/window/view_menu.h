#pragma once

#include "ui/session/settings.h"

#include <QMenu>

namespace slidestar::ui {

/// A menu entry that shows and changes a setting.
QAction* addSwitch(QMenu& menu, const QString& title, Settings& settings, Setting<bool> setting);

/// Adds the entries for theme, tiles and motion. `choosePicture` asks for the player's own picture.
void addLookEntries(QMenu& menu, Settings& settings, const std::function<void()>& choosePicture);

} // namespace slidestar::ui
