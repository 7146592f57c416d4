#pragma once

#include "ui/text/message.h"

#include <QBoxLayout>
#include <QLabel>

namespace slidestar::ui {

/// Shows a message, with its offers as buttons, until the user closes it. It is made to float over a page, so
/// that it moves nothing.
class Notice : public QFrame {
    Q_OBJECT

public:
    Notice();

    void say(const Message& message);
    [[nodiscard]] QString text() const { return isHidden() ? QString() : text_->text(); }

private:
    QLabel* text_;
    QBoxLayout* offers_;
};

} // namespace slidestar::ui
