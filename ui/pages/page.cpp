#include "ui/pages/page.h"

#include "ui/parts/widgets/transport.h"

#include <QKeyEvent>

namespace slidestar::ui {

Page::Page(Session& session, const QString& mainTitle)
    : session_(session), mainButton_(new RunButton(job_, mainTitle)) {
    connect(mainButton_, &RunButton::requested, this, &Page::run);
    connect(&job_, &Job::failed, &session, &Session::complain);
    connect(&session.current, &CurrentGame::changed, this, &Page::noticeSubject);
}

QString Page::unsolvableText() {
    return tr("This board cannot reach its goal, so there is nothing to search.\nThe Play page offers ways "
              "to mend it.");
}

void Page::showEvent(QShowEvent* /*event*/) {
    noticeSubject();
}

void Page::keyPressEvent(QKeyEvent* event) {
    auto* transport = findChild<Transport*>();
    event->setAccepted(transport != nullptr && transport->isVisible() && transport->obey(event->key()));
}

void Page::noticeSubject() {
    if (isVisible() && revealsSubject()) {
        session_.current.markAssisted();
    }
    if (isVisible() && subject_ != session_.current.subject()) {
        subject_ = session_.current.subject();
        subjectChanged();
    }
}

} // namespace slidestar::ui
