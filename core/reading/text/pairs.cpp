#include "core/reading/text/pairs.h"

#include "core/puzzle/notation.h"
#include "core/reading/text/parse_error.h"

namespace slidestar {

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
            concat("line ", boards[1].line, ": took this for a second board. ",
                   boards.size() == 2
                       ? R"(If it is the first one's goal, write "goal" on a line above it, or give --pairs)"
                       : "If every second board is the goal of the one before it, give --pairs"));
    }
}

} // namespace slidestar
