#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/player.h"

namespace slidestar::test {

namespace {

bool says(const std::string& text, std::string_view words) {
    return text.find(words) != std::string::npos;
}

/// The number that follows these words, if the text has them.
std::optional<std::size_t> numberAfter(const std::string& text, std::string_view words) {
    return says(text, words) ? std::optional(std::stoul(text.substr(text.find(words) + words.size())))
                             : std::nullopt;
}

std::size_t trueDistance(const Puzzle& puzzle) {
    return solve(puzzle, methodOf(Algorithm::Auto)).moves.size();
}

} // namespace

/// Knows which games may set a record and which must, from what it has seen of the events and the views.
class Referee {
public:
    /// An event was applied at the time `now`. Returns what is wrong, or nothing.
    std::string see(const PlayState& before, const PlayEvent& event, const PlayWork& work,
                    const Player& player) {
        const PlayState& after = player.model.state();
        const std::string board = toText(after.game().puzzle().start());
        const bool slid = std::holds_alternative<event::Slide>(event);
        if (work.replaced || after.paused || !after.in<mode::Free>()) {
            firstMoveAt_.reset();
        } else if (slid && before.game().moves().empty() && after.game().position() > 0) {
            firstMoveAt_ = player.now;
        }

        const bool won = slid && !before.games.current.finished && !before.over() && after.over();
        std::string wrong;
        if (work.record && work.record->finished) {
            ++recordsSet;
            wrong = won ? faultOf(*work.record, player) : "a record with no win";
        } else if (won && !before.games.current.difficulty.empty() && !mayBeHelped_.contains(board)) {
            wrong = "a fair win with no record";
        }

        const PlayView view = player.view();
        if (view.marks.arrow || view.outcome || view.timeline || !view.distance.empty() ||
            (view.card && view.card->title == "Coach") || (view.active && view.card && view.card->prompts)) {
            helped_.insert(board);
        }
        const auto* command = std::get_if<PlayCommand>(&event);
        if (!after.in<mode::Free>() || after.coach || after.heuristicDrawn ||
            (command != nullptr && *command == PlayCommand::MarkAssisted)) {
            mayBeHelped_.insert(board);
        }
        return wrong;
    }

    void seeRestart() { firstMoveAt_.reset(); }

    int recordsSet = 0;

private:
    std::string faultOf(const Attempt& record, const Player& player) {
        const std::string board = toText(record.puzzle.start());
        const auto tries =
            std::ranges::count_if(player.model.state().games.all(), [&](const PlayedGame* each) {
                return each->game.puzzle() == record.puzzle && !each->game.moves().empty();
            });
        if (helped_.contains(board)) {
            return "a record with help";
        }
        if (record.difficulty != "easy" ||
            record.puzzle.start().after(record.moves) != record.puzzle.goal()) {
            return "a record of a game that was not dealt, or not solved";
        }
        if (record.timed != (tries == 1) || (record.timed && !timed_.insert(board).second)) {
            return "it is not the first try alone that is timed";
        }
        return firstMoveAt_ && record.seconds != player.now - *firstMoveAt_ ? "a record with a wrong time"
                                                                            : "";
    }

    /// Of the current game, while its clock has run without a break.
    std::optional<double> firstMoveAt_;
    // Boards, by their text. Help was on show for the first, and was asked for with the second.
    std::set<std::string> helped_;
    std::set<std::string> mayBeHelped_;
    std::set<std::string> timed_;
};

/// One random sequence of events, and what must hold after each. A check returns what is wrong, or nothing.
class RandomPlay {
public:
    explicit RandomPlay(std::uint64_t seed)
        : random_(seed), goal_(goalBoard(standardGoals.at(seed % 3), {2, seed % 8 == 0 ? 4 : 3})),
          player_(Puzzle(goal_, goal_)) {
        player_.send(deal());
    }

