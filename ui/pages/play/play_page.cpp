#include "ui/pages/play/play_page.h"

#include "core/heuristics/catalog.h"
#include "core/search/conventions.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"

#include <QKeyEvent>

namespace slidestar::ui {

namespace {

bool isStrongest(const Method& method, Shape shape) {
    return resolve(method.algorithm, shape) == resolve(Algorithm::Auto, shape) &&
           &resolve(method.heuristic, shape) == &resolve(HeuristicChoice(), shape) && method.parentPruning &&
           suitedTo(shape, method).conventions == Conventions();
}

} // namespace

PlayPage::PlayPage(Session& session)
    : Page(session, tr("Solve")), area_(new PlayArea(session)), help_(helpMenu()),
      sheet_(solutionMenu(this, session, [this] { return sheet(); })),
      status_(new StatusLine(session, help_)), advisor_(new Advisor(session, this)),
      coach_(new Coach(session, *advisor_, area_->board())),
      prompter_(new Prompter(session, area_->board(), sheet_)),
      review_(new ReviewCard(session, area_->board())),
      sum_(new HeuristicSum(session, *advisor_, area_->board())),
      drawn_(new QCheckBox(tr("Draw it on the board"))),
      transport_(new Transport({1, 2, 4, 8, 15, 60, 2000}, 4, tr("Moves: %1/s"))),
      notice_(new GameNotice(session, *advisor_, area_->board())),
      heuristic_(new HeuristicPicker(session, session.settings.get(setting::heuristic))),
      method_(new MethodPicker(session, MethodPicker::Offer::AnyAlgorithm, 0)),
      offer_(new Notice(Qt::Vertical)), result_(new ResultPanel), playback_(session.current, *transport_),
      keeper_(new SolutionKeeper(session.current, playback_, *result_)),
      below_(column({{area_, 1}, sum_, coach_, prompter_, review_, status_}, 6)),
      beside_(column({notice_, heuristic_, drawn_, method_, mainButton(), offer_, keeper_, {result_, 1}}, 10,
                     14)),
      lastRow_(row({{transport_, 1}})), side_(framed(column({scrolled(beside_)}), "side")) {
    below_->addLayout(lastRow_);
    setLayout(row({{below_, 1}, side_}, 18, 14));
    setFocusProxy(&area_->board());

    connect(notice_, &GameNotice::replayRequested, this, &PlayPage::replay);
    connect(notice_, &GameNotice::reviewRequested, review_, &ReviewCard::start);
    connect(prompter_, &Prompter::solutionWanted, this, &Page::pressMainButton);
    connect(status_, &StatusLine::hintRequested, this, [this, &session] {
        emit session.playRequested();
        session.settings.set(setting::guidance, {});
        coach_->hint();
    });
    connect(status_, &StatusLine::restartRequested, this, [this, &session] {
        // Whoever follows a solution wants its beginning, and not a game without it.
        const std::vector<Route>& routes = session.current.played().solutions;
        prompter_->follows() && !routes.empty() ? session.current.follow(Route(routes.back()), 0)
                                                : session.current.restart();
    });
    connect(heuristic_, &HeuristicPicker::chosen, this, [this, &session] {
        standingIn_ = false;
        session.settings.set(setting::heuristic, toQt(heuristic_->choice().name()));
        drawHeuristic();
    });
    drawn_->setFocusPolicy(Qt::TabFocus);
    connect(drawn_, &QCheckBox::toggled, this, &PlayPage::standInForAuto);
    connect(&session.heuristics, &AvailableHeuristics::changed, this, &PlayPage::drawHeuristic);
    connect(result_, &ResultPanel::stepChosen, transport_, &Transport::jumpTo);
    connect(&job(), &Job::failed, this, &PlayPage::abandonSearch);
    connect(&session.current, &CurrentGame::changed, this, &PlayPage::dropStaleSearch);
    connect(&session.current, &CurrentGame::replaced, this, [this] {
        abandonSearch();
        standInForAuto();
        if (isVisible()) {
            setFocus();
        }
    });
}

QMenu* PlayPage::helpMenu() {
    auto* menu = new QMenu(this);
    const auto guide = [this](const char* how) {
        emit session().playRequested();
        transport_->setPlaying(false);
        session().settings.set(setting::guidance, how);
        setFocus();
    };
    menu->addAction(tr("T&each me"), Qt::Key_T, this, [guide] { guide(Prompter::teaching); });
    menu->addAction(tr("&Follow along"), Qt::Key_F, this, [this, guide] {
        guide(Prompter::following);
        if (!keeper_->shown() && !busy() && session().current.game().puzzle().solvable()) {
            run();
        } else if (session().current.game().solved()) {
            transport_->jumpTo(0);
        }
    });
    return menu;
}

QList<QAction*> PlayPage::gameActions() {
    return status_->gameActions() << help_->actions() << makeAction(tr("Revie&w the game"), {}, this, [this] {
               emit session().playRequested();
               review_->start();
           });
}

std::optional<SolutionSheet> PlayPage::sheet() const {
    const PlayedGame& played = session().current.played();
    const std::optional<Route> route = played.nearestSolution();
    if (!route) {
        return std::nullopt;
    }
    return SolutionSheet{{route->startIn(played.game), session().current.goal()},
                         {route->path().begin(), route->path().end()},
                         route->shortest};
}

/// With no room for the side, what a player needs of it moves under the board.
void PlayPage::setNarrow(bool narrow) {
    if (side_->isHidden() == narrow) {
        return;
    }
    side_->setVisible(!narrow);
    status_->setNarrow(narrow);
    notice_->setOffersInRow(narrow);
    layout()->setContentsMargins(QMargins(1, 1, 1, 1) * (narrow ? 8 : 14));
    narrow ? lastRow_->addWidget(mainButton())
           : beside_->insertWidget(beside_->indexOf(method_) + 1, mainButton());
    for (Notice* notice : std::initializer_list<Notice*>{keeper_, offer_, notice_}) {
        const bool speaking = !notice->isHidden();
        narrow ? below_->insertWidget(1, notice)
               : beside_->insertWidget(notice == notice_ ? 0 : beside_->indexOf(mainButton()) + 1, notice);
        notice->setVisible(speaking);
    }
    transport_->setNarrow(narrow);
}

void PlayPage::keyPressEvent(QKeyEvent* event) {
    if (prompter_->follows() && (event->key() == Qt::Key_Space || event->key() == Qt::Key_Backspace)) {
        prompter_->step(event->key() == Qt::Key_Space);
    } else {
        Page::keyPressEvent(event);
    }
}

void PlayPage::replay(const Path& path) {
    abandonSearch();
    // A game that the player made moves in is kept, behind Undo.
    if (!session().current.game().moves().empty()) {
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

/// On small boards Auto is the true distance, which has no parts to see. So Manhattan is drawn, and is the
/// choice for no longer than that.
void PlayPage::standInForAuto() {
    const bool wanted = drawn_->isChecked() && (standingIn_ || !heuristic_->choice().kind()) &&
                        session().current.goal().shape().cells() <= maxEnumerableCells;
    if (std::exchange(standingIn_, wanted) != wanted) {
        const QSignalBlocker unsaved(heuristic_);
        heuristic_->choose(wanted ? "manhattan" : "auto");
    }
    drawHeuristic();
}

void PlayPage::drawHeuristic() {
    sum_->setHeuristic(drawn_->isChecked() ? std::optional(heuristic_->choice()) : std::nullopt);
}

void PlayPage::dropStaleSearch() {
    const CurrentGame& current = session().current;
    if (searched_ && searched_ != current.game().remaining()) {
        abandonSearch();
    }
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
        if (side_->isHidden()) {
            session().inform(verdictText(result) + '.');
        }
        if ((result.status == Status::TimeLimit || result.status == Status::MemoryLimit) && !strongest) {
            offerStrongest();
        }
        return;
    }
    searched_.reset();
    advisor_->learn(puzzle.start(), result, strongest && !found.stopped);
    // Whoever chose an algorithm wants to see that algorithm's path. Anyone else wants the best there is.
    const PathCache& ways = advisor_->ways();
    if (const Path best = ways.pathFrom(puzzle.start()); strongest && best.size() < result.moves.size()) {
        result.moves = best;
        result.provenOptimal = ways.adviceFor(puzzle.start())->proven;
        solution.steps = stepsOf(puzzle.start(), result, found.heuristic.get());
        solution.method = tr("%1, shortened by a way found earlier").arg(solution.method);
    }
    keeper_->present(solution);
    transport_->setPlaying(isVisible() && !prompter_->follows());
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
