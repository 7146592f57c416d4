#include "ui/parts/widgets/run_button.h"

#include "ui/parts/widgets/layout.h"

namespace slidestar::ui {

RunButton::RunButton(Job& job, const QString& title) : QPushButton(title) {
    setRole(this, "primary");
    setFocusPolicy(Qt::TabFocus);
    connect(this, &QPushButton::clicked, &job,
            [this, &job] { job.running() ? job.stop() : emit requested(); });
    connect(&job, &Job::runningChanged, this,
            [this, title](bool running) { setText(running ? tr("Stop") : title); });
}

} // namespace slidestar::ui
