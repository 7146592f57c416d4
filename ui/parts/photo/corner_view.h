#pragma once

#include "core/reading/pictures/seen_boards.h"

#include <QWidget>

namespace slidestar::ui {

/// A picture with a grid on it, whose four corners can be dragged. With the keyboard, Space picks a corner
/// and the arrow keys move it.
class CornerView : public QWidget {
    Q_OBJECT

public:
    explicit CornerView(const QString& name);

    void setImage(const QImage& image, const vision::Corners& corners);
    [[nodiscard]] const vision::Corners& corners() const { return corners_; }
    void setCorners(const vision::Corners& corners);
    void setShape(Shape shape);
    /// Further boards, which are outlined.
    void setOthers(std::vector<vision::Corners> others);

    /// Shows the part of the picture that is round the boards as they are now, or all of it.
    void setCloseUp(bool close);

    /// Where a point of the picture is in the widget.
    [[nodiscard]] QPointF placeOf(vision::Point point) const;

signals:
    void moved();
    void otherClicked(std::size_t index);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRectF area() const;
    [[nodiscard]] vision::Point pointAt(QPointF place) const;
    /// The corners stay round an area, in their order, and within reach.
    void moveCorner(vision::Point point);

    QImage image_;
    QRect part_;
    /// That part, at the size that it was last painted.
    QPixmap scaled_;
    vision::Corners corners_{};
    std::vector<vision::Corners> others_;
    Shape shape_{3, 3};
    std::size_t picked_ = 0;
    /// While a corner is dragged: where it was.
    std::optional<vision::Point> before_;
};

} // namespace slidestar::ui
