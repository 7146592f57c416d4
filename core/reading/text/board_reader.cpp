#include "core/reading/text/board_reader.h"

#include "core/reading/text/between_boards.h"
#include "core/reading/text/board_faults.h"
#include "core/reading/text/board_finder.h"
#include "core/reading/text/damaged_board.h"
#include "core/reading/text/decoding.h"
#include "core/reading/text/goal_text.h"
#include "core/reading/text/move_text.h"
#include "core/reading/text/read_board.h"
#include "core/reading/text/records.h"

#include <utility>

namespace slidestar {

namespace {

constexpr const char* differentCosts = "the boards of one text must all name the same costs, or none";

/// How many of the last numbers above a board give its size: 2 for both sides, as "2 3"; 1 for the side, the
/// cells or the tiles of a square, as "3", "9" or "8" above 3x3; or else 0.
std::size_t numbersOfSize(std::span<const Word> numbers, Shape shape) {
    const int last = numbers.back().value;
    if (numbers.size() >= 2 &&
        std::minmax({numbers.last(2)[0].value, last}) == std::minmax({shape.rows(), shape.cols()})) {
        return 2;
    }
    // Above 2x2, a 3 or a 4 is more likely what is left of a row than a count of tiles or cells.
    const bool counts = shape.rows() > 2 && (last == shape.cells() || last == shape.cells() - 1);
    return shape.rows() == shape.cols() && (last == shape.rows() || counts) ? 1 : 0;
}

/// Takes the boards from the finder, and applies the labels, sizes, goals and costs that stand between them.
class Reader {
public:
    Reader(std::string_view text, std::optional<Shape> shape, std::size_t firstLine)
        : text_(text), wanted_(shape), firstLine_(firstLine), finder_(text, shape, Noise::Little, firstLine) {
        const std::string_view end = trimmed(text.substr(text.size() - std::min(text.size(), longestLabel)));
        endCloses_ = lowered(trimmed(end.substr(end.rfind('\n') + 1), punctuation)) == "end";
    }

    BoardList read() && {
        for (std::optional<Block> block = nextBoard(); block;) {
            const std::optional<Block> next = nextBoard();
            take(*block, next && next->line == block->line);
            block = next;
        }
        finish();
        return std::move(boards_);
    }

private:
    std::optional<Block> nextBoard() {
        const std::optional<Block> block = finder_.next();
        if (block && !block->board) {
            throw faultAt(text_, block->text, block->line, finder_.spelling(), wanted_);
        }
        return block;
    }

    [[nodiscard]] std::size_t lineOf(std::string_view part) const {
        return firstLine_ + lineEndsBefore(text_, part);
    }

    void passOver(std::string_view words) {
        if (!words.empty() && !std::exchange(passedOver_, true)) {
            boards_.addNote(lineOf(words), "passed over ", excerpt(words));
        }
    }

    /// The text from the last board up to `end`.
    [[nodiscard]] std::string_view stretchUpTo(std::size_t end) const {
        const std::size_t begin = last_ ? std::min(end, endIn(text_, last_->text)) : 0;
        return text_.substr(begin, end - begin);
    }

    Between readStretch(std::string_view stretch, bool beforeBoard) {
        Between between =
            readBetween(stretch, {last_.has_value(), beforeBoard, endCloses_}, text_, firstLine_);
        passOver(between.passedOver);
        takeGoalAndCosts(between);
        return between;
    }

    void takeGoalAndCosts(const Between& between) {
        if (const std::string_view name = between.goalName; !name.empty()) {
            const std::optional<Goal> goal = goalNamed(name);
            if (!goal || !last_ || goalAhead_) {
                throw ParseError(lineOf(name),
                                 goal ? "a goal's name must follow its board, as in: 1 2/0 3 goal spiral"
                                      : noSuchGoal(name));
            }
            const std::size_t line = last_->line + lineEndsBefore(last_->text, name);
            add(goalBoard(*goal, last_->board->shape()), true, line,
                !holdsAny(stretchUpTo(placeIn(text_, name)), "\n"));
        }
        if (!between.costs.empty()) {
            const Costs costs = onLine(last_->line, [&] { return Costs(between.costs); });
            if (boardsWithCosts_++ > 0 && costs != boards_.costs) {
                throw ParseError(last_->line, differentCosts);
            }
            boards_.costs = costs;
        }
    }

