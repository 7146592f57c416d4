#include "ui/parts/dialogs/info_dialogs.h"

#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/layout.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QGridLayout>

namespace slidestar::ui {

void showShortcuts(QWidget* parent, const QMenuBar& menus) {
    std::vector<std::pair<QString, QString>> lines{
        {Dialog::tr("Arrow keys"), Dialog::tr("Slide a tile")},
        {Dialog::tr("Space"), Dialog::tr("Play or pause; the next move to follow")},
        {Dialog::tr(", and ."), Dialog::tr("Step back and forward")},
        {Dialog::tr("Home, End"), Dialog::tr("To the start, to the end")},
        {Dialog::tr("+, − and 0"), Dialog::tr("Zoom and fit the tree")},
        {Dialog::tr("Tab"), Dialog::tr("Next control")},
        {Dialog::tr("Shift+Tab"), Dialog::tr("Leave the editor")},
        {Dialog::tr("Ctrl+S"), Dialog::tr("Save the script")}};
    for (const QAction* title : menus.actions()) {
        for (const QAction* action : title->menu()->actions()) {
            if (!action->shortcut().isEmpty()) {
                lines.emplace_back(action->shortcut().toString(QKeySequence::NativeText),
                                   action->iconText().remove("…"));
            }
        }
    }
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(lineHeight());
    grid->setColumnMinimumWidth(2, lineHeight());
    const int rows = static_cast<int>(lines.size() + 1) / 2;
    for (int index = 0; index < std::ssize(lines); ++index) {
        grid->addWidget(label(lines[index].first, "heading"), index % rows, index / rows * 3);
        grid->addWidget(label(lines[index].second), index % rows, index / rows * 3 + 1);
    }
    auto* dialog = new Dialog(parent, Dialog::tr("Keyboard shortcuts"));
    dialog->setBody(grid);
    dialog->open();
}

void showAbout(QWidget* parent) {
    auto* dialog = new Dialog(parent, Dialog::tr("About Slidestar"));
    QLabel* icon = label();
    icon->setPixmap(QApplication::windowIcon().pixmap(QSize(96, 96), parent->devicePixelRatio()));
    dialog->setBody(row(
        {icon,
         {column(
              {label("Slidestar " SLIDESTAR_VERSION, "title"),
               paragraph(Dialog::tr("A sliding-puzzle game with an optimal solver, for playing, watching and "
                                    "teaching heuristic search.")),
               paragraph(Dialog::tr("Built with Qt %1, Qt Charts and Lua.").arg(qVersion()), "muted")}),
          1}},
        18));
    dialog->setMinimumWidth(lineHeight() * 27);
    dialog->open();
}

} // namespace slidestar::ui
