#pragma once

#include "core/reading/text/move_text.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/text_box.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace slidestar::ui {

/// Takes a list of moves, to replay from a puzzle's start or to make on its goal as a scramble. Until the
/// user says what the moves name, it takes the reading that is legal.
class MovesDialog : public Dialog {
    Q_OBJECT

public:
    MovesDialog(QWidget* parent, const Puzzle& puzzle, const QString& text);

signals:
    void replayChosen(const slidestar::Path& moves);
    void scrambleChosen(const slidestar::Puzzle& scrambled);

protected:
    /// Enter takes a list that was pasted. In one that is being typed, it starts a new line.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void read();

    Puzzle puzzle_;
    TextBox* text_;
    QComboBox* style_;
    QLabel* verdict_;
    QPushButton* scrambler_;
    std::optional<MoveStyle> chosenStyle_;
    bool typed_ = false;
    MoveReading replay_;
    MoveReading scramble_;
};

} // namespace slidestar::ui
