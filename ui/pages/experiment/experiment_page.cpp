#include "ui/pages/experiment/experiment_page.h"

#include "core/comparison/report/verdicts.h"
#include "core/search/conventions.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

namespace slidestar::ui {

ExperimentPage::ExperimentPage(Session& session)
    : Page(session, PageKind::Experiment, tr("Run")), source_(new BoardSource(session)),
      heuristics_(new HeuristicChecklist(session)),
      method_(new MethodPicker(session, MethodPicker::Offer::Several, usualSeconds(PageKind::Experiment))),
      status_(named(label(), tr("Progress"))), progress_(named(new QProgressBar, tr("Runs done"))),
      stage_(new QStackedWidget), findings_(new FindingsView(session)) {
    progress_->setTextVisible(false);
    progress_->setRange(0, 1000);
    stage_->addWidget(placeholder(
        tr("Pick a set-up above, or choose boards and heuristics and press Run.\nEvery heuristic gets "
           "the same boards. Shuffled ones have the current size and goal.")));
    stage_->addWidget(findings_);
    auto* top = new QStackedWidget;
    top->addWidget(framed(setUps()));
    top->addWidget(framed(row({status_, {progress_, 1}}, 12)));
    QLayout* side =
        column({{scrolled(column({source_, heuristics_, Stretch()}, 12)), 1}, method_, mainButton()}, 10, 14);
    setLayout(row({framed(side, "narrow"), {column({top, {stage_, 1}}), 1}}, 14, 14));

    connect(source_, &BoardSource::changed, this, [this] { heuristics_->setRules(source_->rules()); });
    connect(source_, &BoardSource::changed, this, &ExperimentPage::noteEdit);
    connect(heuristics_, &HeuristicChecklist::changed, this, &ExperimentPage::noteEdit);
    connect(method_, &MethodPicker::changed, this, &ExperimentPage::noteEdit);
    connect(&job(), &Job::runningChanged, top,
            [top](bool running) { top->setCurrentIndex(running ? 1 : 0); });
}

QLayout* ExperimentPage::setUps() {
    const auto setUp = [this](const QString& title, auto prepare) {
        return button(title, this, [this, prepare] {
            if (source_->isTextbook()) { // its searches would be hopeless on a larger board
                heuristics_->tick({}, source_->rules());
                method_->useStrongest();
            }
            source_->takeGameCosts();
            prepare();
            pressMainButton();
        });
    };
    return row(
        {label(tr("Set-ups"), "heading"),
         setUp(tr("100 random boards"), [this] { source_->useShuffles(100); }),
         setUp(tr("Depths 2 to 24"), [this] { source_->useLadder(2, 24, 2, 20); }),
         setUp(tr("The textbook's table"),
               [this] {
                   source_->useTextbook();
                   heuristics_->tick({"misplaced", "manhattan"}, source_->rules());
                   const ConventionSet& book = conventionSets()[1];
                   method_->choose(
                       {.lineup = {.algorithms = {Algorithm::BreadthFirst, Algorithm::AStar}},
                        .method = {.parentPruning = book.parentPruning, .conventions = book.conventions},
                        .limits = method_->limits()});
                   findings_->openOn(true, &slidestar::metric("generated"));
               }),
         setUp(tr("Trivial to impossible"), [this] { source_->usePresets(); }), Stretch()});
}

Setup ExperimentPage::chosen() const {
    Setup shown = method_->comparison(heuristics_->choices(), source_->rules());
    source_->applyTo(shown);
    return shown;
}

void ExperimentPage::choose(const LessonStep& step) {
    source_->choose(step.setup);
    heuristics_->tick(step.setup.lineup.heuristics, source_->rules());
    method_->choose(step.setup);
    findings_->openOn(source_->isLadder(),
                      &slidestar::metric(source_->isTextbook() ? "generated" : "expanded"));
    stage_->setCurrentIndex(0);
}

void ExperimentPage::run() {
    try {
        startExperiment(setup());
    } catch (const InputError& error) {
        session().complain(sentence(error));
    }
}

void ExperimentPage::startExperiment(const Setup& setup) {
    const std::vector<Algorithm> used = setup.lineup.algorithmsOn(source_->rules(), setup.method);
    const ExperimentDescription description{
        .subject = source_->describe(setup),
        .conventions = method_->conventionsFor(setup.lineup, source_->rules()),
        .rules = toQt(conventionsSpeltOut(setup.method, used, usersLanguage())),
        .origin = commandFor(setup),
        .limits = setup.limits,
        .ladder = source_->isLadder()};
    const auto work = [this, setup, description](const Job::Link& link) {
        const auto report = [&](const QString& text, double done) {
            link.post([this, text, done] { showProgress(text, done); });
        };
        const auto building = [&](double share) { report(tr("Building pattern tables, once"), share); };
        const auto ran = [&](std::size_t done, std::size_t planned) {
            report(tr("%1 of %2 runs").arg(countText(done), countText(planned)),
                   static_cast<double>(done) / static_cast<double>(planned));
        };
        const auto updated = [&](const ExperimentResults& soFar) {
            link.post([this, shared = std::make_shared<Findings>(Findings{soFar, description})] {
                showFindings(std::move(*shared));
            });
        };
        const auto measuring = [&] { report(tr("Finding the boards' depths"), 1); };
        const Batch batch = batchFrom(setup, link.stop);
        return Findings{recordExperiment(batch, link.stop, {building, ran, updated, measuring}), description};
    };
    showProgress(tr("Making the boards"), 0);
    findings_->openOn(description.ladder);
    job().start(work, [this](Findings findings) { showFindings(std::move(findings)); });
}

void ExperimentPage::showFindings(Findings findings) {
    if (!findings.error.empty()) {
        session().complain(sentence(InputError(findings.error)));
    }
    findings_->setFindings(std::move(findings));
    stage_->setCurrentWidget(findings_);
}

void ExperimentPage::showProgress(const QString& text, double done) {
    status_->setText(text);
    progress_->setValue(qRound(done * progress_->maximum()));
}

} // namespace slidestar::ui
