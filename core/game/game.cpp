#include "core/game/game.h"

#include <algorithm>

namespace slidestar {

bool Game::play(Move move) {
    if (!board_.allows(move)) {
        return false;
    }
    if (undone().empty() || undone().front() != move) {
        moves_.resize(position_);
        moves_.push_back(move);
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
    while (position_ < std::min(position, moves_.size())) {
        spent_ += puzzle_.costs().of(board_, moves_[position_]);
        board_ = board_.after(moves_[position_++]);
    }
    while (position_ > position) {
        board_ = board_.after(opposite(moves_[--position_]));
        spent_ -= puzzle_.costs().of(board_, moves_[position_]);
    }
}

} // namespace slidestar
