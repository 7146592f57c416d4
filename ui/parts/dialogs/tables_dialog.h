#pragma once

#include "ui/jobs/job.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/data_table.h"
#include "ui/session/session.h"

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
