#pragma once

#include "ui/jobs/job.h"
#include "ui/parts/photo/corner_view.h"
#include "ui/parts/photo/photo.h"

#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>

namespace slidestar::ui {

/// A picture, with the board in it marked. It reads the board again whenever its corners move: as numbers, or
/// as the pieces of a finished picture if one has been given.
class PhotoPane : public QWidget {
    Q_OBJECT

public:
    struct Reading {
        /// Nothing if none was found.
        std::optional<vision::SeenBoard> board;
        /// The picture's other boards that could be its goal, each with its number in the picture, from 1.
        std::vector<std::pair<int, vision::SeenBoard>> goals = {};
        /// For a puzzle of pieces: the finished picture, as the tiles are to show it.
        QImage finished = {};
        /// What to do, if there is no board.
        QString advice = {};
        /// The picture may have more boards than were read.
        bool incomplete = false;
    };

    explicit PhotoPane(const Board& goal);

    [[nodiscard]] const Photo* photo() const { return photo_ ? &*photo_ : nullptr; }
    void setPhoto(Photo photo);
    /// Loads the picture to read; or the finished picture, if that is what is being waited for.
    void open(const PictureSource& source);
    /// The size of the board within the corners, and the numbers that a finished picture's pieces get.
    void setGoal(const Board& goal);

signals:
    void reading();
    void read(const slidestar::ui::PhotoPane::Reading& reading);
    void failed(const QString& message);

private:
    void pick(int index);
    void readAgain();
    void askForPieces(bool pieces);

    Board goal_;
    std::optional<Photo> photo_;
    std::optional<Photo> finished_;
    Job loader_{this};
    Job reader_{this};
    CornerView* view_;
    CornerView* finishedView_;
    /// Stands in its place until there is one.
    QWidget* invitation_;
    QComboBox* kind_;
    QCheckBox* closeUp_;
    QComboBox* which_;
};

} // namespace slidestar::ui
