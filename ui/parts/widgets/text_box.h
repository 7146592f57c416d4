#pragma once

#include <QPlainTextEdit>

namespace slidestar::ui {

/// A box for typed or pasted text of any length. Laying out a very long text would take minutes, so such a
/// text is held aside, and only its two ends are shown. It can then be changed at its end, or selected whole.
class TextBox : public QPlainTextEdit {
    Q_OBJECT

public:
    TextBox();

    [[nodiscard]] QString text() const { return isAbridged() ? whole_ : toPlainText(); }
    void setText(const QString& text);

protected:
    [[nodiscard]] QMimeData* createMimeDataFromSelection() const override;
    void insertFromMimeData(const QMimeData* source) override;
    void keyPressEvent(QKeyEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;

private:
    [[nodiscard]] bool isAbridged() const { return !whole_.isEmpty() && toPlainText() == abridged_; }
    /// Whether an edit would go to the end of a text that is held aside.
    [[nodiscard]] bool appends() const { return isAbridged() && !textCursor().hasSelection(); }

    QString whole_;
    QString abridged_;
};

} // namespace slidestar::ui
