#include "core/classroom/marking/state_set.h"

#include <algorithm>

namespace slidestar {

namespace {

constexpr StateId unknownChild = noState - 1;
constexpr std::array unknownChildren{unknownChild, unknownChild, unknownChild, unknownChild};

} // namespace

StateSet::StateSet(const StateSet& other) : StateSet(other.shape_) {
    for (StateId state = 0; state < other.size(); ++state) {
        add(other.cells(state));
    }
    children_ = other.children_;
}

StateId StateSet::add(Cells board) {
    const auto count = static_cast<StateId>(size());
    if (numbers_.crowded(count)) {
        numbers_.grow(count, [this](StateId state) { return hashOfCells(cells(state)); }, {});
    }
    const Slot slot = numbers_.find(hashOfCells(board),
                                    [&](StateId state) { return std::ranges::equal(cells(state), board); });
    if (slot.empty()) {
        slot.fill(count);
        tiles_.insert(tiles_.end(), board.begin(), board.end());
        children_.push_back(unknownChildren);
    }
    return slot.number();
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
    return tiles_.capacity() + children_.capacity() * sizeof(unknownChildren) + numbers_.bytes();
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
