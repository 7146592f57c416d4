#include "core/text/move_text.h"

#include "core/puzzle/geometry.h"
#include "core/system/strings.h"
#include "core/text/decoding.h"

namespace slidestar {

namespace {

constexpr std::string_view moveSeparators = " \t\n,;.->[]()\"'";

/// Room for the longest list in words, in UTF-16.
constexpr std::size_t mostBytes = 16 * longestMoveList;

/// The number at the front, capped just above any that is allowed.
std::optional<std::size_t> takeNumber(std::string_view& text) {
    std::optional<std::size_t> number;
    for (; !text.empty() && isDigit(text.front()); text.remove_prefix(1)) {
        number = std::min(number.value_or(0) * 10 + (text.front() - '0'), longestMoveList + 1);
    }
    return number;
}

std::optional<Move> takeDirection(std::string_view& text) {
    for (const Move move : allMoves) {
        if (const std::string name = lowered(moveName(move)); text.starts_with(name.front())) {
            text.remove_prefix(text.starts_with(name) ? name.size() : 1);
            return move;
        }
    }
    return std::nullopt;
}

/// One written move, which may stand for several. Empty if it is not one.
Path takeMoves(std::string_view& text, const Board& board, MoveStyle style) {
    if (style == MoveStyle::TileNumber) {
        const std::size_t tile = takeNumber(text).value_or(0);
        return tile < board.cells().size() ? runFrom(board, board.cellOf(static_cast<Tile>(tile))) : Path();
    }
    Path moves;
    if (const std::optional<Move> move = takeDirection(text)) {
        moves.assign(std::min<std::size_t>(takeNumber(text).value_or(1), maxSide),
                     style == MoveStyle::BlankDirection ? opposite(*move) : *move);
    }
    return moves;
}

} // namespace

const char* moveName(Move move) {
    constexpr std::array names{translatable("core", "Up"), translatable("core", "Down"),
                               translatable("core", "Left"), translatable("core", "Right")};
    return names[static_cast<std::size_t>(move)];
}

std::string spellMoves(const Board& start, std::span<const Move> moves, MoveStyle style) {
    Board board = start;
    return join(moves, " ", [&](Move move) {
        const int blank = board.blank();
        board = board.after(move);
        return style == MoveStyle::TileNumber
                   ? std::to_string(board.at(blank))
                   : std::string(1, moveName(style == MoveStyle::BlankDirection ? opposite(move) : move)[0]);
    });
}

bool isMoveList(std::string_view text) {
    const std::string plain = lowered(text.substr(0, mostBytes + 1));
    std::string_view rest = trimmed(plain, moveSeparators);
    for (std::size_t count = 1; takeDirection(rest) && takeNumber(rest).value_or(1) < maxSide; ++count) {
        rest.remove_prefix(std::min(rest.find_first_not_of(moveSeparators), rest.size()));
        if (rest.empty() || count > longestMoveList) {
            return true;
        }
    }
    return false;
}

Path readMoves(std::string_view text, const Board& start, MoveStyle style) {
    const auto tooMany = [] { return InputError(concat("too many moves: the limit is ", longestMoveList)); };
    if (text.size() > mostBytes) {
        throw tooMany();
    }
    const std::string plain = lowered(withPlainPunctuation(decodeText(text)));
    Board board = start;
    Path path;
    for (std::string_view rest = trimmed(plain, moveSeparators); !rest.empty();
         rest = trimmed(rest, moveSeparators)) {
        const std::string_view word = rest.substr(0, rest.substr(0, 30).find_first_of(moveSeparators));
        const Path moves = takeMoves(rest, board, style);
        if (moves.empty()) {
            throw InputError(concat("move ", path.size() + 1, ": ", excerpt(word),
                                    style == MoveStyle::TileNumber ? " is not a tile in line with the blank"
                                                                   : " is not a move; write U, D, L or R"));
        }
        for (const Move move : moves) {
            if (!board.allows(move)) {
                throw InputError(concat("move ", path.size() + 1, " is impossible: no tile can slide ",
                                        lowered(moveName(move)), " there"));
            }
            board = board.after(move);
            path.push_back(move);
        }
        if (path.size() > longestMoveList) {
            throw tooMany();
        }
    }
    return path;
}

} // namespace slidestar
