#include "ui/pages/page.h"

#include "core/comparison/report/command_line.h"
#include "core/search/shuffle/shuffle.h"
#include "ui/parts/widgets/transport.h"

#include <QAction>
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
    connect(mainButton_, &QPushButton::pressed, this, &Page::movedOn);
    connect(&session.heuristics, &AvailableHeuristics::changed, this, &Page::noteEdit);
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
        given_ = {listed, session_.current.subject(), std::move(command)};
        given_->setup.limits = step.setup.limits;
        given_->setup.method.tables = session_.tables;
        if (step.setup.puzzles) {
            given_->setup.file = "-";
        }
    }
}

bool Page::followsLesson() const {
    return given_ && (kind_ == PageKind::Experiment || given_->subject == session_.current.subject());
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
    return showsTransport() && transport()->advance();
}

bool Page::retreat() {
    return hasRun_ && showsTransport() && transport()->retreat();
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

bool Page::showsTransport() const {
    return transport() != nullptr && transport()->isVisible();
}

void Page::addKey(QAction* action) {
    keys_ << action;
    setKeysOn(isVisible());
}

/// A key that is off needs the keyboard to be in the menu that lists it.
void Page::setKeysOn(bool on) {
    for (QAction* action : std::as_const(keys_)) {
        action->setShortcutContext(on ? Qt::WindowShortcut : Qt::WidgetShortcut);
    }
}

QString Page::unsolvableText() {
    return tr("This board cannot reach its goal, so there is nothing to search.\nThe Play page offers ways "
              "to mend it.");
}

void Page::showEvent(QShowEvent* /*event*/) {
    setKeysOn(true);
    noticeSubject();
}

void Page::hideEvent(QHideEvent* /*event*/) {
    setKeysOn(false);
}

void Page::keyPressEvent(QKeyEvent* event) {
    event->setAccepted(showsTransport() && transport()->obey(event->key()));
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
