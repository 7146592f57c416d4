#include "core/reading/text/accounting.h"

#include "core/reading/text/goal_text.h"
#include "core/reading/text/grid_fault.h"
#include "core/reading/text/labels.h"
#include "core/reading/text/pairs.h"
#include "core/reading/text/spare_numbers.h"

#include <set>
#include <utility>

namespace slidestar {

namespace {

/// What the text has said since the last board.
struct Preamble {
    Header header;
    Role role = Role::None;
    /// The role comes from the word "end", which may also close a board.
    bool saidEnd = false;
    /// The last line of words, if no cells have followed it.
    Row heading;
    std::optional<Shape> namedShape;
};

class Accountant {
public:
    Accountant(Rows& rows, std::optional<Shape> shape) : rows_(rows), wanted_(shape) {}

    BoardList read() && {
        while (rows_.peek() != nullptr && !rows_.fault) {
            const Row& row = *rows_.peek();
            takeLabels(row);
            rows_.skip(row.cells.empty() ? takeHeading(row) : takeCells(row));
        }
        checkEnd();
        checkCount();
        return std::move(boards_);
    }

private:
    /// One note of each kind is enough.
    void note(std::size_t line, std::string_view kind, std::string_view words = {}) {
        if (noted_.insert(kind).second) {
            boards_.addNote(concat("line ", line, ": ", kind, words.empty() ? "" : ' ' + excerpt(words)));
        }
    }

    void takeLabels(const Row& row) {
        if (above_.saidEnd && !row.comment.empty()) { // that "end" closed a board, since this heads the next
            above_ = {};
        }
        for (const std::string_view words : {trimmed(row.comment, "# "), row.before}) {
            // Before the first board, words such as "Reach the goal" are only a title.
            const Role role = words == row.before ? roleOfLabel(words, last_.has_value()) : roleOf(words);
            if (role != Role::None) {
                above_.role = role;
                above_.saidEnd = isEndMark(words);
            }
        }
        if (const std::optional<Shape> shape = shapeAmong(row.before)) {
            above_.namedShape = shape;
        }
    }

    std::size_t takeHeading(const Row& row) {
        if (!row.stray.empty() || (above_.heading.line > 0 && isEndMark(row.before) && !lastRow_.bracketed)) {
            throw faultOfWords(row.stray.empty() ? above_.heading : row);
        }
        if (lowered(row.before.substr(0, 4)) == "goal" && roleOf(row.before) == Role::None &&
            !placeOfGoal(row.before) && !holdsAny(row.before.substr(row.before.size() - 1), ":=[({")) {
            throw ParseError(
                row.line, "a goal's name must follow its board on the same line, as in: 1 2/0 3 goal spiral");
        }
        // Right below a grid, in a text with no titles, words may be a damaged row.
        titled_ = titled_ || !last_;
        if (!titled_ && !row.afterGap && above_.role == Role::None && !isEndMark(row.before)) {
            note(row.line, "passed over", row.before);
        }
        above_.heading = row;
        return 1;
    }

    /// How a flat list in `row` is cut, if the text says so.
    [[nodiscard]] std::optional<Shape> givenShape(const Row& row) const {
        if (row.before.ends_with(':') && shapeAmong(row.before) && shapeIn(trimmed(row.before, ":"))) {
            return Shape(above_.namedShape->cols(),
                         above_.namedShape->rows()); // a game ID names the width first
        }
        const std::size_t count = row.cells.size() > 1 ? row.cells.size() : row.cells[0].text.size();
        const auto fits = [&](std::optional<Shape> shape) {
            return shape && std::cmp_equal(shape->cells(), count);
        };
        const bool likeLast = fits(last_) && above_.role == Role::Goal && row.line == lastRow_.line;
        return fits(above_.namedShape) ? above_.namedShape : likeLast ? last_ : above_.header.shape;
    }

