#include "ui/parts/dialogs/info_dialogs.h"

#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/layout.h"
#include "ui/theme/theme.h"

#include <QGridLayout>
#include <QMessageBox>

namespace slidestar::ui {

void showShortcuts(QWidget* parent, const QMenuBar& menus) {
    std::vector<std::pair<QString, QString>> lines{
        {Dialog::tr("Arrow keys, WASD"), Dialog::tr("Slide a tile")},
        {Dialog::tr("Space"), Dialog::tr("Play or pause; next move; new game")},
        {Dialog::tr("Backspace"), Dialog::tr("Back, when following along")},
        {Dialog::tr(", and ."), Dialog::tr("Step back and forward")},
        {Dialog::tr("Home, End"), Dialog::tr("To the start, to the end")},
        {Dialog::tr("Left, Right"), Dialog::tr("Step a tree or a race")},
        {Dialog::tr("Shift+arrow keys"), Dialog::tr("Move the tree")},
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

void showHowToPlay(QWidget* parent) {
    const std::array<std::pair<QString, QString>, 6> topics{
        {{Dialog::tr("The aim"),
          Dialog::tr(
              "Slide the tiles until they match the goal beside the board. Shuffle deals a new game.")},
         {Dialog::tr("Sliding"),
          Dialog::tr("Click or drag any tile in the blank's row or column, or use the arrow keys or WASD.")},
         {Dialog::tr("Hint"), Dialog::tr("Shows the best next move.")},
         {Dialog::tr("Teach me"), Dialog::tr("Teaches a method that solves any size, one aim at a time.")},
         {Dialog::tr("Follow along"), Dialog::tr("For a puzzle in your hands: copy it with Enter board, and "
                                                 "make one move for each press of Space.")},
         {Dialog::tr("Solve"),
          Dialog::tr("Plays the shortest solution that it can find. Games with any help set no records.")}}};
    auto* grid = new QGridLayout;
    grid->setSpacing(lineHeight());
    grid->setColumnStretch(1, 1);
    for (int index = 0; index < std::ssize(topics); ++index) {
        grid->addWidget(label(topics[index].first, "heading"), index, 0, Qt::AlignTop);
        grid->addWidget(paragraph(topics[index].second), index, 1, Qt::AlignTop);
    }
    auto* dialog = new Dialog(parent, Dialog::tr("How to play"));
    dialog->setBody(grid);
    dialog->setMinimumWidth(lineHeight() * 30);
    dialog->open();
}

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, Dialog::tr("About Slidestar"),
        Dialog::tr("<h3>Slidestar %1</h3><p>A sliding-puzzle game with an optimal solver, for playing, "
                   "watching and teaching heuristic search.</p><p>Built with Qt %2, Qt Charts and Lua.</p>")
            .arg(SLIDESTAR_VERSION, qVersion()));
}

} // namespace slidestar::ui
