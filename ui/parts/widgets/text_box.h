#pragma once

#include <QPlainTextEdit>

namespace slidestar::ui {

/// A box for typed or pasted text of any length. Laying out a very long text would take minutes, so such a
/// text is held aside, and only its beginning is shown until the user changes that.
class TextBox : public QPlainTextEdit {
    Q_OBJECT

public:
    TextBox();

    [[nodiscard]] QString text() const { return isAbridged() ? whole_ : toPlainText(); }
    void setText(const QString& text);

protected:
    void insertFromMimeData(const QMimeData* source) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] bool isAbridged() const { return !whole_.isEmpty() && toPlainText() == abridged_; }

    QString whole_;
    QString abridged_;
};

} // namespace slidestar::ui
