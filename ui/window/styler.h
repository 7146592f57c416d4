#pragma once

#include "ui/session/settings.h"
#include "ui/theme/desktop_scheme.h"
#include "ui/theme/theme.h"

#include <QWidget>

namespace slidestar::ui {

/// Keeps the theme as the settings say, and makes the type large while the window fills the screen.
class Styler : public QObject {
    Q_OBJECT

public:
    Styler(const Settings& settings, QWidget& window);

    /// Call it once the window's widgets are in place.
    void restyle() { apply(window_.isFullScreen()); }
    void setPresenting(bool presenting);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] Theme theme() const;
    void apply(bool large);

    const Settings& settings_;
    QWidget& window_;
    DesktopScheme desktop_;
    /// The theme and zoom that are in force.
    std::optional<std::pair<Theme, double>> look_;
};

} // namespace slidestar::ui
