#include "core/reading/text/rows.h"

#include "core/puzzle/board.h"

#include <utility>

namespace slidestar {

namespace {

/// A longer line, such as a list of boards in brackets, is read in parts.
constexpr std::size_t longestPart = 16'384;

/// Only the beginning of a line is searched for a label, and a few characters after a #, so that a long line
/// with many such places does not take the square of its length.
constexpr std::size_t labelReach = 60;

bool hasLabel(std::string_view line) {
    line = line.substr(0, labelReach);
    std::string_view word = takeWord(line).text;
    while (!word.empty() && roleOf(word) == Role::None) {
        word = takeWord(line).text;
    }
    return !word.empty();
}

} // namespace

bool isRule(std::string_view line) {
    return trimmed(line, " \t\"+-=|:,;`").empty();
}

std::span<Row> Rows::ahead() {
    constexpr std::size_t enough = 2 * maxCells;
    if (rows_.size() - first_ < enough && !rest_.empty()) {
        drop(0, std::exchange(first_, 0));
        while (rows_.size() < 2 * enough && !rest_.empty()) {
            readLine();
        }
    }
    return std::span(rows_).subspan(first_);
}

void Rows::readLine() {
    std::string_view line = rest_.substr(0, longestPart);
    line = line.substr(0, line.find('\n'));
    if (line.size() == longestPart) {
        line = line.substr(0, std::min(line.find_last_of(")]}"), line.size()) + 1);
    }
    const std::string_view content = withoutComment(line);
    const bool hasComment = content.size() < line.size();
    if (!isRule(content) || trimmed(content) == "-") {
        const std::size_t firstRow = rows_.size();
        readWords(content);
        finishLine(content, firstRow);
    } else if (hasComment) {
        next_.afterHeading = next_.afterHeading || roleOf(line) != Role::None;
    } else if (!holdsAny(line, "+-=|")) {
        next_.afterEmptyLine = true;
        rowGoesOn_ = false;
    }
    rest_.remove_prefix(hasComment ? std::min(rest_.find('\n'), rest_.size()) : line.size());
    if (rest_.starts_with('\n')) {
        rest_.remove_prefix(1);
        ++line_;
    }
}

/// Even where # is the blank, it begins a comment before a word, or before a board with a blank of its own.
std::string_view Rows::withoutComment(std::string_view line) const {
    for (std::size_t hash = line.find('#'); hash < line.size(); hash = line.find('#', hash + 1)) {
        std::string_view rest = line.substr(hash + 1);
        const bool beforeBoard = hash == 0 && (holdsAny(rest, "#") || !findWord(rest, "0").empty());
        rest = rest.substr(0, labelReach);
        const Word next = takeWord(rest, spelling_);
        const bool beforeWord = next.divider == Divider::Space && !next.text.empty() &&
                                next.value == noTile && digitsIn(next.text) < 2;
        if (!spelling_.hashIsBlank || beforeWord || beforeBoard) {
            return line.substr(0, hash);
        }
    }
    return line;
}

void Rows::readWords(std::string_view line) {
    const bool slashed = holdsAny(line, "/");
    for (bool more = true; more;) {
        const Word word = takeWord(line, spelling_);
        if (word.divider == Divider::Mark) {
            addRun(slashed);
            bracketOpened_ =
                holdsAny(word.marksBefore.substr(word.marksBefore.find_last_of(rowMarks), 1), "([{");
            rowGoesOn_ = false;
        }
        // The letters of "g=0" and "h(n) = 4" are names, and so is the number of "Step 12: ".
        const std::string_view after = line.substr(line.starts_with('"') ? 1 : 0);
        const bool isName = word.text.size() == 1 && isLetter(word.text[0]) &&
                            (holdsAny(after.substr(0, 1), ":=(") || after.starts_with(") ="));
        const bool isStep = lineHasWords_ && run_.empty() && word.divider == Divider::Space &&
                            word.text.size() < shortestPackedBoard && after.starts_with(": ");
        if (!word.text.empty() && !isName && !isStep &&
            (word.value != noTile || spelling_.keepsWords || couldBePacked(word.text, spelling_))) {
            run_.push_back(word);
        } else {
            addRun(slashed);
            addWord(word.text);
        }
        more = !word.text.empty() && word.text != "costs"; // The prices that follow that word are no cells.
    }
}

/// The strongest divider of a run ends its rows, if there are weaker ones too: "1 2; 3 0" has two rows, and
/// "1; 2; 3; 0" one. People mix commas with spaces, so those end a row only beside a board that has slashes.
void Rows::addRun(bool slashed) {
    const std::span<const Word> run(run_);
    if (run.empty()) {
        return;
    }
    Divider weakest = Divider::Mark;
    Divider strongest = Divider::None;
    for (const Word& word : run.subspan(1)) {
        weakest = std::min(weakest, word.divider);
        strongest = std::max(strongest, word.divider);
    }
    const bool hasRows = weakest < strongest && (strongest > Divider::Comma || slashed);
    for (std::size_t first = 0, end = 1; end <= run.size(); ++end) {
        if (end == run.size() || (hasRows && run[end].divider == strongest)) {
            rowGoesOn_ = rowGoesOn_ && first == 0;
            addRow(run.subspan(first, end - first));
            first = end;
        }
    }
    run_.clear();
}

/// A word is unpacked if it is long, or if it stands alone or among its like, as in "867 254 301". Among
/// plain numbers, a short one is a word, or a number that is too large.
void Rows::addRow(std::span<const Word> words) {
    const auto isPacked = [&](const Word& word) {
        return word.text.size() > 1 && couldBePacked(word.text, spelling_);
    };
    const auto isLikeFirst = [&](const Word& word) {
        return word.text.size() == words[0].text.size() && isPacked(word);
    };
    const bool allPacked = std::ranges::all_of(words, isLikeFirst);
    bool goesOn = rowGoesOn_ && rows_.back().size() < longestPart;
    for (const Word& word : words) {
        const bool isNumbering = &word == words.data() && words.size() > 2 && word.text.size() > 1 &&
                                 word.text.ends_with('.') &&
                                 !holdsAny(spanning(words[1].text, words[2].text), "."); // "12."
        const bool isDamagedCell = spelling_.keepsWords && words.size() > 2;
        if (allPacked || (word.text.size() > 5 && isPacked(word) && !isDamagedCell)) {
            Row& row = beginRow();
            row.packed = true;
            for (const char& c : charactersOf(word.text)) {
                row.cells.push_back({{&c, 1}, valueOf({&c, 1}, spelling_)});
            }
            goesOn = rowGoesOn_ = false;
        } else if (isNumbering || (word.value == noTile && !spelling_.keepsWords)) {
            addWord(word.text);
            goesOn = false;
        } else {
            (std::exchange(goesOn, true) ? rows_.back() : beginRow())
                .cells.push_back({word.text, word.value});
        }
    }
}

void Rows::addWord(std::string_view word) {
    if (!word.empty()) {
        next_.wordBefore = word;
        lineHasWords_ = true;
        bracketOpened_ = rowGoesOn_ = false;
    }
}

Row& Rows::beginRow() {
    rowGoesOn_ = std::exchange(bracketOpened_, false);
    next_.line = line_;
    if (!spareCells_.empty()) {
        next_.cells = std::move(spareCells_.back());
        spareCells_.pop_back();
    }
    next_.cells.reserve(maxSide);
    return rows_.emplace_back(std::exchange(next_, {}));
}

void Rows::drop(std::size_t first, std::size_t count) {
    const auto begin = rows_.begin() + static_cast<std::ptrdiff_t>(first);
    for (Row& row : std::span(begin, count)) {
        spareCells_.emplace_back(std::move(row.cells)).clear();
    }
    rows_.erase(begin, begin + static_cast<std::ptrdiff_t>(count));
}

/// On a line with words, drops a lone number, as in "Case 12", or a short packed word, as in "year 2013",
/// unless another row touches it. A label keeps the packed word: "start 1203" is a board.
void Rows::finishLine(std::string_view line, std::size_t firstRow) {
    const auto touches = [&](std::size_t index) {
        return index > firstRow && index < rows_.size() && rows_[index].wordBefore.empty();
    };
    for (std::size_t index = rows_.size(); lineHasWords_ && index-- > firstRow;) {
        const Row& row = rows_[index];
        const bool isShort = row.size() == 1 || (row.packed && row.size() < shortestPackedBoard);
        if (isShort && !touches(index) && !touches(index + 1) && (row.size() == 1 || !hasLabel(line))) {
            Row& after = index + 1 < rows_.size() ? rows_[index + 1] : next_;
            after.afterHeading = row.afterHeading;
            after.wordBefore = after.wordBefore.empty() ? row.text() : after.wordBefore;
            drop(index, 1);
            rowGoesOn_ = false;
        }
    }
    for (Row& row : std::span(rows_).subspan(firstRow)) {
        row.amongWords = lineHasWords_;
        row.aloneOnLine = !lineHasWords_ && rows_.size() == firstRow + 1;
    }
    next_.afterHeading = next_.afterHeading || (lineHasWords_ && rows_.size() == firstRow);
    lineHasWords_ = false;
}

} // namespace slidestar
