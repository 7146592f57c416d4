#pragma once

#include "core/search/solve.h"
#include "ui/session/available_heuristics.h"
#include "ui/session/current_game.h"
#include "ui/session/settings.h"
#include "ui/text/message.h"

#include <QImage>

#include <variant>

namespace slidestar::ui {

/// What the pages of one window share. They know of it, and not of each other.
class Session : public QObject {
    Q_OBJECT

public:
    Session() {
        connect(&saves, &SaveQueue::failed, this, &Session::warned);
        tidyDataFolder();
    }
    ~Session() override { saveNow(); }

    SaveQueue saves;
    Settings settings{warner()};
    CurrentGame current{saves, warner()};
    AvailableHeuristics heuristics{warner()};
    const std::shared_ptr<TableStore> tables = openTableStore();
    /// What the tiles show, once it has loaded; null for numbers.
    QImage picture;

    /// The goal for a board that names none. It is the current game's goal. But while that game is one from
    /// pick(), it is the goal from before, so that one line of a file does not change the user's choice.
    [[nodiscard]] const Board& chosenGoal() const {
        return picked_ && picked_->puzzle == current.game().puzzle().with({}) ? picked_->chosenGoal
                                                                              : current.goal();
    }
    /// Starts a game on one of a file's many boards.
    void pick(const Puzzle& puzzle) {
        picked_ = {puzzle, chosenGoal()};
        current.start(puzzle);
    }

    /// Waits until all is saved, or has failed to be. Otherwise it is saved within a second of each change.
    bool saveNow() {
        current.save();
        return saves.flush();
    }

    void inform(const QString& text) { emit said({Message::Kind::Info, text}); }
    void complain(const QString& text) { emit said({Message::Kind::Problem, text}); }

    /// Queued, because most warnings arise before there is a window to show them.
    [[nodiscard]] Warn warner() {
        return [this](const QString& text) {
            QMetaObject::invokeMethod(this, [this, text] { emit warned(text); }, Qt::QueuedConnection);
        };
    }

signals:
    /// Stays until the next message, game, page or move by hand.
    void said(const slidestar::ui::Message& message);
    /// Trouble with the user's files, which stays until they close it.
    void warned(const QString& text);
    /// The user asked to see the current board on the Play page.
    void playRequested();
    /// The user asked for a picture on the tiles: a file's path, or pixels.
    void pictureRequested(const std::variant<QString, QImage>& source);
    /// The user asked for another shuffle of the same kind.
    void dealRequested();

private:
    struct Picked {
        Puzzle puzzle;
        Board chosenGoal;
    };

    std::optional<Picked> picked_;
};

} // namespace slidestar::ui
