#pragma once

#include "ui/session/session.h"
#include "ui/window/opener.h"
#include "ui/window/styler.h"

#include <QMainWindow>
#include <QStackedWidget>
#include <QTabBar>

namespace slidestar::ui {

class BoardBar;
class CheckDialog;
class ComparePage;
class EditorPage;
class ExperimentPage;
class LastSetups;
class LessonBar;
class Notices;
class Page;
class PlayPage;
class TreePage;

/// Puts the pages, the menus and the messages together. The session must outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session& session);

    /// What the command line asked for: a board or a file, a goal and a size, each of which may be empty.
    void openArguments(const QString& boardOrFile, const QString& goal, const QString& size);

protected:
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    /// Shows the failure of any job that has no place of its own for that.
    void customEvent(QEvent* event) override;

private:
    /// In the order of PageKind.
    [[nodiscard]] QList<Page*> pages() const;
    [[nodiscard]] Page& pageOnShow() const;
    void showPage(QWidget* page);
    void followTabs();
    void fitWidth();
    void addFileMenu();
    void addGameMenu();
    void addSolveMenu();
    void addLessonMenu();
    void addViewMenu();
    void addHelpMenu();
    void connectNotices();
    void connectOpener();
    void askToReplay(const QString& text);
    void replay(const event::Replay& replay);
    void openRecords();
    /// With no path, it goes on with what it had.
    void openChecker(const QString& path = {});
    void stopWork();
    void pauseWhileUnseen();

    Session& session_;
    /// Before the widgets, which measure themselves by the type.
    Styler styler_;
    QTabBar* tabs_;
    QStackedWidget* pages_;
    BoardBar* boardBar_;
    PlayPage* play_;
    ComparePage* compare_;
    TreePage* tree_;
    ExperimentPage* experiment_;
    EditorPage* editor_;
    Opener* opener_;
    Notices* notices_;
    LessonBar* lessonBar_;
    LastSetups* lastSetups_;
    /// Made when it is first wanted.
    CheckDialog* checker_ = nullptr;
    Job recordsReader_{this};

    bool pausedWhileUnseen_ = false;
    bool quitUnsaved_ = false;
};

} // namespace slidestar::ui
