#pragma once

#include "core/puzzle/random.h"
#include "core/search/solve.h"

#include <functional>

namespace slidestar {

struct ShuffleKind {
    enum class Type : std::uint8_t { Uniform, Walk, Misplaced, Depth };

    Type type = Type::Uniform;
    /// Moves, or tiles out of place.
    int amount = 0;
};

/// The boards that a seed stands for: `count` of each kind in turn.
struct ShufflePlan {
    Board goal;
    std::uint64_t seed = 0;
    std::size_t count = 1;
    std::vector<ShuffleKind> kinds = {ShuffleKind()};

    static constexpr std::size_t mostBoards = 1'000'000;

    /// Throws InputError if a kind cannot be made, and Interrupted on a stop request.
    void forEachBoard(const std::shared_ptr<TableStore>& tables, const std::stop_token& stop,
                      const std::function<void(const Board&)>& visit) const;
    [[nodiscard]] std::vector<Puzzle> puzzles(const std::shared_ptr<TableStore>& tables,
                                              const std::stop_token& stop = {}) const;
};

enum class Difficulty : std::uint8_t { Easy, Medium, Hard };

/// The true distance that a difficulty stands for on a shape.
[[nodiscard]] int depthFor(Difficulty difficulty, Shape shape);

} // namespace slidestar
