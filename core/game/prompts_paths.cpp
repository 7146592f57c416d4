// What the panel says of a whole path: one that is sought, followed, played back or reviewed.
#include "core/comparison/report/verdicts.h"
#include "core/game/play_words.h"
#include "core/game/prompts.h"

#include <cmath>

namespace slidestar {

namespace {

std::string countText(std::size_t count, const Language& language) {
    return language.number(static_cast<double>(count));
}

std::string reviewSummary(const mode::Reviewing& reviewing, const Language& language) {
    constexpr std::size_t mostListed = 8;
    const std::vector<std::size_t>& wasted = reviewing.wasted;
    const bool proven = reviewing.review->proven();
    const auto number = [&](std::size_t move) { return countText(move + 1, language); };
    const std::string fault = language.say(
        reviewing.review->puzzle.costs().given() ? "made the solution dearer" : "led away from the goal");
    std::string found;
    if (wasted.size() > mostListed) {
        found = language.say("%1 moves %2.", countText(wasted.size(), language), fault);
    } else if (wasted.size() > 1) {
        found = language.say("Moves %1 and %2 %3.",
                             join(std::span(wasted).first(wasted.size() - 1), ", ", number),
                             number(wasted.back()), fault);
    } else if (wasted.size() == 1) {
        found = language.say("Move %1 %2.", number(wasted.front()), fault);
    } else if (proven) {
        found = language.say("No move was wasted.");
    }
    return sentences(
        {found, wasted.empty() ? "" : language.say("Click a red mark to go there."),
         proven
             ? ""
             : language.say("Where the line is thin, distances are not proven, and moves are not judged.")});
}

} // namespace

Prompt promptOf(const mode::Searching& searching, const PlayState& state, const Language& language) {
    const Progress& progress = searching.progress;
    if (searching.toFollow && !searching.outcome) {
        Card card{.title = language.say("Follow along"),
                  .headline = language.say("Looking for a short solution…"),
                  .close = PlayCommand::Close,
                  .prompts = true};
        if (progress.best) {
            card.detail =
                language.say("The best so far has %1.", pathText(progress.best->length, progress.best->cost,
                                                                 state.game().puzzle().costs(), language));
            card.offers = {{language.say("Start with it (Space)"), PlayCommand::Next}};
        }
        return {card};
    }
    constexpr double secondsOfPatience = 1.5; // the strongest search answers most boards sooner
    const bool hard = searching.outcome ? searching.outcome->result.status == Status::TimeLimit ||
                                              searching.outcome->result.status == Status::MemoryLimit
                                        : progress.seconds > secondsOfPatience || progress.circling;
    if (!hard || isStrongest(searching.method, state.game().puzzle())) {
        return {};
    }
    return {Card{.detail = progress.circling ? circlingText(progress, language)
                                             : language.say("This board is hard work for that choice."),
                 .offers = {{language.say("Use the strongest"), PlayCommand::UseStrongest}}}};
}

Prompt promptOf(const Following& following, const PlayState& state, const Language& language) {
    constexpr std::size_t inSight = 6;
    const Board& board = state.game().board();
    const Path ahead =
        following.ahead(following.astray() > 0 ? std::min(following.astray(), inSight) : inSight);
    Card card{.offers = {{language.say("Back"), PlayCommand::Back, following.back().has_value()},
                         {language.say("Next (Space)"), PlayCommand::Next, !ahead.empty()}},
              .close = PlayCommand::Close,
              .prompts = true};
    if (ahead.empty()) {
        card.tone = Card::Tone::Success;
        card.title = language.moves(static_cast<double>(following.steps()));
        card.headline = language.say("Solved");
        card.offers.insert(card.offers.begin(), {language.say("New game"), PlayCommand::NewGame});
        return {card};
    }
    card.headline = slideText(board, ahead.front(), language);
    const std::size_t left =
        following.astray() > 0 ? following.astray() : following.steps() - following.step();
    const std::string then =
        left == 1
            ? ""
            : language.say(left > inSight ? "Then %1…" : "Then %1.",
                           moveListText(board.after(ahead.front()), std::span(ahead).subspan(1), language));
    if (following.astray() > 0) {
        card.tone = Card::Tone::Problem;
        card.title = language.say("That was not move %1", countText(following.step() + 1, language));
        card.detail = sentences({then, language.say("That takes you back to the solution.")});
        card.offers.insert(card.offers.begin(),
                           {language.say("Go on from here instead"), PlayCommand::GoOnFromHere});
    } else {
        card.title = language.say("Move %1 of %2", countText(following.step() + 1, language),
                                  countText(following.steps(), language));
        card.detail = left == 1 ? language.say("It is the last.") : then;
        card.smallPrint = language.say("To go on hands-free, press the play button under the board.");
    }
    card.offers.insert(card.offers.begin(),
                       {language.say("My puzzle looks different"), PlayCommand::EnterOtherBoard});
    return {card, {ahead.front()}};
}

Prompt promptOf(const mode::Playback& playback, const PlayState& /*state*/, const Language& language) {
    if (playback.solution) {
        return {};
    }
    Card card{.title = language.say("Replay"),
              .headline = language.moves(static_cast<double>(playback.ends)),
              .close = PlayCommand::Close};
    if (playback.temporary) {
        card.offers = {{language.say("Back to my game"), PlayCommand::Close}};
    }
    return {card};
}

Prompt promptOf(const mode::Reviewing& reviewing, const PlayState& state, const Language& language) {
    Card card{.title = language.say("Review"), .close = PlayCommand::Close};
    if (!reviewing.review) {
        card.detail = language.say("Reviewing… %1", language.number(std::round(100 * reviewing.done)) + '%');
        return {card};
    }
    const Game& game = state.game();
    const Review::Point& point = reviewing.review->points[game.position()];
    if (!point.best || !std::ranges::binary_search(reviewing.wasted, game.position())) {
        card.detail = reviewSummary(reviewing, language);
        return {card};
    }
    const Costs& costs = game.puzzle().costs();
    card.headline = slideText(game.board(), *point.best, language);
    card.detail = language.say(
        costs.given()
            ? "That was better, with %1 to go. At move %2 you slid tile %3, which added %4 to the cost."
            : "That was better, with %1 to go. At move %2 you slid tile %3, which led "
              "away and cost two moves.",
        distanceText(point.distance, costs, language), countText(game.position() + 1, language),
        moveText(game.board(), game.undone().front(), language), reviewing.review->lossAt(game.position()));
    return {card, {point.best}};
}

} // namespace slidestar
