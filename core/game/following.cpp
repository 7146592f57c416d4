#include "core/game/following.h"

#include "core/puzzle/geometry.h"

namespace slidestar {

Path Following::ahead(std::size_t most) const {
    Path moves = reversed(std::span(slips_).last(std::min(most, slips_.size())));
    const std::span<const Move> rest = solution_.path().subspan(step_);
    std::ranges::copy(rest.first(std::min(most - moves.size(), rest.size())), std::back_inserter(moves));
    return moves;
}

std::optional<Move> Following::next() const {
    const Path moves = ahead(1);
    return moves.empty() ? std::nullopt : std::optional(moves.front());
}

std::optional<Move> Following::back() const {
    if (slips_.empty() && step_ == 0) {
        return std::nullopt;
    }
    return opposite(slips_.empty() ? solution_.path()[step_ - 1] : slips_.back());
}

void Following::moved(Move move, const Board& board) {
    if (slips_.empty() && step_ < steps() && move == solution_.path()[step_]) {
        ++step_;
    } else if (move == back()) {
        if (slips_.empty()) {
            --step_;
        } else {
            slips_.pop_back();
        }
    } else if (const std::optional<std::size_t> step = stepAt(start_, solution_.path(), board)) {
        step_ = *step;
        slips_.clear();
    } else {
        slips_.push_back(move);
    }
}

std::optional<std::size_t> stepAt(Board start, std::span<const Move> path, const Board& board) {
    std::optional<std::size_t> found;
    for (std::size_t step = 0;; start = start.after(path[step++])) {
        if (start == board) {
            found = step;
        }
        if (step == path.size()) {
            return found;
        }
    }
}

} // namespace slidestar
