#include "ui/pages/editor/code_editor.h"

#include "ui/theme/theme.h"

#include <QFontDatabase>
#include <QPainter>
#include <QRegularExpression>
#include <QTextBlock>

namespace slidestar::ui {

namespace {

QString indentOf(const QString& line) {
    return QRegularExpression(R"(^\s*)").match(line).captured();
}

} // namespace

CodeEditor::CodeEditor() : gutter_(new QWidget(this)), highlighter_(new LuaHighlighter(document())) {
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setLineWrapMode(NoWrap);
    gutter_->installEventFilter(this);
    connect(this, &QPlainTextEdit::updateRequest, gutter_, [this] { gutter_->update(); });
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeEditor::placeGutter);
}

void CodeEditor::replaceText(const QString& text) {
    QTextCursor all(document());
    all.select(QTextCursor::Document);
    all.insertText(text);
    moveCursor(QTextCursor::Start);
}

void CodeEditor::markLine(std::optional<int> line) {
    marked_ = line;
    QList<QTextEdit::ExtraSelection> marks;
    if (const QTextBlock block = document()->findBlockByNumber(line.value_or(0) - 1); block.isValid()) {
        QTextCharFormat tint;
        tint.setBackground(mixed(colors().surface, colors().bad, 0.16));
        tint.setProperty(QTextFormat::FullWidthSelection, true);
        marks.push_back({QTextCursor(block), tint});
    }
    setExtraSelections(marks);
}

bool CodeEditor::event(QEvent* event) {
    const bool handled = QPlainTextEdit::event(event);
    if (event->type() == QEvent::Resize || event->type() == QEvent::FontChange) {
        placeGutter();
    } else if (event->type() == QEvent::StyleChange) {
        const QSignalBlocker quiet(this); // recolouring must not count as an edit
        highlighter_->rehighlight();
        markLine(marked_);
    }
    return handled;
}

bool CodeEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched == gutter_ && event->type() == QEvent::Paint) {
        paintGutter();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

void CodeEditor::keyPressEvent(QKeyEvent* event) {
    const QString before = toPlainText();
    if (event->key() == Qt::Key_Backtab) {
        setTabChangesFocus(true); // the way out by keyboard, since Tab indents
        focusPreviousChild();
        setTabChangesFocus(false);
    } else if (event->key() == Qt::Key_Tab) {
        if (textCursor().hasSelection()) {
            indentSelection();
        } else {
            insertPlainText("  ");
        }
    } else if (event->matches(QKeySequence::InsertParagraphSeparator)) {
        static const QRegularExpression opensBlock(R"(\b(do|then|else|repeat|function\b.*\))\s*$)");
        const QString line = textCursor().block().text().left(textCursor().positionInBlock());
        insertPlainText('\n' + indentOf(line) + (line.contains(opensBlock) ? "  " : ""));
        ensureCursorVisible();
    } else {
        QPlainTextEdit::keyPressEvent(event);
        if (event->text().size() == 1 && (event->text().front().isLetterOrNumber() || event->text() == "_")) {
            alignClosingWord();
        }
    }
    if (toPlainText() != before) {
        emit typed();
    }
}

void CodeEditor::indentSelection() {
    QTextCursor selection = textCursor();
    selection.beginEditBlock();
    for (QTextBlock line = document()->findBlock(selection.selectionStart());
         line.isValid() && line.position() < selection.selectionEnd(); line = line.next()) {
        QTextCursor(line).insertText("  ");
    }
    selection.endEditBlock();
}

/// A line that begins to close a block goes under the line that opened it, and back in if the word turns out
/// to be the beginning of a name.
void CodeEditor::alignClosingWord() {
    static const QRegularExpression closing(
        R"(^(\s*)(?:(end|else|elseif|until)|(?:end|else|elseif|until)\w)$)");
    static const QRegularExpression noCode(R"("[^"]*"|'[^']*'|--.*)");
    static const QRegularExpression opener(R"(\b(function|do|if|repeat)\b)");
    static const QRegularExpression closer(R"(\b(end|until)\b)");
    const QTextBlock typed = textCursor().block();
    const QRegularExpressionMatch word = closing.match(typed.text());
    qsizetype open = 0;
    for (QTextBlock line = typed.previous(); word.hasMatch() && line.isValid(); line = line.previous()) {
        const QString code = line.text().remove(noCode);
        if (open += code.count(opener) - code.count(closer); open > 0) {
            QTextCursor indent(typed);
            indent.joinPreviousEditBlock();
            indent.movePosition(QTextCursor::Right, QTextCursor::KeepAnchor,
                                static_cast<int>(word.capturedLength(1)));
            indent.insertText(indentOf(code) + (word.capturedLength(2) > 0 ? "" : "  "));
            indent.endEditBlock();
            return;
        }
    }
}

void CodeEditor::placeGutter() {
    const int width = fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 99)) + "00");
    setViewportMargins(width, 0, 0, 0);
    setTabStopDistance(fontMetrics().horizontalAdvance("    "));
    gutter_->setGeometry(contentsRect().left(), contentsRect().top(), width, contentsRect().height());
}

void CodeEditor::paintGutter() {
    QPainter painter(gutter_);
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF area = blockBoundingGeometry(block).translated(contentOffset());
        if (area.top() > gutter_->height()) {
            break;
        }
        const int number = block.blockNumber() + 1;
        painter.setPen(number == marked_ ? colors().bad : colors().muted);
        painter.drawText(
            QRectF(0, area.top(), gutter_->width() - fontMetrics().horizontalAdvance('0'), area.height()),
            Qt::AlignRight | Qt::AlignTop, QString::number(number));
    }
}

} // namespace slidestar::ui
