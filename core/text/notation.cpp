#include "core/text/notation.h"

#include "core/system/strings.h"
#include "core/text/board_reader.h"

namespace slidestar {

Board readBoard(std::string_view text, std::optional<Shape> shape) {
    const BoardList boards = readBoards(text, shape);
    if (boards.size() > 1) {
        throw InputError(
            concat("line ", boards[1].line, ": a second board begins, but only one is expected"));
    }
    return boards[0].board;
}

std::string toText(const Board& board) {
    std::string text;
    for (int cell = 0; cell < board.shape().cells(); ++cell) {
        text += cell == 0 ? "" : board.shape().colOf(cell) == 0 ? "/" : " ";
        text += std::to_string(board.at(cell));
    }
    return text;
}

std::string toText(std::span<const Move> moves) {
    return join(moves, "", [](Move move) { return "UDLR"[static_cast<int>(move)]; });
}

std::string toText(Shape shape) {
    return concat(shape.rows(), 'x', shape.cols());
}

} // namespace slidestar
