#include "ui/parts/widgets/speech.h"

#include <QAccessibleWidget>
#include <QApplication>
#include <QLabel>
#include <QTimer>

namespace slidestar::ui {

namespace {

/// It also watches the label, as readers keep a name until they hear that it has changed. A label has no
/// signal for that, but is painted again.
class AccessibleValue final : public QObject, public QAccessibleWidget {
public:
    explicit AccessibleValue(QLabel* label)
        : QAccessibleWidget(label, QAccessible::StaticText), label_(label), told_(label->text()) {
        label->installEventFilter(this);
    }

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        const QString own = QAccessibleWidget::text(kind);
        return kind != QAccessible::Name
                   ? own
                   : own + (own.isEmpty() || label_->text().isEmpty() ? "" : ": ") + label_->text();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Paint && std::exchange(told_, label_->text()) != label_->text()) {
            QAccessibleEvent changed(label_, QAccessible::NameChanged);
            QAccessible::updateAccessibility(&changed);
        }
        return false;
    }

private:
    QLabel* label_;
    QString told_;
};

QAccessibleInterface* makeAccessibleValue(const QString& /*className*/, QObject* object) {
    // Those of the forms, which have a field to name, stay with Qt. A name may come only later.
    auto* label = qobject_cast<QLabel*>(object);
    return label != nullptr && label->textFormat() == Qt::PlainText ? new AccessibleValue(label) : nullptr;
}

#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)

void speak(QWidget& window, const QString& text) {
    QAccessibleAnnouncementEvent event(&window, text);
    QAccessible::updateAccessibility(&event);
}

#else

/// This Qt has no announcements. Orca speaks a notification whenever one appears, even if it has no size.
void speak(QWidget& window, const QString& text) {
    static constexpr QLatin1StringView name("notification");
    QAccessible::installFactory([](const QString& /*className*/, QObject* object) -> QAccessibleInterface* {
        auto* widget = object->objectName() == name ? qobject_cast<QWidget*>(object) : nullptr;
        return widget != nullptr ? new QAccessibleWidget(widget, QAccessible::Notification) : nullptr;
    });
    auto* notification = window.findChild<QWidget*>(name, Qt::FindDirectChildrenOnly);
    if (notification == nullptr) {
        notification = new QWidget;
        notification->setObjectName(name);
        notification->setParent(&window);
        notification->setFixedSize(0, 0);
    }
    notification->hide();
    notification->setAccessibleName(text);
    notification->show();
}

#endif

} // namespace

void installLabelAccessibility() {
    QAccessible::installFactory(makeAccessibleValue); // which ignores a second call
}

void announce(const QString& text) {
    static QStringList waiting;
    if (text.isEmpty()) {
        return;
    }
    if (waiting.empty()) {
        QTimer::singleShot(0, qApp, [] {
            const QString all = std::exchange(waiting, {}).join(' ');
            if (QWidget* window = QApplication::activeWindow()) {
                speak(*window, all);
            }
        });
    }
    // A headline has no full stop, and would run on into the next: "Slide tile 7 left 2 moves to go".
    waiting << (text.back().isLetterOrNumber() ? text + '.' : text);
    waiting.removeDuplicates();
}

} // namespace slidestar::ui
