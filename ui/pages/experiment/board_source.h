#pragma once

#include "core/comparison/setup/setup.h"
#include "core/reading/text/board_list.h"
#include "ui/jobs/job.h"
#include "ui/session/session.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace slidestar::ui {

/// The form that says which boards an experiment runs on.
class BoardSource : public QWidget {
    Q_OBJECT

public:
    /// The first four are in the order of ShuffleKind::Type.
    enum class Kind : std::uint8_t { Uniform, Walk, Misplaced, Depth, Ladder, Textbook, Presets, File };

    /// More would take too much memory, since the window keeps every run.
    static constexpr int mostBoards = 100'000;

    explicit BoardSource(Session& session);

    /// Gives its boards and their costs to a set-up that has none. Throws InputError if the form is not
    /// complete.
    void applyTo(Setup& setup) const;
    /// Those boards, in a sentence.
    [[nodiscard]] QString describe(const Setup& setup) const;
    [[nodiscard]] bool isLadder() const { return kind() == Kind::Ladder || kind() == Kind::Textbook; }
    [[nodiscard]] bool isTextbook() const { return kind() == Kind::Textbook; }
    /// Of the first board.
    [[nodiscard]] Rules rules() const;

    /// Shows the boards of a set-up, as far as the form can.
    void choose(const Setup& setup);
    /// In place of those that a set-up brought.
    void takeGameCosts();
    void useShuffles(int count);
    void useLadder(int from, int to, int step, int count);
    void useTextbook();
    void usePresets();
    void useFile(const std::shared_ptr<const BoardList>& boards, const QString& path);

signals:
    void changed();

private:
    [[nodiscard]] Kind kind() const { return static_cast<Kind>(kind_->currentIndex()); }
    void setKind(Kind kind) { kind_->setCurrentIndex(static_cast<int>(kind)); }
    /// Of shuffled boards.
    [[nodiscard]] Board goal() const;
    [[nodiscard]] QString describeBoards(const Setup& setup) const;
    [[nodiscard]] ShufflePlan shuffles() const;
    void choosePuzzles(const std::vector<Puzzle>& puzzles);
    void applyFileTo(Setup& setup) const;
    [[nodiscard]] QString fileName() const;
    void chooseFile();
    void pairUp();
    void refresh();

    Session& session_;
    Job reader_{this};
    QFormLayout* form_;
    QComboBox* kind_;
    QSpinBox* count_;
    QSpinBox* amount_;
    QSpinBox* from_;
    QSpinBox* to_;
    QSpinBox* step_;
    QSpinBox* seed_;
    QWidget* ladder_;
    QWidget* chooser_;
    QWidget* pairer_;
    QLabel* note_;
    std::shared_ptr<const BoardList> file_;
    QString path_;
    /// Where boards came from that have no file.
    QString whence_;
    /// A set-up's goal for shuffles, until another is chosen for the game.
    std::optional<Board> ownGoal_;
    Board gameGoal_;
    /// Likewise.
    std::optional<Costs> ownCosts_;
    Costs gameCosts_;
};

} // namespace slidestar::ui
