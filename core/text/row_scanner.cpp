#include "core/text/row_scanner.h"

#include "core/text/goal_text.h"
#include "core/text/line_splitter.h"

#include <utility>

namespace slidestar {

namespace {

constexpr std::string_view opening = "[({";
constexpr std::string_view closing = "])}";
constexpr std::size_t none = std::string_view::npos;

/// Takes a line off the front, and returns it without its comment.
std::string_view takeLine(std::string_view& text, std::size_t number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    const std::size_t comment = std::min(line.find('#'), line.size());
    for (const std::string_view error :
         {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}) {
        if (line.substr(comment).starts_with(error)) {
            refuseLine(number, error, " is a spreadsheet's error, not a tile");
        }
    }
    return line.substr(0, comment);
}

/// Takes a short label such as "Goal state:" or "goal =" off the front of a line, if it has one and nothing
/// but a board follows.
bool takeGoalLabel(std::string_view& line) {
    const std::size_t mark = line.find_first_of("=:");
    const std::size_t end = std::min(mark != none ? mark : line.find_first_of("0123456789[({"), line.size());
    const std::string_view label = trimmed(line.substr(0, end), " \t\",;");
    const std::string_view rest = line.substr(mark != none ? end + 1 : end);
    constexpr std::size_t longest = 24;
    if (label.empty() || label.size() > longest || !isLetter(label.front()) ||
        std::ranges::count(label, ' ') > 2 || std::ranges::count_if(label, isDigit) > 2 ||
        lowered(label).find("goal") == none || isTitle(rest)) {
        return false;
    }
    line = rest;
    return true;
}

/// Takes "goal ..." off the end of a line, and returns what follows the word.
std::string_view takeGoal(std::string_view& line) {
    constexpr std::string_view word = "goal";
    const auto found = std::ranges::search(line, word, {}, [](char c) { return lowered(c); });
    const auto place = static_cast<std::size_t>(found.begin() - line.begin());
    if (found.empty() || (place > 0 && line[place - 1] != ' ')) {
        return {};
    }
    const std::string_view goal = trimmed(line.substr(place + word.size()), " \t:=\"");
    line = line.substr(0, place);
    return goal;
}

/// A line without a label such as "start =", "Board 2:" or "12." before it.
std::string_view withoutLabel(std::string_view line) {
    const std::size_t first = line.find_first_not_of(" \t\"");
    if (const std::size_t mark = line.find_first_of("=:"); mark != none && isLetter(line[first])) {
        const std::string_view rest = line.substr(mark + 1);
        const bool hasTiles =
            std::ranges::count_if(rest, isDigit) > 2 || trimmed(rest).find_first_of(opening) == 0;
        return hasTiles && !isTitle(rest) && rest.find(':') == none ? rest : line;
    }
    const std::size_t end = line.find_first_not_of("0123456789", first);
    const bool numbered = end > first && end != none && end + 1 < line.size() &&
                          std::string_view(".):").find(line[end]) != none && line[end + 1] == ' ';
    return numbered && std::ranges::count_if(line.substr(end), isDigit) > 2 && line.find('.', end + 1) == none
               ? line.substr(end + 1)
               : line;
}

/// Takes "3x2:" off the front of a Tatham game ID, which names the width first.
std::optional<Shape> takeGameIdShape(std::string_view& line, std::size_t number) {
    const std::size_t colon = line.find(':');
    const std::string size = colon > 20 ? "" : lowered(trimmed(line.substr(0, colon), " \t\""));
    if (size.empty() || !isDigit(size.front()) || size.find('x') == none ||
        size.find_first_not_of("0123456789x") != none) {
        return std::nullopt;
    }
    try {
        const Shape widthFirst = readShape(size);
        line.remove_prefix(colon + 1);
        return Shape(widthFirst.cols(), widthFirst.rows());
    } catch (const InputError& error) {
        refuseLine(number, error.what());
    }
}

} // namespace

Row* RowScanner::peek(std::size_t ahead) {
    // A row inside a literal waits for the next, since a closing bracket may yet mark it as a board's last.
    while (rows_.size() <= ahead + (inLiteral_ ? 1 : 0) && !rest_.empty()) {
        inLiteral_ ? scanLiteral() : scanLine();
    }
    if (rest_.empty() && !brackets_.empty()) {
        refuseLine(line_, "a bracket is never closed");
    }
    if (rows_.empty() && !title_.empty()) {
        refuseLine(titleLine_, excerpt(title_), " is not a row of tiles");
    }
    return ahead < rows_.size() ? &rows_[ahead] : nullptr;
}

Row RowScanner::take() {
    Row row = std::move(rows_.front());
    rows_.pop_front();
    return row;
}

void RowScanner::scanLine() {
    ++line_;
    const std::string_view restAtLine = rest_;
    const std::string_view whole = takeLine(rest_, line_);
    std::string_view text = whole;
    if (takeGoalLabel(text)) {
        goalNext_ = true;
        title_ = trimmed(whole);
        titleLine_ = line_;
    }
    if (isRule(text)) {
        gap_ = gap_ || text.find_first_of("+-=|") == none;
    } else if (!text.starts_with("sep=")) { // a spreadsheet's note of its separator
        scanBoardLine(text, restAtLine);
    }
}

void RowScanner::scanBoardLine(std::string_view text, std::string_view restAtLine) {
    std::string_view board = withoutLabel(text);
    const std::string_view goal = takeGoal(board);
    const std::optional<Shape> shape = takeGameIdShape(board, line_);
    if (!goal.empty() && (isRule(board) || trimmed(lowered(text.substr(0, 12))).starts_with("goal"))) {
        refuseLine(line_, "a goal's name must follow its board on the same line, as in: 1 2/0 3 goal spiral");
    }
    if (const std::size_t bracket = board.find_first_of(opening);
        bracket != none && !shape &&
        (isRule(board.substr(0, bracket)) || trimmed(board.substr(0, bracket)).ends_with("array")) &&
        !isTitle(board.substr(bracket))) {
        rest_ = restAtLine.substr(static_cast<std::size_t>(board.data() - restAtLine.data()) + bracket);
        scanLiteral();
    } else if (isTitle(board) || isRule(board)) {
        passTitle(trimmed(text));
    } else {
        const std::size_t first = rows_.size();
        addRows(board);
        if (rows_.size() > first) {
            rows_[first].shape = shape;
            rows_[first].opens = rows_[first].opens || shape.has_value();
            rows_.back().goal = goal;
            rows_.back().closes = rows_.back().closes || shape || !goal.empty();
        }
    }
}

void RowScanner::passTitle(std::string_view text) {
    // Among the boards, words are more likely a damaged board than a title, unless this file has titles.
    if (anyRow_ && !gap_ && !titled_) {
        refuseLine(line_, excerpt(text), " is not a row of tiles");
    }
    titled_ = titled_ || !anyRow_;
    title_ = text;
    titleLine_ = line_;
    gap_ = true;
}

void RowScanner::addRows(std::string_view text) {
    const std::size_t first = rows_.size();
    splitLine(text, line_, rows_);
    if (rows_.size() > first) {
        rows_[first].afterGap = std::exchange(gap_, false);
        rows_[first].beginsGoal = std::exchange(goalNext_, false);
        rows_[first].opens = rows_[first].opens || rows_[first].beginsGoal;
        anyRow_ = true;
        title_ = {};
    }
}

/// Reads one step of a literal: a bracket that holds brackets, an innermost group, or what lies between them.
void RowScanner::scanLiteral() {
    constexpr std::size_t deepest = 4;
    const char next = rest_.front();
    if (opening.find(next) != none) {
        if (brackets_.size() == deepest) {
            refuseLine(line_, "too many opening brackets: a list of boards needs three at most");
        }
        const std::size_t following = rest_.find_first_of("[({])}", 1);
        if (following != none && closing.find(rest_[following]) != none) {
            const std::size_t first = rows_.size();
            const std::string_view group = takeGroup();
            addRows(group);
            line_ += std::ranges::count(rest_.substr(0, following), '\n');
            rest_.remove_prefix(following + 1);
            if (rows_.size() > first && !brackets_.empty() && brackets_.back()++ == 0) {
                rows_[first].opens = true;
            }
            return endLiteral();
        }
        brackets_.push_back(0);
    } else if (closing.find(next) != none) {
        if (brackets_.back() > 0) {
            rows_.back().closes = true;
        }
        brackets_.pop_back();
    } else if (next == '#') {
        rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()) - 1);
    } else if (next == '\n') {
        ++line_;
    } else if (next != ' ' && next != '\t' && next != ',' && next != ';') {
        refuseLine(line_, excerpt(rest_.substr(0, rest_.find_first_of("\n[({])}"))),
                   " stands outside the rows' brackets");
    }
    rest_.remove_prefix(1);
    endLiteral();
}

