#pragma once

#include <QIcon>

namespace slidestar::ui {

/// resources/icons/`name`.svg, drawn afresh at every size in the theme's text colour.
[[nodiscard]] QIcon themedIcon(const QString& name);

} // namespace slidestar::ui
