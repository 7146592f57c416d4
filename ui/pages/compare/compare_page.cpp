#include "ui/pages/compare/compare_page.h"

#include "core/classroom/marking/verdict_words.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

#include <QFileInfo>

namespace slidestar::ui {

ComparePage::ComparePage(Session& session)
    : Page(session, PageKind::Compare, tr("Race")), board_(new BoardView(session.current.subject())),
      heuristics_(new HeuristicChecklist(session)),
      method_(new MethodPicker(session, MethodPicker::Offer::Several, usualSeconds(PageKind::Compare))),
      stage_(new QStackedWidget), placeholder_(placeholder({})), estimates_(new EstimatesView(session)),
      race_(new RaceView(session)) {
    stage_->addWidget(placeholder_);
    stage_->addWidget(estimates_);
    stage_->addWidget(race_);
    board_->setMaximumHeight(200);
    QLayout* side = column(
        {{scrolled(column({{board_, 100}, heuristics_, Stretch()}, 10)), 1}, method_, mainButton()}, 10, 14);
    setLayout(row({framed(side, "narrow"), {stage_, 1}}, 14, 14));

    connect(&session.heuristics, &AvailableHeuristics::changed, this, [this] {
        if (stage_->currentWidget() == estimates_) {
            subjectChanged();
        }
    });
    connect(method_, &MethodPicker::changed, this, &ComparePage::noteEdit);
    connect(heuristics_, &HeuristicChecklist::changed, this, [this] {
        noteEdit();
        scriptsWait_ = false;
        subjectChanged();
    });
    connect(&job(), &Job::runningChanged, this, [this](bool running) {
        if (!running) { // a finished race replaces this text at once
            placeholder_->setText(tr("The race ended before it had anything to show."));
        }
    });
}

void ComparePage::subjectChanged() {
    job().cancel();
    const Puzzle puzzle = session().current.subject();
    board_->jumpTo(puzzle);
    if (puzzle.solvable()) {
        estimates_->showFor(puzzle, heuristics_->choices(), !scriptsWait_);
        stage_->setCurrentWidget(estimates_);
    } else {
        showText(unsolvableText());
    }
}

Setup ComparePage::chosen() const {
    const Puzzle puzzle = session().current.subject();
    Setup shown = method_->comparison(heuristics_->choices(), puzzle);
    shown.setPuzzle(puzzle);
    return asRaced(shown);
}

void ComparePage::choose(const LessonStep& step) {
    scriptsWait_ = true;
    heuristics_->tick(step.setup.lineup.heuristics, rulesOf(step.setup));
    method_->choose(step.setup);
}

void ComparePage::run() {
    startRace({});
}

void ComparePage::raceWith(const Verdict& verdict) {
    turnTo(*verdict.puzzle, verdict.trace->method);
    startRace(verdict);
}

void ComparePage::startRace(const Verdict& verdict) try {
    if (!session().current.subject().solvable()) {
        showText(unsolvableText());
        return;
    }
    const Setup shown = setup();
    scriptsWait_ = false;
    session().current.markAssisted();
    showText(tr("Searching…"));
    const std::vector<Contender> contenders = shown.lineup.contenders(shown.method);
    const auto counts = std::make_shared<QStringList>(contenders.size());
    const auto progressed = [this, counts, contenders](std::size_t lane, const Progress& progress) {
        const QString state = progress.tablesBuilt
                                  ? tr("building tables, %1%").arg(qRound(*progress.tablesBuilt * 100))
                                  : tr("%1 expanded").arg(countText(progress.counters.expanded));
        (*counts)[static_cast<int>(lane)] = '\n' + titleOf(contenders[lane]) + ": " + state;
        showText(tr("Searching…") + '\n' + counts->join(QString()));
    };
    const QString student =
        verdict.file.empty() ? tr("Your program") : QFileInfo(toQt(verdict.file)).fileName();
    const auto work = [=, this](const Job::Link& link) {
        Race race = runRace(shown, link.stop, [&](std::size_t lane, const Progress& progress) {
            link.post([=] { progressed(lane, progress); });
        });
        if (link.stop.stop_requested()) {
            link.post([this] {
                session().inform(tr("The race was stopped. Each lane shows how far it had come."));
            });
        } else if (verdict.trace) {
            race.lanes.push_back(laneOf(recordingOf(verdict.trace), student.toStdString(),
                                        headlineOf(verdict, usersLanguage()), link.stop));
        }
        return RaceRecord(std::move(race));
    };
    const QString conventions = method_->conventionsFor(shown.lineup, puzzleFrom(shown));
    job().start(work, [this, origin = commandFor(shown), conventions](RaceRecord race) {
        for (const Lane& lane : race.lanes) {
            if (!lane.error.empty()) {
                session().complain(sentence(InputError(lane.error)));
            }
        }
        stage_->setCurrentWidget(race_);
        race_->setRace(std::move(race), origin, conventions);
        race_->transport()->setPlaying(isVisible());
    });
} catch (const InputError& error) {
    showText(sentence(error));
}

void ComparePage::showText(const QString& text) {
    placeholder_->setText(text);
    stage_->setCurrentWidget(placeholder_);
}

} // namespace slidestar::ui
