#include "core/reading/text/board_faults.h"
#include "core/reading/text/board_finder.h"
#include "core/reading/text/board_reader.h"
#include "core/reading/text/goal_text.h"
#include "tests/fuzz/target.h"

namespace slidestar {

void fuzz::tryInput(std::string_view bytes) {
    for (const std::optional<Shape> shape : {std::optional<Shape>(), {Shape(2, 3)}}) {
        const std::optional<BoardList> boards = unlessRefused("", [&] { return readBoards(bytes, shape); });
        require(!boards || boards->size() > 0, "a text that is accepted holds a board");
        for (std::size_t index = 0; boards && index < boards->size(); ++index) {
            const BoardList::Entry entry = (*boards)[index];
            require(!shape || entry.board.shape() == *shape, "a board has the shape that was asked for");
            const Puzzle puzzle(entry.board, entry.goal.value_or(entry.board));
            const BoardList::Entry again = readBoards(toText(puzzle))[0];
            require(again.board == puzzle.start() && again.goal == puzzle.goal(), "a puzzle reads back");
        }
        if (boards && boards->looksLikePairs) {
            require(2 * inPairs(*boards).size() == boards->size(), "what looks like pairs can be paired");
        }
    }
    for (const std::optional<Shape> shape : {std::optional<Shape>(), {Shape(3, 3)}}) {
        BoardFinder finder(bytes, shape, Noise::Much);
        while (const std::optional<Block> block = finder.next()) {
            require(block->text.data() >= bytes.data() &&
                        block->text.data() + block->text.size() <= bytes.data() + bytes.size(),
                    "a block is a part of the text");
        }
        std::ignore = halfTyped(bytes, shape);
    }
}

} // namespace slidestar
