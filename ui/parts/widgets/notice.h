#pragma once

#include "ui/text/message.h"

#include <QBoxLayout>
#include <QLabel>

namespace slidestar::ui {

/// Shows a message with its offers as buttons. It takes no room while it has nothing to say.
class Notice : public QFrame {
    Q_OBJECT

public:
    /// A horizontal notice is a banner that the user can close.
    explicit Notice(Qt::Orientation orientation);

    void setOffersInRow(bool inRow) {
        offers_->setDirection(inRow ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    }
    void say(const Message& message);
    [[nodiscard]] QString text() const { return isHidden() ? QString() : text_->text(); }

private:
    QLabel* text_;
    QBoxLayout* offers_;
};

} // namespace slidestar::ui
