#include "ui/window/main_window.h"

#include "core/reading/text/goal_text.h"
#include "ui/pages/compare/compare_page.h"
#include "ui/pages/editor/editor_page.h"
#include "ui/pages/experiment/experiment_page.h"
#include "ui/pages/play/play_page.h"
#include "ui/pages/tree/tree_page.h"
#include "ui/parts/dialogs/board_text.h"
#include "ui/parts/dialogs/check_dialog.h"
#include "ui/parts/dialogs/moves_dialog.h"
#include "ui/parts/dialogs/records_dialog.h"
#include "ui/parts/widgets/layout.h"
#include "ui/session/record_book.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"
#include "ui/window/board_bar.h"
#include "ui/window/last_setups.h"
#include "ui/window/lesson_bar.h"
#include "ui/window/notices.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QRegularExpression>
#include <QScreen>
#include <QWindow>

namespace slidestar::ui {

MainWindow::MainWindow(Session& session)
    : session_(session), styler_(session.settings, *this), tabs_(named(new QTabBar, tr("Pages"))),
      pages_(new QStackedWidget), boardBar_(new BoardBar(session)), play_(new PlayPage(session)),
      compare_(new ComparePage(session)), tree_(new TreePage(session)),
      experiment_(new ExperimentPage(session)), editor_(new EditorPage(session)),
      opener_(new Opener(session, this)), notices_(new Notices(session, this)),
      lessonBar_(new LessonBar(session, pages())), lastSetups_(new LastSetups(session, pages(), this)) {
    QApplication::setWindowIcon(QIcon(":/icons/slidestar.svg"));
    setWindowTitle("Slidestar");
    takeDrops(*this, [this](const QMimeData& dropped) { opener_->open(dropped); });
    setRole(tabs_, "pages");
    tabs_->setUsesScrollButtons(false);
    for (Page* page : pages()) {
        tabs_->addTab(titleOf(static_cast<PageKind>(pages_->addWidget(page))));
    }
    QFrame* header = framed(row({tabs_, Stretch(), boardBar_}), "header");
    header->layout()->setContentsMargins(6, 0, 14, 0);
    auto* body = new QGridLayout;
    body->addWidget(pages_, 0, 0);
    body->addLayout(notices_->layout(), 0, 0);
    setCentralWidget(framed(column({header, lessonBar_, {body, 1}}, 0)));

    connectNotices();
    connect(&session, &Session::playRequested, this, [this] { showPage(play_); });
    connect(&session, &Session::pictureRequested, this, [this] { showPage(play_); });
    connect(tabs_, &QTabBar::currentChanged, this, &MainWindow::followTabs);
    connect(lessonBar_, &LessonBar::pageWanted, this, &MainWindow::showPage);
    connect(boardBar_, &BoardBar::lessonChosen, this,
            [this](const Lesson& lesson) { lessonBar_->open(lesson, {}); });
    connectOpener();
    addFileMenu();
    addGameMenu();
    addSolveMenu();
    addLessonMenu();
    addViewMenu();
    addHelpMenu();
    styler_.restyle();

    if (!restoreGeometry(session.settings.get(setting::geometry))) {
        resize(QSize(1200, 760).boundedTo(screen()->availableSize() * 0.92));
    }
    tabs_->setCurrentIndex(session.settings.get(setting::page));
    followTabs();
}

void MainWindow::openArguments(const QString& boardOrFile, const QString& goal, const QString& size) {
    try {
        const Opener::Reading reading{
            size.isEmpty() ? std::nullopt : std::optional(readShape(size.toStdString())),
            goal.isEmpty() ? std::nullopt : std::optional(goalArgument(goal.toStdString()))};
        if (!boardOrFile.isEmpty()) {
            showPage(play_);
            const bool file = QFileInfo::exists(boardOrFile) ||
                              QFileInfo(boardOrFile).suffix().contains(QRegularExpression("^[a-zA-Z]+$"));
            if (file) {
                opener_->openFile(boardOrFile, reading);
            } else {
                opener_->openText(boardOrFile, reading);
            }
        } else if (reading.shape || reading.goal) {
            const Board& current = session_.current.goal();
            const Shape shape =
                reading.shape.value_or(shapeOfGoal(reading.goal.value_or("")).value_or(current.shape()));
            boardBar_->deal(reading.goal ? readGoal(*reading.goal, shape) : goalOnShape(current, shape));
        }
    } catch (const InputError& error) {
        session_.complain(sentence(error));
    }
}

QList<Page*> MainWindow::pages() const {
    return {play_, compare_, tree_, experiment_, editor_};
}

Page& MainWindow::pageOnShow() const {
    return *pages()[pages_->currentIndex()];
}

void MainWindow::showPage(QWidget* page) {
    tabs_->setCurrentIndex(pages_->indexOf(page));
}

void MainWindow::followTabs() {
    pages_->setCurrentIndex(tabs_->currentIndex());
    // Play alone can be narrow. For any other page the window grows back to what that needs.
    constexpr int narrowest = 440;
    constexpr int narrowestWithTabs = 900;
    const bool playing = pages_->currentWidget() == play_;
    for (int index = 0; index < pages_->count(); ++index) {
        const QSizePolicy::Policy policy =
            index == pages_->currentIndex() ? QSizePolicy::Preferred : QSizePolicy::Ignored;
        pages_->widget(index)->setSizePolicy(policy, QSizePolicy::Preferred);
    }
    if (!playing && tabs_->isHidden()) {
        resize(std::max(width(), lineHeight() * 60), height());
    }
    setMinimumWidth(playing ? narrowest : narrowestWithTabs);
    fitWidth();
    if (!tabs_->hasFocus()) { // unless the user is choosing a page with the arrow keys
        pages_->currentWidget()->setFocus();
    }
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    QMainWindow::resizeEvent(event);
    fitWidth();
}

void MainWindow::fitWidth() {
    const bool narrow = pages_->currentWidget() == play_ && width() < lineHeight() * 55;
    tabs_->setVisible(!narrow);
    boardBar_->setNarrow(narrow);
    boardBar_->setCrowded(width() < lineHeight() * 66);
    play_->setNarrow(narrow);
}

void MainWindow::connectNotices() {
    connect(tabs_, &QTabBar::currentChanged, notices_, &Notices::hideMessage);
    connect(lessonBar_, &LessonBar::pageWanted, notices_, &Notices::hideMessage);
    for (const Page* page : pages()) {
        connect(page, &Page::movedOn, notices_, &Notices::hideMessage);
    }
}

void MainWindow::connectOpener() {
    connect(opener_, &Opener::movesPasted, this, &MainWindow::askToReplay);
    connect(opener_, &Opener::photoOpened, this, [this](const Photo& photo) {
        notices_->hideMessage();
        boardBar_->enterFrom(photo);
    });
    connect(opener_, &Opener::scriptOpened, this, [this](const QString& path) {
        showPage(editor_);
        editor_->openScript(path);
    });
    connect(opener_, &Opener::valuesOpened, this, [this](const QString& path) {
        showPage(editor_);
        editor_->openValues(path);
    });
    connect(opener_, &Opener::folderOpened, this, &MainWindow::openChecker);
    connect(opener_, &Opener::lessonOpened, lessonBar_, &LessonBar::open);
    const auto experiment = [this](const std::shared_ptr<const BoardList>& boards, const QString& path) {
        showPage(experiment_);
        experiment_->useBoards(boards, path);
    };
    connect(opener_, &Opener::boardsOpened, this, experiment);
}

void MainWindow::askToReplay(const QString& text) {
    const Puzzle puzzle = session_.current.game().puzzle();
    auto* dialog = new MovesDialog(this, puzzle, text);
    connect(dialog, &MovesDialog::replayChosen, this,
            [this, puzzle](const Path& moves) { replay({puzzle, moves}); });
    connect(dialog, &MovesDialog::scrambleChosen, this,
            [this](const Puzzle& scrambled) { session_.current.start(scrambled); });
    dialog->open();
}

void MainWindow::replay(const event::Replay& replay) {
    showPage(play_);
    session_.current.apply(replay);
}

void MainWindow::openRecords() {
    recordsReader_.start([warn = session_.warner()](const Job::Link& /*link*/) { return readRecords(warn); },
                         [this](Records records) {
                             showRecords(this, std::move(records), [this](const GameLog::Entry& entry) {
                                 replay({*entry.puzzle, entry.path, true});
                             });
                         });
}

void MainWindow::openChecker(const QString& path) {
    if (checker_ == nullptr) {
        checker_ = new CheckDialog(this, session_);
        connect(checker_, &CheckDialog::showWanted, this, [this](const Verdict& verdict) {
            if (verdict.trace) {
                showPage(tree_);
                tree_->showTrace(verdict);
            } else {
                showPage(play_);
                play_->showMoves(*verdict.puzzle, verdict.moves);
                if (verdict.fault &&
                    verdict.fault != Verdict::Fault::NotShortest) { // for which there is the review
                    session_.inform(withRowsWhole(verdict.says));
                }
            }
        });
        connect(checker_, &CheckDialog::raceWanted, this, [this](const Verdict& verdict) {
            showPage(compare_);
            compare_->raceWith(verdict);
        });
    }
    checker_->open();
    if (!path.isEmpty()) {
        checker_->openPaths({path});
    }
}

/// Esc stops whatever runs. With nothing to stop, it leaves presentation mode.
void MainWindow::stopWork() {
    const QList<Job*> jobs = findChildren<Job*>();
    if (std::ranges::any_of(jobs, &Job::running)) {
        std::ranges::for_each(jobs, &Job::stop);
    } else if (isFullScreen()) {
        styler_.setPresenting(false);
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    const auto closeAgain = [this] {
        QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
    };
    if (lessonBar_->modified()) {
        event->ignore();
        lessonBar_->settleChanges(closeAgain);
        return;
    }
    if (!quitUnsaved_ && !session_.saveNow()) {
        event->ignore();
        confirm(this, tr("Your latest work cannot be saved. Quit all the same?"), tr("Quit"),
                [this, closeAgain] {
                    quitUnsaved_ = true;
                    closeAgain();
                });
        return;
    }
    std::ranges::for_each(findChildren<Job*>(), &Job::cancel);
    lastSetups_->save();
    session_.settings.set(setting::geometry, saveGeometry());
    session_.settings.set(setting::page, tabs_->currentIndex());
}

void MainWindow::showEvent(QShowEvent* /*event*/) {
    windowHandle()->installEventFilter(this);
}

void MainWindow::changeEvent(QEvent* event) {
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::WindowStateChange) {
        pauseWhileUnseen();
        lessonBar_->setPresenting(isFullScreen());
    }
}

/// Wayland tells a window nothing of being minimised, but does stop showing it.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (watched == windowHandle() && event->type() == QEvent::Expose) {
        pauseWhileUnseen();
    }
    return QMainWindow::eventFilter(watched, event);
}

void MainWindow::pauseWhileUnseen() {
    const bool seen = !isMinimized() && windowHandle() != nullptr && windowHandle()->isExposed();
    if (!seen && session_.current.model().state().clockSince) {
        pausedWhileUnseen_ = true;
        session_.current.apply(event::Pause{true});
    } else if (seen && std::exchange(pausedWhileUnseen_, false)) {
        session_.current.apply(event::Pause{false});
    }
}

void MainWindow::customEvent(QEvent* event) {
    if (auto* failure = dynamic_cast<JobFailure*>(event)) {
        failure->accept();
        session_.complain(failure->message);
    }
}

} // namespace slidestar::ui
