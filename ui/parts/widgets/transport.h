#pragma once

#include <QComboBox>
#include <QElapsedTimer>
#include <QSlider>
#include <QTimer>

namespace slidestar::ui {

/// Play, pause, step, scrub and speed, for anything that has numbered steps from 0.
class Transport : public QWidget {
    Q_OBJECT

public:
    /// A speed that starts slowly enough to follow, and grows with the position.
    static constexpr int rising = 0;

    /// `speeds` are in steps a second, and `unit` words one of them: "Moves: %1/s".
    Transport(const QList<double>& speeds, double speed, const QString& unit);

    /// Pauses at step 0 of so many. With none, the controls are off.
    void reset(qint64 steps);
    /// Follows a change that was made elsewhere; moved() is not sent.
    void setPosition(qint64 position);
    /// Pauses, and goes to a step.
    void jumpTo(qint64 position);
    void setPlaying(bool playing);
    /// Takes effect unless the user has chosen a speed.
    void suggestSpeed(double speed);
    /// Space, Left, Right, Home and End. They are no shortcuts, since buttons and lists have their own use
    /// for them.
    bool obey(int key);
    /// For a clicker: the first steps one by one, then the rest by itself, and then straight to the end. Each
    /// returns false if there is no further to go.
    bool advance();
    bool retreat();

    [[nodiscard]] qint64 position() const { return position_; }
    [[nodiscard]] qint64 steps() const { return steps_; }
    [[nodiscard]] bool playing() const { return timer_.isActive(); }

signals:
    void moved(qint64 position);
    void playingChanged(bool playing);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void tick();
    [[nodiscard]] qint64 singleSteps() const;
    void moveTo(qint64 position);
    [[nodiscard]] qint64 stride() const;

    QAction* play_;
    QSlider* slider_;
    QComboBox* speed_;
    QTimer timer_;
    QElapsedTimer sinceTick_;
    bool speedChosen_ = false;
    qint64 steps_ = 0;
    qint64 position_ = 0;
    /// The part of a step that has passed.
    double owed_ = 0;
};

} // namespace slidestar::ui
