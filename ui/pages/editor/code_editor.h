#pragma once

#include "ui/pages/editor/lua_highlighter.h"

#include <QPlainTextEdit>

namespace slidestar::ui {

/// A text box for Lua, with line numbers and indentation.
class CodeEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    CodeEditor();

    /// Replaces all the text as one step, which Undo takes back.
    void replaceText(const QString& text);
    /// Counts from 1.
    void markLine(std::optional<int> line);

signals:
    /// A key changed the text.
    void typed();

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void indentSelection();
    void alignClosingWord();
    void placeGutter();
    void paintGutter();

    QWidget* gutter_;
    LuaHighlighter* highlighter_;
    std::optional<int> marked_;
};

} // namespace slidestar::ui
