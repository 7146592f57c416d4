#pragma once

#include "core/text/board_list.h"
#include "ui/jobs/job.h"
#include "ui/session/session.h"

#include <QMimeData>
#include <QWidget>

namespace slidestar::ui {

/// Works out what was opened, dropped or pasted, and passes it on. What cannot be used changes nothing.
class Opener : public QObject {
    Q_OBJECT

public:
    /// What the command line says about the boards.
    struct Reading {
        std::optional<Shape> shape;
        std::optional<std::string> goal;
    };

    Opener(Session& session, QWidget* window);

    void openFile(const QString& path, const Reading& reading = {});
    void openText(const QString& text, const Reading& reading = {});
    void open(const QMimeData& data);

signals:
    void pictureOpened(const QString& path);
    void scriptOpened(const QString& path);
    void movesPasted(const QString& text);
    void boardsOpened(const std::shared_ptr<const slidestar::BoardList>& boards, const QString& path);

private:
    void read(const QString& path, const QString& text, const Reading& reading);
    void use(const std::shared_ptr<const BoardList>& boards, const QString& path, const Board& goal);

    Session& session_;
    QWidget* window_;
    Job reader_{this};
};

} // namespace slidestar::ui
