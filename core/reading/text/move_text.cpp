#include "core/reading/text/move_text.h"

#include "core/puzzle/geometry.h"
#include "core/reading/text/decoding.h"
#include "core/system/strings.h"

#include <tuple>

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
    constexpr std::array<std::string_view, 4> names{"up", "down", "left", "right"}; // as in allMoves
    for (const Move move : allMoves) {
        if (const std::string_view name = names[static_cast<std::size_t>(move)];
            text.starts_with(name.front())) {
            text.remove_prefix(text.starts_with(name) ? name.size() : 1);
            return move;
        }
    }
    return std::nullopt;
}

/// One written move, which may stand for several.
struct Run {
    Move move = Move::Up;
    /// 0 if the text is no move.
    std::size_t length = 0;
};

Run takeRun(std::string_view& text, const Board& board, MoveStyle style) {
    if (style == MoveStyle::TileNumber) {
        const std::size_t tile = takeNumber(text).value_or(0);
        const Path run =
            tile < board.cells().size() ? runFrom(board, board.cellOf(static_cast<Tile>(tile))) : Path();
        return run.empty() ? Run() : Run{run.front(), run.size()};
    }
    const std::optional<Move> move = takeDirection(text);
    if (!move) {
        return {};
    }
    return {style == MoveStyle::BlankDirection ? opposite(*move) : *move,
            std::min<std::size_t>(takeNumber(text).value_or(1), maxSide)};
}

std::string tooManyMoves() {
    return concat("too many moves: the limit is ", longestMoveList);
}

MoveReading readPlainMoves(std::string_view rest, Board board, MoveStyle style) {
    MoveReading reading{style};
    Path& path = reading.moves;
    while (reading.fault.empty() && !(rest = trimmed(rest, moveSeparators)).empty()) {
        const std::string_view word = rest.substr(0, 30);
        auto [move, length] = takeRun(rest, board, style);
        if (length == 0) {
            reading.fault = concat("move ", path.size() + 1, ": ",
                                   excerpt(word.substr(0, word.find_first_of(moveSeparators))),
                                   style == MoveStyle::TileNumber ? " is not a tile in line with the blank"
                                                                  : " is not a move; write U, D, L or R");
        }
        for (; length > 0 && board.allows(move); --length) {
            board = board.after(path.emplace_back(move));
        }
        if (length > 0) {
            const bool blank = style == MoveStyle::BlankDirection;
            reading.fault = concat("move ", path.size() + 1,
                                   " is impossible: ", blank ? "the blank cannot go " : "no tile can slide ",
                                   lowered(moveName(blank ? opposite(move) : move)), " there");
        } else if (path.size() > longestMoveList) {
            reading.fault = tooManyMoves();
        }
    }
    return reading;
}

} // namespace

const char* moveName(Move move) {
    constexpr std::array names{translatable("Up"), translatable("Down"), translatable("Left"),
                               translatable("Right")};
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

MoveReading readMovesAnyWay(std::string_view text, const Puzzle& puzzle, std::optional<MoveStyle> style) try {
    if (text.size() > mostBytes) {
        throw InputError(tooManyMoves());
    }
    const std::string plain = lowered(withPlainPunctuation(decodeText(text)));
    const std::string_view list = trimmed(plain, moveSeparators);
    if (style || (!list.empty() && isDigit(list.front()))) {
        return readPlainMoves(list, puzzle.start(), style.value_or(MoveStyle::TileNumber));
    }
    const auto merit = [&](const MoveReading& reading) {
        return std::tuple(reading.fault.empty(), reading.moves.size(),
                          puzzle.start().after(reading.moves) == puzzle.goal());
    };
    MoveReading ofTile = readPlainMoves(list, puzzle.start(), MoveStyle::TileDirection);
    MoveReading ofBlank = readPlainMoves(list, puzzle.start(), MoveStyle::BlankDirection);
    return std::move(merit(ofBlank) > merit(ofTile) ? ofBlank : ofTile);
} catch (const InputError& error) {
    return {.style = style.value_or(MoveStyle::TileDirection), .fault = error.what()};
}

Path readMoves(std::string_view text, const Board& start, MoveStyle style) {
    MoveReading reading = readMovesAnyWay(text, {start, start}, style);
    if (!reading.fault.empty()) {
        throw InputError(reading.fault);
    }
    return std::move(reading.moves);
}

} // namespace slidestar
