#pragma once

#include <QImage>

namespace slidestar::ui {

struct BuiltinPicture {
    QString title;
    QString path;
};
[[nodiscard]] std::vector<BuiltinPicture> builtinPictures();

/// The picture upright, and no larger than a screen needs. Throws InputError, before any decoding if the file
/// is no picture or has over 100 megapixels. It can take seconds, so call it from a job.
[[nodiscard]] QImage loadPicture(const QString& path);

/// "*.png *.jpg ...", for a file dialog.
[[nodiscard]] QString picturePatterns();

} // namespace slidestar::ui
