#include "ui/parts/widgets/text_box.h"

#include "ui/text/wording.h"

#include <QMimeData>

namespace slidestar::ui {

namespace {

constexpr qsizetype longestShown = 10'000;

} // namespace

TextBox::TextBox() {
    setTabChangesFocus(true);
    connect(this, &QPlainTextEdit::selectionChanged, this, [this] {
        const QTextCursor cursor = textCursor();
        if (isAbridged() && cursor.hasSelection() && cursor.selectedText().size() < abridged_.size()) {
            selectAll();
        }
    });
}

void TextBox::setText(const QString& text) {
    constexpr qsizetype shownOfEachEnd = 100;
    whole_ = text.size() > longestShown ? text : QString();
    // A document changes some characters, such as the ends of lines, so this is what it will give back.
    abridged_ =
        QTextDocument(tr("%1…\n(%2 characters in all)\n…%3")
                          .arg(text.left(shownOfEachEnd), countText(text.size()), text.right(shownOfEachEnd)))
            .toPlainText();
    setPlainText(whole_.isEmpty() ? text : abridged_);
}

QMimeData* TextBox::createMimeDataFromSelection() const {
    if (!isAbridged()) {
        return QPlainTextEdit::createMimeDataFromSelection();
    }
    auto* copied = new QMimeData;
    copied->setText(whole_);
    return copied;
}

void TextBox::insertFromMimeData(const QMimeData* source) {
    const QString pasted = source->text();
    if (isAbridged()) {
        setText(appends() ? whole_ + pasted : pasted);
    } else if (document()->characterCount() + pasted.size() > longestShown) {
        const QTextCursor cursor = textCursor();
        setText(toPlainText().replace(cursor.selectionStart(),
                                      cursor.selectionEnd() - cursor.selectionStart(), pasted));
    } else {
        QPlainTextEdit::insertFromMimeData(source);
        return;
    }
    moveCursor(QTextCursor::End);
}

void TextBox::keyPressEvent(QKeyEvent* event) {
    if (!appends() || event->matches(QKeySequence::Paste) || event->matches(QKeySequence::SelectAll) ||
        event->matches(QKeySequence::Redo)) {
        QPlainTextEdit::keyPressEvent(event);
        return;
    }
    if (event->key() == Qt::Key_Backspace) {
        setText(whole_.chopped(whole_.back().isLowSurrogate() ? 2 : 1));
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        setText(whole_ + '\n');
    } else if (!event->text().isEmpty() && event->text().front().isPrint()) {
        setText(whole_ + event->text());
    } else {
        event->ignore();
    }
    moveCursor(QTextCursor::End);
}

void TextBox::inputMethodEvent(QInputMethodEvent* event) {
    if (!appends()) {
        QPlainTextEdit::inputMethodEvent(event);
    } else if (!event->commitString().isEmpty()) {
        setText(whole_ + event->commitString());
        moveCursor(QTextCursor::End);
    }
}

} // namespace slidestar::ui
