#include "ui/parts/tree/worksheet_paper.h"

#include "core/classroom/worksheet/worksheet_words.h"
#include "core/comparison/report/command_line.h"
#include "core/system/deadline.h"
#include "ui/parts/board/tile_art.h"
#include "ui/parts/exports/paper.h"
#include "ui/parts/tree/tree_slides.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

namespace {

/// As plain grids, which print well and give no tile's place away.
Drawing startAndGoal(const SearchTree& tree, const WorksheetWords& words) {
    const Shape shape = tree.goal().shape();
    constexpr int pitch = 40;
    const int caption = 8 * std::max(3, shape.rows());
    const int across = pitch * (shape.cols() + 1);
    const std::array boards{std::pair(toQt(words.startCaption()), *tree.after(0).states.front().board),
                            std::pair(toQt(words.goalCaption()), tree.goal())};
    return {{2 * across - pitch + 2, caption + pitch * shape.rows() + 2}, [=](QPainter& painter) {
                painter.setPen(QPen(colors().text, 1));
                for (const auto& [title, board] : boards) {
                    painter.setFont(fontOfSize(caption * 0.62, QFont::DemiBold));
                    painter.drawText(QRect(1, 0, across, caption), Qt::AlignVCenter, title);
                    painter.setFont(fontOfSize(pitch * 0.5));
                    for (int cell = 0; cell < shape.cells(); ++cell) {
                        const QRect square(1 + pitch * shape.colOf(cell), caption + pitch * shape.rowOf(cell),
                                           pitch, pitch);
                        painter.drawRect(square);
                        painter.drawText(square, Qt::AlignCenter,
                                         cell == board.blank() ? QString() : tileText(board.at(cell)));
                    }
                    painter.translate(across, 0);
                }
            }};
}

void addTerms(Paper& paper, const std::vector<std::pair<std::string, std::string>>& terms) {
    for (const auto& [term, text] : terms) {
        paper.addText(toQt(text), toQt(term));
    }
}

} // namespace

std::string worksheetPdf(const Worksheet& sheet, bool key, const QString& family,
                         const std::stop_token& stop) {
    const WorksheetWords words(sheet, usersLanguage());
    Paper paper(toQt(words.title(key)), family);
    if (key) {
        paper.addText(toQt(sheet.brief.notes));
        paper.addText(toQt(words.task()));
        addTerms(paper, words.rules());
        paper.addText(toQt(words.legend()));
        paper.addCode(toQt(foldedCommand(words.command())));
    }
    for (std::size_t index = 0; index < sheet.questions.size(); ++index) {
        Deadline(stop).throwIfPassed();
        const std::shared_ptr<const SearchTree>& tree = sheet.questions[index];
        if (key) {
            paper.addPage(toQt(words.heading(index)));
            paper.addPicture(treeDrawing(tree, tree->steps()), 1, 0.68);
            addTerms(paper, words.steps(*tree));
            continue;
        }
        if (index > 0) {
            paper.addPage(toQt(words.title(false)));
        }
        paper.addText(toQt(words.heading(index)) + QString(12, ' ') + toQt(words.nameLine()) + ' ' +
                      QString(45, '_'));
        paper.addPicture(startAndGoal(*tree, words), 0.6,
                         0.035 * std::min(7, tree->goal().shape().rows()) + 0.02);
        paper.addText(toQt(words.task()));
        addTerms(paper, words.rules());
    }
    return paper.toPdf();
}

} // namespace slidestar::ui
