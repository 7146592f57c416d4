#include "ui/parts/dialogs/enter_board_dialog.h"

#include "core/reading/text/board_faults.h"
#include "core/reading/text/board_reader.h"
#include "core/reading/text/goal_text.h"
#include "ui/parts/dialogs/board_text.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QRegularExpression>

namespace slidestar::ui {

EnterBoardDialog::EnterBoardDialog(QWidget* parent, Session& session, const Puzzle& current, Subject subject)
    : Dialog(parent, subject == Subject::Board ? tr("Enter board") : tr("Custom goal"),
             subject == Subject::Board ? tr("Use this board") : tr("Use this goal")),
      session_(session), current_(current), subject_(subject), text_(named(new TextBox, tr("Tiles"))),
      size_(comboBox(tr("Size"))), goal_(comboBox(tr("Goal"))), preview_(new EditableBoard(current)),
      verdict_(named(paragraph(), tr("Verdict"))),
      typing_(paragraph(tr("Type or paste the tiles row by row, with 0 for the blank:\n8 6 7/2 5 4/3 0 1"),
                        "muted")),
      side_(column({})), photo_(new PhotoPane(current.goal())),
      seenGoal_(named(new EditableBoard(current), tr("Goal in the picture"))) {
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->installEventFilter(this);
    size_->installEventFilter(this);
    size_->setEditable(true);
    size_->setFocusPolicy(Qt::StrongFocus);
    size_->setCompleter(nullptr);
    size_->setInsertPolicy(QComboBox::NoInsert);
    for (int side = minSide; side <= maxSide; ++side) {
        size_->addItem(toQt(toText(Shape(side, side))));
    }
    size_->setCurrentIndex(-1);
    size_->setMinimumContentsLength(10);
    named(size_->lineEdit(), tr("Size"))->setPlaceholderText(tr("from the text"));
    size_->setToolTip(tr("Rows by columns, such as 2x3: for a grid to drag, a scramble, or a list that can "
                         "be cut in two ways."));
    for (const Goal goal : standardGoals) {
        goal_->addItem(titleOf(goal), goalName(goal));
    }
    if (!standardGoalOf(current.goal())) {
        goal_->addItem(tr("Custom"), toQt(goalText(current.goal())));
    }
    goal_->setCurrentIndex(goal_->findData(toQt(goalText(current.goal()))));
    preview_->setPicture(session.picture, true);
    preview_->keepBlank();
    preview_->setFixedSize(lineHeight() * 15, lineHeight() * 15);
    verdict_->setMinimumHeight(lineHeight() * 3);
    verdict_->setAlignment(Qt::AlignTop);

    QFrame* options = framed(row({label(tr("Size")), {size_, 1}, label(tr("Goal")), {goal_, 1}}));
    QLayout* typing = column({typing_, {photo_, 1}, {text_, 1}, options});
    QLabel* dragging = label(tr("Or drag tiles to swap them."), "muted");
    setBody(column({{row({{typing, 1}, column({dragging, preview_, {side_, 1}})}, 16), 1}, verdict_}, 12));
    options->setVisible(subject == Subject::Board);
    resize(lineHeight() * 40, 0);

    connect(text_, &QPlainTextEdit::textChanged, this, &EnterBoardDialog::preview);
    connect(size_, &QComboBox::currentTextChanged, this, &EnterBoardDialog::resizeGrid);
    connect(goal_, &QComboBox::currentIndexChanged, this, &EnterBoardDialog::preview);
    connect(preview_, &EditableBoard::edited, this, [this](const Board& board) {
        write(board);
        text_->document()->setModified(true);
    });
    connectPhoto();
    connect(this, &QDialog::accepted, this, [this] { emit entered(*entered_); });
    write(subject == Subject::Board ? current.start() : current.goal());
    text_->selectAll();
    text_->setFocus();
}

bool EnterBoardDialog::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (event->type() == QEvent::KeyPress && key->matches(QKeySequence::Paste) &&
        takePicture(QApplication::clipboard()->mimeData())) {
        return true;
    }
    // Two rows of three, or one of four, can be a whole board or the start of one.
    const auto complete = [this](Shape shape) {
        return text_->blockCount() > 1 ? shape.rows() >= shape.cols()
                                       : shape.cells() > 4 || text_->text().contains('/');
    };
    if (watched == text_ && event->type() == QEvent::KeyPress &&
        (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter) && entered_ &&
        !key->modifiers().testFlag(Qt::ShiftModifier) &&
        (key->modifiers().testFlag(Qt::ControlModifier) || complete(entered_->shape()))) {
        accept();
        return true;
    }
    return Dialog::eventFilter(watched, event);
}

