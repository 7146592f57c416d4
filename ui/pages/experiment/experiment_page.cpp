#include "ui/pages/experiment/experiment_page.h"

#include "core/report/command_line.h"
#include "core/system/deadline.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/wording.h"

namespace slidestar::ui {

namespace {

using Report = std::function<void(const QString& text, double done)>;

/// Passes on the building of tables, which is the one long thing before the first result.
class TableWatcher final : public Observer {
public:
    explicit TableWatcher(Report report) : report_(std::move(report)) {}
    void progressed(const Progress& progress) override {
        if (progress.tablesBuilt) {
            report_(ExperimentPage::tr("Building pattern tables, once"), *progress.tablesBuilt);
        }
    }

private:
    Report report_;
};

Findings conduct(Batch batch, const BoardSource::Boards& boards, const std::stop_token& stop,
                 const Report& report) {
    const Stopwatch watch;
    batch.setPuzzles(boards.make(stop));
    batch.depthAt = boards.depthAt;
    Findings findings{batch.boards, repeatsIn(batch).repeats()};
    const std::size_t planned = batch.boards * batch.contenders().size();
    Tally tally(batch);
    double lastReport = 0;
    const auto reportRuns = [&] {
        lastReport = watch.seconds();
        report(ExperimentPage::tr("%1 of %2 runs").arg(countText(findings.runs.size()), countText(planned)),
               static_cast<double>(findings.runs.size()) / static_cast<double>(planned));
    };
    const auto keep = [&](Run run) {
        tally.add(run);
        findings.runs.push_back(std::move(run));
        if (watch.seconds() > lastReport + 0.05) {
            reportRuns();
        }
    };
    reportRuns();
    TableWatcher watcher(report);
    try {
        runBatch(batch, stop, keep, &watcher);
    } catch (const InputError& error) {
        if (findings.runs.empty()) {
            throw;
        }
        findings.error = sentence(error);
    }
    findings.seconds = watch.seconds();
    report(ExperimentPage::tr("Finding the boards' depths"), 1);
    tally.measureDepths(stop);
    findings.lines = tally.lines();
    return findings;
}

} // namespace

ExperimentPage::ExperimentPage(Session& session)
    : Page(session, tr("Run")), source_(new BoardSource(session)),
      heuristics_(new HeuristicChecklist(session)),
      method_(new MethodPicker(session, MethodPicker::Offer::Several, 10)),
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

    connect(source_, &BoardSource::changed, this, [this] { heuristics_->setShape(source_->shape()); });
    connect(&job(), &Job::runningChanged, top,
            [top](bool running) { top->setCurrentIndex(running ? 1 : 0); });
}

QLayout* ExperimentPage::setUps() {
    const auto setUp = [this](const QString& title, auto choose) {
        return button(title, this, [this, choose] {
            choose();
            pressMainButton();
        });
    };
    return row({label(tr("Set-ups"), "heading"),
                setUp(tr("100 random boards"), [this] { source_->useShuffles(100); }),
                setUp(tr("Depths 2 to 24"), [this] { source_->useLadder(2, 24, 2, 20); }),
                setUp(tr("Trivial to impossible"), [this] { source_->usePresets(); }), Stretch()});
}

void ExperimentPage::run() {
    try {
        const Comparison comparison = method_->comparison(heuristics_->choices(), source_->shape());
        const Batch batch{
            .lineup = comparison.lineup, .method = comparison.method, .limits = method_->limits()};
        const BoardSource::Boards boards = source_->boards();
        const auto work = [this, batch, boards](const Job::Link& link) {
            return conduct(batch, boards, link.stop, [&](const QString& text, double done) {
                link.post([this, text, done] { showProgress(text, done); });
            });
        };
        const std::string origin =
            boards.command + ' ' + methodFlags(batch.lineup, batch.method, batch.limits);
        showProgress(tr("Making the boards"), 0);
        job().start(work, [this, origin, conventions = comparison.conventions](Findings findings) {
            findings.conventions = conventions;
            if (!findings.error.isEmpty()) {
                session().complain(findings.error);
            }
            findings_->setFindings(std::move(findings), origin);
            stage_->setCurrentWidget(findings_);
        });
    } catch (const InputError& error) {
        session().complain(sentence(error));
    }
}

void ExperimentPage::showProgress(const QString& text, double done) {
    status_->setText(text);
    progress_->setValue(qRound(done * progress_->maximum()));
}

} // namespace slidestar::ui
