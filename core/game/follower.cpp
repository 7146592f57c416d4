#include "core/game/follower.h"

#include "core/puzzle/geometry.h"

namespace slidestar {

Path Follower::ahead(std::size_t most) const {
    Path moves = reversed(std::span(slips_).last(std::min(most, slips_.size())));
    const std::span<const Move> rest = std::span(path_).subspan(step_);
    std::ranges::copy(rest.first(std::min(most - moves.size(), rest.size())), std::back_inserter(moves));
    return moves;
}

std::optional<Move> Follower::next() const {
    const Path moves = ahead(1);
    return moves.empty() ? std::nullopt : std::optional(moves.front());
}

std::optional<Move> Follower::back() const {
    if (slips_.empty() && step_ == 0) {
        return std::nullopt;
    }
    return opposite(slips_.empty() ? path_[step_ - 1] : slips_.back());
}

void Follower::moved(Move move, const Board& board) {
    if (slips_.empty() && step_ < path_.size() && move == path_[step_]) {
        ++step_;
    } else if (move == back()) {
        if (slips_.empty()) {
            --step_;
        } else {
            slips_.pop_back();
        }
    } else if (const std::optional<std::size_t> step = stepAt(start_, path_, board)) {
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
