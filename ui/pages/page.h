#pragma once

#include "ui/jobs/job.h"
#include "ui/parts/widgets/run_button.h"
#include "ui/session/session.h"

#include <QWidget>

namespace slidestar::ui {

/// One page of the window. Each has one main job, which its main button starts and stops.
class Page : public QWidget {
    Q_OBJECT

public:
    void pressMainButton() { mainButton_->click(); }
    [[nodiscard]] bool busy() const { return job_.running(); }

protected:
    Page(Session& session, const QString& mainTitle);

    /// The main button was pressed.
    virtual void run() = 0;
    /// The page is on show, and its subject is new to it: see CurrentGame::subject().
    virtual void subjectChanged() {}
    /// Whether it tells something of the subject before anything is run, which is help.
    [[nodiscard]] virtual bool revealsSubject() const { return false; }

    void showEvent(QShowEvent* event) override;
    /// Keys that nothing else wants go to the page's transport.
    void keyPressEvent(QKeyEvent* event) override;

    /// For a page that would search the current board.
    [[nodiscard]] static QString unsolvableText();
    [[nodiscard]] Session& session() const { return session_; }
    [[nodiscard]] Job& job() { return job_; }
    [[nodiscard]] RunButton* mainButton() const { return mainButton_; }

private:
    void noticeSubject();

    Session& session_;
    Job job_{this};
    RunButton* mainButton_;
    std::optional<Puzzle> subject_;
};

} // namespace slidestar::ui
