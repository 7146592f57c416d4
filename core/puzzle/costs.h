#pragma once

#include "board.h"

#include <memory>
#include <string>
#include <string_view>

namespace slidestar {

/// What the moves of a path cost together.
using Cost = std::int64_t;

/// What moves cost: the tile's price times the direction's. Both are 1 unless they are named.
class Costs {
public:
    static constexpr int highestPrice = 1000;

    /// The ordinary puzzle, which only counts moves.
    Costs() = default;

    /// Reads a list such as "tile,5=30,U=3". "tile" makes each tile's number its price; a tile's number or
    /// one of U, D, L and R is followed by its price. Throws InputError, naming the item.
    explicit Costs(std::string_view list);

    /// False for the ordinary puzzle.
    [[nodiscard]] bool given() const { return prices_ != nullptr; }

    [[nodiscard]] int ofTile(Tile tile) const { return prices_ ? prices_->tiles[tile] : 1; }
    /// The direction is that in which the tile slides.
    [[nodiscard]] int ofDirection(Move move) const {
        return prices_ ? prices_->directions[static_cast<std::size_t>(move)] : 1;
    }
    [[nodiscard]] int of(Tile tile, Move move) const { return ofTile(tile) * ofDirection(move); }

    /// Of the move or moves from that board. Throws InputError if one has no tile to slide.
    [[nodiscard]] int of(const Board& board, Move move) const;
    [[nodiscard]] Cost of(Board board, std::span<const Move> moves) const;

    /// The list, with its items in a fixed order. Empty for the ordinary puzzle.
    [[nodiscard]] std::string text() const;

    /// Throws InputError, naming the item, if the list has a tile that the shape does not.
    void requireFit(Shape shape) const;
    /// These costs, without the prices of tiles that the shape does not have.
    [[nodiscard]] Costs on(Shape shape) const;

    /// These costs with U and D exchanged, and L and R, for a search that runs from the goal to the start.
    [[nodiscard]] Costs reversed() const;

    bool operator==(const Costs& other) const;

private:
    /// What the list says. A price of 0 is one that it does not name.
    struct Items {
        bool byNumber = false;
        std::array<int, maxCells> tiles{};
        std::array<int, allMoves.size()> directions{};

        bool operator==(const Items&) const = default;
    };
    struct Prices {
        Items items;
        std::array<int, maxCells> tiles;
        std::array<int, allMoves.size()> directions;
    };

    explicit Costs(const Items& items);
    [[nodiscard]] static Items read(std::string_view list);

    std::shared_ptr<const Prices> prices_;
};

} // namespace slidestar
