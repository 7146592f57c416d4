#pragma once

#include <QAccessible>
#include <QApplication>

namespace slidestar::test {

/// Keeps what a screen reader would speak, for as long as it lives.
class Listener final : public QObject {
public:
    static inline QStringList spoken;

#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
    Listener() {
        QAccessible::installUpdateHandler([](QAccessibleEvent* event) {
            if (event->type() == QAccessible::Announcement) {
                spoken << static_cast<QAccessibleAnnouncementEvent*>(event)->message();
            }
        });
    }
    ~Listener() override { QAccessible::installUpdateHandler(nullptr); }
#else
    Listener() { qApp->installEventFilter(this); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        const QAccessibleInterface* shown =
            event->type() == QEvent::Show ? QAccessible::queryAccessibleInterface(watched) : nullptr;
        if (shown != nullptr && shown->role() == QAccessible::Notification) {
            spoken << shown->text(QAccessible::Name);
        }
        return false;
    }
#endif
};

} // namespace slidestar::test
