#include "core/report/command_line.h"
#include "tests/ui/pdf.h"
#include "tests/ui/steps.h"
#include "ui/parts/exports/paper.h"

#include <QClipboard>
#include <QSpinBox>
#include <QXmlStreamReader>

namespace slidestar::test {

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    static void exportsCarryTheirOriginAndFailSafely() {
        Desk desk;
        race(desk, "1 3 6/5 0 2/4 7 8", {});
        const QByteArray origin = "--goal blank-last --heuristics ";
        for (const char* entry : {"Table as CSV…", "Table as JSON…", "Chart as SVG…"}) {
            desk.menu(entry);
            desk.answerWithFile(desk.path("out.any"));
            SAYS(desk.read("out.any"), origin);
        }
        QXmlStreamReader svg(desk.read("out.any"));
        while (!svg.atEnd()) {
            svg.readNext();
        }
        QCOMPARE(svg.error(), QXmlStreamReader::NoError);
        SAYS(desk.read("out.any"),
             "slidestar-cli compare " + QString::fromStdString(shellWord("1 3 6/5 0 2/4 7 8")));
        desk.menu("Chart as PNG…");
        desk.answerWithFile(desk.path("out.png"));
        SAYS(QImage(desk.path("out.png")).text("Description").simplified(), origin);
        desk.menu("Table: copy as Markdown");
        desk.settle();
        SAYS(QApplication::clipboard()->text(), "| manhattan |");

        QFile::setPermissions(desk.write("marks.csv", "earlier"), QFile::ReadOwner);
        desk.menu("Table as CSV…");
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
            desk.menu("Table as CSV…");
            desk.answerWithFile(desk.path("lab1"));
            QVERIFY(desk.shows("lab1.csv exists already"));
            desk.click(answer);
            desk.settle();
        }
        SAYS(desk.read("lab1.csv"), "manhattan");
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
