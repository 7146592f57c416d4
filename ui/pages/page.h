#pragma once

#include "core/classroom/lesson/lesson.h"
#include "ui/jobs/job.h"
#include "ui/parts/widgets/run_button.h"
#include "ui/session/session.h"

#include <QWidget>

namespace slidestar::ui {

class ExportButton;
class Transport;

/// One page of the window. Each has one main job, which its main button starts and stops.
class Page : public QWidget {
    Q_OBJECT

public:
    void pressMainButton() { mainButton_->click(); }
    [[nodiscard]] bool busy() const { return job_.running(); }

    /// What the main button would run. Throws InputError if the choices are not complete.
    [[nodiscard]] Setup setup() const;
    /// What the controls show, which is the same unless a lesson asks for more than they can. Throws
    /// likewise.
    [[nodiscard]] virtual Setup chosen() const = 0;
    /// The first, for a lesson.
    [[nodiscard]] virtual LessonStep step() const { return {.page = kind_, .setup = setup()}; }
    /// Sets the controls to a set-up, but for its board, and is ready to run it. No script runs. Returns the
    /// set-up, with its heuristics as they are listed.
    Setup restore(LessonStep step);
    /// The same with its board. Until a control or the board changes, the page runs exactly that set-up, even
    /// where the controls cannot show it. `command` replaces the usual one on exports, unless it is empty.
    void use(const LessonStep& step, std::string command = {});

    /// That of the topmost view, which may be hidden; null if there is none.
    [[nodiscard]] virtual const ExportButton* exportButton() const = 0;

    // For a clicker. Each returns false if there is nothing left to do here.
    /// Runs, and then steps through what was found.
    bool advance();
    bool retreat();

signals:
    void started();
    void finished();
    /// The user has begun something here, so the last message is out of date.
    void movedOn();

protected:
    Page(Session& session, PageKind kind, const QString& mainTitle);

    /// The main button was pressed.
    virtual void run() = 0;

    /// Sets the controls, and drops any results.
    virtual void choose(const LessonStep& step) = 0;
    /// The page is on show, and its subject is new to it: see CurrentGame::subject().
    virtual void subjectChanged() {}
    /// Whether it tells something of the subject before anything is run, which is help.
    [[nodiscard]] virtual bool revealsSubject() const { return false; }
    /// What plays the page's steps, which may be hidden; null if it has none.
    [[nodiscard]] virtual Transport* transport() const { return nullptr; }

    /// A page calls this whenever a control changes what chosen() gives. It then no longer runs a lesson's
    /// set-up.
    void noteEdit() { given_.reset(); }
    /// Makes an action's key work only while this page is on show, though the action is in the window's
    /// menus.
    void addKey(QAction* action);

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    /// Keys that nothing else wants go to the page's transport.
    void keyPressEvent(QKeyEvent* event) override;

    /// The terminal's command for a set-up that setup() gave.
    [[nodiscard]] std::string commandFor(const Setup& setup) const;
    /// In a lesson, and with a clicker, the lecturer takes each step.
    [[nodiscard]] bool playsByItself() const { return isVisible() && !byClicker_ && !followsLesson(); }
    /// Sets the board and the controls for something that the page shows without its main button.
    void turnTo(const Puzzle& puzzle, const Method& method);
    /// The time limit of a page's searches until the user changes it; 0 is none.
    [[nodiscard]] static int usualSeconds(PageKind kind) {
        return std::array{0, 10, 2, 10, 0}[static_cast<std::size_t>(kind)];
    }
    /// For a page that would search the current board.
    [[nodiscard]] static QString unsolvableText();

    [[nodiscard]] Session& session() const { return session_; }
    [[nodiscard]] Job& job() { return job_; }
    [[nodiscard]] RunButton* mainButton() const { return mainButton_; }

private:
    /// What use() was given.
    struct Given {
        Setup setup;
        /// The board that the page then had.
        Puzzle subject;
        std::string command;
    };

    void noticeSubject();
    [[nodiscard]] bool followsLesson() const;
    [[nodiscard]] bool showsTransport() const;
    void setKeysOn(bool on);

    Session& session_;
    PageKind kind_;
    Job job_{this};
    RunButton* mainButton_;
    QList<QAction*> keys_;
    std::optional<Puzzle> subject_;
    std::optional<Given> given_;
    /// Since the set-up or the game was last replaced.
    bool hasRun_ = false;
    bool byClicker_ = false;
};

} // namespace slidestar::ui
