#include "ui/parts/dialogs/moves_dialog.h"

#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QKeyEvent>

namespace slidestar::ui {

MovesDialog::MovesDialog(QWidget* parent, const Puzzle& puzzle, const QString& text)
    : Dialog(parent, tr("Replay moves"), tr("Replay")), puzzle_(puzzle),
      text_(named(new TextBox, tr("Move list"))),
      style_(comboBox(tr("The moves name"), // in the order of MoveStyle
                      {tr("where the tile goes"), tr("where the blank goes"), tr("the tile's number")})),
      verdict_(named(paragraph(), tr("Verdict"))), scrambler_(addChoice(tr("Use as a scramble"), [this] {
          emit scrambleChosen({puzzle_.goal().after(scramble_.moves), puzzle_.goal()});
      })) {
    setBody(column({label(tr("Moves from the game's first board, such as LU2R3 or Up, Left:"), "muted"),
                    {text_, 1},
                    row({label(style_->accessibleName()), {style_, 1}}),
                    verdict_}));
    resize(lineHeight() * 30, lineHeight() * 18);
    scrambler_->setToolTip(tr("Make the moves on the %1 goal, and play the board that they give.")
                               .arg(shapeText(puzzle.shape())));

    text_->setText(text);
    text_->setFocus();
    text_->installEventFilter(this);

    connect(text_, &TextBox::textChanged, this, &MovesDialog::read);
    connect(style_, &QComboBox::currentIndexChanged, this, [this](int index) {
        chosenStyle_ = static_cast<MoveStyle>(index);
        read();
    });
    connect(this, &QDialog::accepted, this, [this] { emit replayChosen(replay_.moves); });
    read();
}

bool MovesDialog::eventFilter(QObject* watched, QEvent* event) {
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        watched == text_ && event->type() == QEvent::KeyPress) {
        typed_ = typed_ || (!key->text().isEmpty() && key->text().front().isPrint());
        if ((key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter) && !typed_ && replay_.usable()) {
            accept();
            return true;
        }
    }
    return Dialog::eventFilter(watched, event);
}

void MovesDialog::read() {
    const std::string text = text_->text().toStdString();
    replay_ = readMovesAnyWay(text, puzzle_, chosenStyle_);
    scramble_ = readMovesAnyWay(text, {puzzle_.goal(), puzzle_.goal()}, chosenStyle_);
    const QSignalBlocker unchosen(style_);
    style_->setCurrentIndex(static_cast<int>(replay_.style));

    const QString reaches = puzzle_.start().after(replay_.moves) == puzzle_.goal()
                                ? tr("They reach the goal.")
                                : tr("They do not reach the goal.");
    verdict_->setText(
        !replay_.fault.empty() ? sentence(InputError(replay_.fault))
        : replay_.moves.empty()
            ? QString()
            : tr("%1, read as %2. %3").arg(movesText(replay_.moves.size()), style_->currentText(), reaches));
    setRole(verdict_, replay_.fault.empty() ? "" : "bad");
    allowAccepting(replay_.usable());
    scrambler_->setEnabled(scramble_.usable());
}

} // namespace slidestar::ui
