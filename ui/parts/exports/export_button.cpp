#include "ui/parts/exports/export_button.h"

#include "core/system/deadline.h"
#include "core/system/files.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/sentence.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>

#include <list>

namespace slidestar::ui {

void saveFiles(QWidget* parent, Session& session, const std::vector<std::pair<QString, Contents>>& files,
               const QString& remark) {
    // A job of its own, so that a second export cannot make the first one's failure stale.
    auto* writer = new Job(parent);
    const auto work = [files](const Job::Link& link) -> QStringList {
        std::list<std::string> made;
        std::vector<FileToWrite> whole;
        QStringList paths;
        try {
            for (const auto& [path, contents] : files) {
                whole.push_back({toPath(path), {made.emplace_back(contents(link.stop))}});
                paths << path;
            }
        } catch (const Interrupted&) {
            return {};
        }
        writeTogether(whole);
        return paths;
    };
    writer->start(work, [&session, remark](const QStringList& written) {
        if (written.empty()) {
            session.inform(ExportButton::tr("Stopped. Nothing was saved."));
            return;
        }
        const QString saved = ExportButton::tr("Saved %1").arg(written.join(ExportButton::tr(" and ")));
        emit session.said({Message::Kind::Success, (saved + '\n' + remark).trimmed()});
    });
    QObject::connect(writer, &Job::runningChanged, writer, &QObject::deleteLater);
}

void askAndSave(QWidget* parent, Session& session, const QString& fileName, const Contents& contents,
                const QString& remark) {
    askToSave(parent, fileName,
              [=, &session](const QString& path) { saveFiles(parent, session, {{path, contents}}, remark); });
}

ExportButton::ExportButton(Session& session, QString fileName, const std::function<Drawing()>& drawing)
    : session_(session), fileName_(std::move(fileName)) {
    setText(tr("Export"));
    attachMenu(this, new QMenu(tr("E&xport"), this));
    setOrigin({});

    add(*menu(), tr("Copy as image"), [this, drawing] {
        copier_.start(
            [picture = drawing(), &theme = colors()](const Job::Link& /*link*/) {
                const UsingColors same(theme);
                return toImage(picture, {});
            },
            [this](const QImage& image) {
                QApplication::clipboard()->setImage(image);
                emit session_.said({Message::Kind::Success, tr("The picture is on the clipboard.")});
            });
    });
    const auto onePage = [](const Drawing& picture, const QString& origin) {
        return toPdf(
            {picture.size, 1, [&](QPainter& painter, std::size_t /*step*/) { picture.paint(painter); }},
            origin);
    };
    for (const auto& [kind, encode] :
         {std::pair("PNG", &toPng), std::pair("SVG", &toSvg), std::pair("PDF", +onePage)}) {
        addFile(tr("Save as %1…").arg(kind), fileName_ + '.' + QString(kind).toLower(),
                [this, drawing, encode] {
                    return inTheseColors([encode, picture = drawing(),
                                          origin = toQt(origin_)](const std::stop_token& /*stop*/) {
                        return encode(picture, origin);
                    });
                });
    }
}

void ExportButton::setOrigin(const std::string& origin) {
    origin_ = origin;
    setEnabled(!origin.empty());
    menu()->setEnabled(!origin.empty());
}

void ExportButton::addSteps(const std::function<Slides()>& slides) {
    add(*menu(), tr("Save as PDF, a page for each step…"), [this, slides] {
        const Slides all = slides();
        askAndSave(this, session_, fileName_ + "-steps.pdf",
                   inTheseColors([all, origin = toQt(origin_)](const std::stop_token& stop) {
                       return toPdf(all, origin, stop);
                   }),
                   all.remark);
    });
}

void ExportButton::addTable(const std::function<Rows()>& rows) {
    const auto document = [this, rows](Format format) {
        return [make = rows(), format, origin = origin_](const std::stop_token& /*stop*/) {
            return formatDocument(make(), format, origin);
        };
    };
    menu()->addSeparator();
    QMenu& table = *menu()->addMenu(tr("Table"));
    add(table, tr("Copy as Markdown"), [this, document] {
        copier_.start([contents = document(Format::Markdown)](
                          const Job::Link& link) { return toQt(contents(link.stop)); },
                      [this](const QString& text) {
                          QApplication::clipboard()->setText(text);
                          emit session_.said({Message::Kind::Success, tr("The table is on the clipboard.")});
                      });
    });
    for (const auto& [kind, format] : {std::pair("CSV", Format::Csv), std::pair("JSON", Format::Json)}) {
        add(table, tr("Save as %1…").arg(kind), [this, document, kind, format] {
            askAndSave(this, session_, fileName_ + '.' + QString(kind).toLower(), document(format));
        });
    }
}

void ExportButton::addFile(const QString& title, const QString& fileName,
                           const std::function<Contents()>& prepare) {
    add(*menu(), title, [this, fileName, prepare] { askAndSave(this, session_, fileName, prepare()); });
}

void ExportButton::add(QMenu& to, const QString& title, const std::function<void()>& act) {
    to.addAction(title, this, [this, act] {
        try {
            act();
        } catch (const InputError& error) {
            session_.complain(sentence(error));
        }
    });
}

Contents ExportButton::inTheseColors(Contents contents) {
    return [contents = std::move(contents), &theme = colors()](const std::stop_token& stop) {
        const UsingColors same(theme);
        return contents(stop);
    };
}

} // namespace slidestar::ui
