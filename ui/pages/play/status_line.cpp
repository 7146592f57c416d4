#include "ui/pages/play/status_line.h"

#include "core/game/play_words.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

namespace slidestar::ui {

StatusLine::StatusLine(std::function<double()> seconds, QAction* pause, const QList<QAction*>& others,
                       QWidget* exporter)
    : seconds_(std::move(seconds)), moves_(named(label({}, "title"), tr("Moves"))),
      spent_(named(label({}, "title"), tr("Cost"))), cost_(framed(row({label(tr("Cost"), "muted"), spent_}))),
      clock_(named(label({}, "title"), tr("Clock"))), helped_(label({}, "muted")), others_(framed(row({}))),
      exporter_(exporter) {
    for (QAction* action : others) {
        others_->layout()->addWidget(
            buttons_.emplace_back(actionButton(action, Qt::ToolButtonTextBesideIcon)));
    }
    setLayout(row({label(tr("Moves"), "muted"),
                   moves_,
                   cost_,
                   label(tr("Time"), "muted"),
                   clock_,
                   actionButton(pause),
                   {helped_, 1},
                   others_,
                   exporter_}));
    helped_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    ticker_.setInterval(200);
    connect(&ticker_, &QTimer::timeout, this, &StatusLine::showTime);
}

void StatusLine::present(const PlayView& view) {
    moves_->setText(countText(view.moves));
    moves_->setMinimumWidth(moves_->fontMetrics().horizontalAdvance("000"));
    spent_->setText(countText(view.spent));
    spent_->setMinimumWidth(spent_->fontMetrics().horizontalAdvance("0,000"));
    cost_->setVisible(view.puzzle.costs().given());
    clock_->setMinimumWidth(clock_->fontMetrics().horizontalAdvance("0:00 "));
    helped_->setText(view.helped ? tr("Helped: no record") : QString());
    showTime();
    if (!view.clockRunning) {
        ticker_.stop();
    } else if (!ticker_.isActive()) {
        ticker_.start();
    }
}

void StatusLine::setNarrow(bool narrow) {
    exporter_->setVisible(!narrow);
    for (QToolButton* button : std::as_const(buttons_)) {
        button->setToolButtonStyle(narrow ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    }
}

void StatusLine::showTime() {
    clock_->setText(toQt(clockText(seconds_())));
}

} // namespace slidestar::ui
