#include "core/shuffle/shuffler.h"

#include "core/puzzle/geometry.h"
#include "core/shuffle/deep_shuffle.h"
#include "core/shuffle/shuffle.h"
#include "core/system/deadline.h"
#include "core/system/strings.h"

namespace slidestar {

void ShufflePlan::forEachBoard(const std::shared_ptr<TableStore>& tables, const std::stop_token& stop,
                               const std::function<void(const Board&)>& visit) const {
    Random random(seed);
    const Deadline deadline(stop);
    for (const auto [type, amount] : kinds) {
        for (std::size_t index = 0; index < count; ++index) {
            deadline.throwIfPassed();
            switch (type) {
            case ShuffleKind::Type::Uniform: visit(uniformShuffle(goal, random)); break;
            case ShuffleKind::Type::Walk: visit(walkShuffle(goal, amount, random)); break;
            case ShuffleKind::Type::Misplaced: visit(misplacedShuffle(goal, amount, random)); break;
            case ShuffleKind::Type::Depth: visit(depthShuffle(goal, amount, random, tables, stop)); break;
            }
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
