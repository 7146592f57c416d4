#include "tests/support/moves.h"

#include "tests/fuzz/target.h"

namespace slidestar {

void fuzz::tryInput(std::string_view bytes) {
    static const Board start = goalBoard(Goal::Spiral, {4, 5});
    for (const MoveStyle style :
         {MoveStyle::TileDirection, MoveStyle::BlankDirection, MoveStyle::TileNumber}) {
        if (const std::optional<Path> path =
                unlessRefused("", [&] { return readMoves(bytes, start, style); })) {
            // Spelling makes each move, and so throws if one is impossible.
            require(readMoves(spellMoves(start, *path, style), start, style) == *path, "moves read back");
        }
    }
}

} // namespace slidestar
