#pragma once

#include "ui/jobs/job.h"

#include <QPushButton>

namespace slidestar::ui {

/// A page's main button, which turns into Stop while its job runs.
class RunButton : public QPushButton {
    Q_OBJECT

public:
    RunButton(Job& job, const QString& title);

signals:
    void requested();
};

} // namespace slidestar::ui
