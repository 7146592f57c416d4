#include "core/classroom/marking/state_set.h"

#include "core/system/checksum.h"

#include <algorithm>

namespace slidestar {

namespace {

constexpr StateId unknownChild = noState - 1;
constexpr std::array unknownChildren{unknownChild, unknownChild, unknownChild, unknownChild};

} // namespace

std::size_t StateSet::slotOf(Cells board) const {
    // NOLINTNEXTLINE(*-reinterpret-cast): a tile is a byte
    std::size_t slot = checksum({reinterpret_cast<const char*>(board.data()), board.size()});
    for (slot &= slots_.size() - 1;
         slots_[slot] != noState && !std::ranges::equal(cells(slots_[slot]), board);) {
        slot = (slot + 1) & (slots_.size() - 1);
    }
    return slot;
}

StateId StateSet::add(Cells board) {
    if (2 * size() >= slots_.size()) {
        slots_.assign(2 * slots_.size(), noState);
        for (StateId state = 0; state < size(); ++state) {
            slots_[slotOf(cells(state))] = state;
        }
    }
    StateId& slot = slots_[slotOf(board)];
    if (slot == noState) {
        slot = static_cast<StateId>(size());
        tiles_.insert(tiles_.end(), board.begin(), board.end());
        children_.push_back(unknownChildren);
    }
    return slot;
}

std::array<StateId, 4> StateSet::children(StateId state) {
    if (std::ranges::count(children_[state], unknownChild) > 0) {
        CellArray room = toCellArray(cells(state));
        const std::span board = std::span(room).first(shape_.cells());
        const int blank = blankIn(board);
        for (const Move move : moves_.legal(blank)) {
            if (children_[state][static_cast<std::size_t>(move)] == unknownChild) {
                const Slide slide = moves_.slide(board, blank, move);
                slide.applyTo(board);
                const StateId child = add(board);
                children_[state][static_cast<std::size_t>(move)] = child;
                children_[child][static_cast<std::size_t>(opposite(move))] = state;
                slide.reversed().applyTo(board);
            }
        }
        std::ranges::replace(children_[state], unknownChild, noState);
    }
    return children_[state];
}

std::size_t StateSet::bytes() const {
    return tiles_.capacity() + children_.capacity() * sizeof(unknownChildren) +
           slots_.size() * sizeof(StateId);
}

std::optional<Move> StateSet::moveBetween(StateId from, StateId to) const {
    CellArray room = toCellArray(cells(from));
    const std::span board = std::span(room).first(shape_.cells());
    const int blank = blankIn(board);
    for (const Move move : moves_.legal(blank)) {
        if (cells(to)[moves_.source(blank, move)] == 0) {
            moves_.slide(board, blank, move).applyTo(board);
            return std::ranges::equal(board, cells(to)) ? std::optional(move) : std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace slidestar
