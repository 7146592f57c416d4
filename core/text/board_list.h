#pragma once

#include "core/puzzle/board.h"

#include <string>

namespace slidestar {

/// The boards of one text. They are packed, so that the largest file allowed still takes little memory.
class BoardList {
public:
    struct Entry {
        Board board;
        /// Only if the text names one for this board.
        std::optional<Board> goal;
        std::size_t line;
    };

    void add(const Entry& entry) {
        places_.push_back({static_cast<std::uint32_t>(tiles_.size()), static_cast<std::uint32_t>(entry.line),
                           entry.board.shape(), entry.goal.has_value()});
        tiles_.insert(tiles_.end(), entry.board.cells().begin(), entry.board.cells().end());
        if (entry.goal) {
            tiles_.insert(tiles_.end(), entry.goal->cells().begin(), entry.goal->cells().end());
        }
    }

    [[nodiscard]] std::size_t size() const { return places_.size(); }

    Entry operator[](std::size_t index) const {
        const Place& place = places_[index];
        const auto cells = static_cast<std::size_t>(place.shape.cells());
        const auto boardAt = [&](std::size_t offset) {
            return Board(place.shape, std::span(tiles_).subspan(offset, cells));
        };
        return {boardAt(place.offset),
                place.hasGoal ? std::optional(boardAt(place.offset + cells)) : std::nullopt, place.line};
    }

    /// Something that the reader had to decide and the user should know; mostly empty.
    std::string note;

private:
    struct Place {
        std::uint32_t offset;
        std::uint32_t line;
        Shape shape;
        bool hasGoal;
    };

    std::vector<Place> places_;
    std::vector<Tile> tiles_;
};

} // namespace slidestar
