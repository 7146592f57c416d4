#include "ui/parts/exports/export_button.h"

#include "core/system/files.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

#include <QApplication>
#include <QClipboard>

namespace slidestar::ui {

void askAndSave(QWidget* parent, Session& session, const QString& fileName,
                const std::function<Contents()>& prepare) {
    askToSave(parent, fileName, [parent, &session, prepare](const QString& path) {
        Contents contents;
        try {
            contents = prepare();
        } catch (const std::bad_alloc&) {
            session.complain(ExportButton::tr("There is not enough memory to draw that."));
            return;
        }
        // A job of its own, so that a second export cannot make the first one's failure stale.
        auto* writer = new Job(parent);
        QObject::connect(writer, &Job::failed, &session, &Session::complain);
        const auto work = [path, contents](const Job::Link& /*link*/) {
            writeAtomically(toPath(path), {contents()});
            return path;
        };
        writer->start(work, [&session](const QString& written) {
            emit session.said({Message::Kind::Success, ExportButton::tr("Saved %1").arg(written)});
        });
        QObject::connect(writer, &Job::runningChanged, writer, &QObject::deleteLater);
    });
}

ExportButton::ExportButton(Session& session) : session_(session) {
    setText(tr("Export"));
    attachMenu(this, new QMenu(this));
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
        addFile(tr("%1 as %2…").arg(title, kind), fileName + '.' + QString(kind).toLower(),
                [document, format] { return document(format); });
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
        addFile(
            tr("%1 as %2…").arg(title, kind), fileName + '.' + QString(kind).toLower(),
            [this, drawing, encode] { return [bytes = encode(drawing(), toQt(origin_))] { return bytes; }; });
    }
}

void ExportButton::addFile(const QString& title, const QString& fileName,
                           const std::function<Contents()>& prepare) {
    menu()->addAction(title, this,
                      [this, fileName, prepare] { askAndSave(this, session_, fileName, prepare); });
}

} // namespace slidestar::ui
