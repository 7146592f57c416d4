#pragma once

#include "core/puzzle/random.h"
#include "core/search/solve.h"

#include <functional>
#include <unordered_set>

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

    /// No board comes twice.
    bool distinct = false;

    static constexpr std::size_t mostBoards = 1'000'000;

    /// Throws InputError if a kind cannot be made, and Interrupted on a stop request.
    void forEachBoard(const std::shared_ptr<TableStore>& tables, const std::stop_token& stop,
                      const std::function<void(const Board&)>& visit) const;
    [[nodiscard]] std::vector<Puzzle> puzzles(const std::shared_ptr<TableStore>& tables,
                                              const std::stop_token& stop = {}) const;

    /// The true distance of the board with that index, if its kind fixes it.
    [[nodiscard]] std::optional<int> depthAt(std::size_t index) const {
        const ShuffleKind kind = kinds[index / count];
        return kind.type == ShuffleKind::Type::Depth ? std::optional(kind.amount) : std::nullopt;
    }
};

/// Draws shuffles, none of them twice.
class DistinctShuffles {
public:
    DistinctShuffles(const Board& goal, std::uint64_t seed, std::shared_ptr<TableStore> tables,
                     std::stop_token stop)
        : goal_(goal), random_(seed), tables_(std::move(tables)), stop_(std::move(stop)) {}

    /// Nothing once so many draws in a row have been repeats that no other board is to be expected. Throws as
    /// ShufflePlan::forEachBoard() does.
    [[nodiscard]] std::optional<Board> next(ShuffleKind kind);

private:
    Board goal_;
    Random random_;
    std::shared_ptr<TableStore> tables_;
    std::stop_token stop_;
    std::unordered_set<std::uint64_t> seen_;
};

/// Counts the boards that have come up before. Shuffles are drawn one by one, and few boards lie near the
/// goal.
class RepeatCounter {
public:
    void add(const Board& board);

    [[nodiscard]] std::size_t repeats() const { return repeats_; }
    /// "6 of the 16 boards repeat an earlier one", or empty if none does.
    [[nodiscard]] std::string note() const;

private:
    /// Checksums of the first ShufflePlan::mostBoards different boards.
    std::unordered_set<std::uint64_t> seen_;
    std::size_t boards_ = 0;
    std::size_t repeats_ = 0;
};

} // namespace slidestar
