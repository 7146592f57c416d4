#include "ui/parts/widgets/speech.h"

#include <QAccessibleWidget>
#include <QApplication>
#include <QLabel>
#include <QPointer>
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

/// Readers speak the description of the widget that has the keyboard, whenever it changes.
void speak(const QString& text) {
    static QPointer<QWidget> speaker;
    QWidget* const focus =
        QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : QApplication::activeWindow();
    if (speaker) {
        speaker->setAccessibleDescription({});
    }
    if (speaker = focus; speaker) {
        speaker->setAccessibleDescription(text);
    }
}

} // namespace

void installLabelAccessibility() {
    QAccessible::installFactory(makeAccessibleValue); // which ignores a second call
}

void announce(const QString& text) {
    static QStringList waiting;
    if (text.isEmpty() || waiting.contains(text)) {
        return;
    }
    if (waiting.empty()) {
        QTimer::singleShot(0, qApp, [] { speak(std::exchange(waiting, {}).join(' ')); });
    }
    waiting << text;
}

} // namespace slidestar::ui
