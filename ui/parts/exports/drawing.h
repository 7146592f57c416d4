#pragma once

#include <QImage>
#include <QPainter>

#include <functional>
#include <stop_token>
#include <string>

namespace slidestar::ui {

/// Something that can be painted on any device, from any thread. It must not rely on a clip, since Qt writes
/// none into an SVG file.
struct Drawing {
    QSize size;
    std::function<void(QPainter&)> paint;
};

/// A drawing for each step, all of one size.
struct Slides {
    QSize size;
    std::size_t count;
    std::function<void(QPainter&, std::size_t step)> paint;
    /// For the user, if steps are left out.
    QString remark = {};

    [[nodiscard]] Drawing at(std::size_t step) const {
        return {size, [each = paint, step](QPainter& painter) { each(painter, step); }};
    }
};

/// For what only the interface thread may paint: it does so now, and the drawing repeats its strokes.
[[nodiscard]] Drawing recorded(QSize size, const std::function<void(QPainter&)>& paint);

// Each is on a plain ground. `origin` says how to make the same again, and goes in the file's metadata.
[[nodiscard]] QImage toImage(const Drawing& drawing, const QString& origin);
[[nodiscard]] std::string toPng(const Drawing& drawing, const QString& origin);
[[nodiscard]] std::string toSvg(const Drawing& drawing, const QString& origin);
/// Each page is just large enough. Throws Interrupted.
[[nodiscard]] std::string toPdf(const Slides& slides, const QString& origin,
                                const std::stop_token& stop = {});

} // namespace slidestar::ui
