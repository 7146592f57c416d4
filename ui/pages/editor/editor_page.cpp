#include "ui/pages/editor/editor_page.h"

#include "core/comparison/report/verdicts.h"
#include "core/comparison/script/script_heuristic.h"
#include "ui/pages/editor/check_view.h"
#include "ui/pages/editor/script_reference.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

namespace {

/// What `work` returns, or the Fault that it throws.
template <class Fault, class Work>
auto catching(Work work) {
    return [work = std::move(work)](const Job::Link& link) -> std::variant<decltype(work(link)), Fault> {
        try {
            return work(link);
        } catch (const ScriptError& error) {
            return Fault{toQt(error.what()), error.line()};
        } catch (const InputError& error) {
            return Fault{sentence(error), {}};
        }
    };
}

QWidget* invitation() {
    return placeholder(EditorPage::tr("Press Check to compare h with the true distance of every board."));
}

} // namespace

EditorPage::EditorPage(Session& session)
    : Page(session, PageKind::Heuristic, tr("Check")), editor_(new ScriptEditor(session)),
      board_(new BoardView(session.current.game().remaining())), value_(named(paragraph(), tr("Value"))),
      warnings_(named(paragraph({}, "bad"), tr("Warnings"))),
      printed_(named(new QPlainTextEdit, tr("Printed"))),
      checked_(new HeuristicList(session, tr("What to check"),
                                 {tr("The script in the editor"), tr("A file of values…")})),
      progress_(named(new QProgressBar, tr("Boards checked"))), side_(new QTabWidget) {
    board_->setFixedSize(lineHeight() * 6, lineHeight() * 6);
    progress_->setTextVisible(false);
    side_->addTab(makeScriptReference(), tr("Reference"));
    side_->addTab(invitation(), tr("Result"));
    QFrame* now =
        framed(row({board_, {column({Stretch(), value_, warnings_, Stretch()}, 4), 3}, {printed_, 2}}, 14, 8),
               "card");
    QLayout* side = column({row({{checked_->box(), 1}, mainButton()}), progress_, {side_, 1}}, 6, 12);
    setLayout(row({{column({{editor_, 1}, now}), 1}, framed(side, "wide")}, 14, 14));
    setFocusProxy(editor_);
    progress_->hide();
    printed_->setReadOnly(true);
    printed_->setFont(editor_->code().font());
    printed_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    printed_->setMinimumSize(1, 1);
    printed_->hide();

    pause_.setSingleShot(true);
    pause_.setInterval(250);
    connect(&pause_, &QTimer::timeout, this, &EditorPage::evaluate);
    connect(editor_, &ScriptEditor::changed, this, [this] {
        pause_.start();
        dropStaleReport();
    });
    connect(&job(), &Job::runningChanged, progress_, &QWidget::setVisible);
    connect(checked_, &HeuristicList::chosen, &pause_, qOverload<>(&QTimer::start));
    connect(checked_, &HeuristicList::lastEntryChosen, this, [this] {
        askToOpen(this, tr("Open a file of values"), {tr("Values (*.tsv *.csv *.txt)")},
                  [this](const QString& path) { openValues(path); });
    });
}

void EditorPage::openValues(const QString& path) {
    reader_.start([path](const Job::Link& /*link*/) { return readHeuristic(path.toStdString()); },
                  [this](const HeuristicChoice& heuristic) {
                      restore({.setup = {.method = {.heuristic = heuristic}}});
                      session().inform(
                          tr("“%1” is now among the heuristics on every page, until the window closes.")
                              .arg(titleOf(checked_->choice())));
                  });
}

void EditorPage::subjectChanged() {
    dropStaleReport();
    board_->jumpTo(session().current.subject());
    evaluate();
}

void EditorPage::evaluate() {
    if (!editor_->trusted()) {
        evaluator_.cancel();
        showValue(tr("This script has not been run. It runs when you edit it or press Check."), "muted");
        return;
    }
    const auto work = [script = editor_->script(), puzzle = session().current.subject(),
                       tables = session().tables](const Job::Link& link) {
        return dryRun(script, puzzle, *tables, link.stop);
    };
    evaluator_.start(catching<Fault>(work), [this](const std::variant<DryRun, Fault>& outcome) {
        if (const auto* fault = std::get_if<Fault>(&outcome)) {
            showValue(fault->message, "bad", fault->line);
        } else {
            showDryRun(std::get<DryRun>(outcome));
        }
    });
}

