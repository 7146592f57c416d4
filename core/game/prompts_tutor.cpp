// What the tutor says.
#include "core/game/play_words.h"
#include "core/game/prompts.h"

namespace slidestar {

namespace {

std::string withTiles(const char* pattern, const Tutor::Instruction& instruction, const Language& language) {
    std::vector<std::string> names;
    std::ranges::transform(instruction.tiles, std::back_inserter(names),
                           [](int tile) { return std::to_string(tile); });
    return filledIn(language.translate(pattern), names);
}

/// The next thing to bring about, which is at most a few moves away.
std::string nearAimText(const Tutor::Instruction& instruction, const Language& language) {
    if (instruction.inHand == 0) {
        return language.say("Take the blank along the line");
    }
    if (instruction.moves.size() == 1) {
        return withTiles(instruction.words.aim, instruction, language);
    }
    constexpr std::array sides{translatable("Bring the blank above tile %1"), // as in allMoves
                               translatable("Bring the blank below tile %1"),
                               translatable("Bring the blank to the left of tile %1"),
                               translatable("Bring the blank to the right of tile %1")};
    return language.say(sides[static_cast<std::size_t>(instruction.moves.back())],
                        std::to_string(instruction.inHand));
}

std::vector<int> blankRouteOf(const Tutor::Instruction& instruction) {
    std::vector<int> cells{instruction.board.blank()};
    for (const Move move :
         std::span(instruction.moves).first(instruction.moves.size() - (instruction.inHand == 0 ? 0 : 1))) {
        cells.push_back(*instruction.board.shape().source(cells.back(), move));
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
    if (!tutor.instruction()) {
        Prompt prompt = promptOf(mode::Free(), state, language);
        prompt.card->smallPrint = language.say(
            "That is the whole method, for any size: row by row, the last two tiles of each together; then "
            "the last two rows column by column; then three tiles round their square.");
        return prompt;
    }
    const Tutor::Instruction& instruction = tutor.tried() ? *tutor.tried() : *tutor.instruction();
    Card card{.tone = tutor.setback() ? Card::Tone::Problem : Card::Tone::Info,
              .title = language.say("Stage %1 of %2", instruction.stage, tutor.stages()),
              .detail = tutor.setback() ? setbackText(*tutor.setback(), language)
                                        : withTiles(instruction.words.says, instruction, language),
              .close = PlayCommand::Close,
              .prompts = true};
    if (tutor.tried()) {
        card.headline = withTiles(instruction.words.aim, instruction, language);
        card.smallPrint = language.say(tutor.justReached() ? "Well done. This is the next aim."
                                                           : "Find the moves yourself.");
        card.offers = {{language.say("Show me"), PlayCommand::ShowMe}};
        return {card, {.aims = instruction.aims}};
    }
    card.headline = nearAimText(instruction, language);
    card.smallPrint = language.say(instruction.moves.size() > 1
                                       ? "The dots are the blank's route.\nNext move: slide tile %1."
                                       : "Next move: slide tile %1.",
                                   moveText(instruction.board, instruction.moves.front(), language));
    card.offers = {{language.say("Let me try"), PlayCommand::LetMeTry}};
    return {card, {instruction.moves.front(), instruction.aims, blankRouteOf(instruction)}};
}

} // namespace slidestar
