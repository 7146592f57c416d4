#pragma once

#include <QWidget>

namespace slidestar::ui {

/// All that a student needs to know of the script interface and of Lua.
[[nodiscard]] QWidget* makeScriptReference();

} // namespace slidestar::ui
