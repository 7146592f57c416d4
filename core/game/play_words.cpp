#include "core/game/play_words.h"

#include "core/puzzle/geometry.h"
#include "core/puzzle/notation.h"

#include <cmath>
#include <utility>

namespace slidestar {

namespace {

std::string twoDigits(long long number) {
    return concat(number < 10 ? "0" : "", number);
}

} // namespace

std::string moveText(const Board& before, Move move, const Language& language) {
    constexpr std::array slides{translatable("%1 up"), translatable("%1 down"), translatable("%1 left"),
                                translatable("%1 right")};
    return language.say(slides[static_cast<std::size_t>(move)],
                        std::to_string(before.after(move).at(before.blank())));
}

std::string moveListText(Board before, std::span<const Move> moves, const Language& language) {
    return join(moves, ", ", [&](Move move) {
        return moveText(std::exchange(before, before.after(move)), move, language);
    });
}

std::string changeText(const Board& before, const Game& game, const Language& language) {
    const Board& board = game.board();
    const Path run = before.shape() == board.shape() ? runFrom(before, board.blank()) : Path();
    if (before.after(run) == board) {
        return language.say("%1. %2 made.", moveListText(before, run, language),
                            language.moves(static_cast<double>(game.position())));
    }
    const std::string rows =
        join(toText(board), "", [](char letter) { return letter == '/' ? "; " : std::string(1, letter); });
    return language.say("The board is %1, row by row, with 0 for the blank.", rows);
}

std::string clockText(double seconds) {
    const auto whole = static_cast<long long>(seconds);
    return concat(whole < 3600 ? concat(whole / 60) : concat(whole / 3600, ':', twoDigits(whole / 60 % 60)),
                  ':', twoDigits(whole % 60));
}

std::string exactClockText(double seconds, const Language& language) {
    if (std::isinf(seconds)) {
        return language.say("not finished");
    }
    const long long hundredths = std::llround(seconds * 100);
    return clockText(std::floor(static_cast<double>(hundredths) / 100)) + '.' + twoDigits(hundredths % 100);
}

std::string goalTitle(Goal goal, const Language& language) {
    constexpr std::array titles{translatable("Blank last"), translatable("Blank first"),
                                translatable("Spiral")};
    return language.say(titles[static_cast<std::size_t>(goal)]);
}

} // namespace slidestar
