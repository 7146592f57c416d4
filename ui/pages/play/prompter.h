#pragma once

#include "core/game/tutor.h"
#include "ui/parts/board/board_view.h"
#include "ui/session/session.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace slidestar::ui {

/// The card under the board that gives one move at a time, in large type: the tutor's, with its reason, or
/// those of a solution, for someone who follows along on a puzzle of their own.
class Prompter : public QFrame {
    Q_OBJECT

public:
    static constexpr const char* teaching = "teach";
    static constexpr const char* following = "follow";

    /// `sheet` is the menu that exports the solution.
    Prompter(Session& session, BoardView& board, QMenu* sheet);

    [[nodiscard]] bool follows() const { return session_.settings.get(setting::guidance) == following; }
    /// Makes the solution's next move, or takes one back; or returns to where the game left it.
    void step(bool forward);

signals:
    void solutionWanted();

private:
    void speak();
    void teach();
    void follow();
    void say(const QString& move, const QString& detail);

    Session& session_;
    BoardView& view_;
    Tutor tutor_;
    /// Guidance ends with the puzzle that it was asked for.
    Puzzle puzzle_;
    QLabel* move_;
    QLabel* detail_;
    QWidget* controls_;
};

} // namespace slidestar::ui
