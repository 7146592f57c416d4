#include "core/heuristics/patterns/pattern_table.h"

namespace slidestar {

PatternTable::Cursor PatternTable::locate(CellSet occupied, std::span<const std::uint8_t> labels,
                                          int blank) const {
    // Every move takes a tile to the other colour of a chessboard, which gives the distance's lowest bit.
    unsigned odd = 0;
    for (CellSet changed = occupied ^ pattern_.cells; changed != 0; changed &= changed - 1) {
        odd ^= static_cast<unsigned>(pattern_.shape.distance(0, std::countr_zero(changed))) & 1U;
    }
    const OrderIndex::Order order = OrderIndex::of(labels);
    Probe probe = probeFor(occupied, order, blank);
    probe.findEntry();
    return {occupied, order.block, order.lane, static_cast<std::uint8_t>(probe.bit(order.lane) << 1 | odd)};
}

int PatternTable::distance(Cursor cursor, int blank) const {
    // Only the goal has no way down. No true distance reaches the cap: it ends the walk from an entry that
    // the goal cannot reach, which only an unsolvable board has.
    constexpr int cap = 255;
    const GroupIndex& groups = index_->groups;
    int steps = 0;
    for (; steps < cap; ++steps) {
        bool descended = false;
        groups.forEachSlide({cursor.occupied, groups.grid().region(cursor.occupied, blank)},
                            [&](int from, int to) {
                                if (descended) {
                                    return;
                                }
                                if (Cursor next = cursor; slide(next, from, to) < 0) {
                                    cursor = next;
                                    blank = from;
                                    descended = true;
                                }
                            });
        if (!descended) {
            break;
        }
    }
    return steps;
}

} // namespace slidestar
