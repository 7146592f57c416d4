// What the panel says while the player plays alone, with at most a hint or the coach.
#include "core/comparison/report/verdicts.h"
#include "core/game/play_words.h"
#include "core/game/prompts.h"
#include "core/puzzle/geometry.h"
#include "core/reading/text/goal_text.h"

#include <cmath>
#include <utility>

namespace slidestar {

namespace {

std::string adviceText(const PathCache::Advice& advice, const Costs& costs, const Language& language) {
    if (costs.given()) {
        return language.say(advice.proven ? "The cheapest way from here costs %1."
                                          : "It can be done for %1; less may do.",
                            advice.distance);
    }
    return language.say(advice.proven ? "%1 to go." : "It can be done in %1; fewer may do.",
                        language.moves(static_cast<double>(advice.distance)));
}

/// Empty unless the distances before and after the last move are both proven.
std::string lastMoveText(const PlayState& state, const PathCache::Advice& now, const Language& language) {
    const Game& game = state.game();
    const Board earlier = game.board().after(opposite(game.played().back()));
    const std::optional<PathCache::Advice> before = state.paths.adviceFor(earlier);
    if (!now.proven || !before || !before->proven) {
        return {};
    }
    const Costs& costs = game.puzzle().costs();
    const Cost loss = costs.of(earlier, game.played().back()) + now.distance - before->distance;
    return language.say(loss == 0       ? "That move helped."
                        : costs.given() ? "That move made the solution dearer by %1."
                                        : "That move led away.",
                        loss);
}

std::string noAdviceText(const PlayState& state, const Language& language) {
    return language.say(state.thinking ? "Thinking…" : "No way to the goal is known yet.");
}

std::string comparisonText(const Game& game, std::optional<PathCache::Advice> best,
                           const Language& language) {
    const bool priced = game.puzzle().costs().given();
    const std::string moves = language.moves(static_cast<double>(game.position()));
    const std::string taken = priced ? language.say("%1 and spent %2", moves, game.spent()) : moves;
    if (best && best->distance < game.spent()) {
        return language.say(best->proven ? "You took %1; %2 is the best possible."
                            : priced     ? "You took %1; it can be done for %2, and perhaps for less."
                                         : "You took %1; it can be done in %2, and perhaps in fewer.",
                            taken, best->distance);
    }
    return language.say(best && best->proven ? "You took %1: the best possible." : "You took %1.", taken);
}

std::string recordText(const Win& win, const Language& language) {
    if (win.attempt.puzzle.costs().given()) {
        return language.say("Games with costs set no records.");
    }
    if (!win.achievement) {
        return win.helped ? language.say("Games with help set no records.") : "";
    }
    const auto& [time, moves, averages] = *win.achievement;
    std::vector<std::string> parts;
    if (time || moves) {
        parts.push_back(language.say(!moves  ? "Your best time!"
                                     : !time ? "Your fewest moves!"
                                             : "Your best time, and your fewest moves!"));
    }
    if (!win.attempt.timed) {
        parts.push_back(language.say("A board that you have tried before sets no best time."));
    }
    if (win.attempt.seconds > 0) {
        const double pace = static_cast<double>(win.attempt.moves.size()) / win.attempt.seconds;
        parts.push_back(language.say("%1 moves a second.", std::round(pace * 100) / 100));
    }
    for (const Achievement::Average& average : averages) {
        parts.push_back(language.say(std::isinf(average.seconds)
                                         ? "No average of %1: two games were given up."
                                     : average.best ? "Average of %1: %2, your best!"
                                                    : "Average of %1: %2.",
                                     average.games, exactClockText(average.seconds, language)));
    }
    return sentences(parts);
}

} // namespace

std::string sentences(const std::vector<std::string>& parts) {
    std::string text;
    for (const std::string& part : parts) {
        text += (text.empty() || part.empty() ? "" : " ") + part;
    }
    return text;
}

std::string slideText(const Board& board, Move move, const Language& language) {
    return language.say("Slide tile %1", moveText(board, move, language));
}

Prompt unsolvablePrompt(const Game& game, const Language& language) {
    const auto [first, second] = repairingSwap(game.puzzle());
    const Board& start = game.puzzle().start();
    Card card{.tone = Card::Tone::Problem,
              .headline = language.say("This board cannot be solved"),
              .detail = language.say(
                  "Slides never change a board's parity, and this one's differs from the goal's. If you "
                  "copied it, check the copy.")};
    card.offers.push_back(
        {language.say("Swap tiles %1 and %2", std::to_string(first), std::to_string(second)),
         event::Start{game.puzzle().from(start.swapped(start.cellOf(first), start.cellOf(second)))}});
    for (const Goal goal : reachableGoals(start)) {
        card.offers.push_back({language.say("Use the goal “%1”", goalTitle(goal, language)),
                               event::Start{Puzzle(start, goal, game.puzzle().costs())}});
    }
    return {card, {.aims = {{first, game.board().cellOf(first)}, {second, game.board().cellOf(second)}}}};
}

Prompt resultPrompt(const PlayState& state, const Language& language) {
    const Game& game = state.game();
    const std::optional<PathCache::Advice> best = state.paths.adviceFor(game.puzzle().start());
    const double seconds = state.games.current.seconds;
    const bool justWon = state.win && state.win->attempt.puzzle == game.puzzle() &&
                         std::ranges::equal(state.win->attempt.moves, game.played());
    Card card{.tone = Card::Tone::Success,
              .headline =
                  language.say(seconds > 0 ? "Solved in %1" : "Solved", exactClockText(seconds, language)),
              .detail = sentences(
                  {comparisonText(game, best, language), justWon ? recordText(*state.win, language) : ""}),
              .offers = {{language.say("New game (Space)"), PlayCommand::NewGame},
                         {language.say("Review"), PlayCommand::Review},
                         {language.say("Replay mine"), PlayCommand::ReplayMine}}};
    if (best && best->distance < game.spent()) {
        constexpr std::array titles{translatable("Replay the shortest"), translatable("Replay the shorter"),
                                    translatable("Replay the cheapest"), translatable("Replay the cheaper")};
        card.offers.push_back(
            {language.say(titles[(game.puzzle().costs().given() ? 2 : 0) + (best->proven ? 0 : 1)]),
             PlayCommand::ReplayBest});
    }
    return {card};
}

Prompt promptOf(const mode::Free& free, const PlayState& state, const Language& language) {
    if (state.won()) {
        return resultPrompt(state, language);
    }
    const Game& game = state.game();
    const std::vector<Solution>& solutions = state.games.current.solutions;
    Card card;
    if (game.solved()) {
        card.headline = language.say("This is the goal");
        card.offers.push_back({language.say("New game"), PlayCommand::NewGame});
    } else if (state.coach) {
        const std::optional<PathCache::Advice> advice = state.paths.adviceFor(game.board());
        card.title = language.say("Coach");
        card.detail = advice ? sentences({free.afterMove ? lastMoveText(state, *advice, language) : "",
                                          adviceText(*advice, game.puzzle().costs(), language)})
                             : noAdviceText(state, language);
        card.close = event::Coach{false};
    } else if (!solutions.empty()) {
        card.detail = language.say("You are playing on your own. The solution is kept.");
    } else if (const Costs& costs = game.puzzle().costs(); costs.given()) {
        card.tone = Card::Tone::Plain;
        card.detail = sentences({language.say("Reach the goal as cheaply as you can."),
                                 costsSpeltOut(costs, game.board().shape(), language)});
        card.smallPrint = language.say("Hint and Solve look for the cheapest way. Teach me ignores "
                                       "costs. Games with costs set no records.");
    } else {
        card.tone = Card::Tone::Plain;
        card.detail =
            language.say("Slide the tiles until they match the goal: click, drag or use the arrow keys.");
        card.smallPrint = language.say("Hint gives one move.\nTeach me shows a method.\nFollow along "
                                       "is for a real puzzle.\nSolve plays the shortest way.");
    }
    if (!solutions.empty()) {
        card.offers.push_back({language.say("Back to the solution"), PlayCommand::BackToSolution});
    }
    return {card};
}

Prompt promptOf(const mode::Hint& /*hint*/, const PlayState& state, const Language& language) {
    const Board& board = state.game().board();
    const std::optional<PathCache::Advice> advice = state.paths.adviceFor(board);
    Card card{.title = language.say("Hint"), .close = PlayCommand::Close};
    if (!advice) {
        card.detail = noAdviceText(state, language);
        return {card};
    }
    card.headline = slideText(board, advice->next, language);
    card.detail = adviceText(*advice, state.game().puzzle().costs(), language);
    return {card, {advice->next}};
}

} // namespace slidestar
