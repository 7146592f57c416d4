// What the tutor says.
#include "core/game/play_words.h"
#include "core/game/prompts.h"

namespace slidestar {

namespace {

std::string withTiles(const char* pattern, const Tutor::Lesson& lesson, const Language& language) {
    std::vector<std::string> names;
    std::ranges::transform(lesson.tiles, std::back_inserter(names),
                           [](int tile) { return std::to_string(tile); });
    return filledIn(language.translate(pattern), names);
}

/// The next thing to bring about, which is at most a few moves away.
std::string nearAimText(const Tutor::Lesson& lesson, const Language& language) {
    if (lesson.inHand == 0) {
        return language.say("Take the blank along the line");
    }
    if (lesson.moves.size() == 1) {
        return withTiles(lesson.words.aim, lesson, language);
    }
    constexpr std::array sides{translatable("Bring the blank above tile %1"), // as in allMoves
                               translatable("Bring the blank below tile %1"),
                               translatable("Bring the blank to the left of tile %1"),
                               translatable("Bring the blank to the right of tile %1")};
    return language.say(sides[static_cast<std::size_t>(lesson.moves.back())], std::to_string(lesson.inHand));
}

std::vector<int> blankRouteOf(const Tutor::Lesson& lesson) {
    std::vector<int> cells{lesson.board.blank()};
    for (const Move move :
         std::span(lesson.moves).first(lesson.moves.size() - (lesson.inHand == 0 ? 0 : 1))) {
        cells.push_back(*lesson.board.shape().source(cells.back(), move));
    }
    return cells;
}

std::string setbackText(const Tutor::Setback& setback, const Language& language) {
    return language.say(setback.row ? "That broke a finished row: tile %1 has left its place. "
                                      "Mend that first."
                                    : "Tile %1 was finished, and has left its place. Mend that "
                                      "first.",
                        std::to_string(setback.tile));
}

} // namespace

Prompt promptOf(const Tutor& tutor, const PlayState& state, const Language& language) {
    if (!tutor.lesson()) {
        Prompt prompt = promptOf(mode::Free(), state, language);
        prompt.card->smallPrint = language.say(
            "That is the whole method, for any size: row by row, the last two tiles of each together; then "
            "the last two rows column by column; then three tiles round their square.");
        return prompt;
    }
    const Tutor::Lesson& lesson = tutor.tried() ? *tutor.tried() : *tutor.lesson();
    Card card{.tone = tutor.setback() ? Card::Tone::Problem : Card::Tone::Info,
              .title = language.say("Stage %1 of %2", lesson.stage, tutor.stages()),
              .detail = tutor.setback() ? setbackText(*tutor.setback(), language)
                                        : withTiles(lesson.words.says, lesson, language),
              .close = PlayCommand::Close,
              .prompts = true};
    if (tutor.tried()) {
        card.headline = withTiles(lesson.words.aim, lesson, language);
        card.smallPrint = language.say(tutor.justReached() ? "Well done. This is the next aim."
                                                           : "Find the moves yourself.");
        card.offers = {{language.say("Show me"), PlayCommand::ShowMe}};
        return {card, {.aims = lesson.aims}};
    }
    card.headline = nearAimText(lesson, language);
    card.smallPrint =
        language.say(lesson.moves.size() > 1 ? "The dots are the blank's route.\nNext move: slide tile %1."
                                             : "Next move: slide tile %1.",
                     moveText(lesson.board, lesson.moves.front(), language));
    card.offers = {{language.say("Let me try"), PlayCommand::LetMeTry}};
    return {card, {lesson.moves.front(), lesson.aims, blankRouteOf(lesson)}};
}

} // namespace slidestar
