#include "ui/parts/widgets/notice.h"

#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

Notice::Notice() : text_(paragraph()), offers_(column({}, 5)) {
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setFocusPolicy(Qt::NoFocus);
    QAction* dismiss = makeAction(tr("Close message"), "close", this, [this] { hide(); });
    setLayout(
        row({{column({text_, offers_}, 6, 4), 1}, column({actionButton(dismiss), Stretch()}, 0)}, 0, 6));
    setProperty("floating", true);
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
    setFixedWidth(lineHeight() * 18);
    show();
    raise();
    announce(message.text);
}

} // namespace slidestar::ui
