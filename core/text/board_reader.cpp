#include "core/text/board_reader.h"

#include "core/text/assembly.h"
#include "core/text/decoding.h"
#include "core/text/fields.h"
#include "core/text/goal_text.h"
#include "core/text/scramble.h"

namespace slidestar {

namespace {

/// Throws a Refusal that names both readings, unless they are the same.
void requireSame(const BoardList& one, const BoardList& other, Spelling ofOther) {
    const auto entryAt = [](const BoardList& boards, std::size_t index) -> std::string {
        if (index >= boards.size()) {
            return "no further board";
        }
        const BoardList::Entry entry = boards[index];
        return entry.goal ? toText(Puzzle(entry.board, *entry.goal)) : toText(entry.board);
    };
    std::size_t index = 0;
    while (index < std::min(one.size(), other.size()) && one[index].board == other[index].board &&
           one[index].goal == other[index].goal) {
        ++index;
    }
    if (index == std::max(one.size(), other.size())) {
        return;
    }
    constexpr std::array marks{"", "the mark", "-", "the space", "a letter"};
    throw Refusal(
        (index < one.size() ? one : other)[index].line, "this has two readings: ", entryAt(one, index),
        ", or ", entryAt(other, index), " if ", marks[static_cast<std::size_t>(ofOther)],
        ofOther == Spelling::DashDivides ? " divides tiles" : " is the blank", ". Write the blank as 0");
}

/// Whether a fault found in this spelling may be the one that the writer made. Any line of words would fail
/// as letters, and any pair of numbers with a blank between them.
bool mayBeMeant(Spelling spelling, std::string_view text) {
    const auto bothLetters = [](char first, char second) { return isLetter(first) && isLetter(second); };
    if (spelling == Spelling::LettersAreTiles) {
        return std::ranges::adjacent_find(text, bothLetters) == text.end() && !text.starts_with('#');
    }
    return spelling != Spelling::SpaceIsBlank && std::ranges::any_of(text, isDigit);
}

/// Reads the text in every spelling that applies to it. If none gives boards, the fault named is that of the
/// one that came furthest.
BoardList readInEachSpelling(std::string_view text, std::optional<Shape> shape, std::size_t firstLine) {
    std::set<Spelling> spellings{Spelling::Plain};
    if (std::ranges::none_of(text, isDigit)) {
        spellings.insert(Spelling::LettersAreTiles);
    }
    std::optional<BoardList> found;
    std::optional<Refusal> refusal;
    for (const Spelling spelling : spellings) { // a set's loop reaches what is added to it meanwhile
        RowScanner rows(text, spelling, firstLine);
        std::optional<BoardList> boards;
        try {
            boards = assembleBoards(rows, shape);
        } catch (const Refusal& fault) {
            if (!refusal || (fault.line() >= refusal->line() && mayBeMeant(spelling, text))) {
                refusal = fault;
            }
        }
        if (boards && !found) {
            found = std::move(boards);
        } else if (boards && (boards->size() <= found->size() ||
                              !rows.otherSpellings().contains(Spelling::MarkIsBlank))) {
            requireSame(*found, *boards, spelling); // beside whole boards, "# 1 2 3" is a comment
        }
        spellings.insert(rows.otherSpellings().upper_bound(spelling), rows.otherSpellings().end());
    }
    if (!found) {
        throw Refusal(*refusal);
    }
    return std::move(*found);
}

void addRecord(BoardList& boards, const BoardFields& fields, std::optional<Shape> shape) {
    const std::optional<Shape> stated = fields.shape();
    const BoardList own = readInEachSpelling(fields.board, shape ? shape : stated, fields.line);
    for (std::size_t index = 0; index < own.size(); ++index) {
        BoardList::Entry entry = own[index];
        if (stated && *stated != entry.board.shape()) {
            throw Refusal(entry.line, "the board is ", toText(entry.board.shape()), ", but its size says ",
                          toText(*stated));
        }
        if (!fields.goal.empty()) {
            if (entry.goal) {
                throw Refusal(entry.line, onlyOneGoal);
            }
            entry.goal = onLine(entry.line, [&] { return readGoal(fields.goal, entry.board.shape()); });
        }
        boards.add(entry);
    }
}

} // namespace

BoardList readBoards(std::string_view bytes, std::optional<Shape> shape, std::string_view goal) {
    boardFileLimit.enforce(bytes.size());
    const std::string text = withPlainPunctuation(decodeText(bytes));
    if (BoardList boards;
        forEachRecord(text, [&](const BoardFields& fields) { addRecord(boards, fields, shape); })) {
        return boards;
    }
    if (std::optional<BoardList> scrambles = readScrambles(text, shape, goal)) {
        return std::move(*scrambles);
    }
    return readInEachSpelling(text, shape, 1);
}

} // namespace slidestar
