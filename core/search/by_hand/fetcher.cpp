#include "core/search/by_hand/fetcher.h"

namespace slidestar {

std::optional<Path> fetch(const Board& board, Tile first, Tile second, const CellMask& locked,
                          const std::function<bool(Placement)>& wanted, int most) {
    struct Found {
        Placement placement;
        Move arrival;
        int moves;
        std::size_t parent;
    };
    const auto cellOf = [&](Tile tile) { return static_cast<std::uint8_t>(board.cellOf(tile)); };
    const std::size_t cells = board.cells().size();
    const MoveTable moves(board.shape());
    std::vector<Found> found{{{cellOf(0), cellOf(first), cellOf(second)}, Move::Up, 0, 0}};
    std::vector<bool> seen(cells * cells * (first == second ? 1 : cells));
    for (std::size_t index = 0; index < found.size() && found[index].moves <= most; ++index) {
        const Placement now = found[index].placement;
        if (wanted(now)) {
            Path path(found[index].moves);
            for (std::size_t step = index; step != 0; step = found[step].parent) {
                path[found[step].moves - 1] = found[step].arrival;
            }
            return path;
        }
        for (const Move move : moves.legal(now.blank)) {
            const auto cell = static_cast<std::uint8_t>(moves.source(now.blank, move));
            const Placement next{cell, now.first == cell ? now.blank : now.first,
                                 now.second == cell ? now.blank : now.second};
            const std::size_t number =
                ((first == second ? 0 : next.second) * cells + next.first) * cells + cell;
            if (!locked[cell] && !seen[number]) {
                seen[number] = true;
                found.push_back({next, move, found[index].moves + 1, index});
            }
        }
    }
    return std::nullopt;
}

} // namespace slidestar
