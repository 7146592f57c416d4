#include "ui/parts/exports/export_button.h"

#include "core/system/files.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/wording.h"

#include <QApplication>
#include <QClipboard>

namespace slidestar::ui {

ExportButton::ExportButton(Session& session) : session_(session) {
    setText(tr("Export"));
    setMenu(new QMenu(this));
    setPopupMode(InstantPopup);
    setEnabled(false);
}

void ExportButton::setOrigin(const std::string& origin) {
    origin_ = origin;
    setEnabled(!origin.empty());
}

void ExportButton::addTable(const QString& title, const QString& fileName,
                            const std::function<Rows()>& rows) {
    const auto document = [this, rows](Format format) {
        return [make = rows(), format, origin = origin_] { return formatDocument(make(), format, origin); };
    };
    menu()->addSeparator();
    for (const auto& [kind, format] : {std::pair("CSV", Format::Csv), std::pair("JSON", Format::Json)}) {
        const QString suggestion = fileName + '.' + QString(kind).toLower();
        menu()->addAction(tr("%1 as %2…").arg(title, kind), this, [this, suggestion, document, format] {
            askToSave(this, suggestion,
                      [this, contents = document(format)](const QString& path) { write(path, contents); });
        });
    }
    auto* copier = new Job(this);
    connect(copier, &Job::failed, &session_, &Session::complain);
    menu()->addAction(tr("%1: copy as Markdown").arg(title), this, [this, copier, document] {
        copier->start(
            [contents = document(Format::Markdown)](const Job::Link& /*link*/) { return toQt(contents()); },
            [this](const QString& text) {
                QApplication::clipboard()->setText(text);
                emit session_.said({Message::Kind::Success, tr("The table is on the clipboard.")});
            });
    });
}

void ExportButton::addDrawing(const QString& title, const QString& fileName,
                              const std::function<Drawing()>& drawing) {
    menu()->addSeparator();
    for (const auto& [kind, encode] : {std::pair("PNG", &toPng), std::pair("SVG", &toSvg)}) {
        const auto save = [this, drawing, encode](const QString& path) {
            try {
                write(path, [bytes = encode(drawing(), toQt(origin_))] { return bytes; });
            } catch (const std::bad_alloc&) {
                session_.complain(tr("There is not enough memory to draw that."));
            }
        };
        menu()->addAction(tr("%1 as %2…").arg(title, kind), this,
                          [this, save, suggestion = fileName + '.' + QString(kind).toLower()] {
                              askToSave(this, suggestion, save);
                          });
    }
}

void ExportButton::write(const QString& path, std::function<std::string()> contents) {
    // A job of its own, so that a second export cannot make the first one's failure stale.
    auto* writer = new Job(this);
    connect(writer, &Job::failed, &session_, &Session::complain);
    const auto work = [path, contents = std::move(contents)](const Job::Link& /*link*/) {
        writeAtomically(toPath(path), {contents()});
        return path;
    };
    writer->start(work, [this](const QString& written) {
        emit session_.said({Message::Kind::Success, tr("Saved %1").arg(written)});
    });
    connect(writer, &Job::runningChanged, writer, &QObject::deleteLater);
}

} // namespace slidestar::ui
