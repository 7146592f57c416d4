#include "ui/pages/play/status_line.h"

#include "core/puzzle/geometry.h"
#include "core/text/notation.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"
#include "ui/text/wording.h"

namespace slidestar::ui {

StatusLine::StatusLine(Session& session, QMenu* help)
    : current_(session.current), moves_(named(label({}, "title"), tr("Moves"))),
      clock_(named(label({}, "title"), tr("Clock"))),
      undo_(makeAction(tr("&Undo"), "undo", this, [this] { current_.undo(); }, {QKeySequence::Undo})),
      redo_(makeAction(tr("&Redo"), "redo", this, [this] { current_.redo(); },
                       {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y})),
      restart_(makeAction(tr("Res&tart"), "restart", this, [this] { emit restartRequested(); },
                          {Qt::CTRL | Qt::Key_R})),
      pause_(makeAction(tr("&Pause the clock"), "clock", this,
                        [this] { current_.setPaused(!current_.paused()); }, {Qt::Key_P})),
      hint_(makeAction(tr("&Hint"), "hint", this, [this] { emit hintRequested(); }, {Qt::Key_H})),
      told_(current_.game().board()) {
    const auto worded = [](QAction* action) { return actionButton(action, Qt::ToolButtonTextBesideIcon); };
    pause_->setCheckable(true);
    QToolButton* hint = worded(hint_);
    attachMenu(hint, help, QToolButton::MenuButtonPopup);
    setLayout(row({label(tr("Moves"), "muted"), moves_, label(tr("Time"), "muted"), clock_,
                   actionButton(pause_), Stretch(), worded(undo_), worded(redo_), worded(restart_), hint}));
    ticker_.setInterval(200);
    connect(&ticker_, &QTimer::timeout, this, [this] { clock_->setText(clockText(current_.seconds())); });
    connect(&current_, &CurrentGame::changed, this, &StatusLine::showGame);
    showGame();
}

void StatusLine::setNarrow(bool narrow) {
    for (QToolButton* button : findChildren<QToolButton*>()) {
        const bool bare = button->defaultAction() == pause_ || (narrow && button->defaultAction() != hint_);
        button->setToolButtonStyle(bare ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    }
    layout()->setSpacing(narrow ? 4 : 8);
}

void StatusLine::showGame() {
    announceMove();
    moves_->setText(countText(current_.game().position()));
    moves_->setMinimumWidth(moves_->fontMetrics().horizontalAdvance("000"));
    clock_->setText(clockText(current_.seconds()));
    clock_->setMinimumWidth(clock_->fontMetrics().horizontalAdvance("0:00 "));
    if (current_.clockRunning() != ticker_.isActive()) {
        current_.clockRunning() ? ticker_.start() : ticker_.stop();
    }
    undo_->setEnabled(current_.canUndo());
    redo_->setEnabled(current_.canRedo());
    restart_->setEnabled(current_.game().position() > 0);
    pause_->setEnabled(current_.clockRunning() || current_.paused());
    pause_->setChecked(current_.paused());
    hint_->setEnabled(!current_.game().solved() && current_.game().puzzle().solvable());
}

void StatusLine::announceMove() {
    const Board& board = current_.game().board();
    Board before = std::exchange(told_, board);
    if (before == board) {
        return;
    }
    const Path run = before.shape() == board.shape() ? runFrom(before, board.blank()) : Path();
    if (before.after(run) != board) {
        announce(tr("The board is %1, row by row, with 0 for the blank.")
                     .arg(toQt(toText(board)).replace('/', "; ")));
        return;
    }
    QStringList moves;
    for (const Move move : run) {
        moves << moveText(before, move);
        before = before.after(move);
    }
    announce(tr("%1. %2 made.").arg(moves.join(", "), movesText(current_.game().position())));
}

} // namespace slidestar::ui
