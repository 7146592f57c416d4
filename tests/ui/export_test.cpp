#include "core/comparison/report/command_line.h"
#include "tests/ui/pdf.h"
#include "tests/ui/steps.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/exports/paper.h"

#include <QClipboard>
#include <QMenu>
#include <QMenuBar>
#include <QSpinBox>
#include <QXmlStreamReader>

namespace slidestar::test {

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    static void theFileMenuHasTheExportsOfThePageOnShow() {
        Desk desk;
        QMenu* file = desk.window().menuBar()->actions().front()->menu();
        for (const char* page : {"Play", "Compare", "Search tree", "Experiment", "My heuristic"}) {
            desk.clickTab(page);
            for (const bool hasRun : {false, true}) {
                if (hasRun) {
                    desk.menu("Solve, race, run or check");
                    desk.settle();
                }
                emit file->aboutToShow();
                const auto isListed = [&](const ui::ExportButton* each) {
                    return file->actions().contains(each->menu()->menuAction());
                };
                const auto onShow = std::ranges::count_if(desk.all<ui::ExportButton>(), isListed);
                QCOMPARE(onShow, std::min<qsizetype>(1, desk.all<ui::ExportButton>().size()));
                QCOMPARE(std::ranges::count_if(desk.window().findChildren<ui::ExportButton*>(), isListed),
                         onShow);
            }
        }
    }

    static void exportsCarryTheirOriginAndFailSafely() {
        Desk desk;
        race(desk, "1 3 6/5 0 2/4 7 8", {});
        const QByteArray origin = "--goal blank-last --heuristics ";
        for (const QString kind : {"CSV", "JSON", "SVG"}) {
            desk.menu("Save as " + kind + "…", "Export the results");
            desk.answerWithFile(desk.path("lab 1.2"));
            SAYS(desk.read("lab 1.2." + kind.toLower()), origin);
        }
        QXmlStreamReader svg(desk.read("lab 1.2.svg"));
        while (!svg.atEnd()) {
            svg.readNext();
        }
        QCOMPARE(svg.error(), QXmlStreamReader::NoError);
        SAYS(desk.read("lab 1.2.svg"),
             "slidestar-cli compare " + QString::fromStdString(shellWord("1 3 6/5 0 2/4 7 8")));
        desk.menu("Save as PNG…", "Export the results");
        desk.answerWithFile(desk.path("out.png"));
        SAYS(QImage(desk.path("out.png")).text("Description").simplified(), origin);
        desk.menu("Copy as Markdown");
        desk.settle();
        SAYS(QApplication::clipboard()->text(), "| manhattan |");

        QFile::setPermissions(desk.write("marks.csv", "earlier"), QFile::ReadOwner);
        desk.menu("Save as CSV…");
        desk.answerWithFile(desk.path("marks.csv"));
        SAYS(desk.notice(), "marks.csv: it is write-protected");
        QCOMPARE(desk.read("marks.csv"), "earlier");
    }

    static void aSuffixThatIsAddedReplacesNoFileUnasked() {
        Desk desk;
        race(desk, "1 3 6/5 0 2/4 7 8", {});
        desk.write("lab1.csv", "earlier");
        for (const char* answer : {"Cancel", "Replace"}) {
            QCOMPARE(desk.read("lab1.csv"), "earlier");
            desk.menu("Save as CSV…");
            desk.answerWithFile(desk.path("lab1"));
            QVERIFY(desk.shows("lab1.csv exists already"));
            desk.click(answer);
            desk.settle();
        }
        SAYS(desk.read("lab1.csv"), "manhattan");
    }

    static void everyViewExportsThePictureInFourWays() {
        Desk desk;
        desk.paste("1 2 3/5 7 6/4 0 8");
        desk.click("Draw the heuristic on the board");
        int views = 0;
        for (const char* page : {"Play", "Compare", "Compare", "Search tree", "Experiment", "My heuristic"}) {
            desk.clickTab(page);
            if (page == std::string("Experiment")) {
                desk.find<QSpinBox>("Count").setValue(2);
            }
            if (views != 1) { // Compare has a view before its race
                desk.key(Qt::Key_Return, Qt::ControlModifier);
            }
            desk.settle();
            for (const ui::ExportButton* button : desk.all<ui::ExportButton>()) {
                QCOMPARE_LE(button->menu()->actions().size(), 7);
                const QString file = desk.path(QString("view%1.").arg(++views));
                QApplication::clipboard()->clear();
                desk.menu("Copy as image", button->accessibleName());
                desk.settle();
                for (const QString kind : {"PNG", "SVG", "PDF"}) {
                    desk.menu("Save as " + kind + "…", button->accessibleName());
                    desk.answerWithFile(file + kind.toLower());
                    QCOMPARE_GT(QFileInfo(file + kind.toLower()).size(), 1000);
                }
                QCOMPARE_GT(QImage(file + "png").width(), 400);
                QCOMPARE(QApplication::clipboard()->image().size(), QImage(file + "png").size());
                const bool isMap = button->accessibleName() == "Export the lanes";
                QCOMPARE(desk.read(file + "pdf").contains("/Subtype /Image"), isMap);
            }
        }
        QCOMPARE(views, 7);
    }

