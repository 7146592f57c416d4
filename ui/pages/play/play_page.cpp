#include "ui/pages/play/play_page.h"

#include "core/heuristics/catalog.h"
#include "core/search/conventions.h"
#include "ui/pages/play/game_notice.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/wording.h"

namespace slidestar::ui {

namespace {

bool isStrongest(const Method& method, Shape shape) {
    return resolve(method.algorithm, shape) == resolve(Algorithm::Auto, shape) &&
           &resolve(method.heuristic, shape) == &resolve(HeuristicChoice(), shape) && method.parentPruning &&
           suitedTo(shape, method).conventions == Conventions();
}

} // namespace

PlayPage::PlayPage(Session& session)
    : Page(session, tr("Solve")), area_(new PlayArea(session)), advisor_(new Advisor(session, this)),
      coach_(new Coach(session, *advisor_, area_->board())),
      sum_(new HeuristicSum(session, *advisor_, area_->board())),
      drawn_(new QCheckBox(tr("Draw it on the board"))), moves_(named(label({}, "title"), tr("Moves"))),
      clock_(named(label({}, "title"), tr("Clock"))),
      transport_(new Transport({1, 2, 4, 8, 15, 60, 2000}, 4, tr("Moves: %1/s"))),
      heuristic_(new HeuristicPicker(session, session.settings.get(setting::heuristic))),
      method_(new MethodPicker(session, MethodPicker::Offer::AnyAlgorithm, 0)),
      offer_(new Notice(Qt::Vertical)), result_(new ResultPanel), playback_(session.current, *transport_),
      keeper_(new SolutionKeeper(session.current, playback_, *result_)),
      undo_(makeAction(tr("&Undo"), "undo", this, [&session] { session.current.undo(); },
                       {QKeySequence::Undo})),
      redo_(makeAction(tr("&Redo"), "redo", this, [&session] { session.current.redo(); },
                       {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y})),
      restart_(makeAction(tr("Res&tart"), "restart", this, [&session] { session.current.restart(); },
                          {Qt::CTRL | Qt::Key_R})),
      pause_(makeAction(tr("&Pause the clock"), "clock", this,
                        [&session] { session.current.setPaused(!session.current.paused()); }, {Qt::Key_P})),
      hint_(makeAction(tr("&Hint"), "hint", this,
                       [this, &session] {
                           emit session.playRequested();
                           coach_->hint();
                       },
                       {Qt::Key_H})) {
    auto* notice = new GameNotice(session, *advisor_);
    const auto worded = [](QAction* action) { return actionButton(action, Qt::ToolButtonTextBesideIcon); };
    pause_->setCheckable(true);
    QLayout* status =
        row({label(tr("Moves"), "muted"), moves_, label(tr("Time"), "muted"), clock_, actionButton(pause_),
             Stretch(), worded(undo_), worded(redo_), worded(restart_), worded(hint_)});
    QLayout* side =
        column({notice, heuristic_, drawn_, method_, mainButton(), offer_, keeper_, {result_, 1}}, 10, 14);
    setLayout(row({{column({{area_, 1}, sum_, coach_, status, transport_}, 6), 1},
                   framed(column({scrolled(side)}), "side")},
                  18, 14));
    setFocusProxy(&area_->board());

    connect(notice, &GameNotice::replayRequested, this, &PlayPage::replay);
    connect(heuristic_, &HeuristicPicker::chosen, this, [this, &session] {
        session.settings.set(setting::heuristic, toQt(heuristic_->choice().name()));
        drawHeuristic();
    });
    drawn_->setFocusPolicy(Qt::TabFocus);
    connect(drawn_, &QCheckBox::toggled, this, [this, &session](bool on) {
        // There Auto is the true distance, which has no parts to see.
        if (on && !heuristic_->choice().kind() &&
            session.current.goal().shape().cells() <= maxEnumerableCells) {
            heuristic_->choose("manhattan");
        }
        drawHeuristic();
    });
    connect(&session.heuristics, &AvailableHeuristics::changed, this, &PlayPage::drawHeuristic);
    connect(result_, &ResultPanel::stepChosen, transport_, &Transport::jumpTo);
    connect(&job(), &Job::failed, this, &PlayPage::abandonSearch);
    connect(&session.current, &CurrentGame::changed, this, &PlayPage::showGame);
    connect(&session.current, &CurrentGame::replaced, this, [this] {
        abandonSearch();
        drawHeuristic(); // the choice may not fit the new board
        if (isVisible()) {
            setFocus();
        }
    });
    ticker_.setInterval(200);
    connect(&ticker_, &QTimer::timeout, this,
            [this, &session] { clock_->setText(clockText(session.current.seconds())); });
    showGame();
}

void PlayPage::replay(const Path& path) {
    abandonSearch();
    // A game that the player made moves in is kept, behind Undo.
    if (!session().current.game().history().empty()) {
        session().current.restart();
    }
    playback_.play({path});
}

Path PlayPage::moves() const {
    const std::span<const Move> played = session().current.game().played();
    return keeper_->shown() ? keeper_->shown()->moves : Path(played.begin(), played.end());
}

void PlayPage::run() {
    CurrentGame& current = session().current;
    transport_->setPlaying(false);
    if (current.game().solved() && current.game().position() > 0) {
        playback_.step() ? transport_->jumpTo(0) : current.restart();
    }
    abandonSearch();
    const Puzzle puzzle = current.game().remaining();
    const Method method = method_->method(heuristic_->choice());
    searched_ = puzzle;
    keeper_->reserve();
    showProgress({}, method);
    const auto progressed = [this, method](const Progress& progress) { showProgress(progress, method); };
    job().start(
        [=, limits = method_->limits()](const Job::Link& link) {
            return findSolution(puzzle, suitedTo(puzzle.shape(), method), limits, link, progressed);
        },
        [this, puzzle, method](Found found) { showSolution(std::move(found), puzzle, method); });
}

void PlayPage::drawHeuristic() {
    sum_->setHeuristic(drawn_->isChecked() ? std::optional(heuristic_->choice()) : std::nullopt);
}

void PlayPage::showGame() {
    const CurrentGame& current = session().current;
    if (searched_ && searched_ != current.game().remaining()) {
        abandonSearch();
    }
    moves_->setText(countText(current.game().position()));
    moves_->setMinimumWidth(moves_->fontMetrics().horizontalAdvance("000"));
    clock_->setText(clockText(current.seconds()));
    clock_->setMinimumWidth(clock_->fontMetrics().horizontalAdvance("0:00 "));
    if (current.clockRunning() != ticker_.isActive()) {
        current.clockRunning() ? ticker_.start() : ticker_.stop();
    }
    undo_->setEnabled(current.canUndo());
    redo_->setEnabled(current.canRedo());
    restart_->setEnabled(current.game().position() > 0);
    pause_->setEnabled(current.clockRunning() || current.paused());
    pause_->setChecked(current.paused());
    hint_->setEnabled(!current.game().solved() && current.game().puzzle().solvable());
}

void PlayPage::showProgress(const Progress& progress, const Method& method) {
    result_->showProgress(progress, resolve(method.algorithm, searched_->shape()));
    if (progress.seconds > 1.5 && offer_->isHidden() && !isStrongest(method, searched_->shape())) {
        offerStrongest();
    }
}

void PlayPage::showSolution(Found found, const Puzzle& puzzle, const Method& method) {
    Solution& solution = found.solution;
    Result& result = solution.result;
    const QString heuristic = method.heuristic.kind() || result.heuristic.empty()
                                  ? titleOf(method.heuristic)
                                  : titleOf(HeuristicChoice(result.heuristic));
    solution.method = result.status == Status::Unsolvable ? tr("Decided by parity, with no search")
                      : result.heuristic.empty()          ? titleOf(result.algorithm)
                                                 : tr("%1 with %2").arg(titleOf(result.algorithm), heuristic);
    if (const QString conventions = conventionsText(method, std::array{result.algorithm});
        !conventions.isEmpty() && result.status != Status::Unsolvable) {
        solution.method += '\n' + conventions;
    }
    offer_->hide();
    const bool strongest = isStrongest(method, puzzle.shape());
    if (!result.solved()) {
        keeper_->present(solution);
        if ((result.status == Status::TimeLimit || result.status == Status::MemoryLimit) && !strongest) {
            offerStrongest();
        }
        return;
    }
    searched_.reset();
    advisor_->learn(puzzle.start(), result, strongest && !found.stopped);
    // Whoever chose an algorithm wants to see that algorithm's path. Anyone else wants the best there is.
    const KnownWays& ways = advisor_->ways();
    if (const Path best = ways.wayFrom(puzzle.start()); strongest && best.size() < result.moves.size()) {
        result.moves = best;
        result.provenOptimal = ways.adviceFor(puzzle.start())->proven;
        solution.steps = stepsOf(puzzle.start(), result, found.heuristic.get());
        solution.method = tr("%1, shortened by a way found earlier").arg(solution.method);
    }
    keeper_->present(solution);
    transport_->setPlaying(isVisible());
}

void PlayPage::offerStrongest() {
    const auto change = [this] {
        heuristic_->choose("auto");
        method_->useStrongest();
        run();
    };
    offer_->say({Message::Kind::Info,
                 tr("This board is hard work for that choice."),
                 {{tr("Use the strongest"), change}}});
}

void PlayPage::abandonSearch() {
    job().cancel();
    offer_->hide();
    searched_.reset();
    keeper_->release();
}

} // namespace slidestar::ui
