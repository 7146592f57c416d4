#pragma once

#include "core/search/solve.h"

#include <QCheckBox>
#include <QComboBox>

namespace slidestar::ui {

/// The choices that textbooks make differently: one by one, or as a named set.
class ConventionsForm : public QWidget {
    Q_OBJECT

public:
    ConventionsForm();

    /// Sets the method's parent pruning and its conventions. The usual ones stay unset.
    void applyTo(Method& method) const;
    void choose(const Conventions& conventions, bool parentPruning);

    /// Greys out what can apply to none of them.
    void enableFor(std::span<const Algorithm> algorithms);

signals:
    void changed();

private:
    void showSet();

    QComboBox* set_;
    QComboBox* order_;
    QComboBox* ties_;
    QComboBox* goalTest_;
    QCheckBox* treeSearch_;
    QCheckBox* pruning_;
};

} // namespace slidestar::ui
