#include "ui/pages/tree/tree_view.h"

#include "ui/theme/theme.h"

#include <QApplication>
#include <QWheelEvent>

#include <cmath>

namespace slidestar::ui {

namespace {

constexpr double readableZoom = 0.8;

} // namespace

TreeView::TreeView() {
    setAccessibleName(tr("Search tree"));
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::OpenHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void TreeView::setPicture(std::shared_ptr<const TreePicture> picture) {
    picture_ = std::move(picture);
    setCursor(picture_->asking() ? Qt::PointingHandCursor : Qt::OpenHandCursor);
    reframe();
}

void TreeView::setFraming(Framing framing) {
    framing_ = framing;
    emit framingChanged(framing);
    reframe();
}

void TreeView::lookAt(std::uint32_t state) {
    setZoom(std::max(lens_.zoom, readableZoom));
    pan(QRectF(rect()).center() - lens_(picture_->centreOf(state)));
}

void TreeView::followIfLost(bool strictly) {
    const QRectF whole(lens_({}), lens_({picture_->size().width(), picture_->size().height()}));
    if (framing_ == Framing::Free &&
        !(strictly ? QRectF(rect()).contains(lens_(picture_->focus())) : whole.intersects(rect()))) {
        setFraming(Framing::Follow);
    }
}

double TreeView::fittingZoom() const {
    return std::min(
        {1.25, (width() - 16) / picture_->size().width(), (height() - 8) / picture_->size().height()});
}

void TreeView::setZoom(double zoom) {
    lens_.zoom = zoom;
    lens_.rowZoom = std::max(zoom, std::min(1.0, (height() - 8) / picture_->size().height()));
}

void TreeView::reframe() {
    update();
    if (!picture_ || framing_ == Framing::Free) {
        return;
    }
    const QRectF wanted = picture_->surroundings();
    const double showsWanted =
        std::min({readableZoom, (width() - 16) / wanted.width(), (height() - 8) / wanted.height()});
    const bool legible = showsWanted >= TreePicture::cardZoom;
    constexpr double smallestLine = 8; // in pixels
    setZoom(framing_ == Framing::Fit || fittingZoom() * lineHeight() >= smallestLine
                ? fittingZoom()
                : std::max(fittingZoom(), legible ? showsWanted : readableZoom));
    lens_.shift = {};
    const QPointF next = lens_(legible ? wanted.center() : picture_->focus());
    const QPointF whole = lens_({picture_->size().width(), picture_->size().height()});
    // Centred if it fits, and else on the next state, with no room wasted beyond the tree's edge.
    const auto shift = [](double room, double size, double focus) {
        return size <= room ? (room - size) / 2 : std::clamp(room / 2 - focus, room - size, 0.0);
    };
    lens_.shift = {shift(width(), whole.x(), next.x()), std::min(4.0, shift(height(), whole.y(), next.y()))};
}

void TreeView::zoomAt(QPointF point, double factor) {
    if (!picture_) {
        return;
    }
    const QPointF under((point.x() - lens_.shift.x()) / lens_.zoom,
                        (point.y() - lens_.shift.y()) / lens_.rowZoom);
    setZoom(std::clamp(lens_.zoom * factor, fittingZoom() / 2, 3.0));
    pan(point - lens_(under));
}

void TreeView::pan(QPointF offset) {
    lens_.shift += offset;
    setFraming(Framing::Free);
}

void TreeView::paintEvent(QPaintEvent* /*event*/) {
    if (picture_) {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        picture_->paint(painter, rect(), lens_);
    }
}

void TreeView::resizeEvent(QResizeEvent* /*event*/) {
    reframe();
}

void TreeView::wheelEvent(QWheelEvent* event) {
    zoomAt(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void TreeView::keyPressEvent(QKeyEvent* event) {
    constexpr double stride = 80;
    switch (event->modifiers().testFlag(Qt::ShiftModifier) ? event->key() : 0) { // the plain keys step
    case Qt::Key_Left: pan({stride, 0}); break;
    case Qt::Key_Right: pan({-stride, 0}); break;
    case Qt::Key_Up: pan({0, stride}); break;
    case Qt::Key_Down: pan({0, -stride}); break;
    default: event->ignore();
    }
}

void TreeView::mousePressEvent(QMouseEvent* event) {
    grip_ = event->position();
    dragged_ = false;
}

void TreeView::mouseMoveEvent(QMouseEvent* event) {
    dragged_ = dragged_ || (event->position() - grip_).manhattanLength() >= QApplication::startDragDistance();
    if (dragged_) {
        pan(event->position() - std::exchange(grip_, event->position()));
    }
}

void TreeView::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto state =
            picture_ && !dragged_ ? picture_->stateAt(event->position(), lens_) : std::nullopt) {
        emit stateClicked(*state);
    }
}

void TreeLegend::setPicture(std::shared_ptr<const TreePicture> picture) {
    picture_ = std::move(picture);
    update();
}

/// In smaller type where there is little room.
void TreeLegend::paintEvent(QPaintEvent* /*event*/) {
    if (!picture_) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double needed =
        picture_->paintLegend(painter, {0, -2.0 * lineHeight()}, lineHeight()); // out of sight
    const double line = lineHeight() * std::min(1.0, width() / needed);
    picture_->paintLegend(painter, {0, (height() - line) / 2}, line);
}

} // namespace slidestar::ui
