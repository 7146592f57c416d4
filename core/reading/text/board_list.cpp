#include "core/reading/text/board_list.h"

#include "core/puzzle/notation.h"

namespace slidestar {

void BoardList::add(const Entry& entry) {
    places_.push_back({static_cast<std::uint32_t>(tiles_.size()), static_cast<std::uint32_t>(entry.line),
                       entry.board.shape(), false});
    tiles_.insert(tiles_.end(), entry.board.cells().begin(), entry.board.cells().end());
    if (entry.goal) {
        setLastGoal(*entry.goal, entry.line);
    }
}

void BoardList::setLastGoal(const Board& goal, std::size_t line) {
    Place& last = places_.back();
    if (last.hasGoal) {
        throw ParseError(line, "a board can have only one goal");
    }
    if (goal.shape() != last.shape) {
        throw ParseError(line, "the goal is ", toText(goal.shape()), " but the board is ",
                         toText(last.shape));
    }
    tiles_.insert(tiles_.end(), goal.cells().begin(), goal.cells().end());
    last.hasGoal = true;
}

BoardList::Entry BoardList::operator[](std::size_t index) const {
    const Place& place = places_[index];
    const auto cells = static_cast<std::size_t>(place.shape.cells());
    const auto boardAt = [&](std::size_t offset) {
        return Board(place.shape, std::span(tiles_).subspan(offset, cells));
    };
    return {boardAt(place.offset),
            place.hasGoal ? std::optional(boardAt(place.offset + cells)) : std::nullopt, place.line};
}

BoardList inPairs(const BoardList& boards) {
    BoardList pairs;
    for (std::size_t index = 0; index < boards.size(); ++index) {
        const BoardList::Entry entry = boards[index];
        if (entry.goal) {
            throw ParseError(entry.line,
                             "this board names its goal already, so the boards cannot be taken in pairs");
        }
        if (index % 2 == 1) {
            pairs.setLastGoal(entry.board, entry.line);
        } else if (index + 1 < boards.size()) {
            pairs.add(entry);
        } else {
            throw ParseError(entry.line,
                             "this board has no goal: pairs need an even number of boards, but there ",
                             index == 0 ? "is " : "are ", boards.size());
        }
    }
    const std::size_t lastNote = boards.note.rfind('\n');
    pairs.note = !boards.looksLikePairs ? boards.note
                                        : boards.note.substr(0, lastNote == std::string::npos ? 0 : lastNote);
    pairs.costs = boards.costs;
    pairs.paired = true;
    return pairs;
}

void notePairs(BoardList& boards, bool counted) {
    bool sameGoal = true;
    bool grouped = true;
    boards.looksLikePairs = boards.size() % 2 == 0;
    for (std::size_t index = 0; index < boards.size() && boards.looksLikePairs; index += 2) {
        const BoardList::Entry start = boards[index];
        const BoardList::Entry goal = boards[index + 1];
        sameGoal = sameGoal && goal.board == boards[1].board && (index == 0 || start.board != goal.board);
        grouped = grouped &&
                  (index + 2 == boards.size() || goal.line - start.line < boards[index + 2].line - goal.line);
        boards.looksLikePairs = !start.goal && !goal.goal && start.board.shape() == goal.board.shape() &&
                                (counted || sameGoal || grouped);
    }
    if (boards.looksLikePairs) {
        boards.addNote(
            boards[1].line, "took this for a second board. ",
            boards.size() == 2
                ? R"(If it is the first one's goal, write "goal" on a line above it, or give --pairs)"
                : "If every second board is the goal of the one before it, give --pairs");
    }
}

} // namespace slidestar
