#include "ui/pages/play/heuristic_sum.h"

#include "core/comparison/explanation.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

namespace slidestar::ui {

HeuristicSum::HeuristicSum(std::shared_ptr<TableStore> tables, BoardView& board)
    : tables_(std::move(tables)), board_(board) {
    setTextFormat(Qt::PlainText);
    setAccessibleName(tr("The heuristic's sum"));
    setWordWrap(true);
    setMinimumWidth(1);
    setRole(this, "title");
    hide();
    connect(&job_, &Job::failed, this, [this](const QString& message) { showSum(message, {}); });
}

void HeuristicSum::setHeuristic(std::optional<HeuristicChoice> heuristic) {
    job_.cancel();
    heuristic_ = std::move(heuristic);
    asked_.reset();
    setVisible(heuristic_.has_value());
    showSum("h = …", {});
}

void HeuristicSum::present(const PlayView& view) {
    distance_ = toQt(view.distance);
    refresh();
}

void HeuristicSum::showSum(const QString& sum, std::vector<HeuristicPart> parts) {
    sum_ = sum;
    board_.setParts(std::move(parts));
    refresh();
}

/// A job that is under way goes on, or fast moves would never let one end.
void HeuristicSum::refresh() {
    const Puzzle puzzle = board_.puzzle();
    if (!heuristic_ || job_.running()) {
        return;
    }
    if (std::exchange(asked_, puzzle) == puzzle) {
        setText(sum_ + '\n' + distance_);
        return;
    }
    const Method method{.heuristic = *heuristic_, .tables = tables_};
    job_.start([=](const Job::Link& link) { return explain(puzzle, method, link.stop); },
               [this](const Explanation& explanation) {
                   showSum("h = " + toQt(sumText(explanation, 12, usersLanguage())),
                           explanation.puzzle.goal() == board_.goal() ? explanation.parts
                                                                      : std::vector<HeuristicPart>());
               });
}

} // namespace slidestar::ui
