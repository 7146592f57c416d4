#pragma once

#include "ui/jobs/job.h"
#include "ui/parts/board/board_input.h"
#include "ui/parts/board/picture.h"
#include "ui/session/session.h"

#include <QLabel>

namespace slidestar::ui {

/// The current board, with its goal beside it, in numbers or as the chosen picture.
class PlayArea : public QWidget {
    Q_OBJECT

public:
    explicit PlayArea(Session& session);

    [[nodiscard]] PlayableBoard& board() const { return *board_; }

    void present(const PlayView& view);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void applySettings();
    /// Makes the picture the setting once it has loaded. If it cannot be loaded, nothing changes.
    void load(const PictureSource& source, bool saved);
    void arrange();

    Session& session_;
    PlayableBoard* board_;
    BoardView* goal_;
    QLabel* caption_;
    /// Those of the directions.
    QLabel* prices_;
    Job loader_{this};
    QString picturePath_;
};

} // namespace slidestar::ui
