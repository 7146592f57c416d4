#include "ui/window/notices.h"

#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/notice.h"

namespace slidestar::ui {

Notices::Notices(Session& session, QObject* parent)
    : QObject(parent), warning_(named(new Notice, tr("Warning"))),
      message_(named(new Notice, tr("Message"))) {
    connect(&session, &Session::said, message_, &Notice::say);
    connect(&session.current, &CurrentGame::replaced, this, &Notices::hideMessage);
    connect(&session, &Session::warned, this, [this](const QString& text) {
        if (!warning_->text().contains(text)) {
            showWarnings(warning_->text() + '\n' + text);
        }
    });
    connect(&session.saves, &SaveQueue::recovered, this,
            [this](const QString& text) { showWarnings(warning_->text().remove(text)); });
}

QLayout* Notices::layout() const {
    return row({Stretch(), column({Stretch(), warning_, message_}, 6)}, 0, 14);
}

void Notices::hideMessage() {
    message_->hide();
}

void Notices::showWarnings(const QString& text) {
    warning_->say({Message::Kind::Problem, text.trimmed()});
    warning_->setVisible(!text.trimmed().isEmpty());
}

} // namespace slidestar::ui
