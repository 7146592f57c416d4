#include "ui/parts/widgets/layout.h"

#include "ui/parts/widgets/speech.h"
#include "ui/theme/icons.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QDropEvent>
#include <QEvent>
#include <QScrollArea>
#include <QStackedWidget>
#include <QStyle>
#include <QStyledItemDelegate>
#include <QTabBar>

namespace slidestar::ui {

namespace {

QBoxLayout* filled(QBoxLayout* layout, std::initializer_list<Part> parts, int spacing, int margin) {
    layout->setSpacing(spacing);
    layout->setContentsMargins(margin, margin, margin, margin);
    for (const Part& part : parts) {
        if (const auto* widget = std::get_if<QWidget*>(&part.item)) {
            layout->addWidget(*widget, part.share);
        } else if (const auto* inner = std::get_if<QLayout*>(&part.item)) {
            layout->addLayout(*inner, part.share);
        } else {
            layout->addStretch(part.share);
        }
    }
    return layout;
}

/// A button hears nothing of the pointer while its popup is open, and so would go on looking hovered.
class HoverResetter final : public QObject {
public:
    explicit HoverResetter(QWidget* button) : QObject(button), button_(button) {}

protected:
    bool eventFilter(QObject* /*popup*/, QEvent* event) override {
        if (event->type() == QEvent::Hide &&
            !button_->rect().contains(button_->mapFromGlobal(QCursor::pos()))) {
            QEvent leave(QEvent::Leave);
            button_->setAttribute(Qt::WA_UnderMouse, false);
            QCoreApplication::sendEvent(button_, &leave);
            button_->update();
        }
        return false;
    }

private:
    QWidget* button_;
};

class DropTaker final : public QObject {
public:
    DropTaker(QWidget& widget, std::function<void(const QMimeData&)> take)
        : QObject(&widget), take_(std::move(take)) {}

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        auto* drop = dynamic_cast<QDropEvent*>(event);
        if (drop == nullptr) {
            return false;
        }
        const QMimeData& data = *drop->mimeData();
        drop->setDropAction(Qt::CopyAction); // a move would let the source delete what it dropped
        drop->setAccepted(data.hasUrls() || data.hasText() || data.hasImage());
        if (event->type() == QEvent::Drop) {
            take_(data);
        }
        return true;
    }

private:
    std::function<void(const QMimeData&)> take_;
};

} // namespace

void takeDrops(QWidget& widget, std::function<void(const QMimeData&)> take) {
    widget.setAcceptDrops(true);
    widget.installEventFilter(new DropTaker(widget, std::move(take)));
}

void pairWithPopup(QWidget* button, QWidget* popup) {
    popup->installEventFilter(new HoverResetter(button));
}

void attachMenu(QToolButton* button, QMenu* menu, QToolButton::ToolButtonPopupMode mode) {
    button->setMenu(menu);
    button->setPopupMode(mode);
    pairWithPopup(button, menu);
}

QBoxLayout* row(std::initializer_list<Part> parts, int spacing, int margin) {
    return filled(new QHBoxLayout, parts, spacing, margin);
}

QBoxLayout* column(std::initializer_list<Part> parts, int spacing, int margin) {
    return filled(new QVBoxLayout, parts, spacing, margin);
}

QFrame* framed(QLayout* layout, const char* role) {
    auto* frame = new QFrame;
    setRole(frame, role);
    frame->setLayout(layout);
    return frame;
}

QWidget* scrolled(QLayout* layout) {
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidget(framed(layout, "sheet"));
    return area;
}

TabbedCard tabbedCard(const std::vector<std::pair<QString, QWidget*>>& views, const QString& name,
                      QLayout* corner) {
    auto* tabs = named(new QTabBar, name);
    auto* stack = new QStackedWidget;
    tabs->setUsesScrollButtons(false);
    for (const auto& [title, view] : views) {
        tabs->addTab(title);
        stack->addWidget(view);
    }
    QObject::connect(tabs, &QTabBar::currentChanged, stack, &QStackedWidget::setCurrentIndex);
    return {framed(column({row({tabs, {corner, 1}}, 10), {stack, 1}}, 2, 8), "card"), tabs, stack};
}

void setRole(QWidget* widget, const char* role) {
    const QVariant before = widget->property("role");
    widget->setProperty("role", role);
    if (before.isValid() && before != widget->property("role")) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
        widget->update();
    }
}

QLabel* label(const QString& text, const char* role) {
    installLabelAccessibility();
    auto* widget = new QLabel;
    widget->setTextFormat(Qt::PlainText);
    widget->setText(text);
    setRole(widget, role);
    return widget;
}

QLabel* paragraph(const QString& text, const char* role) {
    QLabel* widget = label(text, role);
    widget->setWordWrap(true);
    widget->setMinimumWidth(1); // or one long word would widen the window
    return widget;
}

QLabel* placeholder(const QString& text) {
    QLabel* widget = paragraph(text, "muted");
    widget->setAlignment(Qt::AlignCenter);
    widget->setMargin(12);
    return widget;
}

QPushButton* button(const QString& text, const QObject* owner, std::function<void()> act, const char* role) {
    auto* widget = new QPushButton(text);
    setRole(widget, role);
    widget->setFocusPolicy(Qt::TabFocus);
    widget->setAutoDefault(false);
    QObject::connect(widget, &QPushButton::clicked, owner, std::move(act));
    return widget;
}

QToolButton* actionButton(QAction* action, Qt::ToolButtonStyle style) {
    auto* widget = new QToolButton;
    setRole(widget, style == Qt::ToolButtonTextOnly ? "" : "quiet");
    widget->setDefaultAction(action);
    widget->setToolButtonStyle(style);

    return widget;
}

QToolButton* menuButton(QMenu* menu) {
    auto* widget = new QToolButton;
    widget->setText(menu->title().remove('&'));
    attachMenu(widget, menu);
    return widget;
}

QAction* makeAction(const QString& text, const QString& icon, QObject* owner, std::function<void()> act,
                    const QList<QKeySequence>& keys) {
    auto* action = new QAction(icon.isEmpty() ? QIcon() : themedIcon(icon), text, owner);
    action->setShortcuts(keys);
    action->setIconVisibleInMenu(false);
    if (!keys.empty()) {
        action->setToolTip(action->iconText() + " (" + keys.front().toString(QKeySequence::NativeText) + ')');
    }
    QObject::connect(action, &QAction::triggered, owner, std::move(act));
    return action;
}

QComboBox* comboBox(const QString& name, const QStringList& items) {
    auto* widget = named(new QComboBox, name);
    widget->setItemDelegate(new QStyledItemDelegate(widget));
    widget->setMaxVisibleItems(20);
    widget->setFocusPolicy(Qt::TabFocus);
    widget->addItems(items);
    return widget;
}

QAction* addChoice(QMenu* menu, const QString& title, std::function<bool()> current,
                   std::function<void()> choose) {
    QAction* action = makeAction(title, {}, menu, std::move(choose));
    auto* group = menu->findChild<QActionGroup*>(QString(), Qt::FindDirectChildrenOnly);
    action->setCheckable(true);
    action->setActionGroup(group != nullptr ? group : new QActionGroup(menu));
    menu->addAction(action);
    QObject::connect(menu, &QMenu::aboutToShow, action,
                     [action, current = std::move(current)] { action->setChecked(current()); });
    return action;
}

} // namespace slidestar::ui