Puzzle EnterBoardDialog::read(QString& note) const {
    const std::string text = text_->text().toStdString();
    if (subject_ == Subject::Goal) {
        return {current_.start(), readGoal(text, current_.shape())};
    }
    const std::string size = size_->currentText().trimmed().toStdString();
    const std::string goal = goal_->currentData().toString().toStdString();
    const BoardList boards =
        readBoards(text, size.empty() ? std::nullopt : std::optional(readShape(size)), goal);
    note = boards.size() > 1
               ? tr("This is the first of %1 boards; paste them into the main window to choose.")
                         .arg(countText(boards.size())) +
                     ' ' + noteOf(boards)
               : toQt(boards.note);
    const BoardList::Entry entry = boards[0];
    return {entry.board, entry.goal ? *entry.goal : readGoal(goal, entry.board.shape()), boards.costs};
}

std::optional<Shape> EnterBoardDialog::chosenShape() const {
    try {
        return subject_ == Subject::Goal ? current_.shape()
                                         : readShape(size_->currentText().trimmed().toStdString());
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// A board that the user has neither typed nor dragged gives way to the goal of the new size.
void EnterBoardDialog::resizeGrid() {
    const std::optional<Shape> shape = chosenShape();
    if (shape && !reading_ && (!text_->document()->isModified() || text_->document()->isEmpty()) &&
        *shape != preview_->board().shape()) {
        write(goalOnShape(current_.goal(), *shape));
    }
    preview();
    if (shape && reading_) {
        tellPhoto(*shape);
    }
}

void EnterBoardDialog::showFault(const InputError& error) {
    const std::optional<Shape> shape = chosenShape();
    const std::optional<HalfTyped> typed = halfTyped(text_->text().toStdString(), shape);
    const bool sizeUnfinished =
        !shape && size_->currentText().contains(QRegularExpression(R"(^(1|([2-9]|10)([x×]1?)?)$)"));
    setRole(verdict_, typed || sizeUnfinished ? "muted" : "bad");
    if (typed && !typed->missing.empty() && typed->missing.size() <= 16) {
        verdict_->setText(tr("%1 so far. Not yet among them: %2.")
                              .arg(countText(typed->count), toQt(join(typed->missing, ", ", [](int tile) {
                                       return std::to_string(tile);
                                   }))));
    } else {
        verdict_->setText(typed            ? tr("%1 so far.").arg(countText(typed->count))
                          : sizeUnfinished ? tr("A size is rows by columns, such as 3x4.")
                                           : sentence(error).replace("--size ", ""));
    }
    if (shape) {
        const Board grid = goalOnShape(current_.goal(), *shape);
        preview_->jumpTo({grid, grid});
    }
    preview_->setCover(shape ? QString() : typed ? tr("Go on…") : tr("No board yet"));
    preview_->setEnabled(shape.has_value());
}

void EnterBoardDialog::preview() {
    if (reading_ && !reading_->board && text_->document()->isEmpty()) {
        seenGoal_->hide();
        showNoBoard(tr("No board yet"), reading_->advice);
        return;
    }
    try {
        QString note;
        entered_ = read(note);
        preview_->slideTo(subject_ == Subject::Board ? *entered_
                                                     : Puzzle(entered_->goal(), entered_->goal()));
        preview_->setCover({});
        preview_->setEnabled(true);
        const QString doubts = markDoubts();
        setRole(verdict_, !doubts.isEmpty() ? "bad" : entered_->solvable() ? "good" : "");
        verdict_->setText(
            !doubts.isEmpty()
                ? doubts
                : (entered_->solvable()
                       ? tr("%1, and it can be solved.").arg(shapeText(entered_->shape()))
                       : tr("It cannot be solved. If you copied it, check the copy: two tiles may "
                            "have changed places.") +
                             ' ' + toQt(explainUnsolvable(*entered_))) +
                      ' ' + note);
        for (const QString& words : photoNotes()) {
            verdict_->setText(verdict_->text().trimmed() + ' ' + words);
        }
    } catch (const InputError& error) {
        entered_.reset();
        showFault(error);
    }
    allowAccepting(entered_.has_value());
}

void EnterBoardDialog::write(const Board& board) {
    text_->setPlainText(toQt(toText(board)).replace('/', '\n'));
}

} // namespace slidestar::ui
