#include "ui/pages/page.h"

#include "core/comparison/report/command_line.h"
#include "core/search/shuffle/shuffle.h"
#include "ui/parts/widgets/transport.h"

#include <QKeyEvent>

namespace slidestar::ui {

Page::Page(Session& session, PageKind kind, const QString& mainTitle)
    : session_(session), kind_(kind), mainButton_(new RunButton(job_, mainTitle)) {
    connect(mainButton_, &RunButton::requested, this, [this] {
        byClicker_ = false;
        run();
        hasRun_ = true;
        emit started();
    });
    connect(&job_, &Job::failed, &session, &Session::complain);
    connect(&job_, &Job::runningChanged, this, [this](bool running) {
        if (!running) {
            emit finished();
        }
    });
    connect(&session.current, &CurrentGame::replaced, this, [this] { hasRun_ = hasRun_ && busy(); });
    connect(&session.current, &CurrentGame::changed, this, &Page::noticeSubject);
}

Setup Page::setup() const {
    return followsLesson() ? given_->setup : chosen();
}

Setup Page::restore(LessonStep step) {
    job_.cancel();
    given_.reset();
    hasRun_ = false;
    step.setup.method.heuristic = session_.heuristics.offer(step.setup.method.heuristic);
    for (HeuristicChoice& heuristic : step.setup.lineup.heuristics) {
        heuristic = session_.heuristics.offer(heuristic);
    }
    choose(step);
    subject_.reset(); // what was shown of it came from the controls as they were
    noticeSubject();
    return step.setup;
}

void Page::use(const LessonStep& step, std::string command) {
    LessonStep shown = step; // a lesson with no time limit leaves the usual one to whatever is run after it
    shown.setup.limits.seconds = step.setup.limits.seconds.value_or(usualSeconds(kind_));
    restore(shown); // first, so that nothing that was chosen before runs on the new board
    if (step.setup.board && kind_ != PageKind::Experiment) {
        if (const Puzzle puzzle = puzzleFrom(step.setup);
            kind_ == PageKind::Play || puzzle != session_.current.subject()) {
            session_.current.apply(event::Start{puzzle});
        }
    } else if (const Board goal = goalFrom(step.setup);
               kind_ == PageKind::Heuristic &&
               (goal != session_.current.goal() || step.setup.costs != session_.current.costs())) {
        Random random(1);
        session_.current.apply(event::Start{{uniformShuffle(goal, random), goal, step.setup.costs}});
    }
    const Setup listed = restore(shown); // again, since what the controls offer depends on the board
    if (kind_ != PageKind::Heuristic) {  // there the controls hold it all
        given_ = {listed, controlsAsText(), std::move(command)};
        given_->setup.limits = step.setup.limits;
        given_->setup.method.tables = session_.tables;
        if (step.setup.puzzles) {
            given_->setup.file = "-";
        }
    }
}

std::string Page::controlsAsText() const {
    try {
        return commandLine(commandOf(kind_), chosen());
    } catch (const InputError& error) {
        return error.what();
    }
}

std::string Page::commandFor(const Setup& setup) const {
    return followsLesson() && !given_->command.empty() ? given_->command
                                                       : commandLine(commandOf(kind_), setup);
}

bool Page::advance() {
    if (!hasRun_) {
        pressMainButton();
        byClicker_ = true;
        return true;
    }
    return transport() != nullptr && transport()->advance();
}

bool Page::retreat() {
    return hasRun_ && transport() != nullptr && transport()->retreat();
}

void Page::turnTo(const Puzzle& puzzle, const Method& method) {
    LessonStep step{.page = kind_, .setup = {.lineup = {{method.heuristic}}, .method = method}};
    step.setup.setPuzzle(puzzle);
    use(step);
    given_.reset();
    session_.current.markAssisted();
    noticeSubject();
    hasRun_ = true;
}

Transport* Page::transport() const {
    auto* const found = findChild<Transport*>();
    return found != nullptr && found->isVisible() ? found : nullptr;
}

QString Page::unsolvableText() {
    return tr("This board cannot reach its goal, so there is nothing to search.\nThe Play page offers ways "
              "to mend it.");
}

void Page::showEvent(QShowEvent* /*event*/) {
    noticeSubject();
}

void Page::keyPressEvent(QKeyEvent* event) {
    event->setAccepted(transport() != nullptr && transport()->obey(event->key()));
}

void Page::noticeSubject() {
    if (isVisible() && revealsSubject()) {
        session_.current.markAssisted();
    }
    if (isVisible() && subject_ != session_.current.subject()) {
        subject_ = session_.current.subject();
        hasRun_ = hasRun_ && kind_ == PageKind::Experiment;
        subjectChanged();
    }
}

} // namespace slidestar::ui
