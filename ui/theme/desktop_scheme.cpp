#include "ui/theme/desktop_scheme.h"

#include <QGuiApplication>
#include <QPalette>
#include <QStyleHints>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusReply>
#endif

namespace slidestar::ui {

namespace {

/// The first call must come before a theme replaces the palette.
bool desktopPaletteIsDark() {
    static const bool dark = QGuiApplication::palette().window().color().lightness() < 128;
    return dark;
}

[[maybe_unused]] constexpr const char* schemeGroup = "org.freedesktop.appearance";
[[maybe_unused]] constexpr const char* schemeKey = "color-scheme";

} // namespace

DesktopScheme::DesktopScheme() {
    desktopPaletteIsDark();
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, this, &DesktopScheme::changed,
            Qt::QueuedConnection);
#endif
#ifdef QT_DBUS_LIB
    QDBusMessage question =
        QDBusMessage::createMethodCall("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
                                       "org.freedesktop.portal.Settings", "Read");
    question << QString(schemeGroup) << QString(schemeKey);
    QDBusConnection bus = QDBusConnection::sessionBus();
    qRegisterMetaType<QDBusVariant>(); // or Qt 6.4 cannot match the signal to the slot
    bus.connect(question.service(), question.path(), question.interface(), "SettingChanged", this,
                SLOT(hearPortal(QString, QString, QDBusVariant)));
    // A short wait spares a window that opens light and then turns dark.
    constexpr int patienceMilliseconds = 300;
    if (const QDBusReply<QVariant> reply = bus.call(question, QDBus::Block, patienceMilliseconds);
        reply.isValid()) {
        hearPortal(schemeGroup, schemeKey,
                   reply.value().value<QDBusVariant>()); // Read wraps its answer twice
    }
#endif
}

bool DesktopScheme::dark() const {
    if (portalSaysDark_) {
        return *portalSaysDark_;
    }
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    if (const Qt::ColorScheme scheme = QGuiApplication::styleHints()->colorScheme();
        scheme != Qt::ColorScheme::Unknown) {
        return scheme == Qt::ColorScheme::Dark;
    }
#endif
    return desktopPaletteIsDark();
}

#ifdef QT_DBUS_LIB
void DesktopScheme::hearPortal(const QString& group, const QString& key, const QDBusVariant& value) {
    if (group == schemeGroup && key == schemeKey) {
        // 1 asks for dark and 2 for light. 0 asks for nothing, but is also what GNOME turns back to from
        // dark.
        const uint scheme = value.variant().toUInt();
        if (scheme != 0 || portalSaysDark_) {
            portalSaysDark_ = scheme == 1;
            emit changed();
        }
    }
}
#endif

} // namespace slidestar::ui
