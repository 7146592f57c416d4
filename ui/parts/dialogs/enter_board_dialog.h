#pragma once

#include "ui/parts/board/board_input.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/photo/photo_pane.h"
#include "ui/parts/widgets/text_box.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace slidestar::ui {

/// Takes a board, or a goal, by typing, pasting or dragging tiles, and previews it as it is typed. What is
/// read from a picture becomes its text, with the picture beside it.
class EnterBoardDialog : public Dialog {
    Q_OBJECT

public:
    enum class Subject : std::uint8_t { Board, Goal };

    EnterBoardDialog(QWidget* parent, Session& session, const Puzzle& current, Subject subject);

    void showPhoto(const Photo& photo) { photo_->setPhoto(photo); }

signals:
    void entered(const slidestar::Puzzle& puzzle);

protected:
    /// Return accepts as soon as the text is a board, and until then starts a new row.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    // enter_board_photo.cpp: all that has to do with a picture.
    void connectPhoto();
    /// Returns whether there is a picture in it.
    bool takePicture(const QMimeData* pasted);
    void makeRoomForPhoto();
    /// Gives it the chosen goal on that shape.
    void tellPhoto(Shape shape);
    void showNoBoard(const QString& cover, const QString& words);
    void showReading(const PhotoPane::Reading& reading);
    /// The doubts that the user has not mended, in words.
    [[nodiscard]] QString markDoubts();
    /// What else there is to know of the picture's reading.
    [[nodiscard]] QStringList photoNotes() const;

    void preview();
    void showFault(const InputError& error);
    void resizeGrid();
    /// The size that was chosen, if it can be read.
    [[nodiscard]] std::optional<Shape> chosenShape() const;
    [[nodiscard]] Puzzle read(QString& note) const;
    void write(const Board& board);

    Session& session_;
    Puzzle current_;
    Subject subject_;
    std::optional<Puzzle> entered_;
    TextBox* text_;
    QComboBox* size_;
    QComboBox* goal_;
    EditableBoard* preview_;
    QLabel* verdict_;
    QLabel* typing_;
    /// Under the preview.
    QBoxLayout* side_;

    PhotoPane* photo_;
    std::optional<PhotoPane::Reading> reading_;
    /// Shown only for a goal that is in the picture.
    EditableBoard* seenGoal_;
};

} // namespace slidestar::ui
