#include "ui/parts/dialogs/tables_dialog.h"

#include "core/heuristics/patterns/table_file.h"
#include "core/heuristics/patterns/table_store.h"
#include "core/search/algorithms.h"
#include "ui/parts/dialogs/board_text.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/run_button.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QLocale>

namespace slidestar::ui {

namespace {

QString bytesText(std::uintmax_t bytes) {
    return QLocale().formattedDataSize(static_cast<qint64>(bytes), 1, QLocale::DataSizeTraditionalFormat);
}

} // namespace

TablesDialog::TablesDialog(QWidget* parent, Session& session)
    : Dialog(parent, tr("Pattern tables")), tables_(session.tables),
      files_(new DataTable(tr("Tables on disk"))), status_(named(paragraph({}, "muted"), tr("Status"))),
      progress_(named(new QProgressBar, tr("Tables built"))) {
    const Board& current = session.current.goal();
    const Board goal = hasLargeTables(current.shape()) ? current : goalOnShape(current, {4, 4});
    auto* builder = new RunButton(job_, tr("Build for %1").arg(shapeText(goal.shape())));
    QPushButton* eraser = button(tr("Delete all"), this, [this] { clear(); });
    builder->setAutoDefault(false);
    progress_->setTextVisible(false);
    setBody(column(
        {paragraph(tr("Large tables make hard boards of 14 to 25 cells quick. A search builds them when it "
                      "needs them, so they are always safe to delete.")),
         {framed(column({files_}, 0, 6), "card"), 1},
         status_,
         progress_,
         row({builder, eraser, Stretch()})}));
    progress_->hide();
    resize(lineHeight() * 34, lineHeight() * 24);

    connect(builder, &RunButton::requested, this, [this, goal] { build(goal); });
    connect(&job_, &Job::failed, status_, &QLabel::setText);
    connect(&job_, &Job::runningChanged, this, [this, eraser](bool running) {
        progress_->setValue(0);
        progress_->setVisible(running);
        eraser->setEnabled(!running);
        list();
    });
    list();
}

void TablesDialog::list() {
    const auto files = std::make_shared<const std::vector<TableFileInfo>>(listTables(tables_->directory()));
    const auto serves = [files](std::size_t index) -> TableCell {
        const std::optional<Pattern>& pattern = (*files)[index].pattern;
        return {pattern ? tr("%1, %2 tiles").arg(shapeText(pattern->shape)).arg(pattern->tiles())
                        : tr("Unusable")};
    };
    files_->setContent(
        {{tr("Table"), serves, false},
         {tr("File"),
          [files](std::size_t index) { return TableCell{fromPath((*files)[index].path.filename())}; }, false},
         {tr("On disk"), [files](std::size_t index) { return TableCell{bytesText((*files)[index].bytes)}; }}},
        files->size());
    std::uintmax_t total = 0;
    for (const TableFileInfo& file : *files) {
        total += file.bytes;
    }
    status_->setText(
        tr("%1 in %2")
            .arg(files->empty() ? tr("No tables") : bytesText(total), fromPath(tables_->directory())));
}

void TablesDialog::build(const Board& goal) {
    const auto work = [goal, tables = tables_, bar = progress_](const Job::Link& link) {
        const auto progress = [&](double done) {
            link.post([bar, done] { bar->setValue(qRound(done * 100)); });
        };
        tables->forget(); // or tables that are only in memory would not be written
        return tables
            ->patterns(largePatternsForBothEnds(goal), TableSize::Large,
                       {tables->threads(), Deadline(link.stop), progress}, defaultMemoryLimit())
            .saveError;
    };
    job_.start(work, [this](const std::string& saveError) {
        if (!saveError.empty()) {
            status_->setText(sentence(WriteError(saveError)));
        }
    });
}

void TablesDialog::clear() {
    try {
        clearTables(tables_->directory());
        tables_->forget();
        list();
    } catch (const WriteError& error) {
        list();
        status_->setText(sentence(error));
    }
}

} // namespace slidestar::ui