    /// Adds a board or a goal, as the text before it says. With `sharesLine`, the next begins on its line.
    void take(Block block, bool sharesLine) {
        std::string_view stretch = stretchUpTo(placeIn(text_, block.text));
        if (block.packed) { // A 0x before its characters belongs to the board.
            stretch = stretch.substr(0, stretch.find_last_not_of("0xX") + 1);
        }
        Between between = readStretch(stretch, true);
        std::string_view firstLine = text_.substr(placeIn(text_, block.text), longestLabel);
        firstLine = takeLine(firstLine);
        if (const std::size_t comment = firstLine.find('#'); comment < firstLine.size()) {
            between.role = std::max(between.role, roleOf(firstLine.substr(comment)));
        }
        block.board = cutToSize(block, between);
        if (const std::span size = takeNumbers(block, between.numbers); !size.empty()) {
            block.numberBeside.reset();
            refuseDamagedRows(stretchUpTo(placeIn(text_, size[0].text)), nullptr);
        } else {
            refuseDamagedRows(stretch, &block);
        }
        passOver(block.wordWithin);
        if (block.blank == Blank::LeftOff && !std::exchange(blankLeftOff_, true)) {
            boards_.addNote(lineOf(block.text.substr(block.text.size())),
                            "this row is one short; took its last cell for the blank");
        }
        // A heading above two columns holds until other words come.
        if (std::ranges::any_of(stretch, isLetter)) {
            placeOfGoal_ = between.placeOfGoal;
        }
        const bool second = last_ && last_->line == block.line;
        const bool underHeading = placeOfGoal_ && (sharesLine || second);
        const bool isGoal = underHeading ? placeOfGoal_ == (second ? 1U : 0U) : between.role == Role::Goal;
        add(*block.board, isGoal, block.line, second);
        last_ = block;
        lastLabelled_ = between.role == Role::Start && !sharesLine;
    }

    /// A size cuts a list into rows, or else it must agree with the grid.
    [[nodiscard]] Board cutToSize(const Block& block, const Between& between) const {
        const Shape found = block.board->shape();
        std::optional<Shape> size = between.shape;
        if (const std::span numbers(between.numbers);
            numbers.size() >= 2 && block.isList &&
            !holdsAny(spanning(numbers.last(2)[0].text, numbers.back().text), "\n")) {
            size = size ? size : shapeIn(concat(numbers.last(2)[0].value, 'x', numbers.back().value));
        } else if (!size && between.role == Role::Goal && last_) {
            size = last_->board->shape();
        }
        const Shape shape = block.isList && size && size->cells() == found.cells() ? *size : found;
        if (between.shape.value_or(shape) != shape && !between.shapeInTitle) {
            throw ParseError(block.line, "the size says ", toText(*between.shape), ", but the board is ",
                             toText(shape));
        }
        if (wanted_.value_or(shape) != shape) {
            throw ParseError(block.line, "the board is ", toText(shape), ", but the size asked for is ",
                             toText(*wanted_));
        }
        if (block.isList && shape != size && !wanted_ && shape.rows() != shape.cols()) {
            throw faultAt(text_, block.text, block.line, finder_.spelling(), {});
        }
        return shape == found ? *block.board : Board(shape, block.board->cells());
    }

    /// Numbers above a board are its sides, or its count of tiles or cells; and at the top of the text, the
    /// count of boards. Returns those that are the board's size.
    std::span<const Word> takeNumbers(const Block& block, std::span<const Word> numbers) {
        if (numbers.empty()) {
            return {};
        }
        const Shape shape = block.board->shape();
        const Word& last = numbers.back();
        const std::size_t used = numbersOfSize(numbers, shape);
        const bool above = holdsAny(spanning(last.text, block.text.substr(0, 0)), "\n");
        if (!last_ && above) {
            count_ = numbers.front();
            countIsSize_ = used == numbers.size();
        } else if (used < numbers.size()) {
            passOver(numbers.front().text);
        }
        // At the top, or in a text that gives sizes, a small number is meant for the size.
        if (used == 0 && above && last.value >= minSide && last.value < 2 * maxSide && (!last_ || sized_)) {
            wrongSize_.emplace(lineOf(last.text), last.value, " is neither the size of the ", toText(shape),
                               " board below it, nor the count of boards");
            if (last_ || numbers.size() > 1) {
                refuseDamagedRows(stretchUpTo(placeIn(text_, block.text)), &block);
                throw ParseError(*wrongSize_);
            }
        }
        if (!last_) {
            sized_ = used > 0 && above;
        }
        return numbers.last(used);
    }

