#pragma once

#include <QString>

namespace slidestar::ui {

/// Lets a screen reader read a named label as "Moves: 12". Qt would give it the name alone.
void installLabelAccessibility();

/// Has a screen reader say something. What is announced in one turn of the event loop is said together.
void announce(const QString& text);

} // namespace slidestar::ui
