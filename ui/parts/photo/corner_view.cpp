#include "ui/parts/photo/corner_view.h"

#include "ui/theme/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace slidestar::ui {

namespace {

double handleRadius() {
    return lineHeight() * 0.45;
}

} // namespace

CornerView::CornerView(const QString& name) {
    setAccessibleName(name);
    setToolTip(tr("Drag the corners onto those of the tiles. Or pick one with Space, and move it with the "
                  "arrow keys; with Shift, finely."));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(lineHeight() * 8, lineHeight() * 8);
}

void CornerView::setImage(const QImage& image, const vision::Corners& corners) {
    image_ = image;
    others_.clear();
    setCorners(corners);
    setCloseUp(false);
}

void CornerView::setCorners(const vision::Corners& corners) {
    corners_ = corners;
    update();
}

void CornerView::setShape(Shape shape) {
    shape_ = shape;
    update();
}

void CornerView::setOthers(std::vector<vision::Corners> others) {
    others_ = std::move(others);
    update();
}

void CornerView::setCloseUp(bool close) {
    QPolygonF points;
    const auto include = [&](const vision::Corners& corners) {
        for (const vision::Point corner : corners) {
            points << QPointF(corner.x, corner.y);
        }
    };
    include(corners_);
    std::ranges::for_each(others_, include);
    const QRect boards = points.boundingRect().toAlignedRect();
    const int margin = std::max(boards.width(), boards.height()) / 4;
    const QRect near = (boards + (QMargins() + margin)) & image_.rect();
    part_ = close && !near.isEmpty() ? near : image_.rect();
    scaled_ = {};
    update();
}

QRectF CornerView::area() const {
    const int margin = qCeil(handleRadius() * 3);
    QRect shown({},
                part_.size().scaled(size() - QSize(margin, margin), Qt::KeepAspectRatio).expandedTo({1, 1}));
    shown.moveCenter(rect().center());
    return shown;
}

QPointF CornerView::placeOf(vision::Point point) const {
    return area().topLeft() + QPointF((point.x - part_.x()) * area().width() / part_.width(),
                                      (point.y - part_.y()) * area().height() / part_.height());
}

vision::Point CornerView::pointAt(QPointF place) const {
    place -= area().topLeft();
    return {part_.x() + place.x() * part_.width() / area().width(),
            part_.y() + place.y() * part_.height() / area().height()};
}

void CornerView::paintEvent(QPaintEvent* /*event*/) {
    if (image_.isNull()) {
        return;
    }
    if (const QSize wanted = (area().size() * devicePixelRatio()).toSize(); scaled_.size() != wanted) {
        scaled_ = QPixmap::fromImage(
            image_.copy(part_).scaled(wanted, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
    QPainter painter(this);
    painter.drawPixmap(area().toRect(), scaled_);
    painter.setRenderHint(QPainter::Antialiasing);

    // Each line lies on a wider one of white, so that it shows on any picture.
    const auto stroke = [&](const QList<QLineF>& lines, double width, Qt::PenStyle style) {
        painter.setPen(QPen(QColor(255, 255, 255, 190), width + 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(lines);
        painter.setPen(QPen(paperColors().accent, width, style, Qt::RoundCap));
        painter.drawLines(lines);
    };
    const auto sidesOf = [this](const vision::Corners& corners) {
        QList<QLineF> sides;
        for (std::size_t index = 0; index < corners.size(); ++index) {
            sides << QLineF(placeOf(corners[index]), placeOf(corners[(index + 1) % 4]));
        }
        return sides;
    };
    for (const vision::Corners& other : others_) {
        if (other != corners_) {
            stroke(sidesOf(other), 1.5, Qt::DashLine);
        }
    }
    const vision::Point size{1.0 * shape_.cols(), 1.0 * shape_.rows()};
    const vision::Homography view(corners_, size);
    QList<QLineF> grid;
    for (int row = 1; row < shape_.rows(); ++row) {
        grid << QLineF(placeOf(view({0, 1.0 * row})), placeOf(view({size.x, 1.0 * row})));
    }
    for (int col = 1; col < shape_.cols(); ++col) {
        grid << QLineF(placeOf(view({1.0 * col, 0})), placeOf(view({1.0 * col, size.y})));
    }
    painter.setOpacity(0.55);
    stroke(grid, 1, Qt::SolidLine);
    painter.setOpacity(1);
    stroke(sidesOf(corners_), 2, Qt::SolidLine);
    for (std::size_t index = 0; index < corners_.size(); ++index) {
        const bool picked = hasFocus() && index == picked_;
        painter.setPen(QPen(picked ? paperColors().accent : Qt::white, 2));
        painter.setBrush(picked ? Qt::white : paperColors().accent);
        painter.drawEllipse(placeOf(corners_[index]), handleRadius(), handleRadius());
    }
}

/// A press anywhere but on another board takes hold of the nearest corner.
void CornerView::mousePressEvent(QMouseEvent* event) {
    const vision::Point point = pointAt(event->position());
    const auto distance = [&](vision::Point corner) {
        return QLineF(placeOf(corner), event->position()).length();
    };
    const auto nearest = std::ranges::min_element(corners_, {}, distance);
    const auto other = std::ranges::find_if(
        others_, [&](const vision::Corners& each) { return vision::encloses(each, point); });
    if (other != others_.end() && distance(*nearest) > 2 * handleRadius()) {
        emit otherClicked(other - others_.begin());
    } else if (event->button() == Qt::LeftButton) {
        picked_ = nearest - corners_.begin();
        before_ = *nearest;
        update();
    }
}

void CornerView::mouseMoveEvent(QMouseEvent* event) {
    if (before_) {
        moveCorner(pointAt(event->position()));
    }
}

void CornerView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(before_, std::nullopt).value_or(corners_[picked_]) != corners_[picked_]) {
        emit moved();
    }
}

void CornerView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPointF way((key == Qt::Key_Right ? 1 : 0) - (key == Qt::Key_Left ? 1 : 0),
                      (key == Qt::Key_Down ? 1 : 0) - (key == Qt::Key_Up ? 1 : 0));
    if (key == Qt::Key_Space) {
        picked_ = (picked_ + 1) % corners_.size();
        update();
    } else if (!way.isNull()) {
        moveCorner(pointAt(placeOf(corners_[picked_]) +
                           way * (event->modifiers().testFlag(Qt::ShiftModifier) ? 1 : 8)));
        emit moved();
    } else {
        event->ignore();
    }
}

void CornerView::moveCorner(vision::Point point) {
    const vision::Point least = pointAt({0, 0});
    const vision::Point most = pointAt(rect().bottomRight());
    vision::Corners wanted = corners_;
    wanted[picked_] = {std::clamp(point.x, least.x, most.x), std::clamp(point.y, least.y, most.y)};
    if (vision::isConvex(wanted)) {
        setCorners(wanted);
    }
}

} // namespace slidestar::ui
