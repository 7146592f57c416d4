#pragma once

#include "ui/parts/board/board_input.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/text_box.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace slidestar::ui {

/// Takes a board, or a goal, by typing, pasting or dragging tiles, and previews it as it is typed.
class EnterBoardDialog : public Dialog {
    Q_OBJECT

public:
    enum class Subject : std::uint8_t { Board, Goal };

    /// Unless `picture` is null, the tiles show it.
    EnterBoardDialog(QWidget* parent, const Puzzle& current, Subject subject, const QImage& picture);

signals:
    void entered(const slidestar::Puzzle& puzzle);

protected:
    /// Return accepts as soon as the text is a board, and until then starts a new row.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void preview();
    void showFault(const InputError& error);
    void resizeGrid();
    /// The size that was chosen, if it can be read.
    [[nodiscard]] std::optional<Shape> chosenShape() const;
    [[nodiscard]] Puzzle read(QString& note) const;
    void write(const Board& board);

    Puzzle current_;
    Subject subject_;
    std::optional<Puzzle> entered_;
    TextBox* text_;
    QComboBox* size_;
    QComboBox* goal_;
    EditableBoard* preview_;
    QLabel* verdict_;
};

} // namespace slidestar::ui