    /// Returns how many rows it has accounted for.
    std::size_t takeCells(const Row& row) {
        const std::optional<Shape> given = givenShape(row);
        const std::optional<Shape> shape = given ? given : wanted_;
        Finding finding = boardsAt(rows_, 0, shape);
        if (!finding.found() && !given && finding.rows == 1 && row.cells.size() > 4) {
            list_.dropExtras(finding.grids[0], shape, rows_, !last_ && rows_.peek(1) == nullptr);
        }
        if (above_.header.take(rows_, finding, shape)) {
            above_.heading = {};
            return 1;
        }
        if (finding.found()) {
            checkWordsBeside(finding);
            takeBoards(finding);
            return finding.rows;
        }
        // A title such as "Feb" or "A1" could have been hexadecimal tiles.
        const Row* const next = rows_.peek(1);
        const std::string_view words(row.cells.front().text.data(), row.cells.back().after.data());
        const bool alike =
            next != nullptr && next->cells.size() == 1 && next->cells[0].text.size() == words.size();
        if (isLetter(words[0]) && digitsIn(words) <= 1 && row.cells[0].kind == Token::Kind::Packed &&
            !alike) {
            return takeHeading({.line = row.line, .before = words, .afterGap = row.afterGap});
        }
        throw above_.header.likelierFault.value_or(
            faultOf(finding, rows_, shape, above_.header.likelyShape()));
    }

    /// A word may stand beside a board on one line, if that is too large to be there by chance.
    void checkWordsBeside(const Finding& finding) {
        const std::vector<Token>& cells = finding.grids[0].cells;
        for (std::size_t index = 0; index < finding.rows; ++index) {
            const Row& row = *rows_.peek(index);
            if (!row.stray.empty() &&
                (cells.size() < 9 || cells.front().line != cells.back().line || isDigit(row.stray[0]))) {
                throw faultOfWords(row);
            }
            if (!row.stray.empty() || (index > 0 && roleOfLabel(row.before, true) == Role::Goal)) {
                note(row.line, "passed over", row.stray.empty() ? row.before : row.stray);
            }
            if (goalNamedIn(row.after).empty() ? holdsNumber(row.after) : index + 1 < finding.rows) {
                note(row.line, "passed over", row.after);
            }
        }
        if (finding.grids[0].blankLeftOff) {
            note(cells.back().line, "this row is one short; took its last cell for the blank");
        }
    }

    void takeBoards(const Finding& finding) {
        const std::size_t line = rows_.peek()->line;
        const Shape shape = finding.grids[0].board->shape();
        if (const std::optional<std::size_t> others = above_.header.leftOver(shape);
            !others || *others > (last_ ? 0 : 1)) {
            throw above_.header.mismatch(shape, line);
        }
        if (!last_) {
            top_ = above_.header;
        }
        // Of two boards side by side, the heading may call either the goal.
        const auto goalPlace = finding.grids.size() == 2 ? placeOfGoal(above_.heading.before) : std::nullopt;
        for (std::size_t index = 0; index < finding.grids.size(); ++index) {
            const Board& board = *finding.grids[index].board;
            last_ = board.shape();
            if (wanted_ && last_ != wanted_) {
                throw ParseError(line, "the board is ", toText(*last_), ", but the size asked for is ",
                                 toText(*wanted_));
            }
            add(board, goalPlace ? goalPlace == index : above_.role == Role::Goal && index == 0, line);
        }
        const Row& row = *rows_.peek(finding.rows - 1);
        lastRow_ = {.line = row.line, .bracketed = row.bracketed};
        if (const std::string_view goal = goalNamedIn(row.after); !goal.empty()) {
            if (goalAhead_ || lowered(goal).find("goal") != std::string::npos) {
                throw ParseError(row.line, onlyOneGoal);
            }
            boards_.setLastGoal(onLine(row.line, [&] { return readGoal(goal, shape); }), row.line);
        }
        endHeadedGoal_ = endHeadedGoal_ || above_.saidEnd;
        lastLabelled_ = above_.role == Role::Start && finding.grids.size() == 1;
        above_ = {};
    }

