#include "ui/pages/editor/check_view.h"

#include "ui/parts/board/board_view.h"
#include "ui/parts/charts/heat_map_art.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/wording.h"
#include "ui/theme/series_color.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

namespace {

class SpreadMap final : public QWidget {
public:
    SpreadMap(HeatMap map, HeuristicChoice heuristic)
        : map_(std::move(map)), heuristic_(std::move(heuristic)) {
        axes_.cover(map_);
        axes_.height = std::max(axes_.height, axes_.width);
        axes_.line = QLineF(0, 0, axes_.width, axes_.width);
        setMinimumHeight(lineHeight() * 8);
        setMaximumHeight(lineHeight() * 24);
        setToolTip(plainTip(QObject::tr(
            "Boards by true distance and h. An admissible heuristic stays on or below the dashed line.")));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paintHeatMap(painter, rect(), map_, axes_, seriesColor(heuristic_));
    }

private:
    HeatMap map_;
    HeuristicChoice heuristic_;
    HeatAxes axes_{QObject::tr("true distance"), "h"};
};

QString headlineText(const CheckReport& report) {
    if (report.admissible == false) {
        return QObject::tr("Not admissible");
    }
    if (!report.admissible) {
        return QObject::tr("No counterexample in %1 boards").arg(countText(report.states));
    }
    return report.consistent == true ? QObject::tr("Admissible and consistent")
                                     : QObject::tr("Admissible, but not consistent");
}

QLayout* exampleRow(const Puzzle& puzzle, const QString& text,
                    const std::function<void(const Puzzle&)>& play) {
    auto* view = named(new BoardView(puzzle), QObject::tr("Counterexample"));
    const int side = lineHeight() * (puzzle.shape().cols() > 4 ? 8 : 6);
    view->setFixedSize(side, side);
    return row({view,
                {column({paragraph(text),
                         button(
                             QObject::tr("Open on the Play page"), view, [=] { play(puzzle); }, "link")},
                        0),
                 1}},
               10);
}

} // namespace

QWidget* makeCheckView(const CheckReport& report, const HeuristicChoice& heuristic, const Board& goal,
                       const std::function<void(const Puzzle&)>& play) {
    const QString scope =
        report.exhaustive ? QObject::tr("%1 on all %2 solvable %3 boards.")
                          : QObject::tr("%1 on a sample of %2 %3 boards, which can disprove but not prove.");
    QBoxLayout* sheet =
        column({named(paragraph(headlineText(report), "title"), QObject::tr("Check result")),
                paragraph(scope.arg(titleOf(heuristic), countText(report.states), shapeText(goal.shape())),
                          "muted")},
               5, 6);
    if (!report.doubt.empty()) {
        sheet->addWidget(paragraph(
            toQt(report.doubt) + ' ' + QObject::tr("Its solutions will not count as proven."), "bad"));
    }
    if (const auto& example = report.counterexample) {
        sheet->addLayout(exampleRow(
            {example->board, goal},
            QObject::tr("The simplest counterexample has h\u00a0=\u00a0%1, but is %2 from the goal.")
                .arg(numberText(example->h), movesText(example->distance)),
            play));
    } else if (const auto& drop = report.drop) {
        sheet->addLayout(
            exampleRow({drop->from, goal},
                       QObject::tr("Sliding tile %1 takes h from %2 to %3: a fall of more than 1.")
                           .arg(numberText(drop->to.at(drop->from.blank())), numberText(drop->hFrom),
                                numberText(drop->hTo)),
                       play));
    }
    const auto fact = [&](const QString& title, const QString& value) {
        sheet->addLayout(row({label(title, "muted"), Stretch(), named(label(value), title)}));
    };
    fact(QObject::tr("Consistent"),
         !report.consistent   ? QObject::tr("no fault found")
         : *report.consistent ? QObject::tr("yes")
         : report.hAtGoal > 0 ? QObject::tr("no: h is %1 at the goal").arg(numberText(report.hAtGoal))
                              : QObject::tr("no"));
    fact(QObject::tr("Boards overestimated"), countText(report.overestimated));
    fact(QObject::tr("Largest overestimate"), numberText(report.largestOverestimate));
    fact(QObject::tr("Mean h"), numberText(report.meanEstimate));
    fact(QObject::tr("Mean true distance"), numberText(report.meanDistance));

    QStringList weaker;
    for (const std::string& name : report.dominates) {
        weaker << titleOf(HeuristicChoice(name));
    }
    const QString names = weaker.empty() ? QObject::tr("no built-in") : weaker.join(", ");
    sheet->addWidget(paragraph(
        (report.exhaustive ? QObject::tr("Dominates %1.") : QObject::tr("In the sample, it dominates %1."))
            .arg(names)));
    sheet->addWidget(new SpreadMap(report.spread, heuristic), 100);
    sheet->addStretch(1);
    return scrolled(sheet);
}

} // namespace slidestar::ui
