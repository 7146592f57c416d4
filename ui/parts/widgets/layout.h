#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

#include <variant>

namespace slidestar::ui {

// Builders that let a page's code have the shape of the page. Roles are the looks in resources/style.qss.

struct Stretch {};

/// One thing in a row or column, and its share of the spare room.
struct Part {
    Part(QWidget* widget, int stretch = 0) : item(widget), share(stretch) {}
    Part(QLayout* layout, int stretch = 0) : item(layout), share(stretch) {}
    Part(Stretch empty) : item(empty), share(1) {}

    std::variant<QWidget*, QLayout*, Stretch> item;
    int share;
};

[[nodiscard]] QBoxLayout* row(std::initializer_list<Part> parts, int spacing = 8, int margin = 0);
[[nodiscard]] QBoxLayout* column(std::initializer_list<Part> parts, int spacing = 8, int margin = 0);
[[nodiscard]] QFrame* framed(QLayout* layout, const char* role = "");
[[nodiscard]] QWidget* scrolled(QLayout* layout);

struct TabbedCard {
    QFrame* frame;
    QTabBar* tabs;
    QStackedWidget* views;
};

/// A card that shows one of several views, with `corner` beside their tabs.
[[nodiscard]] TabbedCard tabbedCard(const std::vector<std::pair<QString, QWidget*>>& views,
                                    const QString& name, QLayout* corner);

void setRole(QWidget* widget, const char* role);

/// Passes `take` the files, text or picture that are dropped on the widget.
void takeDrops(QWidget& widget, std::function<void(const QMimeData&)> take);

/// Gives a widget the name by which screen readers announce it and tests find it.
template <class Widget>
Widget* named(Widget* widget, const QString& name) {
    widget->setAccessibleName(name);
    return widget;
}

/// Always plain text. A paragraph wraps.
[[nodiscard]] QLabel* label(const QString& text = {}, const char* role = "");
[[nodiscard]] QLabel* paragraph(const QString& text = {}, const char* role = "");
/// What an empty area says.
[[nodiscard]] QLabel* placeholder(const QString& text);

// A click on these leaves the keyboard where it was, on the board or in the editor.
[[nodiscard]] QPushButton* button(const QString& text, const QObject* owner, std::function<void()> act,
                                  const char* role = "");
[[nodiscard]] QToolButton* actionButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
[[nodiscard]] QToolButton* menuButton(QMenu* menu);

void attachMenu(QToolButton* button, QMenu* menu,
                QToolButton::ToolButtonPopupMode mode = QToolButton::InstantPopup);
/// For a button that opens a popup of another kind.
void pairWithPopup(QWidget* button, QWidget* popup);

[[nodiscard]] QAction* makeAction(const QString& text, const QString& icon, QObject* owner,
                                  std::function<void()> act, const QList<QKeySequence>& keys = {});
[[nodiscard]] QComboBox* comboBox(const QString& name, const QStringList& items = {});

/// Adds one of a menu's alternatives. Choosing may be given up in a dialog, so `current` is asked which is
/// marked each time the menu opens.
QAction* addChoice(QMenu* menu, const QString& title, std::function<bool()> current,
                   std::function<void()> choose);

} // namespace slidestar::ui
