#pragma once

#include "core/puzzle/board.h"

#include <QImage>

#include <variant>

class QMimeData;

namespace slidestar::ui {

struct BuiltinPicture {
    QString title;
    QString path;
};
[[nodiscard]] std::vector<BuiltinPicture> builtinPictures();

/// A file's path, or pixels that were pasted.
using PictureSource = std::variant<QString, QImage>;

/// By its name, or else by its contents.
[[nodiscard]] bool isPicture(const QString& path);
/// The picture in what was pasted or dropped, unless that is better taken as text.
[[nodiscard]] std::optional<PictureSource> pictureIn(const QMimeData& data);

/// The picture, turned as a JPEG says, on a ground that sets it off if it has transparent parts, and no
/// larger than a screen needs. Throws InputError, before any decoding if the file is no picture or has over
/// 100 megapixels. It can take seconds, so call it from a job.
[[nodiscard]] QImage loadPicture(const PictureSource& source);

/// The path of its file. Pixels are first saved in the data folder. Throws WriteError.
[[nodiscard]] QString fileOf(const PictureSource& source);

/// For each cell: whether its piece of the picture could be taken for another cell's. The piece at `blank` is
/// on no tile.
[[nodiscard]] std::vector<bool> lookAlikes(const QImage& picture, Shape shape, int blank);

/// "*.png *.jpg ...", for a file dialog.
[[nodiscard]] QString picturePatterns();

} // namespace slidestar::ui