/// What is inside the innermost group at the front of the text, as one line.
std::string_view RowScanner::takeGroup() {
    std::string_view group = rest_.substr(1, rest_.find_first_of(closing) - 1);
    if (group.find('\n') == none) {
        return group;
    }
    constexpr std::size_t stillInUse = 64;
    if (joined_.size() > stillInUse) {
        joined_.pop_front();
    }
    std::string& joined = joined_.emplace_back();
    while (!group.empty()) {
        joined.append(trimmed(takeLine(group, line_))).push_back(' ');
    }
    return joined;
}

/// After the last bracket, reads the rest of its line.
void RowScanner::endLiteral() {
    inLiteral_ = !brackets_.empty();
    if (inLiteral_) {
        return;
    }
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t,;\""), rest_.size()));
    if (!rest_.empty() && opening.find(rest_.front()) != none) {
        inLiteral_ = true; // as in (1, 2), (3, 0)
        return;
    }
    std::string_view tail = takeLine(rest_, line_);
    const std::string_view goal = takeGoal(tail);
    if (!isRule(tail)) {
        refuseLine(line_, excerpt(trimmed(tail)), " follows the last bracket");
    }
    if (!goal.empty() && !rows_.empty()) {
        rows_.back().goal = goal;
    }
}

} // namespace slidestar
