#pragma once

#include "core/classroom/lesson/lesson.h"
#include "ui/jobs/job.h"
#include "ui/parts/dialogs/enter_board_dialog.h"
#include "ui/session/session.h"

#include <QMenu>
#include <QToolButton>

namespace slidestar::ui {

/// The controls that choose the board, goal and costs that all pages share.
class BoardBar : public QWidget {
    Q_OBJECT

public:
    explicit BoardBar(Session& session);

    [[nodiscard]] QAction* shuffleAction() const { return shuffle_; }
    [[nodiscard]] QAction* enterAction() const { return enter_; }
    /// Difficulty, presets, size, goal and costs, for the Game menu.
    [[nodiscard]] const QList<QMenu*>& menus() const { return menus_; }

    /// Leaves the presets, the goal and the costs to the Game menu.
    void setNarrow(bool narrow);
    /// Leaves the costs' button its icon alone.
    void setCrowded(bool crowded);

    /// Starts a game that is shuffled in the way that the user chose last.
    void deal(const Board& goal);
    /// Shows what was read from a picture, for the user to confirm.
    void enterFrom(const Photo& photo) { enter(false)->showPhoto(photo); }

signals:
    void lessonChosen(const slidestar::Lesson& lesson);

private:
    [[nodiscard]] QMenu* shuffleMenu();
    [[nodiscard]] QMenu* presetMenu();
    [[nodiscard]] QMenu* sizeMenu();
    [[nodiscard]] QMenu* goalMenu();
    [[nodiscard]] QMenu* costsMenu();
    void deal(const Board& goal, const QString& recipe);
    EnterBoardDialog* enter(bool goal);
    void useGoal(const Board& goal);
    void useCosts(const Costs& costs);
    void showGame();

    Session& session_;
    Job dealer_{this};
    QAction* shuffle_;
    QAction* enter_;
    QList<QMenu*> menus_;
    QToolButton* presets_;
    QToolButton* size_;
    QToolButton* goal_;
    QToolButton* costs_;
};

} // namespace slidestar::ui