    std::string step() {
        const PlayState before = player_.model.state();
        player_.now += 1;
        bool edits = false;
        std::string wrong;
        if (random_.below(30) == 0) {
            player_.reopen();
            referee.seeRestart();
        } else {
            PlayEvent event = choose();
            if (auto* slide = std::get_if<event::Slide>(&event); slide != nullptr && before.in<Following>()) {
                slide->moves.resize(std::min<std::size_t>(slide->moves.size(), 1)); // see seek()
            }
            edits = std::holds_alternative<event::Slide>(event) || before.in<Following>() != nullptr;
            wrong = referee.see(before, event, player_.send(event), player_);
            story += concat(" ", event.index(),
                            std::holds_alternative<PlayCommand>(event)
                                ? concat(":", static_cast<int>(std::get<PlayCommand>(event)))
                                : "");
        }
        const PlayView view = player_.view();
        modesSeen.insert(player_.model.state().mode.index());
        return wrong + disagreement(view) + untruth(view) + loss(before, edits);
    }

    std::set<std::size_t> modesSeen;
    Referee referee;
    /// The events so far, by their places in PlayEvent and PlayCommand.
    std::string story;

private:
    /// Only a board that is new in this sequence is dealt; any other is one that was entered.
    PlayEvent deal() {
        const Board near = walkShuffle(goal_, 1 + static_cast<int>(random_.below(7)), random_);
        const Board start = random_.below(12) == 0 ? near.swapped(near.cellOf(1), near.cellOf(2)) : near;
        return event::Start{{start, goal_}, dealt_.insert(toText(start)).second ? "easy" : ""};
    }

    /// Following takes a seek as so many moves, of which the check for losses can judge only one.
    PlayEvent seek() {
        const auto* following = player_.model.state().in<Following>();
        return event::Seek{following ? following->step() + 1 : random_.below(8)};
    }

    PlayEvent choose() {
        const std::size_t choice = random_.below(100);
        const Game& game = player_.game();
        const std::vector<Card::Offer> offers = player_.card().offers;
        if (choice < 20 && !player_.late.empty()) {
            return player_.takeLate(random_.below(player_.late.size()));
        }
        if (choice < 40) {
            return event::Slide{Path(1 + random_.below(2), allMoves.at(random_.below(4)))};
        }
        if (choice < 55) {
            Path best = solve(game.remaining(), methodOf(Algorithm::Auto)).moves;
            best.resize(std::min(best.size(), 1 + random_.below(4)));
            return event::Slide{best};
        }
        if (choice < 63 && !offers.empty()) {
            const PlayEvent& offered = offers[random_.below(offers.size())].event;
            if (const auto* start = std::get_if<event::Start>(&offered)) {
                dealt_.insert(toText(start->puzzle.start()));
            }
            return offered;
        }
        if (choice < 70) {
            return random_.below(3) == 0 ? PlayCommand::Redo : PlayCommand::Undo;
        }
        if (choice < 86) {
            return static_cast<PlayCommand>(
                random_.below(static_cast<std::size_t>(PlayCommand::MarkAssisted) + 1));
        }
        const bool on = random_.below(3) == 0;
        switch (random_.below(8)) {
        case 0: return event::Solve{{.method = methodOf(on ? Algorithm::ByHand : Algorithm::Auto)}};
        case 1: return seek();
        case 2: return event::Pause{on};
        case 3: return event::Coach{on};
        case 4: return event::DrawHeuristic{on};
        case 5: return event::Replay{game.puzzle(), solve(game.puzzle(), methodOf(Algorithm::ByHand)).moves};
        default: return deal();
        }
    }

    /// Of the arrow, the words and the next move.
    [[nodiscard]] std::string disagreement(const PlayView& view) const {
        const Board& board = view.puzzle.start();
        const Card card = view.card.value_or(Card());
        std::optional<Move> named;
        for (const Move move : allMoves) {
            constexpr std::array directions{" up", " down", " left", " right"};
            if (board.allows(move) && says(card.headline + card.smallPrint,
                                           concat("lide tile ", int{board.after(move).at(board.blank())},
                                                  directions.at(static_cast<std::size_t>(move))))) {
                named = move;
            }
        }
        if (named != view.marks.arrow) {
            return "the words name another move than the arrow: " + card.headline;
        }
        const std::vector<int>& route = view.marks.blankRoute;
        if (route.size() > 1 && route[1] != board.after(*named).blank()) {
            return "the blank's route begins with another move";
        }
        PlayModel next = player_.model;
        if (named && view.space == PlayCommand::Next) {
            std::ignore = next.apply(PlayCommand::Next);
            return next.state().game().board() == board.after(*named) ? "" : "Next makes another move";
        }
        if (view.outcome && view.timeline && view.timeline->step < view.timeline->steps) {
            std::ignore = next.apply(event::Seek{view.timeline->step + 1});
            return next.state().game().board().at(board.blank()) ==
                           view.outcome->tiles.at(view.timeline->step)
                       ? ""
                       : "the playback slides another tile than its list names";
        }
        return {};
    }

