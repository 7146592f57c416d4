#pragma once

#include "core/puzzle/geometry.h"

namespace slidestar {

/// How each state of a beam was reached, level by level. The boards themselves need not be kept.
class Trail {
public:
    /// A state of the level before, and the move from there.
    class Link {
    public:
        Link() = default;
        Link(std::size_t parent, Move move)
            : bits_(static_cast<std::uint32_t>(parent) << 2 | static_cast<unsigned>(move)) {}
        [[nodiscard]] std::size_t parent() const { return bits_ >> 2; }
        [[nodiscard]] Move move() const { return static_cast<Move>(bits_ & 3U); }

    private:
        std::uint32_t bits_ = 0;
    };

    [[nodiscard]] int depth() const { return static_cast<int>(levels_.size()); }
    void beginLevel(std::size_t size) { levels_.emplace_back().reserve(size); }
    void add(Link link) { levels_.back().push_back(link); }

    /// The path to a state of the last level.
    [[nodiscard]] Path pathTo(std::size_t index) const {
        Path path(levels_.size());
        for (int level = depth() - 1; level >= 0; --level) {
            path[level] = levels_[level][index].move();
            index = levels_[level][index].parent();
        }
        return path;
    }

private:
    std::vector<std::vector<Link>> levels_;
};

} // namespace slidestar
