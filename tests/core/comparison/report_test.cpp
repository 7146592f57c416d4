#include "core/comparison/report/command_line.h"
#include "core/comparison/report/result_rows.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    static void everyFormatShowsEveryKindOfValue() {
        const std::vector<ReportRow> records{
            {{"a", "x"}, {"b", FieldValue()}, {"c", true}, {"d", std::uint64_t{1} << 63}, {"e", 0.00001}}};
        QCOMPARE(formatDocument(records, Format::Csv, "again"),
                 "\uFEFFa,b,c,d,e,reproduce\nx,,true,9223372036854775808,0.00001,again\n");
        QCOMPARE(formatDocument(records, Format::Json, "again"),
                 R"([{"a":"x","b":null,"c":true,"d":9223372036854775808,"e":1e-05,"reproduce":"again"})"
                 "\n]\n");
        const std::vector<ReportRow> uneven{{{"a", 10.39471}}, {{"a", 0.00123456}}};
        QCOMPARE(formatDocument(uneven, Format::Markdown, "again"),
                 "| a |\n| ---: |\n| 10.39 |\n| 0.00123 |\n\nReproduce with: `again`\n");
        QCOMPARE(formatDocument(records, Format::Markdown, "again"),
                 "| a | b | c | d | e |\n| --- | ---: | ---: | ---: | ---: |\n"
                 "| x |  | true | 9223372036854775808 | 0.00001 |\n\nReproduce with: `again`\n");
    }

    static void aCommandCanBeCopiedFromMarkdown() {
        const std::string command = "echo 1203 | solve `<b>`";
        const std::vector<ReportRow> records{{{"board", "1 2/0 3"}, {"length", 1.0}}};
        const std::string document = formatDocument(records, Format::Markdown, command);
        VERIFY_HOLDS(document, "``` echo 1203 | solve `<b>` ```");
        QCOMPARE(toText(readBoard(document)), "1 2/0 3");
    }

    static void aNameStaysText() {
        const auto written = [](const std::string& name, Format format) {
            return formatRow({{"name", name}}, format);
        };
        for (const std::string formula : {"=1+1", "+1", "-1", "@A1", " =1"}) {
            QCOMPARE(written(formula, Format::Csv), "'" + formula + "\n");
        }
        QCOMPARE(written("a;=1,\"b\"\n", Format::Csv), "\"a;=1,\"\"b\"\"\n\"\n");
        QCOMPARE(written("<b>a|*\n", Format::Markdown), "| \\<b\\>a\\|\\* |\n");
        QCOMPARE(written("\"\xFF", Format::Json), "{\"name\":\"\\\"\uFFFD\"}\n");
        QCOMPARE(shellWord("it's $x"), "'it'\\''s $x'");
        QCOMPARE(shellWord(""), "''");
    }

    static void textBeginsNoHeadingOrListInMarkdown() {
        for (const auto& [text, written] :
             std::vector<std::pair<std::string, std::string>>{{"# Week 3", "\\# Week 3"},
                                                              {"    ## Week", "\\## Week"},
                                                              {"Week #", "Week \\#"},
                                                              {"- a", "\\- a"},
                                                              {"+ a", "\\+ a"},
                                                              {"---", "\\---"},
                                                              {"3. Week", "3\\. Week"},
                                                              {"12) a", "12\\) a"},
                                                              {"1.5", "1.5"},
                                                              {"-1", "-1"},
                                                              {"#9 is next", "#9 is next"},
                                                              {"", ""}}) {
            QCOMPARE(markdownText(text), written);
        }
    }
};

SLIDESTAR_SUITE(ReportTest)

} // namespace slidestar::test

#include "report_test.moc"
