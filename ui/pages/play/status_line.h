#pragma once

#include "ui/session/session.h"

#include <QLabel>
#include <QMenu>

namespace slidestar::ui {

/// Under the board: the moves and the clock, Undo, Redo, Restart and Hint. It also tells a screen reader of
/// each move.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    /// `help` is the menu behind Hint.
    StatusLine(Session& session, QMenu* help);

    /// For the Game menu.
    [[nodiscard]] QList<QAction*> gameActions() const { return {undo_, redo_, restart_, pause_, hint_}; }
    void setNarrow(bool narrow);

signals:
    void restartRequested();
    void hintRequested();

private:
    void showGame();
    void announceMove();

    CurrentGame& current_;
    QLabel* moves_;
    QLabel* clock_;
    QAction* undo_;
    QAction* redo_;
    QAction* restart_;
    QAction* pause_;
    QAction* hint_;
    QTimer ticker_;
    /// The board that was announced last.
    Board told_;
};

} // namespace slidestar::ui