    /// Of the card's numbers and verdicts, against the true distances.
    [[nodiscard]] std::string untruth(const PlayView& view) const {
        const Card card = view.card.value_or(Card());
        const std::string text = ' ' + card.detail + ' ' + view.distance;
        const Game& game = player_.game();
        if (says(text, " to go.") &&
            !says(text, ' ' + english().moves(static_cast<double>(trueDistance(view.puzzle))) + " to go.")) {
            return "a wrong distance:" + text;
        }
        if (says(text, "That move ")) {
            const Puzzle earlier = view.puzzle.from(game.board().after(opposite(game.played().back())));
            if (says(text, "That move helped") != (trueDistance(view.puzzle) < trueDistance(earlier))) {
                return "a wrong verdict on the last move:" + text;
            }
        }
        if (const std::optional<std::size_t> taken = numberAfter(text, "You took ");
            taken && (taken != game.position() ||
                      (says(text, "best possible") &&
                       numberAfter(text, "; ").value_or(*taken) != trueDistance(game.puzzle())))) {
            return "a wrong result:" + text;
        }
        if (card.title.starts_with("Move ")) {
            PlayModel on = player_.model;
            std::size_t move = *numberAfter(card.title, "Move ");
            for (; !on.state().game().solved(); ++move) {
                std::ignore = on.apply(PlayCommand::Next);
            }
            return move - 1 == numberAfter(card.title, " of ") ? "" : "a wrong count: " + card.title;
        }
        return {};
    }

    /// A move that `edits` takes the place of those that were undone, as in any editor, unless they won.
    [[nodiscard]] std::string loss(const PlayState& before, bool edits) const {
        const std::vector<const PlayedGame*> now = player_.model.state().games.all();
        const auto* playback = before.in<mode::Playback>();
        for (const PlayedGame* old : before.games.all()) {
            const bool current = old == &before.games.current;
            const bool won =
                old->finished && old->game.board().after(old->game.undone()) == old->game.puzzle().goal();
            const bool isSolution =
                std::ranges::count(old->solutions, old->game.moves(), &Solution::moves) > 0;
            if ((current && playback && playback->temporary) ||
                (won && old->solutions.empty() && now.size() > 20)) {
                continue;
            }
            std::string moves = toText(old->game.moves());
            if (current && edits && !won) {
                moves.resize(std::min(old->game.position(), player_.game().position()));
            }
            const auto kept = [&](const auto& test) {
                return std::ranges::any_of(now, [&](const PlayedGame* each) {
                    return each->game.puzzle() == old->game.puzzle() && test(*each);
                });
            };
            if (!moves.empty() && !isSolution &&
                !kept([&](const PlayedGame& each) { return toText(each.game.moves()).starts_with(moves); })) {
                return "the game " + moves + " is lost";
            }
            for (const Solution& solution : old->solutions) {
                if (!kept([&](const PlayedGame& each) {
                        return std::ranges::count(each.solutions, solution) > 0;
                    })) {
                    return "the solution " + toText(solution.moves) + " is lost";
                }
            }
        }
        return {};
    }

    Random random_;
    Board goal_;
    Player player_;
    /// By their first boards.
    std::set<std::string> dealt_;
};

class PlayPropertyTest : public QObject {
    Q_OBJECT

private slots:
    static void noSequenceOfEventsBreaksThePage() {
        std::set<std::size_t> modes;
        int records = 0;
        for (std::uint64_t seed = 1; seed <= 2000; ++seed) {
            RandomPlay play(seed);
            for (int step = 1; step <= 50; ++step) {
                const std::string wrong = play.step();
                QVERIFY2(wrong.empty(),
                         concat("seed ", seed, ", step ", step, ": ", wrong, "; after", play.story).c_str());
            }
            modes.merge(play.modesSeen);
            records += play.referee.recordsSet;
        }
        QCOMPARE(modes.size(), std::variant_size_v<PlayMode>);
        QCOMPARE_GT(records, 200);
    }
};

SLIDESTAR_SUITE(PlayPropertyTest)

} // namespace slidestar::test

#include "play_property_test.moc"
