#include "core/puzzle/notation.h"

#include "core/system/numbers.h"
#include "core/system/strings.h"

namespace slidestar {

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

Board parseBoard(std::string_view text) {
    const auto notABoard = [text] { return InputError(concat(excerpt(text), " is not a board")); };
    std::vector<Tile> tiles;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view word = rest.substr(0, rest.find_first_of(" /"));
        const int tile = parseNumber<int>(word).value_or(-1);
        if (tile < 0 || tile >= maxCells || tiles.size() == maxCells) {
            throw notABoard();
        }
        tiles.push_back(static_cast<Tile>(tile));
        rest.remove_prefix(std::min(word.size() + 1, rest.size()));
    }
    const int rows = 1 + static_cast<int>(std::ranges::count(text, '/'));
    const Board board({rows, static_cast<int>(tiles.size()) / rows}, tiles);
    if (toText(board) != text) {
        throw notABoard();
    }
    return board;
}

Path parseMoves(std::string_view text, Board start) {
    const std::string letters = toText(allMoves);
    Path moves;
    moves.reserve(text.size());
    for (const char letter : text) {
        const std::size_t index = letters.find(letter);
        if (index == std::string::npos || !start.allows(allMoves[index])) {
            throw InputError(concat("move ", moves.size() + 1, " is impossible"));
        }
        start = start.after(moves.emplace_back(allMoves[index]));
    }
    return moves;
}

} // namespace slidestar
