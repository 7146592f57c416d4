#pragma once

#include "core/game/play_view.h"
#include "ui/pages/play/review_chart.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace slidestar::ui {

/// Shows the card of the current mode, and tells a screen reader what is new on it.
class CardView : public QFrame {
    Q_OBJECT

public:
    CardView();

    void present(const PlayView& view);
    /// Smaller words, and every two offers side by side.
    void setNarrow(bool narrow);

signals:
    void chosen(const slidestar::PlayEvent& event);

private:
    void arrangeOffers();

    Card card_;
    bool narrow_ = false;
    QLabel* title_;
    QLabel* headline_;
    QLabel* detail_;
    QLabel* smallPrint_;
    QToolButton* close_;
    ReviewChart* chart_;
    QGridLayout* offers_;
    /// From the last offer to the first, so that a button keeps its place as others come and go above it.
    std::vector<QPushButton*> buttons_;
};

} // namespace slidestar::ui
