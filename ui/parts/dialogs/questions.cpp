#include "ui/parts/dialogs/questions.h"

#include "core/comparison/report/verdicts.h"
#include "core/reading/text/goal_text.h"
#include "ui/parts/board/board_view.h"
#include "ui/parts/dialogs/board_text.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/data_table.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/number_box.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QInputDialog>
#include <QLineEdit>

namespace slidestar::ui {

void askForNumber(QWidget* parent, const QString& title, const QString& what, int least, int most, int value,
                  std::function<void(int)> use) {
    auto* dialog = new Dialog(parent, title, title);
    QSpinBox* number = spinBox(what, least, most, value);
    dialog->setBody(row({label(what), number}));
    number->setFocus();
    number->selectAll();
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [number, use = std::move(use)] { use(number->value()); });
    dialog->open();
}

void askForText(QWidget* parent, const QString& title, const QString& what, const QString& text,
                std::function<void(const QString&)> use) {
    auto* dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setOkButtonText(title);
    dialog->setLabelText(what);
    dialog->setTextValue(text);
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent, std::move(use));
    dialog->open();
}

void askForShape(QWidget* parent, Shape current, std::function<void(Shape)> use) {
    auto* dialog = new Dialog(parent, Dialog::tr("Size"), Dialog::tr("Use this size"));
    QSpinBox* rows = spinBox(Dialog::tr("Rows"), minSide, maxSide, current.rows());
    QSpinBox* cols = spinBox(Dialog::tr("Columns"), minSide, maxSide, current.cols());
    dialog->setBody(row({label(Dialog::tr("Rows")), rows, label(Dialog::tr("Columns")), cols}));
    rows->setFocus();
    rows->selectAll();
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [rows, cols, use = std::move(use)] { use({rows->value(), cols->value()}); });
    dialog->open();
}

void askForCosts(QWidget* parent, const Rules& current, std::function<void(const Costs&)> use) {
    auto* dialog = new Dialog(parent, Dialog::tr("Costs"), Dialog::tr("Use these costs"));
    auto* line = named(new QLineEdit(toQt(current.costs.text())), Dialog::tr("Costs"));
    QLabel* meaning = named(paragraph(), Dialog::tr("Verdict"));
    line->setPlaceholderText("tile, 5=30, U=3");
    meaning->setAlignment(Qt::AlignTop);
    dialog->setBody(
        column({paragraph(Dialog::tr("A move costs its tile's price times its direction's. List the prices "
                                     "that are not 1, with commas:\n"
                                     "tile: each tile's price is its number\n5=30: tile 5's price is "
                                     "30\nU=3: sliding a tile up has the price 3; likewise D, L and R"),
                          "muted"),
                line,
                {scrolled(column({meaning})), 1}},
               10));
    dialog->resize(lineHeight() * 30, lineHeight() * 18);
    const auto read = [line, shape = current.shape] {
        const Costs costs = line->text().trimmed().isEmpty() ? Costs() : Costs(line->text().toStdString());
        costs.requireFit(shape);
        return costs;
    };
    const auto preview = [=, shape = current.shape] {
        try {
            meaning->setText(toQt(costsSpeltOut(read(), shape, usersLanguage())));
            setRole(meaning, "");
            dialog->allowAccepting(true);
        } catch (const InputError& error) {
            meaning->setText(sentence(error));
            setRole(meaning, "bad");
            dialog->allowAccepting(false);
        }
    };
    preview();
    line->setFocus();
    line->selectAll();
    QObject::connect(line, &QLineEdit::textChanged, dialog, preview);
    QObject::connect(dialog, &QDialog::accepted, parent, [read, use = std::move(use)] { use(read()); });
    dialog->open();
}

void askWhichBoard(QWidget* parent, const std::shared_ptr<const BoardList>& boards, const Board& goal,
                   std::function<void(std::size_t)> useOne, const std::vector<Message::Offer>& others) {
    auto* dialog = new Dialog(
        parent,
        (boards->paired ? Dialog::tr("%1 pairs") : Dialog::tr("%1 boards")).arg(countText(boards->size())),
        Dialog::tr("Play this board"));
    auto* list = new DataTable(Dialog::tr("Boards"));
    auto* preview = new BoardView(puzzleOf((*boards)[0], goal));
    preview->setFixedSize(lineHeight() * 12, lineHeight() * 12);
    QLabel* note = paragraph(noteOf(*boards), "muted");
    dialog->setBody(column({{row({{list, 1}, preview}, 16), 1}, note}));
    note->setVisible(!boards->note.empty());
    dialog->resize(lineHeight() * 44, lineHeight() * 22);
    for (const auto& [title, act] : others) {
        dialog->addChoice(title, act);
    }
    list->setContent(
        {{Dialog::tr("Line"),
          [boards](std::size_t index) { return TableCell{countText((*boards)[index].line)}; }},
         {Dialog::tr("Board"),
          [boards](std::size_t index) { return TableCell{toQt(toText((*boards)[index].board))}; }, false},
         {Dialog::tr("Goal"),
          [boards, goal](std::size_t index) {
              return TableCell{toQt(goalText(puzzleOf((*boards)[index], goal).goal()))};
          },
          false}},
        boards->size());
    list->selectRow(0);
    QObject::connect(
        list->selectionModel(), &QItemSelectionModel::currentRowChanged, preview,
        [=](const QModelIndex& index) { preview->jumpTo(puzzleOf((*boards)[index.row()], goal)); });
    QObject::connect(list, &QTableView::doubleClicked, dialog, &QDialog::accept);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [list, useOne = std::move(useOne)] { useOne(list->currentIndex().row()); });
    list->setFocus();
    dialog->open();
}

} // namespace slidestar::ui
