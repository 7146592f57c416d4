#pragma once

#include "ui/session/session.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

#include <set>

namespace slidestar::ui {

/// What a heuristic measures, and whether it is admissible.
[[nodiscard]] QString explanationOf(const HeuristicChoice& heuristic, const Rules& rules);

/// Keeps a dropdown filled with the available heuristics. It lives as long as its box.
class HeuristicList : public QObject {
    Q_OBJECT

public:
    struct Entries {
        /// The title of the first entry, which stands for Auto.
        QString first;
        /// That of an entry after the heuristics, if there is to be one. It is a command, and never stays
        /// chosen.
        QString last = {};
        /// Those that do not suit the current board are greyed out.
        bool forCurrentBoard = false;
    };

    HeuristicList(Session& session, const QString& name, Entries entries);

    [[nodiscard]] QComboBox* box() const { return box_; }
    [[nodiscard]] HeuristicChoice choice() const { return choices_[box_->currentIndex()]; }
    /// Falls back to the first entry.
    void choose(const QString& name);

signals:
    void chosen();
    void lastEntryChosen();
    void refilled();

private:
    void refill();
    [[nodiscard]] bool allows(const HeuristicChoice& heuristic) const;

    Session& session_;
    Entries entries_;
    std::vector<HeuristicChoice> choices_{HeuristicChoice()};
    QComboBox* box_;
    /// The new name of the chosen script, until the list has it.
    QString renamedTo_;
};

/// That dropdown for the current board, with a heading and the chosen heuristic's explanation.
class HeuristicPicker : public QWidget {
    Q_OBJECT

public:
    HeuristicPicker(Session& session, const QString& name);

    [[nodiscard]] HeuristicChoice choice() const { return list_->choice(); }
    /// Falls back to auto.
    void choose(const QString& name) { list_->choose(name); }
    /// Puts a control above the explanation, whose length then never moves it.
    void addControl(QWidget* control);

signals:
    void chosen();

private:
    HeuristicList* list_;
    QLabel* explanation_;
};

/// A tick box for each heuristic. Until the user ticks one, the ticks suit the current board.
class HeuristicChecklist : public QWidget {
    Q_OBJECT

public:
    explicit HeuristicChecklist(Session& session);

    /// Those that are ticked and fit.
    [[nodiscard]] std::vector<HeuristicChoice> choices() const;
    /// Ticks these and no others. If they are the usual ones under the rules, or none, the ticks go on to
    /// suit the board.
    void tick(const std::vector<HeuristicChoice>& heuristics, const Rules& rules);
    /// Judges what fits by these rules, or with none by the current board's.
    void setRules(std::optional<Rules> rules);

signals:
    void changed();

protected:
    void changeEvent(QEvent* event) override;

private:
    void refill();
    void refresh();

    Session& session_;
    std::optional<Rules> rules_;
    std::vector<std::pair<HeuristicChoice, QCheckBox*>> boxes_;
    std::optional<std::set<std::string>> ticked_;
};

} // namespace slidestar::ui
