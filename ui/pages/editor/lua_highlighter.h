#pragma once

#include <QSyntaxHighlighter>

namespace slidestar::ui {

/// Colours Lua's keywords, numbers, strings and comments, and the names that a heuristic is given.
class LuaHighlighter : public QSyntaxHighlighter {
    Q_OBJECT

public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString& text) override;
};

} // namespace slidestar::ui
