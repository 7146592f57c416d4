#include "core/puzzle/notation.h"
#include "core/reading/text/goal_text.h"
#include "ui/pages/play/play_page.h"
#include "ui/pages/tree/tree_page.h"
#include "ui/parts/board/picture.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/dialogs/info_dialogs.h"
#include "ui/parts/dialogs/tables_dialog.h"
#include "ui/parts/dialogs/worksheet_dialog.h"
#include "ui/text/wording.h"
#include "ui/window/board_bar.h"
#include "ui/window/lesson_bar.h"
#include "ui/window/main_window.h"
#include "ui/window/view_menu.h"

#include <QApplication>
#include <QClipboard>
#include <QMenuBar>
#include <QMimeData>
#include <QPointer>

namespace slidestar::ui {

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&Open…"), QKeySequence::Open, this, [this] {
        askToOpen(this, tr("Open boards, a lesson, a picture or a script"), {tr("All files (*)")},
                  [this](const QString& path) { opener_->openFile(path); });
    });
    menu->addAction(boardBar_->enterAction());
    menu->addAction(tr("Check m&y program…"), this, [this] { openChecker(); });
    menu->addSeparator();
    menu->addAction(tr("&Copy the board and goal"), QKeySequence::Copy, this, [this] {
        const QString line = toQt(toText(session_.current.model().onShow()));
        QApplication::clipboard()->setText(line);
        session_.inform(tr("Copied. Pasting it into any Slidestar gives this board and goal: %1").arg(line));
    });
    menu->addAction(tr("Copy the &moves"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, this, [this] {
        const PlayedGame& played = session_.current.played();
        const std::optional<Solution> solution = played.solutionAtPosition();
        const std::span<const Move> moves = solution ? solution->moves : played.game.played();
        if (moves.empty()) {
            session_.inform(tr("There are no moves to copy yet."));
            return;
        }
        QApplication::clipboard()->setText(toQt(toText(moves)));
        session_.inform(tr("Copied %1.").arg(movesText(moves.size())));
    });
    menu->addAction(tr("&Paste a board, a picture or moves"), QKeySequence::Paste, this, [this] {
        const QMimeData nothing;
        const QMimeData* pasted = QApplication::clipboard()->mimeData();
        opener_->open(pasted ? *pasted : nothing);
    });
    menu->addAction(tr("&Replay moves…"), this, [this] { askToReplay({}); });
    QAction* const belowExport = menu->addSeparator();
    connect(menu, &QMenu::aboutToShow, this,
            [this, menu, belowExport, listed = QPointer<QAction>()]() mutable {
                if (listed) {
                    menu->removeAction(listed);
                }
                const ExportButton* button = pageOnShow().exportButton();
                if (button != nullptr && button->parentWidget()->isVisible()) {
                    listed = menu->insertMenu(belowExport, button->menu());
                }
            });
    menu->addAction(tr("Pattern &tables…"), this, [this] { (new TablesDialog(this, session_))->open(); });
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::addGameMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Game"));
    menu->addAction(boardBar_->shuffleAction());
    QMenu* board = menu->addMenu(tr("&Board"));
    for (QMenu* choices : boardBar_->menus()) {
        board->addMenu(choices);
    }
    menu->addSeparator();
    menu->addActions(play_->gameActions());
    menu->addSeparator();
    QMenu& controls = *menu->addMenu(tr("&Controls"));
    addSwitch(controls, tr("&Arrow keys move the blank"), session_.settings, setting::arrowsMoveBlank);
    addSwitch(controls, tr("Slide by &hovering"), session_.settings, setting::hoverSlides);
    menu->addAction(tr("R&ecords…"), this, &MainWindow::openRecords);
}

void MainWindow::addSolveMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Solve"));
    menu->addActions(play_->helpActions());
    menu->addSeparator();
    menu->addAction(tr("&Solve, race, run or check"), Qt::CTRL | Qt::Key_Return, this,
                    [this] { pageOnShow().pressMainButton(); });
    menu->addAction(tr("St&op"), Qt::Key_Escape, this, &MainWindow::stopWork);
}

void MainWindow::addLessonMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Lesson"));
    menu->addActions(lessonBar_->commands());
    menu->addSeparator();
    menu->addAction(tr("&Worksheet…"), this, [this] { askForWorksheet(this, session_, tree_->setup()); });
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    for (int index = 0; index < tabs_->count(); ++index) {
        menu->addAction(tabs_->tabText(index), Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index), this,
                        [this, index] { tabs_->setCurrentIndex(index); });
    }
    menu->addSeparator();
    addLookEntries(*menu, session_.settings, [this] {
        askToOpen(this, tr("Open a picture"),
                  {tr("Pictures (%1)").arg(picturePatterns()), tr("All files (*)")},
                  [this](const QString& path) { emit session_.pictureRequested(path); });
    });
    menu->addSeparator();
    menu->addAction(tr("&Presentation mode"), Qt::Key_F11, this,
                    [this] { styler_.setPresenting(!isFullScreen()); });
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&How to play"), this, [this] { showHowToPlay(this); });
    menu->addAction(tr("&Keyboard shortcuts"), QKeySequence::HelpContents, this,
                    [this] { showShortcuts(this, *menuBar()); });
    menu->addAction(tr("&About Slidestar"), this, [this] { showAbout(this); });
}

} // namespace slidestar::ui
