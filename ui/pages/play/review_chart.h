#pragma once

#include "core/game/review.h"

#include <QWidget>

namespace slidestar::ui {

/// The moves still needed against the moves made. A click, or the arrow keys, choose a move.
class ReviewChart : public QWidget {
    Q_OBJECT

public:
    ReviewChart();

    void setReview(std::shared_ptr<const Review> review, std::size_t position);
    [[nodiscard]] QPointF pointOf(std::size_t position) const;

signals:
    void chosen(std::size_t position);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRectF plot() const;

    std::shared_ptr<const Review> review_;
    std::vector<std::size_t> wasted_;
    double highest_ = 1;
    std::size_t position_ = 0;
};

} // namespace slidestar::ui
