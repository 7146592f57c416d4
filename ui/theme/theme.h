#pragma once

#include <QColor>
#include <QFont>

namespace slidestar::ui {

/// Every colour of the window. resources/style.qss refers to them by these names.
struct Colors {
    QColor window;
    QColor surface;
    QColor hover;
    QColor border;
    QColor text;
    QColor muted;
    QColor accent;
    QColor onAccent;
    QColor tray;
    QColor tile;
    QColor good;
    QColor bad;
    bool dark = false;
};

enum class Theme : std::uint8_t { Light, Dark };

[[nodiscard]] const Colors& colors();

/// Restyles the whole application. `zoom` enlarges the type, and everything that is measured by it.
void applyTheme(Theme theme, double zoom = 1);
/// The same without the style sheet, under which widgets take three times as long to put together.
void prepareTheme(Theme theme, double zoom = 1);

/// The light ones.
[[nodiscard]] const Colors& paperColors();

/// While one lives, these are the colors() of its thread, whatever becomes of the window's.
class UsingColors {
public:
    explicit UsingColors(const Colors& wanted);
    UsingColors(const UsingColors&) = delete;
    UsingColors& operator=(const UsingColors&) = delete;
    ~UsingColors();

private:
    const Colors* before_;
};

/// A share of `to` stirred into `from`.
[[nodiscard]] QColor mixed(const QColor& from, const QColor& to, double share);

/// The application's font at a size in pixels.
[[nodiscard]] QFont fontOfSize(double pixels, QFont::Weight weight = QFont::Normal);

/// The height of a line of ordinary text: the unit for sizes that must grow with the type.
[[nodiscard]] int lineHeight();

} // namespace slidestar::ui
