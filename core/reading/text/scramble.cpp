#include "core/reading/text/scramble.h"

#include "core/reading/text/goal_text.h"
#include "core/reading/text/move_text.h"
#include "core/reading/text/parse_error.h"

namespace slidestar {

namespace {

/// A line without its comment, and without a size before its moves, which goes to `size`.
std::string_view takeMovesOfLine(std::string_view& text, std::string_view* size) {
    std::string_view line = takeLine(text);
    line = trimmed(line.substr(0, line.find('#')));
    if (const std::string_view word = line.substr(0, line.find_first_of(" \t:"));
        size != nullptr && shapeIn(word)) {
        *size = word;
        return trimmed(line.substr(word.size()), " \t:");
    }
    return line;
}

} // namespace

std::optional<BoardList> readScrambles(std::string_view text, std::optional<Shape> shape,
                                       std::string_view goal) {
    std::string_view size;
    std::size_t firstLine = 0;
    std::size_t lines = 0;
    for (auto [rest, line] = std::pair(text, std::size_t{1}); !rest.empty(); ++line) {
        if (const std::string_view moves = takeMovesOfLine(rest, lines == 0 ? &size : nullptr);
            isMoveList(moves)) {
            firstLine = lines++ == 0 ? line : firstLine;
        } else if (!moves.empty()) {
            return std::nullopt;
        }
    }
    if (lines == 0 || (shape && !size.empty() && shape != shapeIn(size))) {
        return std::nullopt;
    }
    shape = !size.empty() ? shapeIn(size) : shape ? shape : shapeOfGoal(goal);
    if (!shape) {
        throw ParseError(
            firstLine,
            "these are moves, not tiles. To make them on the goal as a scramble, give the size (--size 4x4)");
    }
    const Board solved = readGoal(goal, *shape);

    std::optional<BoardList> apart = BoardList();
    std::optional<Board> together = solved;
    std::size_t length = 0;
    for (std::size_t line = 1; !text.empty(); ++line) {
        const std::string_view moves = takeMovesOfLine(text, &size);
        std::string fault;
        const auto after = [&](const Board& board) -> std::optional<Board> {
            try {
                const Path path = readMoves(moves, board);
                length += &board == &solved ? 0 : path.size();
                return board.after(path);
            } catch (const InputError& error) {
                fault = error.what();
                return std::nullopt;
            }
        };

        together = together ? after(*together) : std::nullopt;
        if (const std::optional<Board> board = apart ? after(solved) : std::nullopt; !board) {
            apart.reset();
        } else if (!moves.empty()) {
            apart->add({*board, solved, line});
        }
        if (!apart && !together) {
            throw ParseError(line, "in the scramble, ", fault);
        }
    }
    if (size == std::to_string(length)) {
        throw ParseError(firstLine, "this has two readings: a solution of ", size,
                         " moves, which has no board, or a scramble. For a scramble, write the size as ",
                         toText(*shape));
    }
    if (apart && together && lines > 1) {
        throw ParseError(firstLine, "this has two readings: one scramble on ", lines, " lines, or ", lines,
                         " scrambles. Put one scramble on one line, or each in a file of its own");
    }
    if (!apart) {
        apart.emplace().add({*together, solved, firstLine});
    }
    return apart;
}

} // namespace slidestar
