#include "ui/parts/widgets/notice.h"

#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"

namespace slidestar::ui {

Notice::Notice(Qt::Orientation orientation)
    : text_(paragraph()), offers_(orientation == Qt::Horizontal ? row({}) : column({}, 5)) {
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setFocusPolicy(Qt::NoFocus);
    if (orientation == Qt::Horizontal) {
        QAction* dismiss = makeAction(tr("Close message"), "close", this, [this] { hide(); });
        setLayout(row({{text_, 1}, offers_, actionButton(dismiss)}));
        layout()->setContentsMargins(12, 4, 4, 4);
    } else {
        setLayout(column({text_, offers_}, 8, 10));
    }
    setRole(this, "info");
    hide();
}

void Notice::say(const Message& message) {
    constexpr std::array roles{"info", "success", "problem"};
    setRole(this, roles[static_cast<std::size_t>(message.kind)]);
    text_->setText(message.text);
    while (const std::unique_ptr<QLayoutItem> item{offers_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater(); // its own click may have led here
    }
    for (const Message::Offer& offer : message.offers) {
        offers_->addWidget(button(offer.title, this, offer.act));
    }
    show();
    announce(message.text);
}

} // namespace slidestar::ui