    static void aSolutionATreeAndARaceHaveAPageForEachStep() {
        SKIP_WITHOUT_PDF_READER();
        Desk desk;
        desk.paste("1 2 3/5 7 6/4 0 8");
        const auto pagesOn = [&](const char* page) {
            desk.clickTab(page);
            desk.key(Qt::Key_Return, Qt::ControlModifier);
            desk.settle();
            desk.click("To the start");
            desk.menu("Save as PDF, a page for each step…");
            desk.answerWithFile(desk.path(page));
            return pdfPages(desk.path(page) + ".pdf");
        };
        const QStringList tree = pagesOn("Search tree");
        QCOMPARE(tree.size(), 7);
        SAYS(tree[1], "#2 is next: it shares the lowest f = g + h = 1 + 4 = 5");
        SAYS(tree[6], "Open Closed Solution 1 Order");
        SAYS(desk.read("Search tree.pdf").replace('\0', ""), "slidestar-cli solve");
        desk.clickTab("Compare");
        desk.click("Zero");
        const QStringList lanes = pagesOn("Compare");
        QCOMPARE(lanes.size(), 8);
        SAYS(lanes[3], "3 expanded");
        const QStringList moves = pagesOn("Play");
        QCOMPARE(moves.size(), 6);
        SAYS(moves[0], "Move 1 of 5: 7 down");
    }

    static void paperKeepsItsSignsAndItsPathsWhole() {
        SKIP_WITHOUT_PDF_READER();
        const Desk desk;
        const QString path = QString("/a-long-folder").repeated(9) + "/boards.txt";
        ui::Paper paper("Signs", QApplication::font().family());
        paper.addText("On 3×3, F = G + H (A*) is 4+2=6.");
        paper.addCode("slidestar-cli experiment \\\n  --file " + path);
        const QString page =
            pdfPages(desk.write("signs.pdf", QByteArray::fromStdString(paper.toPdf()))).front();
        SAYS(page, "On 3×3, F = G + H (A*) is 4+2=6.");
        SAYS(page, path);
    }

    static void markUpStaysTextOnPaper() {
        const QString name = "<b>x</b> &amp; <img src=y>";
        ui::Paper paper(name, QApplication::font().family());
        paper.addText(name, name);
        paper.addTable(name, {{name}, {name}});
        paper.addCode(name);
        QCOMPARE(paper.document().toPlainText().count(name), 7);
    }

    static void theReportHoldsTheSetUpTheNumbersAndTheCommand() {
        SKIP_WITHOUT_PDF_READER();
        Desk desk;
        desk.clickTab("Experiment");
        desk.find<QSpinBox>("Count").setValue(5);
        desk.find<QSpinBox>("Seed").setValue(9);
        desk.click("Run");
        desk.settle();
        desk.menu("Report as PDF…");
        desk.answerWithFile(desk.path("report.pdf"));

        const QStringList pages = pdfPages(desk.path("report.pdf"));
        QCOMPARE_GE(pages.size(), 2);
        QCOMPARE_LE(pages.size(), 5);
        for (const char* words :
             {"Searching the sliding puzzle", "from the seed 9", "20 of 20 runs solved", "Definitions"}) {
            SAYS(pages.front(), words);
        }
        for (int row = 0; row < 4; ++row) {
            QStringList cells;
            for (const char* column : {"Expanded", "Min", "Median", "Mean", "Max"}) {
                cells << desk.cell("Summary", row, column);
            }
            SAYS(pages.join(' '), cells.join(' '));
        }
        SAYS(pages.back(), "--count 5 --seed 9");
        SAYS(pages.back(), "--summary --by-depth");
    }

    static void aLongTableLosesNoRowBetweenPages() {
        SKIP_WITHOUT_PDF_READER();
        const Desk desk;
        ui::Paper::Rows rows{{"Name", "Value"}};
        for (int row = 0; row < 150; ++row) {
            rows.push_back({QString("row%1").arg(row), QString::number(row * row)});
        }
        ui::Paper paper("<b>Squares</b>", QApplication::font().family());
        paper.addTable("All of them", rows);
        const QStringList pages = pdfPages(desk.write("table.pdf", QByteArray::fromStdString(paper.toPdf())));
        QCOMPARE_GE(pages.size(), 3);
        SAYS(pages.front(), "<b>Squares</b>");
        for (const QStringList& row : std::span(rows).subspan(1)) {
            QCOMPARE(pages.filter(row.join(' ')).size(), 1);
        }
    }
};

SLIDESTAR_SUITE(ExportTest)

} // namespace slidestar::test

#include "export_test.moc"