    /// A goal belongs to the board before it or, in a text that begins with a goal, to the board after it.
    void add(const Board& board, bool isGoal, std::size_t line) {
        const std::size_t count = boards_.size();
        goalsComeFirst_ = goalsComeFirst_ || (isGoal && count == 0);
        if (isGoal && goalAhead_) {
            throw ParseError(goalAhead_->line, goalWithoutBoard);
        }
        if (goalsComeFirst_ ? !isGoal && !goalAhead_
                            : isGoal && count > 1 && line != lastRow_.line && !boards_[count - 2].goal) {
            throw ParseError(line, sharedGoal);
        }
        if (!isGoal) {
            boards_.add({board, {}, line});
        }
        if (const std::optional<BoardList::Entry> goal = std::exchange(goalAhead_, {})) {
            boards_.setLastGoal(goal->board, goal->line);
        } else if (goalsComeFirst_) {
            goalAhead_ = {board, {}, line};
        } else if (isGoal) {
            boards_.setLastGoal(board, line);
        }
    }

    /// Nothing but an end mark, or the rest of a program, may follow the last board.
    void checkEnd() {
        if (above_.header.line > 0) {
            throw above_.header.likelierFault.value_or(
                ParseError(above_.header.line, "a size is given, but no board follows"));
        }
        if (above_.saidEnd && endHeadedGoal_) {
            throw ParseError(rows_.line(),
                             R"("end" could close each board, or head a goal; write "goal" above a goal)");
        }
        if (const Row& heading = above_.heading; heading.line > 0 && !(last_ && isEndMark(heading.before))) {
            if (!lastRow_.bracketed || roleOf(heading.before) == Role::Goal) {
                throw faultOfWords(heading);
            }
            note(heading.line, "passed over", heading.before);
        }
        if (!last_) {
            throw ParseError(rows_.line(), "the text ends with no board in it", formThatWorks);
        }
        if (goalAhead_ && boards_.size() > 0) {
            throw ParseError(goalAhead_->line, goalWithoutBoard);
        }
        if (goalAhead_) { // a goal alone is the board that was asked for
            boards_.add(*goalAhead_);
        }
    }

    /// A number at the top that is no size counts the boards or their pairs. Above one puzzle and its size,
    /// it may also be a setting, such as a limit.
    void checkCount() {
        const Shape shape = boards_[0].board.shape();
        const std::size_t count = top_.numbers.empty() ? 0 : top_.numbers.front();
        const bool spare = top_.leftOver(shape) == 1U;
        const bool countsBoards = spare && count == boards_.size();
        const bool countsPairs = 2 * count == boards_.size();
        const bool setting = (top_.shape || top_.numbers.size() > 1) && boards_.size() <= 2;
        boards_.addNote(list_.note);
        if (spare && setting && !countsBoards && !countsPairs) {
            note(top_.line, "found no meaning for the number", std::to_string(count));
        }
        if (countsPairs || (!countsBoards && !lastLabelled_)) {
            notePairs(boards_, countsPairs);
        }
        if (spare && !setting && !countsBoards && !(countsPairs && boards_.looksLikePairs)) {
            throw top_.mismatch(shape, boards_[0].line);
        }
    }

    static constexpr const char* goalWithoutBoard =
        "this goal has no board, and a board can have only one goal";

    Rows& rows_;
    std::optional<Shape> wanted_;
    BoardList boards_;
    std::set<std::string_view> noted_;
    Preamble above_;
    /// The first board's header.
    Header top_;
    NumberedList list_;
    std::optional<BoardList::Entry> goalAhead_;
    /// Of the last board: its shape, its last row, and whether it was labelled as a start.
    std::optional<Shape> last_;
    Row lastRow_;
    bool lastLabelled_ = false;
    /// What the text has shown of its habits.
    bool goalsComeFirst_ = false;
    bool titled_ = false;
    bool endHeadedGoal_ = false;
};

} // namespace

BoardList accountFor(Rows& rows, std::optional<Shape> shape) {
    try {
        if (BoardList boards = Accountant(rows, shape).read(); !rows.fault) {
            return boards;
        }
    } catch (const ParseError& error) {
        rows.fault =
            rows.fault.value_or(error); // a bracket out of place is the cause of whatever else is wrong
    }
    throw ParseError(*rows.fault);
}

} // namespace slidestar
