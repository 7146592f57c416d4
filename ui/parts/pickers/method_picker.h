#pragma once

#include "ui/session/session.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>
#include <QToolButton>

namespace slidestar::ui {

/// A button that names the algorithm and the limits, and opens a panel to change them.
class MethodPicker : public QToolButton {
    Q_OBJECT

public:
    enum class Offer : std::uint8_t { AllAlgorithms, WithOpenList };

    /// With 0 seconds, there is no time limit to begin with.
    MethodPicker(Session& session, Offer offer, int seconds);

    [[nodiscard]] Method method(const HeuristicChoice& heuristic = {}) const;
    [[nodiscard]] Limits limits() const;
    void setAlgorithm(Algorithm algorithm);

signals:
    void changed();

private:
    void refresh();

    std::shared_ptr<TableStore> tables_;
    QComboBox* algorithm_;
    QDoubleSpinBox* weight_;
    QDoubleSpinBox* seconds_;
    QSpinBox* megabytes_;
    QSpinBox* depth_;
    QCheckBox* pruning_;
};

} // namespace slidestar::ui
