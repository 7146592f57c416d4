#include "core/text/row_scanner.h"

#include "core/text/goal_text.h"
#include "core/text/line_parts.h"
#include "core/text/line_splitter.h"

#include <utility>

namespace slidestar {

namespace {

constexpr std::string_view bracketsAndBreaks = "[({])}#\n";

} // namespace

const Row* RowScanner::peek(std::size_t ahead) {
    // A row in brackets waits for the next, since a closing bracket may yet mark it as a board's last.
    while (rows_.size() <= ahead + (inBrackets_ ? 1 : 0) && !rest_.empty() && !fault_) {
        try {
            inBrackets_ ? scanInBrackets() : scanLine();
        } catch (const Refusal& fault) {
            fault_ = fault;
        }
    }
    if (fault_) {
        throw Refusal(*fault_);
    }
    if (rest_.empty() && !brackets_.empty()) {
        throw Refusal(line_, unclosedBracket);
    }
    if (rows_.empty() && heading_ && !(anyRow_ && isEndMark(heading_->text))) {
        refuseHeading();
    }
    if (rows_.empty() && endComesNext_ && endWasLabel_) {
        throw Refusal(line_, R"("end" could close each board, or head a goal; write "goal" above a goal)");
    }
    return ahead < rows_.size() ? &rows_[ahead] : nullptr;
}

void RowScanner::scanLine() {
    ++line_;
    const std::string_view restAtLine = rest_;
    const std::string_view whole = withoutComment(takeLine(rest_).substr(0, longestLine));
    const std::string_view text = withoutNumbering(withoutLabels(whole));
    if (text.size() < whole.size() && isRule(text)) { // a label alone
        if (heading_ && (heading_->suspect || isEndMark(whole))) {
            refuseHeading();
        }
        heading_ = {trimmed(whole), line_, false};
    } else if (trimmed(text) == "-" && takesForBlank()) {
        addRows(text);
    } else if (isRule(text)) {
        gap_ = gap_ || !holdsAny(text, "+-=|");
    } else if (const std::size_t bracket = findBoardBracket(text, spelling_); bracket != none) {
        noteLabel(text.substr(0, bracket), true);
        rest_ = restAtLine.substr(static_cast<std::size_t>(&text[bracket] - restAtLine.data()));
        inBrackets_ = true;
    } else if (!text.starts_with("sep=")) { // a spreadsheet's note of its separator
        scanTiles(text);
    }
    if (whole.size() == longestLine && !inBrackets_) {
        throw Refusal(line_, lineTooLong);
    }
}

/// A comment that is only a label, such as "# goal", counts as one.
std::string_view RowScanner::withoutComment(std::string_view line) {
    const std::size_t hash = line.find('#');
    if (hash == none) {
        return line;
    }
    const std::string_view comment = line.substr(hash);
    for (const std::string_view error :
         {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}) {
        if (comment.starts_with(error)) {
            throw Refusal(line_, error, " is a spreadsheet's error, not a tile");
        }
    }
    if (roleOf(comment) != Role::None && !inBrackets_) {
        noteLabel(comment.substr(1), false);
    } else if (hashCouldBeBlank(line, hash, spelling_)) {
        return takesForBlank() ? line : line.substr(0, hash);
    } else if (std::exchange(endComesNext_, false)) { // that "end" closed a board, since this heads the next
        role_ = Role::None;
    }
    return line.substr(0, hash);
}

/// For a mark that is mostly passed over, but here could be the blank.
bool RowScanner::takesForBlank() {
    otherSpellings_.insert(Spelling::MarkIsBlank);
    return spelling_ != Spelling::Plain && spelling_ != Spelling::SpaceIsBlank;
}

/// Takes labels off the front: any words up to = or :, and without those the words that name a role.
std::string_view RowScanner::withoutLabels(std::string_view text) {
    std::size_t mark = findLabelMark(text);
    // Of "Input: board = ...", the last is the label.
    while (mark < 200) {
        const std::size_t next = findLabelMark(text.substr(mark + 1));
        if (next == none || digitsIn(text.substr(mark, next)) > 2) {
            break;
        }
        mark += 1 + next;
    }
    const std::string_view label = text.substr(0, mark != none ? mark : text.find_first_of("0123456789[({"));
    const std::string_view rest = text.substr(label.size() + (mark != none ? 1 : 0));
    const bool declaration = mark != none && text[mark] == '=';
    const bool namesRole = roleOf(label, declaration) != Role::None || (anyRow_ && mentionsGoal(label));
    // "Puzzle 100" and "Moves: 12" are titles.
    const bool headsTiles =
        mark != none ? isLabelled(rest, spelling_) || (mentionsGoal(label) && !isTitle(rest, spelling_))
                     : namesRole && isLabelled(rest, spelling_) &&
                           (tilesIn(rest) > 2 || digitsIn(rest) > 8 || mentionsGoal(label));
    if (isRule(rest) ? !namesRole : !headsTiles) {
        return text;
    }
    noteLabel(label, declaration);
    return rest;
}

void RowScanner::noteLabel(std::string_view label, bool declaration) {
    // Before the first board, words such as "Reach the goal" are only a title.
    if (const Role role = roleOf(label, declaration);
        role != Role::None || (anyRow_ && mentionsGoal(label))) {
        role_ = role == Role::None ? Role::Goal : role;
        endComesNext_ = isEndMark(label);
    }
    for (const std::string_view word : splitAt(label, anySeparator)) {
        namedShape_ = holdsAny(word, "x") && shapeIn(word) ? shapeIn(word) : namedShape_;
    }
}

void RowScanner::passTitle(std::string_view text) {
    if (heading_ && heading_->suspect) {
        refuseHeading();
    }
    noteLabel(text, false);
    heading_ = {text, line_, anyRow_ && !gap_ && !titled_ && role_ == Role::None};
    titled_ = titled_ || !anyRow_;
    gap_ = true;
}

void RowScanner::refuseHeading() const {
    throw Refusal(heading_->line, excerpt(heading_->text), " is not a row of tiles", formThatWorks);
}

/// "x5" or "ab0" is a row rather than a title, beside a row of its own length.
bool RowScanner::isCompactRow(std::string_view word) const {
    const std::string_view below = trimmed(rest_.substr(0, rest_.substr(0, 40).find('\n')));
    return compactValues(word, spelling_) &&
           ((!gap_ && word.size() == lastWordLength_) ||
            (word.size() == below.size() && digitsIn(below) > 0 && !holdsAny(below, anySeparator)));
}

void RowScanner::scanTiles(std::string_view text) {
    std::string_view board = text;
    const std::string_view goal = takeGoal(board);
    const std::optional<Shape> shape = takeGameIdShape(board, line_);
    if (!goal.empty() && isRule(board) && roleOf(text) == Role::None) {
        throw Refusal(line_,
                      "a goal's name must follow its board on the same line, as in: 1 2/0 3 goal spiral");
    }
    if ((isTitle(board, spelling_) && !isCompactRow(trimmed(board))) || isRule(board)) {
        passTitle(trimmed(text));
        return;
    }
    const std::size_t first = rows_.size();
    addRows(board);
    if (rows_.size() > first) {
        rows_[first].shape = shape ? shape : rows_[first].shape;
        rows_[first].opens = rows_[first].opens || shape.has_value();
        rows_.back().goal = goal;
        rows_.back().closes = rows_.back().closes || shape || !goal.empty();
    }
}

void RowScanner::addRows(std::string_view text) {
    if (const std::string_view inner = trimmed(text, " \t-"); inner.find('-') != none) {
        otherSpellings_.insert(Spelling::DashDivides);
    } else if (std::ranges::count(inner, ' ') == 1) {
        otherSpellings_.insert(Spelling::SpaceIsBlank);
    }
    std::vector<Row> rows = splitLine(text, line_, spelling_);
    if (rows.empty()) {
        return;
    }
    if (heading_ && heading_->suspect) {
        refuseHeading();
    }
    Row& first = rows.front();
    first.afterGap = std::exchange(gap_, false);
    first.role = std::exchange(role_, Role::None);
    first.opens = first.opens || (first.role == Role::Goal && heading_);
    endWasLabel_ = std::exchange(endComesNext_, false) || endWasLabel_;
    if (const std::optional<Shape> named = std::exchange(namedShape_, {});
        named && std::cmp_equal(std::max(first.values.size(), first.word.size()), named->cells())) {
        first.shape = named;
    }
    heading_.reset();
    anyRow_ = true;
    lastWordLength_ = rows.back().word.size();
    std::ranges::move(rows, std::back_inserter(rows_));
}

/// Reads one step: a bracket that holds brackets, an innermost group, or what lies between them.
void RowScanner::scanInBrackets() {
    constexpr std::size_t deepest = 5;
    std::size_t length = 1;
    if (opening.find(rest_.front()) != none) {
        if (brackets_.size() == deepest) {
            throw Refusal(line_, "too many opening brackets: a list of boards needs three at most");
        }
        const std::size_t following = rest_.substr(0, longestLine).find_first_of("[({])}", 1);
        if (following == none && rest_.size() > longestLine) {
            throw Refusal(line_, "too many numbers for one bracket: the limit is 10x10");
        }
        if (following != none && closing.find(rest_[following]) != none) {
            scanGroup(following - 1);
            length = following + 1;
        } else {
            brackets_.push_back(0);
        }
    } else if (closing.find(rest_.front()) != none) {
        if (brackets_.back() > 0) {
            rows_.back().closes = true;
        }
        brackets_.pop_back();
    } else if (rest_.front() == '\n') {
        ++line_;
    } else if (rest_.front() == '#') {
        length = rest_.find('\n');
    } else {
        length = rest_.find_first_of(bracketsAndBreaks);
        const std::string_view words = rest_.substr(0, length);
        if (tilesIn(words) > 0) {
            throw Refusal(line_, excerpt(trimmed(words, " \t,;")), " stands outside the rows' brackets",
                          formThatWorks);
        }
        noteLabel(trimmed(words, " \t,;=:"), true);
    }
    rest_.remove_prefix(std::min(length, rest_.size()));
    if (brackets_.empty()) {
        scanAfterBrackets();
    }
}

/// An innermost pair of brackets is one line of tiles, however many lines it is written on.
void RowScanner::scanGroup(std::size_t length) {
    std::string_view group = rest_.substr(1, length);
    const std::size_t first = rows_.size();
    if (group.find('\n') == none) {
        addRows(group);
    } else {
        std::string joined;
        while (!group.empty()) {
            joined.append(trimmed(withoutComment(takeLine(group)))).push_back(' ');
        }
        addRows(joined);
        line_ += std::ranges::count(rest_.substr(1, length), '\n');
    }
    if (rows_.size() > first && !brackets_.empty() && brackets_.back()++ == 0) {
        rows_[first].opens = true;
    }
}

/// The rest of the line may hold more brackets, a goal, or any words and punctuation.
void RowScanner::scanAfterBrackets() {
    const std::size_t next = std::min(rest_.find_first_of("[({#\n"), rest_.size());
    inBrackets_ = next < rest_.size() && opening.find(rest_[next]) != none;
    std::string_view words = rest_.substr(0, next);
    const std::string_view goal = inBrackets_ ? std::string_view() : takeGoal(words);
    if (holdsAny(words, closing) || (tilesIn(words) > 0 && !isTitle(words, spelling_))) {
        throw Refusal(line_, excerpt(trimmed(words)), " follows the last bracket");
    }
    if (inBrackets_) {
        noteLabel(trimmed(words, " \t,;=:"), true);
        rest_.remove_prefix(next);
        return;
    }
    takeLine(rest_);
    if (!goal.empty() && !rows_.empty()) {
        rows_.back().goal = goal;
    }
}

} // namespace slidestar
