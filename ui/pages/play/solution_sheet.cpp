#include "ui/pages/play/solution_sheet.h"

#include "core/comparison/report/verdicts.h"
#include "ui/parts/board/tile_art.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/exports/paper.h"
#include "ui/text/wording.h"

#include <QApplication>
#include <QClipboard>
#include <QPrintDialog>
#include <QPrinter>

namespace slidestar::ui {

namespace {

struct SolutionSheet {
    Puzzle puzzle;
    Path moves;
    bool shortest;
};

/// Some moves, and the board that they lead to.
struct Passage {
    QString caption;
    QStringList moves;
    Board after;
};

QString headingOf(const SolutionSheet& sheet) {
    return (!sheet.shortest                ? QObject::tr("A solution in %1")
            : sheet.puzzle.costs().given() ? QObject::tr("A cheapest solution: %1")
                                           : QObject::tr("A shortest solution: %1"))
        .arg(pathText(sheet.puzzle, sheet.moves));
}

QString legendOf(const SolutionSheet& sheet) {
    const Costs& costs = sheet.puzzle.costs();
    return QObject::tr("Each move has its number in brackets. Then it names a tile next to the gap, and the "
                       "way that the tile "
                       "slides into the gap. So you begin by sliding tile %1.")
               .arg(moveText(sheet.puzzle.start(), sheet.moves.front())) +
           (costs.given() ? ' ' + toQt(costsSpeltOut(costs, sheet.puzzle.shape(), usersLanguage()))
                          : QString());
}

/// Of twenty moves, or of more where that would make over forty.
std::vector<Passage> passagesOf(const SolutionSheet& sheet) {
    const std::size_t each = 20 * (1 + (sheet.moves.size() - 1) / 800);
    std::vector<Passage> passages;
    Board board = sheet.puzzle.start();
    for (std::size_t first = 0; first < sheet.moves.size(); first += each) {
        const std::size_t end = std::min(first + each, sheet.moves.size());
        QStringList moves;
        for (std::size_t index = first; index < end; board = board.after(sheet.moves[index++])) {
            moves << QString("(%1)  %2").arg(QString::number(index + 1), moveText(board, sheet.moves[index]));
        }
        passages.push_back(
            {QObject::tr("Moves %1 to %2, and the board after them").arg(first + 1).arg(end), moves, board});
    }
    return passages;
}

QString gridText(const Board& board) {
    QString text;
    for (int cell = 0; cell < board.shape().cells(); ++cell) {
        text += (board.at(cell) == 0 ? "." : tileText(board.at(cell))).rightJustified(3) +
                (board.shape().colOf(cell) == board.shape().cols() - 1 ? "\n" : "");
    }
    return text;
}

QString sheetText(const SolutionSheet& sheet) {
    QString text = headingOf(sheet) + "\n\n" + gridText(sheet.puzzle.start()) + '\n' + legendOf(sheet) + '\n';
    for (const Passage& passage : passagesOf(sheet)) {
        text += '\n' + passage.caption + '\n' + passage.moves.join('\n') + '\n' + gridText(passage.after);
    }
    return text;
}

/// For any thread. Throws InputError if it would be a book.
std::function<std::unique_ptr<Paper>()> paperOf(const SolutionSheet& sheet) {
    constexpr std::size_t mostMoves = 5000;
    if (sheet.moves.size() > mostMoves) {
        throw InputError(QObject::tr("A solution of more than %1 is too long for paper. Save it as text.")
                             .arg(movesText(mostMoves))
                             .toStdString());
    }
    return [sheet, family = QApplication::font().family()] {
        const Shape shape = sheet.puzzle.shape();
        const QSize size(500, 500 * std::min(shape.rows(), shape.cols() * 3 / 2) / shape.cols());
        const auto pictureOf = [&](const Board& board) {
            return Drawing{size, [size, board, goal = sheet.puzzle.goal()](QPainter& painter) {
                               paintBoard(painter, QRectF({}, size), board, goal);
                           }};
        };
        auto paper = std::make_unique<Paper>(headingOf(sheet), family);
        paper->addText(legendOf(sheet) + ' ' +
                       QObject::tr("Read the moves from left to right. Dark tiles are home."));
        paper->addHeading(QObject::tr("The board at the start"));
        paper->addPicture(pictureOf(sheet.puzzle.start()), 0.25);
        for (const Passage& passage : passagesOf(sheet)) {
            paper->addGrid(passage.caption, passage.moves, pictureOf(passage.after));
        }
        return paper;
    };
}

void askAndSavePdf(QWidget* parent, Session& session, const SolutionSheet& sheet) {
    askAndSave(parent, session, "solution.pdf",
               [paper = paperOf(sheet)](const std::stop_token& /*stop*/) { return paper()->toPdf(); });
}

void askAndPrint(QWidget* parent, Session& session, const SolutionSheet& sheet) {
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    if (printer->outputFormat() != QPrinter::NativeFormat) { // Windows and macOS would then show no dialog
        const auto savePdf = [parent, &session, sheet] { askAndSavePdf(parent, session, sheet); };
        emit session.said({Message::Kind::Info,
                           QObject::tr("No printer is installed."),
                           {{QObject::tr("Save as a PDF…"), savePdf}}});
        return;
    }
    auto* dialog = new QPrintDialog(printer.get(), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setOption(QPrintDialog::PrintPageRange, false);
    QObject::connect(dialog, qOverload<QPrinter*>(&QPrintDialog::accepted), parent,
                     [printer, paper = paperOf(sheet), &session] {
                         if (!paper()->print(*printer)) {
                             session.complain(QObject::tr("The printer did not take the solution."));
                         }
                     });
    dialog->open();
}

} // namespace

QMenu* solutionMenu(QWidget* parent, Session& session) {
    auto* menu = new QMenu(QObject::tr("The list of &moves"), parent);
    const auto add = [&](const QString& title, const std::function<void(const SolutionSheet&)>& use) {
        menu->addAction(title, parent, [&session, use] {
            try {
                if (const std::optional<Solution> solution = session.current.model().solution()) {
                    use({session.current.game().puzzle().from(solution->startIn(session.current.game())),
                         {solution->path().begin(), solution->path().end()},
                         solution->shortest});
                } else {
                    session.inform(QObject::tr("There is no solution yet. Press Solve first."));
                }
            } catch (const InputError& error) {
                session.complain(sentence(error));
            }
        });
    };
    add(QObject::tr("&Copy as text"), [&session](const SolutionSheet& sheet) {
        QApplication::clipboard()->setText(sheetText(sheet));
        session.inform(QObject::tr("Copied %1.").arg(movesText(sheet.moves.size())));
    });
    add(QObject::tr("Save as &text…"), [parent, &session](const SolutionSheet& sheet) {
        askAndSave(parent, session, "solution.txt",
                   [sheet](const std::stop_token& /*stop*/) { return sheetText(sheet).toStdString(); });
    });
    add(QObject::tr("Save as a P&DF to print…"), std::bind_front(askAndSavePdf, parent, std::ref(session)));
    add(QObject::tr("&Print…"), std::bind_front(askAndPrint, parent, std::ref(session)));
    return menu;
}

} // namespace slidestar::ui
