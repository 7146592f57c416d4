// The part of EnterBoardDialog that takes its board from a picture.
#include "core/comparison/setup/given_boards.h"
#include "core/reading/text/goal_text.h"
#include "ui/parts/dialogs/enter_board_dialog.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QScreen>

namespace slidestar::ui {

namespace {

/// Of an entry in the list of goals: which of the reading's goals it is.
constexpr int seenGoalRole = Qt::UserRole + 1;

/// Those at which the board still has what was read.
std::vector<int> unmended(const vision::SeenBoard& seen, const Board& board) {
    std::vector<int> cells = seen.doubts;
    std::erase_if(cells, [&](int cell) {
        return board.shape() != seen.board.shape() || board.at(cell) != seen.board.at(cell);
    });
    return cells;
}

} // namespace

void EnterBoardDialog::connectPhoto() {
    photo_->hide();
    seenGoal_->setFixedSize(lineHeight() * 8, lineHeight() * 8);
    seenGoal_->setToolTip(seenGoal_->accessibleName());
    seenGoal_->keepBlank();
    side_->addLayout(row({seenGoal_}));
    side_->addStretch(1);
    seenGoal_->hide();
    if (subject_ == Subject::Goal) {
        return;
    }
    takeDrops(*this, [this](const QMimeData& dropped) {
        if (!takePicture(&dropped)) {
            text_->setText(dropped.text());
        }
    });
    text_->setAcceptDrops(false);
    typing_->setText(typing_->text() + '\n' + tr("A screenshot or a photo can be pasted or dropped too."));
    addAction(makeAction({}, {}, this, [this] { takePicture(QApplication::clipboard()->mimeData()); },
                         {QKeySequence::Paste}));
    buttons().addButton(button(tr("Open a picture…"), this,
                               [this] {
                                   askToOpen(this, tr("Open a picture"),
                                             {tr("Pictures (%1)").arg(picturePatterns())},
                                             [this](const QString& path) { photo_->open(path); });
                               }),
                        QDialogButtonBox::ResetRole);

    connect(photo_, &PhotoPane::reading, this, [this] { showNoBoard(tr("Reading…"), {}); });
    connect(photo_, &PhotoPane::read, this, &EnterBoardDialog::showReading);
    connect(photo_, &PhotoPane::failed, this, [this](const QString& message) {
        preview();
        setRole(verdict_, "bad");
        verdict_->setText(message);
    });
    connect(goal_, &QComboBox::currentIndexChanged, this, [this] {
        if (const std::optional<Shape> shape = chosenShape(); shape && reading_) {
            tellPhoto(*shape);
        }
    });
    connect(seenGoal_, &EditableBoard::edited, this, [this](const Board& goal) {
        goal_->setItemData(goal_->currentIndex(), toQt(toText(goal)));
        preview();
    });
    connect(this, &QDialog::accepted, this, [this] {
        if (reading_ && !reading_->finished.isNull()) {
            emit session_.pictureRequested(reading_->finished);
        }
    });
}

bool EnterBoardDialog::takePicture(const QMimeData* pasted) {
    const std::optional<PictureSource> source =
        pasted != nullptr && subject_ == Subject::Board ? pictureIn(*pasted) : std::nullopt;
    if (source) {
        photo_->open(*source);
    }
    return source.has_value();
}

/// The text goes under the preview, where a tile can still be mended by keyboard.
void EnterBoardDialog::makeRoomForPhoto() {
    typing_->hide();
    photo_->show();
    text_->setFixedHeight(lineHeight() * 8);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    qobject_cast<QBoxLayout*>(side_->itemAt(0)->layout())->insertWidget(0, text_, 1);
    text_->setFocus();
    buttons().addButton(addChoice(tr("Put it on the tiles"),
                                  [this] { emit session_.pictureRequested(photo_->photo()->source); }),
                        QDialogButtonBox::ResetRole);
    const QRect room = screen()->availableGeometry();
    QRect wanted({}, QSize(lineHeight() * 58, lineHeight() * 36).boundedTo(room.size() * 0.94));
    wanted.moveCenter(geometry().center());
    wanted.moveTo(std::clamp(wanted.x(), room.x(), room.right() - wanted.width()),
                  std::clamp(wanted.y(), room.y() + room.height() / 20, room.bottom() - wanted.height()));
    setGeometry(wanted);
}

void EnterBoardDialog::tellPhoto(Shape shape) {
    const std::string goal = goal_->currentData().toString().toStdString();
    photo_->setGoal(goalOnShape(readGoal(goal, shapeOfGoal(goal).value_or(shape)), shape));
}

void EnterBoardDialog::showNoBoard(const QString& cover, const QString& words) {
    entered_.reset();
    allowAccepting(false);
    preview_->setCover(cover);
    preview_->setEnabled(false);
    setRole(verdict_, "");
    verdict_->setText(words);
}

void EnterBoardDialog::showReading(const PhotoPane::Reading& reading) {
    const bool first = !std::exchange(reading_, reading);
    if (first) {
        makeRoomForPhoto();
    }
    const Shape shape =
        reading.board ? reading.board->board.shape() : chosenShape().value_or(current_.shape());
    {
        const QSignalBlocker quietSize(size_);
        const QSignalBlocker quietGoal(goal_);
        const QSignalBlocker quietText(text_);
        if (chosenShape() != shape) {
            size_->setCurrentIndex(size_->findText(toQt(toText(shape))));
            size_->setCurrentText(toQt(toText(shape)));
        }
        const auto isOutOfDate = [&](int index) {
            return goal_->itemData(index, seenGoalRole).isValid() ||
                   shapeOfGoal(goal_->itemData(index).toString().toStdString()).value_or(shape) != shape;
        };
        if (isOutOfDate(goal_->currentIndex())) {
            goal_->setCurrentIndex(goal_->findData(toQt(goalText(goalOnShape(current_.goal(), shape)))));
        }
        while (goal_->itemData(goal_->count() - 1, seenGoalRole).isValid()) {
            goal_->removeItem(goal_->count() - 1);
        }
        for (int index = 0; index < std::ssize(reading.goals); ++index) {
            goal_->addItem(tr("Board %1 of the picture").arg(reading.goals[index].first),
                           toQt(toText(reading.goals[index].second.board)));
            goal_->setItemData(goal_->count() - 1, index, seenGoalRole);
        }
        if (reading.goals.size() == 1) {
            goal_->setCurrentIndex(goal_->count() - 1);
        }
        if (reading.board) {
            write(reading.board->board);
        } else {
            text_->clear();
        }
    }
    preview_->setPicture(reading.finished, true);
    preview();
    tellPhoto(shape);
}

QString EnterBoardDialog::markDoubts() {
    const QVariant seenGoal = goal_->currentData(seenGoalRole);
    seenGoal_->setVisible(seenGoal.isValid());
    if (!reading_ || !reading_->board) {
        return {};
    }
    const auto mark = [](BoardView& view, const vision::SeenBoard& seen) {
        constexpr std::size_t mostNamed = 12;
        const vision::SeenBoard now{view.board(), {}, unmended(seen, view.board())};
        view.setMarks({.doubts = now.doubts});
        return now.doubts.empty()              ? QString()
               : now.doubts.size() > mostNamed ? tr("%1 tiles are in doubt.").arg(now.doubts.size())
                                               : doubtsText(now);
    };
    QStringList words{mark(*preview_, *reading_->board)};
    if (seenGoal.isValid()) {
        seenGoal_->slideTo({entered_->goal(), entered_->goal()});
        const QString ofGoal = mark(*seenGoal_, reading_->goals[seenGoal.toInt()].second);
        words << (ofGoal.isEmpty() ? ofGoal : tr("The goal: %1").arg(ofGoal));
    }
    words.removeAll(QString());
    if (!words.empty()) {
        words << tr("Compare those with the picture, and drag a wrong one to its place.")
              << (entered_->solvable() ? tr("As it stands, it can be solved.")
                                       : tr("As it stands, it cannot be solved."));
    }
    return words.join(' ');
}

QStringList EnterBoardDialog::photoNotes() const {
    QStringList notes;
    if (reading_ && reading_->board && reading_->board->countsFromZero) {
        notes << countsFromZeroText();
    }
    if (reading_ && reading_->incomplete) {
        notes << incompleteText();
    }
    return notes;
}

} // namespace slidestar::ui
