#include "ui/pages/editor/lua_highlighter.h"

#include "ui/theme/theme.h"

#include <QRegularExpression>

namespace slidestar::ui {

void LuaHighlighter::highlightBlock(const QString& text) {
    static const QRegularExpression token(
        R"((?<long>--\[\[)|(?<comment>--.*)|(?<literal>"(?:\\.|[^"])*+"?|'(?:\\.|[^'])*+'?|\b\d[\w.]*|\b(?:true|false|nil)\b))"
        R"(|\b(?<keyword>and|break|do|else|elseif|end|for|function|goto|if|in|local|not|or|repeat|return|then|until|while)\b)"
        R"(|\b(?<given>board|builtin|math)\b)");
    constexpr int inLongComment = 1;
    const auto paint = [this](qsizetype from, qsizetype to, const QColor& color) {
        setFormat(static_cast<int>(from), static_cast<int>(to - from), color);
    };
    // Returns where the comment ends on this line.
    const auto longComment = [&](qsizetype from) {
        const qsizetype close = text.indexOf("]]", from);
        const qsizetype end = close < 0 ? text.size() : close + 2;
        setCurrentBlockState(close < 0 ? inLongComment : 0);
        paint(from, end, colors().muted);
        return end;
    };

    setCurrentBlockState(0);
    qsizetype place = previousBlockState() == inLongComment ? longComment(0) : 0;
    for (auto match = token.match(text, place); match.hasMatch(); match = token.match(text, place)) {
        if (match.hasCaptured("long")) {
            place = longComment(match.capturedStart());
            continue;
        }
        place = match.capturedEnd();
        paint(match.capturedStart(), place,
              match.hasCaptured("comment")   ? colors().muted
              : match.hasCaptured("literal") ? colors().bad
              : match.hasCaptured("keyword") ? colors().accent
                                             : colors().good);
    }
}

} // namespace slidestar::ui
