#include "ui/pages/play/play_page.h"

#include "core/game/play_words.h"
#include "core/reading/text/goal_text.h"
#include "core/search/algorithms.h"
#include "ui/pages/play/solution_sheet.h"
#include "ui/parts/dialogs/enter_board_dialog.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QKeyEvent>
#include <QMenu>

namespace slidestar::ui {

PlayPage::PlayPage(Session& session)
    : Page(session, PageKind::Play, tr("Solve")), commands_(makeCommands()),
      pause_(makeAction(tr("&Pause the clock"), "clock", this,
                        [this] { apply(event::Pause{pause_->isChecked()}); }, {Qt::Key_P})),
      coach_(makeAction(tr("&Coach"), {}, this, [this] { apply(event::Coach{coach_->isChecked()}); })),
      export_(new ExportButton(
          session, "board",
          [this] { return boardSlides(this->session().current.model().onShow(), {}, look()).at(0); })),
      area_(new PlayArea(session)),
      transport_(new Transport({1.0 / 3, 0.5, 1, 2, 4, 8, 15, 60, 2000}, 4, tr("Moves: %1/s"))),
      status_(new StatusLine(
          [&session] { return session.current.seconds(); }, pause_,
          {commands_[PlayCommand::Undo], commands_[PlayCommand::Redo], commands_[PlayCommand::Restart]},
          export_)),
      panel_(new PlayerPanel(
          session,
          {commands_[PlayCommand::Hint], commands_[PlayCommand::Teach], commands_[PlayCommand::Follow]},
          mainButton(), area_->board())) {
    pause_->setCheckable(true);
    coach_->setCheckable(true);
    addKey(pause_);
    export_->addSteps([this] { return solutionSlides(); });
    export_->menu()->addSeparator();
    export_->menu()->addMenu(solutionMenu(this, session));
    QSizePolicy keepsItsRoom = transport_->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    transport_->setSizePolicy(keepsItsRoom);
    setLayout(row({{column({{area_, 1}, transport_, status_}, 4), 1}, panel_}, 18, 14));
    setFocusProxy(&area_->board());

    connect(&area_->board(), &PlayableBoard::slid, this,
            [this](const Path& moves) { apply(event::Slide{moves}); });
    connect(&area_->board(), &PlayableBoard::coverClicked, this, [this] { apply(event::Pause{false}); });
    connect(transport_, &Transport::moved, this,
            [this](qint64 step) { apply(event::Seek{static_cast<std::size_t>(step)}); });
    connect(panel_, &PlayerPanel::chosen, this, &PlayPage::apply);
    connect(coach_, &QAction::toggled, this,
            [&session](bool on) { session.settings.set(setting::coach, on); });
    connect(panel_, &PlayerPanel::edited, this, &PlayPage::noteEdit);
    connect(&area_->board(), &PlayableBoard::slid, this, &Page::movedOn);
    for (const QAction* help : helpActions()) {
        connect(help, &QAction::toggled, this, [this](bool on) {
            if (on) {
                emit movedOn();
            }
        });
    }
    for (const Job* each : {&job(), &reviewer_}) {
        connect(each, &Job::gaveUp, this, [this] { apply(PlayCommand::Close); });
    }
    connect(&session.current, &CurrentGame::changed, this, &PlayPage::present);
    connect(&session.current, &CurrentGame::requested, this, &PlayPage::doWork);
    connect(&session.settings, &Settings::changed, this, &PlayPage::present, Qt::QueuedConnection);

    apply(event::Coach{session.settings.get(setting::coach)});
    if (const QString guidance = session.settings.get(setting::guidance); !guidance.isEmpty()) {
        session.settings.set(setting::guidance, {});
        apply(guidance == "teach" ? PlayCommand::Teach : PlayCommand::Follow);
    }
}

std::map<PlayCommand, QAction*> PlayPage::makeCommands() {
    std::map<PlayCommand, QAction*> commands;
    const auto add = [&](PlayCommand command, const QString& title, const QString& icon,
                         const QList<QKeySequence>& keys) {
        const auto act = [this, command] { // asking for the help that is on turns it off
            const bool on = session().current.model().view(usersLanguage()).active == command;
            apply(on && command != PlayCommand::Hint ? PlayCommand::Close : command);
        };
        return commands[command] = makeAction(title, icon, this, act, keys);
    };
    add(PlayCommand::Undo, tr("&Undo"), "undo", {QKeySequence::Undo});
    add(PlayCommand::Redo, tr("&Redo"), "redo", {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    add(PlayCommand::Restart, tr("Res&tart"), "restart", {Qt::CTRL | Qt::Key_R});
    for (QAction* help : {add(PlayCommand::Hint, tr("&Hint"), {}, {Qt::Key_H}),
                          add(PlayCommand::Teach, tr("&Teach me"), {}, {Qt::Key_T}),
                          add(PlayCommand::Follow, tr("&Follow along"), {}, {Qt::Key_F}),
                          add(PlayCommand::Review, tr("&Review the game"), {}, {})}) {
        help->setCheckable(true);
        addKey(help);
        connect(help, &QAction::triggered, this, [this] {
            emit session().playRequested();
            setFocus();
        });
    }
    return commands;
}

QList<QAction*> PlayPage::gameActions() const {
    return {commands_.at(PlayCommand::Undo), commands_.at(PlayCommand::Redo),
            commands_.at(PlayCommand::Restart), pause_};
}

QList<QAction*> PlayPage::helpActions() const {
    return {commands_.at(PlayCommand::Hint), commands_.at(PlayCommand::Teach),
            commands_.at(PlayCommand::Follow), coach_, commands_.at(PlayCommand::Review)};
}

void PlayPage::setNarrow(bool narrow) {
    auto* whole = qobject_cast<QBoxLayout*>(layout());
    if ((whole->direction() == QBoxLayout::TopToBottom) == narrow) {
        return;
    }
    whole->setDirection(narrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    whole->setContentsMargins(QMargins(1, 1, 1, 1) * (narrow ? 8 : 14));
    whole->setSpacing(narrow ? 4 : 18);
    status_->setNarrow(narrow);
    panel_->setNarrow(narrow);
    present();
}

void PlayPage::run() {
    panel_->drawScript();
    event::Solve search{setup()};
    search.setup.method.conventions = panel_->conventions(); // so that the result can name their set
    apply(search);
}

LessonStep PlayPage::step() const {
    LessonStep shown = Page::step();
    shown.draws = panel_->draws();
    return shown;
}

void PlayPage::showMoves(const Puzzle& puzzle, const Path& moves) {
    apply(event::Replay{puzzle, moves});
    if (puzzle.start().after(moves) == puzzle.goal()) {
        apply(PlayCommand::Review);
    }
}

BoardLook PlayPage::look() const {
    return {session().picture, panel_->draws() ? std::optional(chosen().method) : std::nullopt};
}

Slides PlayPage::solutionSlides() const {
    const std::optional<Solution> solution = session().current.model().solution();
    if (!solution) {
        throw InputError(tr("There is no solution yet. Press Solve first.").toStdString());
    }
    return boardSlides(session().current.game().puzzle().from(solution->startIn(session().current.game())),
                       {solution->path().begin(), solution->path().end()}, look());
}

void PlayPage::keyPressEvent(QKeyEvent* event) {
    const std::optional<PlayCommand> space = session().current.model().view(usersLanguage()).space;
    if (event->key() == Qt::Key_Space && space && !transport_->playing()) {
        apply(*space);
    } else if (event->key() == Qt::Key_Backspace) {
        apply(PlayCommand::Back);
    } else {
        Page::keyPressEvent(event);
    }
}

/// The room that the bar keeps while it is hidden must be what it takes when it is shown.
void PlayPage::resizeEvent(QResizeEvent* /*event*/) {
    transport_->setFixedHeight(lineHeight() * 2);
}

void PlayPage::present() {
    const PlayModel& model = session().current.model();
    const PlayView view = model.view(usersLanguage());
    // Moves that play by themselves come faster than speech, and would cut off the result.
    if (area_->board().board() != view.puzzle.start() && !(transport_->playing() && view.timeline)) {
        announce(toQt(changeText(area_->board().board(), model.state().game(), usersLanguage())));
    }
    const bool hadKeys = isAncestorOf(window()->focusWidget());
    const QWidget* focused = window()->focusWidget();
    area_->present(view);
    status_->present(view);
    panel_->present(view);
    presentTimeline(view);
    export_->setOrigin(view.paused ? std::string() : toText(model.subject()));
    if (hadKeys && (!focused->isVisibleTo(this) || !focused->isEnabled())) {
        setFocus();
    }

    for (const auto& [command, action] : commands_) {
        action->setEnabled(view.enabled.contains(command));
        action->setChecked(view.active == command);
    }
    pause_->setEnabled(view.clockRunning || view.paused);
    pause_->setChecked(view.paused);
    coach_->setChecked(view.coach);

    if (!model.state().in<mode::Searching>()) {
        job().cancel();
    }
    if (!model.state().in<mode::Reviewing>()) {
        reviewer_.cancel();
    }
}

void PlayPage::presentTimeline(const PlayView& view) {
    const auto [step, steps] = view.timeline.value_or(PlayView::Timeline{0, 0});
    transport_->setVisible(view.timeline.has_value());
    if (std::cmp_not_equal(steps, transport_->steps())) {
        transport_->reset(static_cast<qint64>(steps));
    }
    if (std::cmp_not_equal(step, transport_->position())) { // moved by something else than the transport
        transport_->setPlaying(false);
        transport_->setPosition(static_cast<qint64>(step));
    }
    transport_->suggestSpeed(view.active == PlayCommand::Follow ? 0.5
                             : steps > 6000                     ? 2000
                             : steps > 600                      ? 60
                             : steps > 120                      ? 15
                                                                : 4);
}

void PlayPage::doWork(const PlayWork& work) {
    if (work.search) {
        startSearch(*work.search);
    }
    if (work.advice) {
        startAdvice(*work.advice);
    }
    if (work.review) {
        startReview(*work.review);
    }
    if (work.replaced && isVisible()) {
        setFocus();
    }
    if (work.message != nullptr) {
        session().inform(translated(work.message));
    }
    switch (work.request) {
    case PlayWork::Request::None: break;
    case PlayWork::Request::Animate: transport_->setPlaying(playsByItself()); break;
    case PlayWork::Request::Halt: transport_->setPlaying(false); break;
    case PlayWork::Request::StopSearch: job().stop(); break;
    case PlayWork::Request::Deal: emit session().dealRequested(); break;
    case PlayWork::Request::EnterBoard: enterOtherBoard(); break;
    case PlayWork::Request::UseStrongest:
        panel_->useStrongest();
        run();
        break;
    }
}

void PlayPage::startSearch(SearchRequest request) {
    request.setup.method.tables = session().tables;
    const Puzzle puzzle = request.puzzle;
    job().start(
        [this, request, puzzle](const Job::Link& link) {
            return std::make_shared<const SearchOutcome>(
                runSearch(request, link.stop, [&](const Progress& progress) {
                    link.post([this, puzzle, progress] { apply(event::SearchProgressed{puzzle, progress}); });
                }));
        },
        [this, puzzle](const std::shared_ptr<const SearchOutcome>& outcome) {
            apply(event::SearchEnded{puzzle, outcome});
        });
}

void PlayPage::startAdvice(const Puzzle& puzzle) {
    adviser_.disconnect(this);
    connect(&adviser_, &Job::gaveUp, this, [this, puzzle] { apply(event::AdviceFound{puzzle}); });
    adviser_.start(
        [puzzle, tables = session().tables](const Job::Link& link) {
            return event::AdviceFound{puzzle, solveBriefly(puzzle, tables, link.stop),
                                      !link.stop.stop_requested()};
        },
        [this](const event::AdviceFound& found) { apply(found); });
}

void PlayPage::startReview(const Game& game) {
    constexpr double seconds = 10;
    reviewer_.start(
        [this, game, tables = session().tables](const Job::Link& link) {
            return std::make_shared<const Review>(
                reviewGame(game.puzzle(), game.moves(), tables, seconds, link.stop, [&](double done) {
                    link.post([this, done] { apply(event::ReviewProgressed{done}); });
                }));
        },
        [this](const std::shared_ptr<const Review>& review) { apply(event::ReviewEnded{review}); });
}

void PlayPage::enterOtherBoard() {
    transport_->setPlaying(false);
    auto* dialog = new EnterBoardDialog(this, session(), session().current.game().remaining(),
                                        EnterBoardDialog::Subject::Board);
    connect(dialog, &EnterBoardDialog::entered, this, [this](const Puzzle& puzzle) {
        if (puzzle != session().current.game().remaining().with({})) {
            session().current.start(puzzle);
        }
        apply(PlayCommand::Follow);
    });
    dialog->open();
}

} // namespace slidestar::ui
