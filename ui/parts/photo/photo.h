#pragma once

#include "core/reading/pictures/image.h"
#include "core/reading/pictures/seen_board.h"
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
    std::vector<vision::SeenBoard> boards = {};
};

// These can take a second, so call them from a job. They throw InputError or Interrupted.

/// With no boards yet.
[[nodiscard]] Photo loadPhoto(const PictureSource& source);
/// With the numbered boards that are in it.
[[nodiscard]] Photo readPhoto(const PictureSource& source, const std::stop_token& stop = {});

/// What is within the corners, as if it were seen from the front, with a square for each cell.
[[nodiscard]] QImage straightened(const QImage& image, const vision::Corners& corners, Shape shape);

/// "In doubt: 6, 9, the blank."
[[nodiscard]] QString doubtsText(const vision::SeenBoard& seen);

} // namespace slidestar::ui
