#include "ui/pages/experiment/findings.h"

#include "ui/text/wording.h"

namespace slidestar::ui {

namespace {

std::map<int, double> meansByDepth(const Tally::Line& line, const Metric& metric) {
    std::map<int, double> means;
    for (const auto& [depth, summary] : line.byDepth) {
        if (const std::optional<double> mean = line.meanAt(depth, metric)) {
            means[depth] = *mean;
        }
    }
    return means;
}

/// The metric's name, and the boards' shape if they share one.
QString subjectOf(const Findings& findings, const Metric& metric) {
    const auto shape = [](const Run& run) { return run.puzzle.shape(); };
    const bool alike =
        !findings.runs.empty() &&
        std::ranges::adjacent_find(findings.runs, std::not_equal_to(), shape) == findings.runs.end();
    return alike ? QObject::tr("%1 on %2")
                       .arg(translated(metric.title), shapeText(shape(findings.runs.front())))
                 : translated(metric.title);
}

} // namespace

QString headlineOf(const Findings& findings) {
    const auto total = [&](auto count) {
        std::size_t sum = 0;
        for (const Tally::Line& line : findings.lines) {
            sum += count(line);
        }
        return sum;
    };
    const std::size_t planned = findings.boards * findings.lines.size();
    const std::size_t solved = total([](const Tally::Line& line) { return line.count(Status::Solved); });
    const std::size_t limited = total([](const Tally::Line& line) { return line.atLimit(); });
    const std::size_t unsolvable =
        total([](const Tally::Line& line) { return line.count(Status::Unsolvable); });
    const std::size_t stopped = findings.running ? 0 : planned - solved - limited - unsolvable;
    QStringList parts{
        QObject::tr("%1 of %2 runs solved in %3")
            .arg(countText(solved), countText(planned), metricText(findings.seconds, Metric::Unit::Seconds))};
    for (const auto& [count, words] :
         {std::pair(limited, QObject::tr("%1 at a limit")),
          std::pair(unsolvable, QObject::tr("%1 unsolvable")), std::pair(stopped, QObject::tr("%1 stopped")),
          std::pair(findings.repeats, QObject::tr("%1 of the boards came up before"))}) {
        if (count > 0) {
            parts << words.arg(countText(count));
        }
    }
    return parts.join("; ") +
           (findings.running   ? QString("…")
            : solved < planned ? QObject::tr(". Statistics cover the solved runs.")
                               : QString(".")) +
           (findings.conventions.isEmpty() ? QString() : ' ' + findings.conventions + '.');
}

std::vector<TableColumn> statisticsColumns(const SharedFindings& findings, std::size_t rows,
                                           const RowSubject& subject) {
    const auto of = [&](const QString& title, auto member, const QString& tip = {}) {
        const auto measure = [=](std::size_t row) {
            const auto [contender, metric] = subject(row);
            const std::optional<Statistics>& values = findings->lines[contender].statistics[indexOf(*metric)];
            return Measure(values ? std::optional<double>((*values).*member) : std::nullopt, metric->unit);
        };
        return numberColumn(title, rows, measure, tip);
    };
    return {{headingFor(findings->lines.front().contender),
             [=](std::size_t row) { return contenderCell(findings->lines[subject(row).first].contender); },
             false},
            of(QObject::tr("Min"), &Statistics::min),
            of(QObject::tr("Median"), &Statistics::median),
            of(QObject::tr("Mean"), &Statistics::mean),
            of(QObject::tr("Max"), &Statistics::max),
            of(QObject::tr("Std dev"), &Statistics::stddev, QObject::tr("The sample standard deviation."))};
}

std::vector<TableColumn> summaryColumns(const SharedFindings& findings, const Metric& metric) {
    std::vector<TableColumn> columns = statisticsColumns(
        findings, findings->lines.size(), [&metric](std::size_t row) { return std::pair(row, &metric); });
    const auto count = [&findings](auto of) {
        return [findings, of](std::size_t row) {
            return numberCell(static_cast<double>(std::invoke(of, findings->lines[row])));
        };
    };
    columns.push_back(
        {QObject::tr("Solved"), count([](const Tally::Line& line) { return line.count(Status::Solved); })});
    columns.push_back({QObject::tr("At a limit"), count(&Tally::Line::atLimit), true,
                       QObject::tr("Runs that a limit on time, memory or depth ended.")});
    const bool priced = findings->lines.front().costs.given();
    columns.push_back({priced ? QObject::tr("Dearer") : QObject::tr("Longer"), count(&Tally::Line::longer),
                       true,
                       priced ? QObject::tr("Boards on which another found a cheaper path.")
                              : QObject::tr("Boards on which another found a shorter path.")});
    columns.front().title = translated(metric.title);
    columns.front().tip = translated(metric.definition);
    return columns;
}

std::vector<TableColumn> depthColumns(const SharedFindings& findings, const Metric& metric) {
    std::vector<int> depths;
    for (const auto& [depth, summary] : findings->lines.front().byDepth) {
        depths.push_back(depth);
    }
    std::vector<TableColumn> columns{
        {QObject::tr("Depth"), [depths](std::size_t row) { return numberCell(depths[row]); }, false}};
    for (const Tally::Line& line : findings->lines) {
        const auto mean = [depths, findings, &line, &metric](std::size_t row) { // `findings` keeps the line
            return Measure(line.meanAt(depths[row], metric), metric.unit);
        };
        columns.push_back(
            numberColumn(titleOf(line.contender), depths.size(), mean,
                         QObject::tr("%1: the mean over the solved runs.").arg(translated(metric.title))));
    }
    return columns;
}

ChartData chartByDepth(const Findings& findings, const Metric& metric, bool logarithmic) {
    Lines lines;
    for (const Tally::Line& line : findings.lines) {
        lines.push_back({line.contender, meansByDepth(line, metric)});
    }
    return {QObject::tr("%1: the mean at each depth").arg(subjectOf(findings, metric)), metric.unit,
            logarithmic, lines};
}

ChartData boxPlot(const Findings& findings, const Metric& metric, bool logarithmic) {
    Boxes boxes;
    for (const Tally::Line& line : findings.lines) {
        boxes.push_back({line.contender, line.statistics[indexOf(metric)]});
    }
    return {QObject::tr("%1: minimum, quartiles and maximum").arg(subjectOf(findings, metric)), metric.unit,
            logarithmic, boxes};
}

} // namespace slidestar::ui
