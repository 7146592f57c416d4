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

    void add(const Entry& entry);
    /// Gives the last board its goal. Throws InputError, naming `line`, if it has one or another shape.
    void setLastGoal(const Board& goal, std::size_t line);

    [[nodiscard]] std::size_t size() const { return places_.size(); }
    Entry operator[](std::size_t index) const;

    template <class... Parts>
    void addNote(std::size_t line, const Parts&... words) {
        note += concat(note.empty() ? "" : "\n", "line ", line, ": ", words...);
    }

    /// The costs that the text names. All of its boards share them.
    Costs costs;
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

/// The boards taken two by two, as a start and its goal. Throws InputError for an odd count, for a pair of
/// two shapes, and for boards that name goals already.
[[nodiscard]] BoardList inPairs(const BoardList& boards);

/// Sets `looksLikePairs`, with a note, if the boards can be paired and something suggests it: there are two,
/// every second one is the same, they stand closer within the pairs than between them, or `counted` says that
/// the text counts them in pairs.
void notePairs(BoardList& boards, bool counted);

} // namespace slidestar