    /// Throws if the words right below the last board, or right above `next`, are a damaged row of it.
    void refuseDamagedRows(std::string_view stretch, const Block* next) const {
        const std::string_view words = trimmed(stretch, punctuation);
        const auto refuse = [&](const Block& block, std::string_view row, std::string_view divider) {
            if ((trimmed(divider, " ") == "/" && holdsAny(block.text, "/")) ||
                isDamagedRowOf(block, trimmed(row, " \t\",;|"), finder_.spelling())) {
                Spelling spelling = finder_.spelling();
                spelling.hashIsBlank = spelling.hashIsBlank || holdsAny(row, "#");
                throw faultAt(text_, row, lineOf(row), spelling, wanted_);
            }
        };
        if (last_ && !words.empty()) {
            refuse(*last_, words.substr(0, words.find_first_of(rowMarks)),
                   stretch.substr(0, placeIn(stretch, words)));
        }
        // A lone number above a board is left to takeNumbers(). Above packed rows it may be a row, unless it
        // has one digit or follows ":" or "=".
        const std::size_t mark = words.find_last_of(rowMarks);
        const std::string_view above = trimmed(words.substr(mark + 1));
        const bool isValue = mark < words.size() && holdsAny(words.substr(mark, 1), ":=");
        if (next != nullptr &&
            (digitsIn(above) < std::ssize(above) || (next->packed && above.size() > 1 && !isValue))) {
            refuse(*next, above, stretch.substr(endIn(stretch, words)));
        }
    }

    /// A goal belongs to the board before it or, in a text that begins with a goal, to the board after it.
    void add(const Board& board, bool isGoal, std::size_t line, bool onLineOfLast) {
        goalsComeFirst_ = goalsComeFirst_ || (isGoal && !last_);
        const bool outOfTurn = isGoal == goalAhead_.has_value();
        const bool afterTwoBoards =
            isGoal && !onLineOfLast && boards_.size() > 1 && !boards_[boards_.size() - 2].goal;
        if (goalsComeFirst_ ? outOfTurn : afterTwoBoards) {
            throw ParseError(line, sharedGoal);
        }
        if (!isGoal) {
            boards_.add({board, std::exchange(goalAhead_, {}), line});
        } else if (goalsComeFirst_) {
            goalAhead_ = board;
        } else {
            boards_.setLastGoal(board, line);
        }
    }

    void finish() {
        const std::string_view stretch = stretchUpTo(text_.size());
        const auto lastLine = [&] { return lineOf(trimmed(text_).substr(trimmed(text_).size())); };
        refuseDamagedRows(stretch, nullptr);
        const Between rest = readStretch(stretch, false);
        if (!last_) {
            throw ParseError(lastLine(), "the text ends with no board in it", formThatWorks);
        }
        const auto mentions = [&](std::string_view word) { return !findWord(text_, word).empty(); };
        if (rest.role == Role::Goal ||
            (goalAhead_ && (boards_.size() > 0 || mentions("start") || mentions("initial")))) {
            throw ParseError(lastLine(),
                             goalAhead_ ? "the last goal has no board" : "the text ends before its goal");
        }
        if (goalAhead_) { // A goal alone is the board that was asked for.
            boards_.add({*goalAhead_, {}, last_->line});
        }
        // A list that lost its end, as "[[1,2,3],[4,5,0]" did, may look like a smaller board.
        if (trimmed(text_.substr(0, placeIn(text_, last_->text))).ends_with('[') &&
            std::ranges::count(text_, '[') > std::ranges::count(text_, ']')) {
            throw ParseError(lastLine(), "a bracket is never closed");
        }
        // Korf's lists have a solution's length beside 16 tiles. Beside the only board of any other text, a
        // number as small as a tile, such as the last 5 of "1 2 3 4 5 6 7 0 8 5", is taken for a slip.
        const int cells = last_->board->shape().cells();
        const bool likeKorfs = last_->isList && cells >= 16;
        if (boards_.size() == 1 && last_->numberBeside.value_or(noTile) <= cells && !likeKorfs) {
            throw ParseError(last_->line, "there are too many numbers for a board of ", cells, " cells");
        }
        if (boardsWithCosts_ > 0 && boardsWithCosts_ != boards_.size()) {
            throw ParseError(last_->line, differentCosts);
        }
        judgeCount(rest);
    }

    /// The number at the top of the text is a size, the count of boards or of pairs, or else passed over.
    void judgeCount(const Between& rest) {
        const bool countsBoards = !countIsSize_ && std::cmp_equal(count_.value, boards_.size());
        const bool countsPairs = std::cmp_equal(2 * std::int64_t{count_.value}, boards_.size());
        passOver(countIsSize_ || countsBoards || countsPairs ? "" : count_.text);
        passOver(rest.numbers.empty() ? "" : rest.numbers.front().text);
        if (countsPairs || (!countsBoards && !lastLabelled_)) {
            notePairs(boards_, countsPairs);
        }
        if (wrongSize_ && !countsBoards && !(countsPairs && boards_.looksLikePairs)) {
            throw ParseError(*wrongSize_);
        }
    }

