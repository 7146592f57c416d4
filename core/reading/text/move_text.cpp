#include "core/reading/text/move_text.h"

#include "core/puzzle/geometry.h"
#include "core/reading/text/decoding.h"
#include "core/reading/text/goal_text.h"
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

/// The ways to name a direction, each in the order of allMoves. The first two are letters.
constexpr std::array<std::array<std::string_view, 4>, 5> alphabets{{{"up", "down", "left", "right"},
                                                                    {"u", "d", "l", "r"},
                                                                    {"↑", "↓", "←", "→"},
                                                                    {"⬆", "⬇", "⬅", "➡"},
                                                                    {"￪", "￬", "￩", "￫"}}};

/// One written move, which may stand for several.
struct Run {
    Move move = Move::Up;
    /// 0 if the text is no move.
    std::size_t length = 0;
};

/// A direction, and the number that repeats it.
Run takeDirection(std::string_view& text) {
    const char first = text.empty() ? ' ' : lowered(text.front());
    for (const auto& names : alphabets) {
        for (const Move move : allMoves) {
            const std::string_view name = names[static_cast<std::size_t>(move)];
            if (first == name.front() && std::ranges::equal(text.substr(0, name.size()), name, {},
                                                            [](char c) { return lowered(c); })) {
                text.remove_prefix(name.size());
                return {move, std::min<std::size_t>(takeNumber(text).value_or(1), maxSide)};
            }
        }
    }
    return {};
}

/// In a list of letters or numbers, such as "Up → Left", an arrow to the right only divides the moves.
void skipSeparators(std::string_view& text, bool inArrows) {
    for (std::size_t before = text.size() + 1;
         text.size() < before && !text.empty() && !isLetter(text.front());) {
        before = text.size();
        text.remove_prefix(std::min(text.find_first_not_of(moveSeparators), text.size()));
        const std::string_view other = inArrows ? "\uFE0F" : "→"; // U+FE0F draws an arrow as an emoji.
        text.remove_prefix(text.starts_with(other) ? other.size() : 0);
    }
}

bool isInArrows(std::string_view list) {
    return !list.empty() && !isLetter(list.front()) && !isDigit(list.front());
}

Run takeRun(std::string_view& text, const Board& board, MoveStyle style) {
    if (style == MoveStyle::TileNumber) {
        const std::size_t tile = takeNumber(text).value_or(0);
        const Path run =
            tile < board.cells().size() ? runFrom(board, board.cellOf(static_cast<Tile>(tile))) : Path();
        return run.empty() ? Run() : Run{run.front(), run.size()};
    }
    const Run run = takeDirection(text);
    return {style == MoveStyle::BlankDirection ? opposite(run.move) : run.move, run.length};
}

std::string tooManyMoves() {
    return concat("too many moves: the limit is ", longestMoveList);
}

