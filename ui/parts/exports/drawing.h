#pragma once

#include <QPainter>

#include <functional>

namespace slidestar::ui {

/// Something that can be painted on any device.
struct Drawing {
    QSize size;
    std::function<void(QPainter&)> paint;
};

// The contents of a file. `origin` says how to make the same again; it is printed below the drawing, and
// stored in the file's description.
[[nodiscard]] std::string toPng(const Drawing& drawing, const QString& origin);
[[nodiscard]] std::string toSvg(const Drawing& drawing, const QString& origin);

} // namespace slidestar::ui
