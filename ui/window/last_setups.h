#pragma once

#include "ui/pages/page.h"
#include "ui/session/draft.h"

namespace slidestar::ui {

/// Keeps each page's set-up from one window to the next, as a lesson in the data folder. Those that were
/// saved last take the place of all others.
class LastSetups : public QObject {
    Q_OBJECT

public:
    /// Restores the pages, which are in the order of PageKind.
    LastSetups(Session& session, QList<Page*> pages, QObject* parent);

    /// A page whose choices are not complete keeps the set-up that it had.
    void save();

private:
    QList<Page*> pages_;
    Draft draft_;
    std::map<PageKind, LessonStep> steps_;
};

} // namespace slidestar::ui
