#pragma once

#include "core/puzzle/board.h"

#include <QImage>

namespace slidestar::ui {

struct BuiltinPicture {
    QString title;
    QString path;
};
[[nodiscard]] std::vector<BuiltinPicture> builtinPictures();

/// Whether a file that is not named as a picture is one.
[[nodiscard]] bool holdsPicture(const QString& path);

/// The picture upright, on a ground that sets it off if it has transparent parts, and no larger than a screen
/// needs. Throws InputError, before any decoding if the file is no picture or has over 100 megapixels. It can
/// take seconds, so call it from a job.
[[nodiscard]] QImage loadPicture(const QString& path);

/// For each cell: whether its piece of the picture could be taken for another cell's. The piece at `blank` is
/// on no tile.
[[nodiscard]] std::vector<bool> lookAlikes(const QImage& picture, Shape shape, int blank);

/// "*.png *.jpg ...", for a file dialog.
[[nodiscard]] QString picturePatterns();

} // namespace slidestar::ui
