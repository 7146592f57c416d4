#include "core/game/game.h"

#include <algorithm>

namespace slidestar {

bool Game::play(Move move) {
    if (!board_.allows(move)) {
        return false;
    }
    if (undone().empty() || undone().front() != move) {
        history_.resize(position_);
        history_.push_back(move);
    }
    seek(position_ + 1);
    return true;
}

void Game::layAhead(std::span<const Move> moves) {
    const std::size_t here = position_;
    for (const Move move : moves) {
        play(move);
    }
    seek(here);
}

void Game::seek(std::size_t position) {
    while (position_ < std::min(position, history_.size())) {
        board_ = board_.after(history_[position_++]);
    }
    while (position_ > position) {
        board_ = board_.after(opposite(history_[--position_]));
    }
}

} // namespace slidestar
