#pragma once

#include "core/comparison/lineup.h"

#include <QCheckBox>
#include <QLineEdit>

namespace slidestar::ui {

/// A tick box for each algorithm, and the weights at which to run weighted A*.
class AlgorithmChecklist : public QWidget {
    Q_OBJECT

public:
    AlgorithmChecklist();

    [[nodiscard]] std::vector<Algorithm> ticked() const;
    void tick(std::span<const Algorithm> algorithms, std::span<const double> weights);
    /// Empty unless weighted A* is ticked. Throws InputError.
    [[nodiscard]] std::vector<double> weights() const;

signals:
    void changed();

private:
    [[nodiscard]] bool wantsWeights() const;

    std::vector<std::pair<Algorithm, QCheckBox*>> boxes_;
    QLineEdit* weights_;
};

} // namespace slidestar::ui
