#include "core/search/shuffle/shuffler.h"

#include "core/puzzle/geometry.h"
#include "core/search/shuffle/deep_shuffle.h"
#include "core/search/shuffle/shuffle.h"
#include "core/system/deadline.h"
#include "core/system/strings.h"

namespace slidestar {

namespace {

Board shuffleOf(ShuffleKind kind, const Board& goal, Random& random,
                const std::shared_ptr<TableStore>& tables, const std::stop_token& stop) {
    Deadline(stop).throwIfPassed();
    switch (kind.type) {
    case ShuffleKind::Type::Uniform: break;
    case ShuffleKind::Type::Walk: return walkShuffle(goal, kind.amount, random);
    case ShuffleKind::Type::Misplaced: return misplacedShuffle(goal, kind.amount, random);
    case ShuffleKind::Type::Depth: return depthShuffle(goal, kind.amount, random, tables, stop);
    }
    return uniformShuffle(goal, random);
}

/// All are drawn before any is passed on, so that too few is an error and no short list.
std::vector<Board> distinctBoards(const ShufflePlan& plan, const std::shared_ptr<TableStore>& tables,
                                  const std::stop_token& stop) {
    if (plan.count > ShufflePlan::mostBoards / plan.kinds.size()) {
        throw InputError(concat("too many boards: the limit for distinct ones is ", ShufflePlan::mostBoards));
    }
    DistinctShuffles shuffles(plan.goal, plan.seed, tables, stop);
    std::vector<Board> boards;
    for (const ShuffleKind kind : plan.kinds) {
        for (std::size_t found = 0; found < plan.count; ++found) {
            const std::optional<Board> board = shuffles.next(kind);
            if (!board) {
                throw InputError(concat(plan.count, " distinct boards were asked for, and only ", found,
                                        " of this kind were found"));
            }
            boards.push_back(*board);
        }
    }
    return boards;
}

} // namespace

std::optional<Board> DistinctShuffles::next(ShuffleKind kind) {
    // Of n boards that are equally likely, the last one is missed by 20 n draws once in 500 million times.
    for (std::size_t draws = 0; draws < 2000 + 20 * seen_.size(); ++draws) {
        if (const Board board = shuffleOf(kind, goal_, random_, tables_, stop_);
            seen_.insert(keyOf(board)).second) {
            return board;
        }
    }
    return std::nullopt;
}

void ShufflePlan::forEachBoard(const std::shared_ptr<TableStore>& tables, const std::stop_token& stop,
                               const std::function<void(const Board&)>& visit) const {
    if (distinct) {
        std::ranges::for_each(distinctBoards(*this, tables, stop), visit);
        return;
    }
    Random random(seed);
    for (const ShuffleKind kind : kinds) {
        for (std::size_t index = 0; index < count; ++index) {
            visit(shuffleOf(kind, goal, random, tables, stop));
        }
    }
}

std::vector<Puzzle> ShufflePlan::puzzles(const std::shared_ptr<TableStore>& tables,
                                         const std::stop_token& stop) const {
    if (count > mostBoards / kinds.size()) {
        throw InputError(concat("too many boards: the limit for an experiment is ", mostBoards));
    }
    std::vector<Puzzle> list;
    forEachBoard(tables, stop, [&](const Board& board) { list.emplace_back(board, goal); });
    return list;
}

void RepeatCounter::add(const Board& board) {
    ++boards_;
    const std::uint64_t key = keyOf(board);
    const bool known =
        seen_.size() < ShufflePlan::mostBoards ? !seen_.insert(key).second : seen_.contains(key);
    repeats_ += known ? 1 : 0;
}

std::string RepeatCounter::note() const {
    return repeats_ == 0
               ? ""
               : concat(seen_.size() < ShufflePlan::mostBoards ? "" : "at least ", repeats_, " of the ",
                        boards_, " boards ", repeats_ == 1 ? "repeats" : "repeat", " an earlier one");
}

} // namespace slidestar
