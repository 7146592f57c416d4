#pragma once

#include "core/report/table_format.h"
#include "ui/jobs/job.h"
#include "ui/parts/exports/drawing.h"
#include "ui/session/session.h"

#include <QToolButton>

namespace slidestar::ui {

/// Makes a file's bytes, on another thread.
using Contents = std::function<std::string()>;

/// Asks where, writes the file whole or not at all, and says how that went.
void askAndSave(QWidget* parent, Session& session, const QString& fileName,
                const std::function<Contents()>& prepare);

/// A page's menu of exports. It is off until there is an origin.
class ExportButton : public QToolButton {
    Q_OBJECT

public:
    /// Makes a table's rows, on another thread.
    using Rows = std::function<std::vector<ReportRow>()>;

    explicit ExportButton(Session& session);

    /// How to get the same results again. Every export carries it.
    void setOrigin(const std::string& origin);

    /// As CSV, JSON and Markdown. `fileName` has no extension.
    void addTable(const QString& title, const QString& fileName, const std::function<Rows()>& rows);
    /// As PNG and SVG.
    void addDrawing(const QString& title, const QString& fileName, const std::function<Drawing()>& drawing);
    /// One file, of any kind. `prepare` is called on the interface thread.
    void addFile(const QString& title, const QString& fileName, const std::function<Contents()>& prepare);

private:
    Session& session_;
    std::string origin_;
};

} // namespace slidestar::ui
