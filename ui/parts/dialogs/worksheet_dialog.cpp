#include "ui/parts/dialogs/worksheet_dialog.h"

#include "core/classroom/worksheet/worksheet_words.h"
#include "core/reading/text/goal_text.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/exports/paper.h"
#include "ui/parts/pickers/heuristic_picker.h"
#include "ui/parts/pickers/method_picker.h"
#include "ui/parts/tree/worksheet_paper.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/number_box.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>

namespace slidestar::ui {

namespace {

enum class SheetFormat : std::uint8_t { Pdf, Latex, Markdown, Json };

/// The sheets at `path`, and the key beside them. JSON holds both in one file.
void saveWorksheet(QWidget* parent, Session& session, const QString& path, SheetFormat format,
                   const Setup& setup, const WorksheetBrief& brief) {
    const auto made = std::make_shared<std::optional<Worksheet>>(); // the files are made one after the other
    const auto contents = [&](bool key) -> Contents {
        return [=, family = QApplication::font().family()](const std::stop_token& stop) {
            const Worksheet& sheet = *made ? **made : made->emplace(makeWorksheet(setup, brief, stop));
            switch (format) {
            case SheetFormat::Pdf: return worksheetPdf(sheet, key, family, stop);
            case SheetFormat::Latex: return worksheetLatex(sheet, key, usersLanguage());
            case SheetFormat::Markdown: return worksheetMarkdown(sheet, key, usersLanguage());
            case SheetFormat::Json: break;
            }
            return join(sheet.questions, "",
                        [](const auto& tree) { return formatRow(questionRow(*tree), Format::Json); });
        };
    };
    const QString keyPath = QString(path).insert(path.lastIndexOf('.'), "-key");
    std::vector<std::pair<QString, Contents>> files{{path, contents(false)}, {keyPath, contents(true)}};
    files.resize(format == SheetFormat::Json ? 1 : 2);
    const auto save = [parent, &session, files] {
        session.inform(Dialog::tr("Making the questions…"));
        saveFiles(parent, session, files);
    };
    if (files.size() > 1 && QFileInfo::exists(keyPath)) {
        confirmReplacing(parent, keyPath, save);
    } else {
        save();
    }
}

} // namespace

void askForWorksheet(QWidget* parent, Session& session, const Setup& like) {
    auto* dialog = new Dialog(parent, Dialog::tr("Worksheet"), Dialog::tr("Save the sheets and the key…"));
    auto* title = named(new QLineEdit, Dialog::tr("Title"));
    QSpinBox* count =
        spinBox(Dialog::tr("Students"), 1, WorksheetBrief::mostQuestions, WorksheetBrief::usualQuestions);
    QSpinBox* expansions =
        spinBox(Dialog::tr("Expansions"), 1, WorksheetBrief::mostExpansions, WorksheetBrief().expansions);
    QSpinBox* seed = spinBox(Dialog::tr("Seed"), 0, INT_MAX, 1);
    QComboBox* format = comboBox(Dialog::tr("Format"), {"PDF", "LaTeX", "Markdown", "JSON"});
    auto* heuristic = new HeuristicPicker(
        session, like.method.heuristic.kind() ? toQt(like.method.heuristic.name()) : "manhattan");
    auto* method = new MethodPicker(session, MethodPicker::Offer::WithOpenList, 0);
    method->choose(
        {.method = info(like.method.algorithm).hasOneOpenList() ? like.method : Method{Algorithm::AStar}});
    title->setPlaceholderText(Dialog::tr("Trace a search by hand"));

    auto* form = new QFormLayout;
    for (QWidget* field : std::initializer_list<QWidget*>{title, count, expansions, seed, format}) {
        form->addRow(field->accessibleName(), field);
    }
    const Board goal = session.current.goal();
    const Rules rules = session.current.rules();
    dialog->setBody(column(
        {paragraph(Dialog::tr("Each student gets another %1 board of like difficulty, and traces its first "
                              "expansions by hand. The goal is the current one.")
                           .arg(shapeText(goal.shape())) +
                       (rules.costs.given() ? ' ' + Dialog::tr("So are the costs.") : QString()),
                   "muted"),
         form, heuristic, method},
        12));
    dialog->setMinimumWidth(lineHeight() * 26);
    QObject::connect(dialog, &QDialog::accepted, parent, [=, &session] {
        Setup setup{.costs = rules.costs,
                    .count = count->value(),
                    .seed = seed->value(),
                    .method = suitedTo(rules, method->method(heuristic->choice()))};
        setup.setGoal(goal);
        const WorksheetBrief brief{.expansions = expansions->value(),
                                   .title = title->text().toStdString(),
                                   .letterPaper = usualPage().id() == QPageSize::Letter};
        const int chosen = format->currentIndex();
        askToSave(parent, QString("worksheet.") + std::array{"pdf", "tex", "md", "json"}[chosen],
                  [=, &session](const QString& path) {
                      saveWorksheet(parent, session, path, static_cast<SheetFormat>(chosen), setup, brief);
                  });
    });
    dialog->open();
}

} // namespace slidestar::ui
