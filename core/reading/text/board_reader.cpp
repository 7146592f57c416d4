#include "core/reading/text/board_reader.h"

#include "core/reading/text/accounting.h"
#include "core/reading/text/board_finder.h"
#include "core/reading/text/decoding.h"
#include "core/reading/text/goal_text.h"
#include "core/reading/text/labels.h"
#include "core/reading/text/read_board.h"
#include "core/reading/text/records.h"
#include "core/reading/text/scramble.h"

#include <utility>

namespace slidestar {

namespace {

/// Throws a ParseError that names both readings, unless they are the same.
void requireSame(const BoardList& one, const BoardList& other, Dialect ofOther) {
    const auto entryAt = [](const BoardList& boards, std::size_t index) -> std::string {
        if (index >= boards.size()) {
            return "no further board";
        }
        const BoardList::Entry entry = boards[index];
        return entry.goal ? toText(Puzzle(entry.board, *entry.goal)) : toText(entry.board);
    };
    for (std::size_t index = 0; index < one.size(); ++index) {
        if (index == other.size() || one[index].board != other[index].board ||
            one[index].goal != other[index].goal) {
            throw ParseError(one[index].line, "this has two readings: ", entryAt(one, index), ", or ",
                             entryAt(other, index), " if the ",
                             ofOther == Dialect::SpaceIsBlank ? "space" : "mark",
                             " is the blank. Write the blank as 0");
        }
    }
}

/// Reads the text in the first dialect that gives boards, and in the others too if it may mean something else
/// in them. If none gives boards, the fault named is that of the one that came furthest.
BoardList readInAnyDialect(std::string_view text, std::optional<Shape> shape, std::size_t firstLine) {
    using enum Dialect;
    std::optional<BoardList> found;
    std::optional<ParseError> fault;
    const bool digits = std::ranges::any_of(text, isDigit);
    for (const Dialect dialect : {Plain, MarkIsBlank, DashDivides, SpaceIsBlank}) {
        if ((dialect == MarkIsBlank && !holdsAny(text, "#-")) ||
            (dialect == DashDivides && (found || !holdsAny(text, "-"))) ||
            (dialect == SpaceIsBlank && !digits)) {
            continue;
        }
        Rows rows{Tokenizer(text, dialect, firstLine)};
        std::optional<BoardList> boards;
        try {
            boards = accountFor(rows, shape);
        } catch (const ParseError& error) {
            if (!fault || (error.line() >= fault->line() && dialect != SpaceIsBlank && digits)) {
                fault = error;
            }
            continue;
        }

        // Beside whole boards, a line such as "# 1 2 3" is a comment rather than one more.
        if (!found || (dialect == MarkIsBlank && rows.tokenizer.markInsideLine())) {
            found = std::move(boards);
        } else if (boards->size() <= found->size()) {
            requireSame(*found, *boards, dialect);
        }
        if (!rows.tokenizer.ambiguous()) {
            break;
        }
    }
    if (!found) {
        throw ParseError(*fault);
    }
    return std::move(*found);
}

/// The size that a record states. One number may count sides, cells or tiles, and in each case the board is
/// square.
std::optional<Shape> statedShape(const Record& record) {
    const auto valueOf = [&](std::initializer_list<std::string_view> names) {
        const auto field = std::ranges::find_if(
            record, [&](const RecordField& one) { return isAmong(lowered(one.name), names); });
        return std::string(field == record.end() ? "" : trimmed(field->value));
    };
    const std::string rows = valueOf({"rows", "height", "size"});
    const std::string cols = valueOf({"cols", "columns", "width"});
    return !cols.empty() ? shapeIn(rows + 'x' + cols) : holdsAny(rows, "xX") ? shapeIn(rows) : std::nullopt;
}

/// A second board in a record is the goal if its name says so, and is else named in a note.
void accountForField(BoardList& boards, const RecordField& field, Shape shape) {
    const std::string_view value = trimmed(field.value);
    const std::string name = lowered(field.name);
    const bool solved = name.starts_with("solved") || name.starts_with("desired");
    const bool decimal = trimmed(value, "0123456789") == ".";
    const bool isBoard = (solved || boards.note.empty()) && couldBeBoard(value) && !decimal &&
                         !findBoards(value.substr(0, longestLine - 1), shape).empty();
    if ((isBoard && solved) || (roleOf(field.name) == Role::Goal && !isNull(value))) {
        boards.setLastGoal(onLine(field.line, [&] { return readGoal(value, shape); }), field.line);
    } else if (isBoard) {
        boards.note = concat("line ", field.line, ": passed over the board in ", excerpt(field.name),
                             R"(. If it is the goal, call it "goal")");
    }
}

void addRecord(BoardList& boards, const Record& record, std::optional<Shape> shape) {
    if (isRule(record[0].value)) {
        throw ParseError(record[0].line, "this row has nothing under ", excerpt(record[0].name));
    }
    const std::optional<Shape> stated = statedShape(record);
    const BoardList own = readInAnyDialect(record[0].value, shape ? shape : stated, record[0].line);
    for (std::size_t index = 0; index < own.size(); ++index) {
        const BoardList::Entry entry = own[index];
        if (stated && *stated != entry.board.shape()) {
            throw ParseError(entry.line, "the board is ", toText(entry.board.shape()), ", but its size says ",
                             toText(*stated));
        }
        boards.add(entry);
        for (const RecordField& field : std::span(record).subspan(1)) {
            accountForField(boards, field, entry.board.shape());
        }
    }
    boards.addNote(boards.note.empty() && !own.looksLikePairs ? own.note : "");
}

} // namespace

BoardList readBoards(std::string_view bytes, std::optional<Shape> shape, std::string_view goal) {
    boardFileLimit.enforce(bytes.size());
    const std::string text = withPlainPunctuation(decodeText(bytes));
    if (BoardList boards;
        forEachRecord(text, [&](const Record& record) { addRecord(boards, record, shape); })) {
        return boards;
    }
    if (std::optional<BoardList> scrambles = readScrambles(text, shape, goal)) {
        return std::move(*scrambles);
    }
    return readInAnyDialect(text, shape, 1);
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
