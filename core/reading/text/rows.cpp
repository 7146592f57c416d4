#include "core/reading/text/rows.h"

#include "core/reading/text/labels.h"
#include "core/reading/text/prose.h"

#include <utility>

namespace slidestar {

const Row* Rows::peek(std::size_t ahead) {
    while ((rows_.size() <= ahead || rowGoesOn_) && !tokenizer.atEnd()) {
        scanLine();
        if (tokenizer.atEnd() && depth_ > 0 && !fault) {
            fault.emplace(line(), unclosedBracket);
        }
    }
    return ahead < rows_.size() ? &rows_[ahead] : nullptr;
}

/// A slash or a bracket ends a row. Two brackets that face the same way stand at the edge of a board.
void Rows::passPunctuation(const Token& token, bool afterCells) {
    constexpr int deepest = 16;
    for (const char& c : token.before) {
        const bool opens = c == '[' || c == '(' || c == '{';
        const bool closes = c == ']' || c == ')' || c == '}';
        rowGoesOn_ = rowGoesOn_ && !opens && !closes && c != '/' && c != ':' && c != '=';
        if (opens && depth_ == deepest && !fault) {
            fault.emplace(token.line, "too many opening brackets: a list of boards needs three at most");
        } else if (closes && depth_ == 0 && afterCells && !fault) {
            fault.emplace(token.line, excerpt({&c, token.text.data() + token.text.size()}),
                          " follows the last bracket");
        }
        if (opens || (closes && depth_ > 0)) {
            next_.opens = std::exchange(lastBracketOpens_, opens) == opens || next_.opens;
            next_.line = opens ? token.line : 0;
            depth_ += opens ? 1 : -1;
        }
    }
}

void Rows::takeComment(std::string_view comment) {
    const std::string_view word = comment.substr(0, comment.find_first_of(" \t\",;"));
    if (isAmong(word, {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}) && !fault) {
        fault.emplace(line(), word, " is a spreadsheet's error, not a tile");
    }
    if (next_.comment.empty() || roleOf(comment) != Role::None) {
        next_.comment = comment;
    }
}

/// `words` is the first of the words since the last cell, if the line has such.
void Rows::addCell(const Token& cell, const Token* words) {
    if (words != nullptr) {
        next_.before = trimmed({words->text.data(), cell.text.data()});
        if (!holdsAny(cell.before, bracketsAndMarks) && roleOfLabel(next_.before, true) == Role::None) {
            next_.stray = (&cell - 1)->text;
        }
    }
    if (!rowGoesOn_) {
        next_.line = next_.line > 0 ? next_.line : cell.line;
        next_.bracketed = depth_ > 0;
        next_.cells.reserve(tokens_.size() <= 32 ? tokens_.size() : 0);
        rows_.push_back(std::exchange(next_, {}));
    }
    rows_.back().cells.emplace_back(cell).beginsRow = !std::exchange(rowGoesOn_, true);
}

void Rows::scanLine() {
    tokenizer.takeLine(tokens_);
    const Token& end = tokens_.back();
    takeComment(end.text);
    next_.afterGap = next_.afterGap || (tokens_.size() == 1 && !holdsAny(end.before, "+-=|[]"));
    const std::string_view mistyped = tokens_.size() > 1 ? markProse(tokens_, depth_, tokenizer) : "";
    const auto afterSlash = [](const Token& token) { return token.isCell() && holdsAny(token.before, "/"); };
    const bool slashed = std::any_of(tokens_.begin() + 1, tokens_.end(), afterSlash);
    next_.opens = next_.opens || slashed;

    const int depthBefore = depth_;
    bool anyCell = false;
    const Token* words = nullptr;
    for (const Token& token : tokens_) {
        passPunctuation(token, anyCell);
        if (token.isCell()) {
            addCell(token, std::exchange(words, nullptr));
            anyCell = true;
        } else if (token.kind == Token::Kind::Word && words == nullptr) {
            words = &token;
            rowGoesOn_ = false;
            const bool setApart =
                holdsAny(token.before, bracketsAndMarks) || holdsAny(token.after, labelMarks);
            if (anyCell && !setApart && roleOf(token.text) == Role::None) {
                rows_.back().stray = token.text;
            }
        }
    }
    rowGoesOn_ = rowGoesOn_ && depth_ > 0 && lastBracketOpens_ && rows_.back().cells.size() <= longestRow;
    next_.opens = next_.opens || slashed;

    if (words != nullptr && anyCell) {
        rows_.back().after = trimmed({words->text.data(), end.text.data()});
    } else if (words != nullptr) {
        next_.before = trimmed({tokens_[0].before.data(), end.text.data()});
        next_.stray = mistyped;
        if (!holdsAny(end.before, "[({") &&
            !holdsAny(next_.before, "=")) { // a title need not close its brackets
            depth_ = std::min(depth_, depthBefore);
        }
        rows_.emplace_back(std::exchange(next_, {.line = depth_ > 0 ? next_.line : 0})).line = end.line;
    }
}

} // namespace slidestar
