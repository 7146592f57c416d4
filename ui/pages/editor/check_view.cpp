#include "ui/pages/editor/check_view.h"

#include "core/comparison/report/verdicts.h"
#include "ui/parts/board/board_view.h"
#include "ui/parts/charts/heat_map_art.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/series_color.h"
#include "ui/theme/theme.h"

#include <QClipboard>
#include <QGuiApplication>

namespace slidestar::ui {

namespace {

class SpreadMap final : public QWidget {
public:
    SpreadMap(HeatMap map, HeuristicChoice heuristic)
        : map_(std::move(map)), heuristic_(std::move(heuristic)) {
        axes_.cover(map_);
        axes_.height = std::max(axes_.height, axes_.width);
        axes_.line = QLineF({}, QPointF(axes_.width, axes_.width) * axes_.unit);
        setMinimumHeight(lineHeight() * 8);
        setMaximumHeight(lineHeight() * 24);
        setToolTip(plainTip(QObject::tr(
            "Boards by true distance and h. An admissible heuristic stays on or below the dashed line.")));
    }

    [[nodiscard]] Drawing drawing() const {
        const QSize size(lineHeight() * 28, lineHeight() * 22);
        return recorded(size, [&](QPainter& painter) {
            paintHeatMap(painter, QRectF({}, size), map_, axes_, seriesColor(heuristic_));
        });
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

QLayout* exampleRow(Session& session, const Puzzle& puzzle, const QString& text) {
    const auto play = [&session, puzzle] {
        session.current.start(puzzle);
        emit session.playRequested();
    };
    auto* view = named(new BoardView(puzzle), QObject::tr("Counterexample"));
    const int side = lineHeight() * (puzzle.shape().cols() > 4 ? 8 : 6);
    view->setFixedSize(side, side);
    return row(
        {view,
         {column({paragraph(text), button(QObject::tr("Open on the Play page"), view, play, "link")}, 0), 1}},
        10);
}

} // namespace

CheckView makeCheckView(Session& session, const CheckReport& report, const HeuristicChoice& heuristic,
                        const Board& goal, const std::string& command) {
    const CheckWording words = wordCheck(
        report, titleOf(heuristic).toStdString(), shapeText(goal.shape()).toStdString(),
        [](const std::string& name) { return titleOf(HeuristicChoice(name)).toStdString(); },
        usersLanguage());
    QBoxLayout* sheet = column({named(paragraph(toQt(words.headline), "title"), QObject::tr("Check result")),
                                paragraph(toQt(words.scope), "muted")},
                               5, 6);
    for (const std::string& warning : {words.warnings, words.unrepeatable}) {
        if (!warning.empty()) {
            sheet->addWidget(paragraph(toQt(warning), "bad"));
        }
    }
    if (report.counterexample || report.drop) {
        const Board& board = report.counterexample ? report.counterexample->board : report.drop->from;
        sheet->addLayout(exampleRow(session, {board, goal, report.costs},
                                    toQt(words.example).replace(" = ", "\u00a0=\u00a0")));
    }
    for (const auto& [title, value] : words.facts) {
        sheet->addLayout(
            row({label(toQt(title), "muted"), Stretch(), named(label(toQt(value)), toQt(title))}));
    }
    sheet->addWidget(paragraph(toQt(words.dominance)));
    auto* spread = new SpreadMap(report.spread, heuristic);
    auto* exporter = new ExportButton(session, "check", [spread] { return spread->drawing(); });
    exporter->setOrigin(command.empty() ? words.headline : command);
    const auto copy = [command] { QGuiApplication::clipboard()->setText(toQt(command)); };
    QPushButton* copier = button(QObject::tr("Copy the terminal command"), sheet, copy, "link");
    if (command.empty()) {
        copier->hide();
    }
    sheet->addWidget(spread, 100);
    sheet->addLayout(row({copier, Stretch(), exporter}));
    sheet->addStretch(1);
    return {scrolled(sheet), exporter};
}

} // namespace slidestar::ui
