#pragma once

#include "ui/session/session.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

#include <set>

namespace slidestar::ui {

/// What a heuristic measures, and whether it is admissible.
[[nodiscard]] QString explanationOf(const HeuristicChoice& heuristic, const Rules& rules);

/// A dropdown of one heuristic, with its explanation. Those that do not fit the current board are greyed out.
class HeuristicPicker : public QWidget {
    Q_OBJECT

public:
    HeuristicPicker(Session& session, const QString& name);

    [[nodiscard]] HeuristicChoice choice() const { return choices_[combo_->currentIndex()]; }
    /// Falls back to auto.
    void choose(const QString& name);
    /// Puts a control above the explanation, whose length then never moves it.
    void addControl(QWidget* control);

signals:
    void chosen();

private:
    void refill();
    [[nodiscard]] Rules rules() const { return session_.current.rules(); }

    Session& session_;
    std::vector<HeuristicChoice> choices_{HeuristicChoice()};
    QComboBox* combo_;
    QLabel* explanation_;
    /// The new name of the chosen script, until the list has it.
    QString renamedTo_;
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
