#pragma once

#include "core/game/solution.h"

#include <memory>
#include <string>
#include <vector>

namespace slidestar {

/// A list whose copies share their items, so that copying it for another thread costs nothing. Changing it
/// copies the items.
template <class Item>
class SharedList {
public:
    SharedList() = default;
    explicit SharedList(std::vector<Item> items)
        : items_(std::make_shared<const std::vector<Item>>(std::move(items))) {}

    [[nodiscard]] auto begin() const { return items_->begin(); }
    [[nodiscard]] auto end() const { return items_->end(); }
    [[nodiscard]] std::size_t size() const { return items_->size(); }
    [[nodiscard]] bool empty() const { return items_->empty(); }
    const Item& operator[](std::size_t index) const { return (*items_)[index]; }

    /// Calls `edit` with the items as a vector.
    template <class Edit>
    void change(Edit edit) {
        std::vector<Item> items = *items_;
        edit(items);
        *this = SharedList(std::move(items));
    }

    void push(Item item) {
        change([&](std::vector<Item>& items) { items.push_back(std::move(item)); });
    }

    /// The list must not be empty.
    Item pop() {
        Item last = items_->back();
        change([](std::vector<Item>& items) { items.pop_back(); });
        return last;
    }

    bool operator==(const SharedList& other) const {
        return items_ == other.items_ || *items_ == *other.items_;
    }

private:
    std::shared_ptr<const std::vector<Item>> items_ = std::make_shared<const std::vector<Item>>();
};

/// A game as a person plays it.
struct PlayedGame {
    Game game;
    /// What its record is kept under: "easy", "medium", "hard", "full" or a number of moves. Empty for a
    /// board that was chosen rather than dealt, or that has costs.
    std::string difficulty = {};
    double seconds = 0;
    /// A hint, the tutor, the coach, a heuristic or a search was used.
    bool assisted = false;
    /// The player's moves have reached the goal; undoing and redoing them does not finish the game again.
    bool finished = false;
    /// Every solution that has been shown in this game, the latest last.
    std::vector<Solution> solutions = {};

    /// Only a board that was dealt, and then played without help, can set a record.
    [[nodiscard]] bool countsForRecords() const { return !assisted && !difficulty.empty(); }

    /// The latest solution on whose path the game stands: its moves begin with all that have been played.
    [[nodiscard]] std::optional<Solution> solutionAtPosition() const;
    /// That, or else the latest of all.
    [[nodiscard]] std::optional<Solution> nearestSolution() const;

    bool operator==(const PlayedGame&) const = default;
};

/// The game in progress, and those on either side of it, to which Undo and Redo lead. Copying it takes no
/// longer with many games than with few.
///
/// A game that was begun and not finished is never forgotten, nor is one with a solution. Of the others, the
/// nearest 20 behind are kept.
struct GameList {
    PlayedGame current;
    /// In both lists the last game is the nearest.
    SharedList<PlayedGame> earlier = {};
    SharedList<PlayedGame> later = {};

    /// From the earliest to the latest.
    [[nodiscard]] std::vector<const PlayedGame*> all() const;

    /// Puts `next` after all the games, with the one that it replaces just behind it.
    void start(PlayedGame next);
    /// There must be a game on that side.
    void goBack();
    void goOn();

    /// Makes a move if it is legal. If that takes the place of moves that finished the game, as when the
    /// player tries a review's advice, they stay behind as a game of their own.
    bool play(Move move);

    /// Goes to a step of the solution, and makes the rest of it the future of the current game. If that takes
    /// the place of the player's own moves, they stay behind as a game of their own.
    void follow(const Solution& solution, std::size_t step);

    /// Help counts for every try at the same board, since those are only an Undo away.
    void markAssisted();
    /// Whether moves were made on the current board in another try, so that its time means little.
    [[nodiscard]] bool rehearsed() const;

    /// Takes in, just behind the current game, those of another window's games that add a move or a solution
    /// to what is here. The first of them comes nearest.
    void adopt(const std::vector<const PlayedGame*>& others);

    bool operator==(const GameList&) const = default;
};

} // namespace slidestar
