#include "core/text/scramble.h"

#include "core/text/goal_text.h"
#include "core/text/move_text.h"
#include "core/text/refusal.h"

namespace slidestar {

namespace {

/// Calls `visit(moves, line)` for each line that has moves, until one has anything else but a comment or a
/// size. Returns whether there were moves and nothing else.
template <class Visit>
bool forEachLineOfMoves(std::string_view text, std::optional<Shape>& shape, Visit visit) {
    bool any = false;
    for (std::size_t number = 1; !text.empty(); ++number) {
        std::string_view line = takeLine(text);
        line = trimmed(line.substr(0, line.find('#')));
        const std::string_view word =
            line.substr(0, std::min<std::size_t>(line.substr(0, 20).find_first_of(" \t:"), 20));
        if (const std::optional<Shape> size = shapeIn(word); size && !any && shape.value_or(*size) == *size) {
            shape = size;
            line = trimmed(line.substr(word.size()), " \t:");
        }
        if (!line.empty()) {
            if (!isMoveList(line)) {
                return false;
            }
            visit(line, number);
            any = true;
        }
    }
    return any;
}

} // namespace

std::optional<BoardList> readScrambles(std::string_view text, std::optional<Shape> shape,
                                       std::string_view goal) {
    std::size_t firstLine = 0;
    std::size_t lines = 0;
    if (!forEachLineOfMoves(text, shape, [&](std::string_view, std::size_t line) {
            firstLine = lines++ == 0 ? line : firstLine;
        })) {
        return std::nullopt;
    }
    shape = shape ? shape : shapeOfGoal(goal);
    if (!shape) {
        throw Refusal(
            firstLine,
            "these are moves, not tiles. To make them on the goal as a scramble, give the size (--size 4x4)");
    }
    const Board solved = readGoal(goal, *shape);

    std::optional<BoardList> apart = BoardList();
    std::optional<Board> together = solved;
    forEachLineOfMoves(text, shape, [&](std::string_view moves, std::size_t line) {
        std::string fault;
        const auto after = [&](const Board& board) -> std::optional<Board> {
            try {
                return board.after(readMoves(moves, board));
            } catch (const InputError& error) {
                fault = error.what();
                return std::nullopt;
            }
        };
        together = together ? after(*together) : std::nullopt;
        if (const std::optional<Board> board = apart ? after(solved) : std::nullopt) {
            apart->add({*board, solved, line});
        } else {
            apart.reset();
        }
        if (!apart && !together) {
            throw Refusal(line, "in the scramble, ", fault);
        }
    });
    if (apart && together && lines > 1) {
        throw Refusal(firstLine, "this has two readings: one scramble on ", lines, " lines, or ", lines,
                      " scrambles. Put one scramble on one line, or each in a file of its own");
    }
    if (!apart) {
        apart.emplace().add({*together, solved, firstLine});
    }
    return apart;
}

} // namespace slidestar
