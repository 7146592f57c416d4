#include "ui/parts/widgets/transport.h"

#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/icons.h"

#include <QHideEvent>

#include <cmath>

namespace slidestar::ui {

Transport::Transport(const QList<double>& speeds, double speed, const QString& unit)
    : play_(makeAction({}, {}, this, [this] { setPlaying(!playing()); })),
      slider_(named(new QSlider(Qt::Horizontal), tr("Position"))), speed_(comboBox(tr("Speed"))) {
    for (const double each : speeds) {
        speed_->addItem(each == rising ? tr("Speeding up")
                        : each < 1     ? tr("One in %1 s").arg(std::lround(1 / each))
                                       : unit.arg(numberText(each)),
                        each);
    }
    suggestSpeed(speed);
    connect(speed_, &QComboBox::activated, this, [this] { speedChosen_ = true; });
    slider_->setFocusPolicy(Qt::TabFocus);
    const auto jump = [this](const QString& title, const char* icon, const QList<QKeySequence>& keys,
                             auto target) {
        return actionButton(makeAction(title, icon, this, [this, target] { jumpTo(target()); }, keys));
    };
    setLayout(
        row({row({jump(tr("To the start"), "first", {}, [] { return 0; }),
                  jump(tr("Step back"), "back", {Qt::Key_Comma}, [this] { return position_ - 1; }),
                  actionButton(play_),
                  jump(tr("Step forward"), "forward", {Qt::Key_Period}, [this] { return position_ + 1; }),
                  jump(tr("To the end"), "last", {}, [this] { return steps_; })},
                 0),
             {slider_, 1},
             speed_}));

    timer_.setInterval(16);
    connect(&timer_, &QTimer::timeout, this, &Transport::tick);
    connect(slider_, &QSlider::valueChanged, this, [this](int value) { jumpTo(value * stride()); });
    reset(0);
}

void Transport::reset(qint64 steps) {
    steps_ = steps;
    setPlaying(false);
    setEnabled(steps > 0);
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, static_cast<int>((steps + stride() - 1) / stride()));
    slider_->setPageStep(std::max(1, slider_->maximum() / 10));
    setPosition(0);
}

void Transport::setPosition(qint64 position) {
    position_ = std::clamp<qint64>(position, 0, steps_);
    const QSignalBlocker quiet(slider_);
    slider_->setValue(static_cast<int>((position_ + stride() - 1) / stride()));
}

void Transport::jumpTo(qint64 position) {
    setPlaying(false);
    moveTo(position);
}

void Transport::setPlaying(bool playing) {
    if (playing && steps_ > 0) {
        moveTo(position_ == steps_ ? 0 : position_);
        owed_ = 0;
        sinceTick_.start();
        timer_.start();
    } else {
        timer_.stop();
    }
    play_->setText(timer_.isActive() ? tr("Pause") : tr("Play"));
    play_->setIcon(themedIcon(timer_.isActive() ? "pause" : "play"));
    emit playingChanged(timer_.isActive());
}

void Transport::suggestSpeed(double speed) {
    if (!speedChosen_) {
        speed_->setCurrentIndex(speed_->findData(speed));
    }
}

bool Transport::obey(int key) {
    switch (key) {
    case Qt::Key_Space: setPlaying(!playing()); return true;
    case Qt::Key_Left: jumpTo(position_ - 1); return true;
    case Qt::Key_Right: jumpTo(position_ + 1); return true;
    case Qt::Key_Home: jumpTo(0); return true;
    case Qt::Key_End: jumpTo(steps_); return true;
    default: return false;
    }
}

void Transport::hideEvent(QHideEvent* /*event*/) {
    setPlaying(false);
}

bool Transport::advance() {
    const bool more = position_ < steps_;
    if (playing()) {
        jumpTo(steps_);
    } else if (position_ < singleSteps()) {
        jumpTo(position_ + 1);
    } else {
        setPlaying(more);
    }
    return more;
}

bool Transport::retreat() {
    const bool more = position_ > 0;
    jumpTo(std::min(position_ - 1, singleSteps()));
    return more;
}

/// What speeds up by itself begins slowly enough.
qint64 Transport::singleSteps() const {
    constexpr qint64 few = 12;
    return steps_ <= few ? steps_ : speed_->currentData().toDouble() == rising ? 0 : few;
}

void Transport::tick() {
    const double chosen = speed_->currentData().toDouble();
    const double speed = chosen == rising ? std::max(8.0, 0.7 * static_cast<double>(position_)) : chosen;
    owed_ += speed * static_cast<double>(sinceTick_.restart()) / 1000;
    const auto whole = static_cast<qint64>(owed_);
    owed_ -= static_cast<double>(whole);
    if (position_ + whole >= steps_) {
        setPlaying(false);
    }
    moveTo(position_ + whole);
}

void Transport::moveTo(qint64 position) {
    const qint64 before = position_;
    setPosition(position);
    if (position_ != before) {
        emit moved(position_);
    }
}

/// Steps for each notch of the slider, whose range is only an int.
qint64 Transport::stride() const {
    return 1 + steps_ / 1'000'000'000;
}

} // namespace slidestar::ui
