#pragma once

#include "ui/parts/tree/tree_picture.h"

#include <QWidget>

namespace slidestar::ui {

/// Shows a TreePicture, with zoom and pan.
class TreeView : public QWidget {
    Q_OBJECT

public:
    enum class Framing : std::uint8_t {
        Follow, ///< keeps the next state in view, at a size that can be read
        Fit,    ///< keeps the whole tree in view
        Free    ///< stays where the user put it
    };

    TreeView();

    void setPicture(std::shared_ptr<const TreePicture> picture);
    void setFraming(Framing framing);
    void zoomBy(double factor) { zoomAt(QRectF(rect()).center(), factor); }
    void lookAt(std::uint32_t state);
    /// Follows again if the next state is out of view; or without `strictly`, only if all of the tree is.
    void followIfLost(bool strictly);

    [[nodiscard]] const std::shared_ptr<const TreePicture>& picture() const { return picture_; }
    [[nodiscard]] const TreePicture::Lens& lens() const { return lens_; }

signals:
    void framingChanged(slidestar::ui::TreeView::Framing framing);
    void stateClicked(std::uint32_t state);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void reframe();
    void setZoom(double zoom);
    void zoomAt(QPointF point, double factor);
    void pan(QPointF offset);
    [[nodiscard]] double fittingZoom() const;

    std::shared_ptr<const TreePicture> picture_;
    TreePicture::Lens lens_;
    Framing framing_ = Framing::Follow;
    QPointF grip_;
    bool dragged_ = false;
};

/// Names the looks of the tree's states.
class TreeLegend : public QWidget {
    Q_OBJECT

public:
    void setPicture(std::shared_ptr<const TreePicture> picture);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::shared_ptr<const TreePicture> picture_;
};

} // namespace slidestar::ui