MoveReading readPlainMoves(std::string_view rest, Board board, MoveStyle style) {
    MoveReading reading{style};
    Path& path = reading.moves;
    rest = trimmed(rest, moveSeparators);
    for (const bool inArrows = isInArrows(rest); reading.fault.empty() && !rest.empty();
         skipSeparators(rest, inArrows)) {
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

/// A line without its comment, and without a size before its moves, which goes to `size`.
std::string_view takeMovesOfLine(std::string_view& text, std::string_view& size) {
    std::string_view line = takeLine(text);
    line = trimmed(line.substr(0, line.find('#')));
    if (const std::string_view word = line.substr(0, line.find_first_of(" \t:")); shapeIn(word)) {
        size = word;
        return trimmed(line.substr(word.size()), " \t:");
    }
    return line;
}

/// How moves that are no scramble could be meant.
std::string otherReadings(std::string_view moves, const Board& goal) {
    const Path written = takeDirections(moves);
    const auto isLegal = [&](const Path& path, MoveStyle style) {
        return readPlainMoves(toText(path), goal, style).fault.empty();
    };
    const Path backwards(written.rbegin(), written.rend());
    // A solution ends on the goal, so it can be undone from there: backwards, with each move reversed.
    const bool solves =
        isLegal(backwards, MoveStyle::BlankDirection) || isLegal(backwards, MoveStyle::TileDirection);
    return concat(
        isLegal(written, MoveStyle::BlankDirection) ? ". They are legal as the blank's moves, but a scramble "
                                                      "names the tile's: exchange U with D, and L with R"
                                                    : "",
        solves ? ". They are legal as a solution, which ends on the goal: give the board that it solves"
               : "");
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

Path takeDirections(std::string_view& text) {
    const bool inArrows = isInArrows(text);
    Path moves;
    std::size_t ofWholeWords = 0;
    for (std::string_view rest = text; moves.size() <= longestMoveList;) {
        const Run run = takeDirection(rest);
        if (run.length == 0 || run.length == maxSide) {
            break;
        }
        moves.insert(moves.end(), run.length, run.move);
        if (rest.empty() || !isLetter(rest.front())) {
            skipSeparators(rest, inArrows);
            text = rest;
            ofWholeWords = moves.size();
        }
    }
    moves.resize(moves.size() > longestMoveList ? moves.size() : ofWholeWords);
    return moves;
}

bool isMoveList(std::string_view text) {
    text = trimmed(text, moveSeparators);
    const std::size_t count = takeDirections(text).size();
    return count > longestMoveList || (count > 0 && text.empty());
}

std::optional<BoardList> readScrambles(std::string_view text, std::optional<Shape> shape,
                                       std::string_view goal) {
    std::string_view size;
    std::string all;
    std::vector<std::pair<std::size_t, std::string_view>> lines;
    for (std::size_t line = 1; !text.empty() && lines.size() <= longestMoveList; ++line) {
        std::string_view ownSize;
        const std::string_view moves = takeMovesOfLine(text, ownSize);
        if ((!moves.empty() && !isMoveList(moves)) ||
            (!ownSize.empty() && !size.empty() && ownSize != size)) {
            return std::nullopt;
        }
        size = ownSize.empty() ? size : ownSize;
        if (!moves.empty()) {
            lines.emplace_back(line, moves);
            all.append(moves) += ' ';
        }
    }
    if (lines.empty()) {
        return std::nullopt;
    }
    const std::size_t firstLine = lines[0].first;
    if (lines.size() > longestMoveList) {
        throw ParseError(firstLine, tooManyMoves());
    }
    if (shape && !size.empty() && shape != shapeIn(size)) {
        throw ParseError(firstLine, "the scramble is for ", toText(*shapeIn(size)),
                         ", but the size asked for is ", toText(*shape));
    }
    shape = !size.empty() ? shapeIn(size) : shape ? shape : shapeOfGoal(goal);
    if (!shape) {
        throw ParseError(
            firstLine,
            "these are moves, not tiles. To make them on the goal as a scramble, give the size (--size 4x4)");
    }
    const Board solved = readGoal(goal, *shape);
    const MoveReading together = readPlainMoves(all, solved, MoveStyle::TileDirection);
    BoardList apart;
    for (const auto& [line, moves] : lines) {
        const MoveReading reading = readPlainMoves(moves, solved, MoveStyle::TileDirection);
        if (!reading.usable() && !together.usable()) {
            throw ParseError(line, "in the scramble, ", reading.fault, otherReadings(all, solved));
        }
        if (reading.usable()) {
            apart.add({solved.after(reading.moves), solved, line});
        }
    }
    if (size == std::to_string(together.moves.size()) && together.usable()) {
        throw ParseError(firstLine, "this has two readings: a solution of ", size,
                         " moves, which has no board, or a scramble. For a scramble, write the size as ",
                         toText(*shape));
    }
    if (apart.size() < lines.size()) {
        apart = {};
        apart.add({solved.after(together.moves), solved, firstLine});
    } else if (together.usable() && lines.size() > 1) {
        throw ParseError(firstLine, "this has two readings: one scramble on ", lines.size(), " lines, or ",
                         lines.size(),
                         " scrambles. Put one scramble on one line, or each in a file of its own");
    }
    apart.addNote(firstLine, "took these moves for a scramble, and made them on the goal");
    return apart;
}

MoveReading readMovesAnyWay(std::string_view text, const Puzzle& puzzle, std::optional<MoveStyle> style) try {
    if (text.size() > mostBytes) {
        throw InputError(tooManyMoves());
    }
    const std::string plain = withPlainPunctuation(decodeText(text));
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

} // namespace slidestar
