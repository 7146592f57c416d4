#include "ui/pages/play/heuristic_sum.h"

#include "core/report/explanation_text.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

namespace slidestar::ui {

HeuristicSum::HeuristicSum(Session& session, Advisor& advisor, BoardView& board)
    : session_(session), advisor_(advisor), view_(board) {
    setTextFormat(Qt::PlainText);
    setAccessibleName(tr("The heuristic's sum"));
    setAlignment(Qt::AlignCenter);
    setWordWrap(true);
    setMinimumWidth(1);
    setRole(this, "title");
    hide();
    connect(&session.current, &CurrentGame::changed, this, &HeuristicSum::follow);
    connect(&advisor, &Advisor::learned, this, &HeuristicSum::speak);
    connect(&job_, &Job::failed, this, [this](const QString& message) {
        explanation_.reset();
        view_.setParts({});
        setText(message);
        follow();
    });
}

void HeuristicSum::setHeuristic(std::optional<HeuristicChoice> heuristic) {
    job_.cancel();
    heuristic_ = std::move(heuristic);
    asked_.reset();
    explanation_.reset();
    view_.setParts({});
    setText("h = …");
    setVisible(heuristic_.has_value());
    follow();
}

/// A job that is under way goes on, or fast moves would never let one end.
void HeuristicSum::follow() {
    const Puzzle puzzle = session_.current.game().remaining();
    if (!heuristic_ || job_.running() || asked_ == puzzle) {
        return;
    }
    asked_ = puzzle;
    const Method method{.heuristic = *heuristic_, .tables = session_.tables};
    job_.start([=](const Job::Link& link) { return explain(puzzle, method, link.stop); },
               [this](Explanation explanation) {
                   if (explanation.puzzle.goal() == view_.goal()) {
                       view_.setParts(explanation.parts);
                       explanation_ = std::move(explanation);
                       speak();
                   }
                   follow();
               });
}

void HeuristicSum::speak() {
    if (!explanation_ || explanation_->puzzle.goal() != advisor_.ways().goal()) {
        return;
    }
    const Puzzle puzzle = explanation_->puzzle;
    const QString sum = "h = " + toQt(sumText(*explanation_, 12, usersLanguage()));
    advisor_.think(puzzle.start());
    const std::optional<PathCache::Advice> advice = advisor_.ways().adviceFor(puzzle.start());
    const bool solved = puzzle.start() == puzzle.goal();
    const QString distance = numberText(advice ? advice->movesLeft : 0);
    setText(!puzzle.solvable()                     ? tr("%1; but the goal is out of reach").arg(sum)
            : solved || (advice && advice->proven) ? tr("%1; the true distance is %2").arg(sum, distance)
            : advice ? tr("%1; the true distance is at most %2").arg(sum, distance)
                     : sum);
    if (!solved) {
        session_.current.markAssisted();
    }
}

} // namespace slidestar::ui
