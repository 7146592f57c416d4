#pragma once

#include "ui/session/session.h"

#include <QBoxLayout>

namespace slidestar::ui {

class Notice;

/// The two messages that float over the pages: the latest that the session said, and its warnings.
class Notices : public QObject {
    Q_OBJECT

public:
    Notices(Session& session, QObject* parent);

    /// Puts them in the bottom right corner of whatever it is laid over.
    [[nodiscard]] QLayout* layout() const;
    /// The user has moved on. Warnings stay.
    void hideMessage();

private:
    void showWarnings(const QString& text);

    Notice* warning_;
    Notice* message_;
};

} // namespace slidestar::ui
