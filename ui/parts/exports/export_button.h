#pragma once

#include "core/comparison/report/table_format.h"
#include "ui/jobs/job.h"
#include "ui/parts/exports/drawing.h"
#include "ui/session/session.h"

#include <QToolButton>

namespace slidestar::ui {

/// Makes a file's bytes, on another thread.
using Contents = std::function<std::string(const std::stop_token& stop)>;

/// Writes all of the files or none, and says how that went, with any remark.
void saveFiles(QWidget* parent, Session& session, const std::vector<std::pair<QString, Contents>>& files,
               const QString& remark = {});
/// Asks where first.
void askAndSave(QWidget* parent, Session& session, const QString& fileName, const Contents& contents,
                const QString& remark = {});

/// The menu that every view has: it copies the view as an image, and saves it as PNG, SVG or PDF. It is off
/// until there is an origin. The functions that it is given run on the interface thread, and may throw
/// InputError.
class ExportButton : public QToolButton {
    Q_OBJECT

public:
    /// Makes a table's rows, on another thread.
    using Rows = std::function<std::vector<ReportRow>()>;

    /// `fileName` has no extension.
    ExportButton(Session& session, QString fileName, const std::function<Drawing()>& drawing);

    /// How to get the same results again. Every export carries it.
    void setOrigin(const std::string& origin);

    /// A PDF with a page for each step.
    void addSteps(const std::function<Slides()>& slides);
    /// A submenu for CSV, JSON and Markdown.
    void addTable(const std::function<Rows()>& rows);
    void addFile(const QString& title, const QString& fileName, const std::function<Contents()>& prepare);

private:
    void add(QMenu& to, const QString& title, const std::function<void()>& act);
    /// The work, in the colours that the window has now.
    [[nodiscard]] static Contents inTheseColors(Contents contents);

    Session& session_;
    QString fileName_;
    std::string origin_;
    Job copier_{this};
};

} // namespace slidestar::ui