void EditorPage::showDryRun(const DryRun& outcome) {
    if (outcome.error) {
        showValue(toQt(outcome.error->what()), "bad", outcome.error->line());
    } else {
        showValue((checksEditor() ? tr("h = %1 for the current board")
                                  : tr("The editor's script: h = %1 for the current board"))
                      .arg(numberText(outcome.value.value_or(0))),
                  "title", outcome.warnings.empty() ? std::nullopt : outcome.warnings.front().line);
    }
    warnings_->setText(toQt(warningsText(outcome.warnings, usersLanguage())));
    warnings_->setVisible(!outcome.warnings.empty());
    printed_->setPlainText(toQt(printedText(outcome, usersLanguage())));
    printed_->setVisible(!outcome.printed.empty());
    if (outcome.printedMore) {
        printed_->moveCursor(QTextCursor::End);
    }
}

Setup EditorPage::chosen() const {
    Setup shown{.method = {.heuristic = checksEditor() ? scriptChoice(editor_->script()) : checked_->choice(),
                           .tables = session().tables}};
    shown.setGoal(session().current.goal());
    shown.costs = session().current.costs();
    return shown;
}

LessonStep EditorPage::step() const {
    LessonStep shown = Page::step();
    shown.setup.setPuzzle(session().current.subject());
    return shown;
}

void EditorPage::choose(const LessonStep& step) {
    const HeuristicChoice& heuristic = step.setup.method.heuristic;
    const bool inEditor = !heuristic.kind() || (heuristic.kind()->scripted && editor_->offer(heuristic));
    checked_->choose(inEditor ? QString() : toQt(heuristic.name()));
    if (!inEditor && heuristic.kind()->scripted) { // queued, since a change of page clears the message
        QMetaObject::invokeMethod(
            this,
            [this] {
                session().inform(
                    tr("The editor keeps your unsaved text. The set-up's script is chosen beside Check."));
            },
            Qt::QueuedConnection);
    }
    reported_.reset();
    showReport(invitation());
    side_->setCurrentIndex(heuristic.kind() ? 1 : 0);
}

std::string EditorPage::checkCommand() const {
    Setup shown = setup();
    if (checksEditor()) {
        try {
            const Script saved =
                readScript(toPath(AvailableHeuristics::pathOf(toQt(editor_->script().name))));
            if (saved.text != editor_->script().text) {
                return {};
            }
            shown.method.heuristic = scriptChoice(saved);
        } catch (const InputError&) {
            return {};
        }
    }
    return commandFor(shown);
}

void EditorPage::run() {
    const bool inEditor = checksEditor();
    if (inEditor) {
        editor_->trust();
        evaluate();
    }
    const Script script = inEditor ? editor_->script() : Script();
    const Setup shown = setup();
    const Board goal = goalFrom(shown);
    const std::string command = checkCommand();
    const auto work = [=, bar = progress_](const Job::Link& link) {
        scriptLimit.enforce(script.text.size());
        return checkHeuristic(goal, shown.costs, shown.method, link.stop, [&](double done) {
            link.post([bar, done] { bar->setValue(qRound(done * 100)); });
        });
    };
    reported_ = {goal, shown.costs, inEditor ? std::optional(script.text) : std::nullopt};
    progress_->setValue(0);
    job().start(catching<Fault>(work), [=, this](const std::variant<CheckReport, Fault>& outcome) {
        if (const auto* fault = std::get_if<Fault>(&outcome)) {
            editor_->code().markLine(inEditor ? fault->line : std::nullopt);
            showReport(scrolled(
                column({named(paragraph(fault->message, "bad"), tr("Check result")), Stretch()}, 0, 6)));
        } else {
            const CheckView view = makeCheckView(session(), std::get<CheckReport>(outcome),
                                                 shown.method.heuristic, goal, command);
            showReport(view.widget, view.exportButton);
        }
    });
}

void EditorPage::showValue(const QString& text, const char* role, std::optional<int> line) {
    setRole(value_, role);
    value_->setText(text);
    warnings_->hide();
    printed_->hide();
    editor_->code().markLine(line);
}

void EditorPage::dropStaleReport() {
    if (reported_ &&
        (reported_->goal != session().current.goal() || reported_->costs != session().current.costs() ||
         (reported_->text && reported_->text != editor_->script().text))) {
        reported_.reset();
        job().cancel();
        const int shown = side_->currentIndex();
        showReport(
            named(placeholder(tr("The script, the goal or the costs have changed. Press Check again.")),
                  tr("Check result")));
        side_->setCurrentIndex(shown);
    }
}

void EditorPage::showReport(QWidget* report, const ExportButton* exportButton) {
    export_ = exportButton;
    const QString title = side_->tabText(1);
    delete side_->widget(1);
    side_->setCurrentIndex(side_->addTab(report, title));
}

} // namespace slidestar::ui
