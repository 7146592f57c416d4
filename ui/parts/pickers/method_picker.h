#pragma once

#include "core/comparison/setup/setup.h"
#include "ui/parts/pickers/algorithm_checklist.h"
#include "ui/parts/pickers/conventions_form.h"
#include "ui/session/session.h"

#include <QFormLayout>
#include <QSpinBox>
#include <QToolButton>

namespace slidestar::ui {

/// A button that names the algorithm and the limits, and opens a panel to change them.
class MethodPicker : public QToolButton {
    Q_OBJECT

public:
    enum class Offer : std::uint8_t { AnyAlgorithm, WithOneTree, WithOpenList, Several };

    /// With 0 seconds, there is no time limit to begin with.
    MethodPicker(Session& session, Offer offer, int seconds);

    /// With every convention that is chosen, whether or not it can apply.
    [[nodiscard]] Method method(const HeuristicChoice& heuristic = {}) const;
    [[nodiscard]] Limits limits() const;

    // Set-ups, with only the conventions that can apply.
    /// One search of the puzzle.
    [[nodiscard]] Setup search(const Puzzle& puzzle, const HeuristicChoice& heuristic) const;
    /// A comparison, which has no boards yet. Throws InputError if it would have no contender.
    [[nodiscard]] Setup comparison(std::vector<HeuristicChoice> heuristics, const Rules& rules) const;
    /// The chosen conventions that apply to one of the lineup, in words; empty for the usual ones.
    [[nodiscard]] QString conventionsFor(const Lineup& lineup, const Rules& rules) const;

    /// Auto, with the usual conventions.
    void useStrongest();
    /// Shows its algorithms, conventions and limits, as far as the controls can.
    void choose(const Setup& setup);

signals:
    void changed();

private:
    void openPanel();
    void refresh();
    [[nodiscard]] bool several() const { return !algorithm_->currentData().isValid(); }

    std::shared_ptr<TableStore> tables_;
    QComboBox* algorithm_;
    QDoubleSpinBox* weight_;
    QDoubleSpinBox* seconds_;
    QSpinBox* megabytes_;
    QSpinBox* depth_;
    AlgorithmChecklist* checklist_;
    ConventionsForm* conventions_;
    QFormLayout* form_;
    QFrame* panel_;
};

} // namespace slidestar::ui
