#include "ui/window/styler.h"

#include <QApplication>

namespace slidestar::ui {

Styler::Styler(const Settings& settings, QWidget& window) : settings_(settings), window_(window) {
    connect(&settings, &Settings::changed, this, &Styler::restyle);
    connect(&desktop_, &DesktopScheme::changed, this, &Styler::restyle);
    window.installEventFilter(this);
    prepareTheme(theme());
    window.setFont(QFont(QApplication::font().family())); // it was made under the desktop's
}

Theme Styler::theme() const {
    const QString chosen = settings_.get(setting::theme);
    return chosen == "dark" || (chosen != "light" && desktop_.dark()) ? Theme::Dark : Theme::Light;
}

bool Styler::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::WindowStateChange || event->type() == QEvent::Resize) {
        restyle();
    }
    return false;
}

void Styler::setPresenting(bool presenting) {
    if (!presenting) { // first, or the large type would keep the window from shrinking back
        apply(false);

        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    }
    window_.setWindowState(window_.windowState().setFlag(Qt::WindowFullScreen, presenting));
}

void Styler::apply(bool large) {
    // The smallest window in which every page fits, at the usual size of type.
    constexpr QSizeF roomy(960, 540);
    // By the window's size, not the screen's: type that is too large for the window would resize it, and Qt
    // would take that for leaving the full screen.
    const double zoom =
        std::clamp(std::min(window_.width() / roomy.width(), window_.height() / roomy.height()), 1.0, 3.0);
    const std::pair look(theme(), large ? zoom : 1.0);
    if (std::exchange(look_, look) != look) {
        applyTheme(look.first, look.second);
    }
}

} // namespace slidestar::ui