    std::string_view text_;
    std::optional<Shape> wanted_;
    std::size_t firstLine_;
    BoardFinder finder_;
    BoardList boards_;
    std::size_t boardsWithCosts_ = 0;
    /// The last board or goal, and whether it was labelled as a start.
    std::optional<Block> last_;
    bool lastLabelled_ = false;
    /// A goal that waits for its board.
    std::optional<Board> goalAhead_;
    /// Which of two boards side by side is the goal, as the latest heading says.
    std::optional<std::size_t> placeOfGoal_;
    bool goalsComeFirst_ = false;
    /// The last line of the text is END, so that word is no label for a goal.
    bool endCloses_ = false;
    /// The first board has its size above it, so a small number above a later board must be a size too.
    bool sized_ = false;
    /// The number at the top, which is a size or a count of boards. Only the end of the text shows whether it
    /// counts them, so the fault for a number that is no size waits in `wrongSize_`.
    Word count_;
    bool countIsSize_ = false;
    std::optional<ParseError> wrongSize_;
    /// Which notes have been given.
    bool passedOver_ = false;
    bool blankLeftOff_ = false;
};

/// The size that a record states, as "3x4" or in two fields. A lone 9 could be a side or a count of cells, so
/// one number gives no size.
std::optional<Shape> statedShape(const Record& record) {
    const auto valueNamed = [&](std::initializer_list<std::string_view> names) {
        const auto field = std::ranges::find_if(
            record, [&](const RecordField& one) { return isAmong(lowered(one.name), names); });
        return std::string(field == record.end() ? "" : trimmed(field->value));
    };
    const std::string rows = valueNamed({"rows", "height", "size"});
    const std::string cols = valueNamed({"cols", "columns", "width"});
    const std::string size = cols.empty() ? rows : rows + 'x' + cols;
    return holdsAny(size, "xX") ? shapeIn(size) : std::nullopt;
}

/// A second board in a record is the goal if its name says so, and is else named in a note.
void takeField(BoardList& boards, const RecordField& field, Shape shape) {
    const std::string_view value = trimmed(field.value);
    const std::string name = lowered(field.name);
    const bool solved = name.starts_with("solved") || name.starts_with("desired");
    const bool isBoard = (solved || boards.note.empty()) && holdsBoard(value, shape);
    if ((isBoard && solved) || (roleOf(field.name) == Role::Goal && !isAmong(value, {"", "null", "None"}))) {
        boards.setLastGoal(onLine(field.line, [&] { return readGoal(value, shape); }), field.line);
    } else if (isBoard) {
        boards.addNote(field.line, "passed over the board in ", excerpt(field.name),
                       R"(. If it is the goal, call it "goal")");
    }
}

void takeRecord(BoardList& boards, const Record& record, std::optional<Shape> wanted) {
    if (isRule(record[0].value)) {
        throw ParseError(record[0].line, "this row has nothing under ", excerpt(record[0].name));
    }
    const std::optional<Shape> stated = statedShape(record);
    if (stated && wanted.value_or(*stated) != *stated) {
        throw ParseError(record[0].line, "the board is ", toText(*stated), ", but the size asked for is ",
                         toText(*wanted));
    }
    const BoardList own = Reader(record[0].value, wanted ? wanted : stated, record[0].line).read();
    if (boards.size() > 0 && own.costs != boards.costs) {
        throw ParseError(record[0].line, differentCosts);
    }
    boards.costs = own.costs;
    for (std::size_t index = 0; index < own.size(); ++index) {
        const BoardList::Entry entry = own[index];
        boards.add(entry);
        for (const RecordField& field : std::span(record).subspan(1)) {
            takeField(boards, field, entry.board.shape());
        }
    }
    if (boards.note.empty() && !own.looksLikePairs) {
        boards.note = own.note;
    }
}

} // namespace

BoardList readBoards(std::string_view bytes, std::optional<Shape> shape, std::string_view goal) {
    boardFileLimit.enforce(bytes.size());
    const std::string decoded = decodeText(bytes);
    BoardList boards;
    const auto take = [&](const Record& record) { takeRecord(boards, record, shape); };
    if (forEachJsonRecord(decoded, take)) {
        return boards;
    }
    const std::string text = withPlainPunctuation(decoded);
    if (forEachTableRecord(text, take)) {
        return boards;
    }
    std::optional<BoardList> scrambles = readScrambles(text, shape, goal);
    return scrambles ? std::move(*scrambles) : Reader(text, shape, 1).read();
}

Board readBoard(std::string_view text, std::optional<Shape> shape) {
    const BoardList boards = readBoards(text, shape);
    if (boards.size() > 1) {
        throw InputError(
            concat("line ", boards[1].line, ": a second board begins, but only one is expected"));
    }
    return boards[0].board;
}

} // namespace slidestar
