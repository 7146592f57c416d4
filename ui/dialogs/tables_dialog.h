#pragma once

#include "ui/dialogs/dialog.h"
#include "ui/jobs/job.h"
#include "ui/session/session.h"
#include "ui/widgets/data_table.h"

#include <QLabel>
#include <QProgressBar>

namespace slidestar::ui {

/// Lists, builds and deletes the pattern tables on disk.
class TablesDialog : public Dialog {
    Q_OBJECT

public:
    TablesDialog(QWidget* parent, Session& session);

private:
    void list();
    void build(const Board& goal);
    void clear();

    std::shared_ptr<TableStore> tables_;
    Job job_{this};
    DataTable* files_;
    QLabel* status_;
    QProgressBar* progress_;
};

} // namespace slidestar::ui
