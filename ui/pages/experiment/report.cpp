#include "ui/pages/experiment/report.h"

#include "core/comparison/report/command_line.h"
#include "core/heuristics/heuristic.h"
#include "core/search/algorithms.h"
#include "core/system/files.h"
#include "ui/parts/charts/chart.h"
#include "ui/parts/exports/paper.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QDate>

namespace slidestar::ui {

namespace {

/// A metric's tables, with their captions, and its charts.
struct Section {
    const Metric* metric;
    std::vector<std::pair<QString, Paper::Rows>> tables = {};
    std::vector<Drawing> charts = {};
};

/// Too many columns for a page make several tables, each with the first column.
void addTables(Section& section, const QString& caption, std::span<const TableColumn> columns,
               std::size_t count) {
    constexpr std::size_t most = 8;
    for (std::size_t first = 1; first < columns.size(); first += most) {
        Paper::Rows rows(count + 1);
        for (std::size_t index = first - 1; index < std::min(first + most, columns.size()); ++index) {
            const TableColumn& column = columns[index < first ? 0 : index];
            rows.front() << column.title;
            for (std::size_t row = 0; row < count; ++row) {
                rows[row + 1] << column.cell(row).text;
            }
        }
        section.tables.emplace_back(caption.arg(translated(section.metric->title)), rows);
    }
}

Section sectionOf(const SharedFindings& findings, const Metric& metric, bool logarithmic) {
    const UsingColors light(paperColors());
    Section section{&metric};
    if (!findings->ladder) {
        addTables(section, QObject::tr("%1, over all boards"), summaryColumns(findings, metric),
                  findings->lines.size());
        section.charts.push_back(Chart::drawingOf(boxPlot(*findings, metric, logarithmic)));
    }
    addTables(section, QObject::tr("%1: the mean at each depth"), depthColumns(findings, metric),
              findings->lines.front().byDepth.size());
    section.charts.push_back(Chart::drawingOf(chartByDepth(*findings, metric, logarithmic)));
    return section;
}

void addSetUp(Paper& paper, const Findings& findings) {
    paper.addHeading(QObject::tr("Set-up"));
    paper.addText(findings.subject, QObject::tr("Boards"));
    QStringList searches;
    for (const Tally::Line& line : findings.lines) {
        Contender whole = line.contender;
        whole.place = 0; // so that its title names the algorithm
        searches << markedTitleOf(whole);
    }
    paper.addText(searches.join("; "), QObject::tr("Searches"));
    const Limits& limits = findings.limits;
    QStringList each{
        QObject::tr("%1 MB").arg(countText(limits.memoryBytes.value_or(defaultMemoryLimit()) / megabyte))};
    if (limits.seconds) {
        each << QObject::tr("%1 seconds").arg(numberText(*limits.seconds));
    }
    if (limits.depth) {
        each << QObject::tr("depth %1").arg(numberText(*limits.depth));
    }
    paper.addText(each.join(", "), QObject::tr("Limits of each search"));
    paper.addText(findings.rules, QObject::tr("Conventions"));
    const Findings outcome{{.boards = findings.boards,
                            .repeats = findings.repeats,
                            .lines = findings.lines,
                            .seconds = findings.seconds,
                            .running = false},
                           {}};
    const QString error = findings.error.empty() ? QString() : ' ' + sentence(InputError(findings.error));
    paper.addText(headlineOf(outcome) + error, QObject::tr("Outcome"));
}

void addDefinitions(Paper& paper, const Findings& findings, std::span<const Section> sections) {
    paper.addHeading(QObject::tr("Definitions"));
    paper.addText(
        QObject::tr(
            "The moves in a board's shortest solution, or where that is not proven, in the shortest found."),
        QObject::tr("Depth"));
    for (const Section& section : sections) {
        paper.addText(translated(section.metric->definition), translated(section.metric->title));
    }
    for (const Tally::Line& line : findings.lines) {
        if (const std::optional<HeuristicChoice>& heuristic = line.contender.heuristic;
            heuristic && heuristic->kind() && line.contender.firstWithHeuristic) {
            paper.addText(translated(heuristic->kind()->explanation), titleOf(*heuristic));
        }
    }
}

QString promiseOf(const Findings& findings) {
    const auto cutShort = [&](const Tally::Line& line) {
        return line.count(Status::TimeLimit) + line.count(Status::Cancelled) > 0;
    };
    if (findings.runs.size() < findings.boards * findings.lines.size() ||
        std::ranges::any_of(findings.lines, cutShort)) {
        return QObject::tr("This command runs the whole experiment. Here some runs were stopped or met the "
                           "time limit, so its numbers can differ.");
    }
    return findings.ladder
               ? QObject::tr("Times aside, this command gives them all.")
               : QObject::tr(
                     "Times aside, this command gives those by depth, and without --by-depth the others.");
}

} // namespace

Contents reportOf(const SharedFindings& findings, const Metric& chosen, bool logarithmic) {
    std::vector sections{sectionOf(findings, chosen, logarithmic)};
    if (const Metric& branching = metric("b_effective"); &branching != &chosen) {
        sections.push_back(sectionOf(findings, branching, false));
    }
    return [findings, sections, family = QApplication::font().family()](const std::stop_token& /*stop*/) {
        Paper paper(QObject::tr("Searching the sliding puzzle: an experiment"), family);
        paper.addText(QObject::tr("%1. Measured by Slidestar %2.")
                          .arg(QLocale().toString(QDate::currentDate()), SLIDESTAR_VERSION));
        addSetUp(paper, *findings);
        addDefinitions(paper, *findings, sections);
        paper.addHeading(QObject::tr("Results"));
        for (const Section& section : sections) {
            for (const auto& [caption, rows] : section.tables) {
                paper.addTable(caption, rows);
            }
        }
        paper.addHeading(QObject::tr("Charts"));
        for (const Section& section : sections) {
            for (const Drawing& chart : section.charts) {
                paper.addPicture(chart, 0.92);
            }
        }
        paper.addHeading(QObject::tr("To get the same numbers"));
        paper.addText(promiseOf(*findings));
        paper.addCode(toQt(foldedCommand(findings->origin + " --summary --by-depth")));
        return paper.toPdf();
    };
}

} // namespace slidestar::ui
