#include "ui/pages/editor/script_reference.h"

#include "ui/parts/widgets/layout.h"

#include <QFontDatabase>

namespace slidestar::ui {

QWidget* makeScriptReference() {
    QBoxLayout* sheet = column({}, 1, 6);
    const auto heading = [&](const QString& text) {
        sheet->addSpacing(sheet->count() > 0 ? 10 : 0);
        sheet->addWidget(paragraph(text, "heading"));
    };
    const auto entry = [&](const char* code, const QString& meaning = {}) {
        QLabel* sample = label(code);
        sample->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        sample->setTextInteractionFlags(Qt::TextSelectableByMouse);
        sample->setFocusPolicy(Qt::NoFocus);
        sheet->addSpacing(4);
        sheet->addWidget(sample);
        if (!meaning.isEmpty()) {
            sheet->addWidget(paragraph(meaning, "muted"));
        }
    };
    heading(QObject::tr("The board"));
    entry("board.rows  board.cols  board.tiles", QObject::tr("On 3×3: 3, 3 and 8. Tile 0 is the blank."));
    entry("board.row[tile]  board.col[tile]", QObject::tr("Where a tile is, counting from 1."));
    entry("board.goal_row[tile]\nboard.goal_col[tile]", QObject::tr("Where it belongs."));
    entry("board.at[row][col]\nboard.goal_at[row][col]",
          QObject::tr("The tile in a cell, now and in the goal."));
    entry("board.price(tile)\nboard.price(tile, \"U\")",
          QObject::tr("A tile's price, and what its sliding U, D, L or R costs. Without costs, 1."));
    entry("builtin(\"manhattan\")",
          QObject::tr("A built-in's value: also misplaced, gaschnig, linear-conflict and more."));
    heading(QObject::tr("Lua"));
    entry("local sum = 0   -- a comment");
    entry("for tile = 1, board.tiles do … end");
    entry("if a == b then … else … end");
    entry("~=  <=  and  or  not  //  %  ^", QObject::tr("~= is “not equal”. There is no += or ++."));
    entry("math.abs  math.max  math.min\nmath.sqrt  math.floor");
    entry("print(tile, sum)", QObject::tr("Shown below the editor, for the current board."));
    entry("return sum", QObject::tr("A number, 0 or more."));
    sheet->addStretch();
    return scrolled(sheet);
}

} // namespace slidestar::ui
