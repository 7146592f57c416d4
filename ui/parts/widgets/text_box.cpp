#include "ui/parts/widgets/text_box.h"

#include "ui/text/wording.h"

#include <QMimeData>

namespace slidestar::ui {

namespace {

constexpr qsizetype longestShown = 10'000;

} // namespace

TextBox::TextBox() {
    setTabChangesFocus(true);
}

void TextBox::setText(const QString& text) {
    whole_ = text.size() > longestShown ? text : QString();
    abridged_ = tr("%1…\n(%2 characters in all)").arg(text.left(200), countText(text.size()));
    setPlainText(whole_.isEmpty() ? text : abridged_);
}

void TextBox::insertFromMimeData(const QMimeData* source) {
    const QString pasted = source->text();
    if (isAbridged()) {
        setText(pasted);
    } else if (document()->characterCount() + pasted.size() > longestShown) {
        const QTextCursor cursor = textCursor();
        setText(toPlainText().replace(cursor.selectionStart(),
                                      cursor.selectionEnd() - cursor.selectionStart(), pasted));
    } else {
        QPlainTextEdit::insertFromMimeData(source);
    }
}

/// What is typed takes the place of all of an abridged text.
void TextBox::keyPressEvent(QKeyEvent* event) {
    if (isAbridged() && !event->text().isEmpty()) {
        selectAll();
    }
    QPlainTextEdit::keyPressEvent(event);
}

} // namespace slidestar::ui
