#pragma once

#include "ui/pages/page.h"
#include "ui/session/open_lesson.h"

#include <QElapsedTimer>
#include <QFrame>
#include <QLabel>
#include <QToolButton>

#include <deque>

namespace slidestar::ui {

/// Shows the open lesson's set-ups on their pages, and has the commands that change and save it. It is hidden
/// while there is no lesson.
class LessonBar : public QFrame {
    Q_OBJECT

public:
    /// The pages are in the order of PageKind.
    LessonBar(Session& session, QList<Page*> pages);

    /// For the menu.
    [[nodiscard]] const QList<QAction*>& commands() const { return commands_; }
    /// Shows its first set-up, once any changes to the open one are settled.
    void open(const Lesson& lesson, const QString& path);
    [[nodiscard]] bool modified() const { return lesson_.modified(); }
    /// Calls `then` once the lesson has no unsaved changes, unless the user cancels.
    void settleChanges(const std::function<void()>& then);
    /// Page Down and Page Up are a clicker's while a lesson is open, and while presenting.
    void setPresenting(bool presenting);

signals:
    void pageWanted(slidestar::ui::Page* page);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QMenu* unsavedMenu();
    [[nodiscard]] Page& pageOnShow() const;
    void showStep(std::size_t index);
    void click(bool forward);
    void takeClicks();
    void add();
    void save(bool elsewhere, const std::function<void()>& then = {});
    void refresh();

    Session& session_;
    QList<Page*> pages_;
    OpenLesson lesson_;
    QList<QAction*> commands_;
    /// Those of them that need a lesson, and the clicker's two.
    QList<QAction*> editing_;
    QList<QAction*> clicker_;
    QToolButton* list_;
    QLabel* title_;
    QLabel* notes_;
    QPushButton* save_;
    /// Clicks that came while the page was searching, of which true is forward; and the time since the first.
    std::deque<bool> clicks_;
    QElapsedTimer sinceClick_;
    QElapsedTimer sinceStart_;
    bool presenting_ = false;
};

} // namespace slidestar::ui
