#pragma once

#include "core/game/play_view.h"

#include <QLabel>
#include <QTimer>
#include <QToolButton>

namespace slidestar::ui {

/// Under the board: the moves and what they cost, the clock, buttons for `pause` and `others`, and the Export
/// menu.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    StatusLine(std::function<double()> seconds, QAction* pause, const QList<QAction*>& others,
               QWidget* exporter);

    void present(const PlayView& view);
    void setNarrow(bool narrow);

private:
    void showTime();

    std::function<double()> seconds_;
    QLabel* moves_;
    QLabel* spent_;
    QWidget* cost_;
    QLabel* clock_;
    QLabel* helped_;
    QWidget* others_;
    QList<QToolButton*> buttons_;
    QWidget* exporter_;
    QTimer ticker_;
};

} // namespace slidestar::ui
