#pragma once

#include <QObject>

#include <optional>

#ifdef QT_DBUS_LIB
#include <QDBusVariant>
#endif

namespace slidestar::ui {

/// Follows whether the desktop is light or dark.
///
/// On Linux the desktop's settings portal knows best, since Qt hears of GNOME's choice only through a
/// plug-in. Otherwise Qt knows from version 6.5 on, and before that the desktop's palette tells.
class DesktopScheme : public QObject {
    Q_OBJECT

public:
    DesktopScheme();

    [[nodiscard]] bool dark() const;

signals:
    void changed();

#ifdef QT_DBUS_LIB
private slots:
    void hearPortal(const QString& group, const QString& key, const QDBusVariant& value);
#endif

private:
    std::optional<bool> portalSaysDark_;
};

} // namespace slidestar::ui
