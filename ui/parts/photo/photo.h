#pragma once

#include "core/reading/pictures/image.h"
#include "core/reading/pictures/seen_boards.h"
#include "ui/parts/board/picture.h"

#include <memory>
#include <stop_token>

namespace slidestar::ui {

/// A screenshot or a photo, to read a board from.
struct Photo {
    PictureSource source;
    QImage image;
    /// The same pixels, for the core.
    std::shared_ptr<const vision::Pyramid> pixels;
    vision::SeenBoards seen = {};
};

// These can take a second, so call them from a job. They throw InputError or Interrupted.

/// With no boards yet.
[[nodiscard]] Photo loadPhoto(const PictureSource& source);
/// With the numbered boards that are in it. If they lie on their side or upside down, it is turned upright.
[[nodiscard]] Photo readPhoto(const PictureSource& source, const std::stop_token& stop = {});

/// What is within the corners, as if it were seen from the front, with a square for each cell.
[[nodiscard]] QImage straightened(const QImage& image, const vision::Corners& corners, Shape shape);

/// "In doubt: 6, 9, the blank."
[[nodiscard]] QString doubtsText(const vision::SeenBoard& seen);
/// Says that each tile is one higher than in the picture.
[[nodiscard]] QString countsFromZeroText();
/// Says that the picture may have more boards than were read.
[[nodiscard]] QString incompleteText();

} // namespace slidestar::ui
