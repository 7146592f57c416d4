#pragma once

#include "core/puzzle/puzzle.h"
#include "core/reading/text/parse_error.h"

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

    /// Gives the last board its goal. Throws InputError, naming `line`, if it has one or another shape.
    void setLastGoal(const Board& goal, std::size_t line) {
        const Entry last = (*this)[size() - 1];
        if (last.goal) {
            throw ParseError(line, onlyOneGoal);
        }
        onLine(line, [&] { return Puzzle(last.board, goal); });
        tiles_.insert(tiles_.end(), goal.cells().begin(), goal.cells().end());
        places_.back().hasGoal = true;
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

    void addNote(const std::string& line) { note += note.empty() || line.empty() ? line : '\n' + line; }

    /// What the reader had to decide and the user should know, a line for each thing; mostly empty.
    std::string note;
    /// Every second board may be the goal of the one before it. The note's last line then says so.
    bool looksLikePairs = false;
    /// The text's boards have been taken two by two.
    bool paired = false;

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
