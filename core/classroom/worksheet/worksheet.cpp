#include "core/classroom/worksheet/worksheet.h"

#include "core/system/deadline.h"
#include "core/system/strings.h"

#include <map>

namespace slidestar {

namespace {

/// Boards by the size of their last open list, each in the order in which they were drawn.
class BoardsBySize {
public:
    void add(const Board& board, std::size_t size) { bySize_[size].emplace_back(count_++, board); }

    /// The most boards whose sizes differ by 2 at most, and the least of those sizes.
    [[nodiscard]] std::pair<std::size_t, std::size_t> largestGroup() const {
        std::pair<std::size_t, std::size_t> largest;
        for (const auto& [least, boards] : bySize_) {
            std::size_t count = 0;
            for (auto each = bySize_.find(least); each != bySize_.upper_bound(least + 2); ++each) {
                count += each->second.size();
            }
            largest = std::max(largest, {count, least});
        }
        return largest;
    }

    [[nodiscard]] std::vector<Board> boardsOfLargestGroup() const {
        const std::size_t least = largestGroup().second;
        std::map<std::size_t, Board> inOrder;
        for (auto each = bySize_.lower_bound(least); each != bySize_.upper_bound(least + 2); ++each) {
            inOrder.insert(each->second.begin(), each->second.end());
        }
        std::vector<Board> boards;
        std::ranges::transform(inOrder, std::back_inserter(boards),
                               [](const auto& entry) { return entry.second; });
        return boards;
    }

private:
    std::map<std::size_t, std::vector<std::pair<std::size_t, Board>>> bySize_;
    std::size_t count_ = 0;
};

/// Whether some expansion is not a child of the one before it.
bool stepsBack(const SearchTree& tree) {
    for (std::size_t step = 1; step < tree.steps(); ++step) {
        const SearchTree::Moment moment = tree.after(step);
        if (moment.states[moment.open.front()].parent != moment.latest) {
            return true;
        }
    }
    return false;
}

Setup withWorksheetDefaults(Setup setup) {
    Method& method = setup.method;
    method.algorithm = method.algorithm == Algorithm::Auto ? Algorithm::AStar : method.algorithm;
    method.heuristic = method.heuristic.kind() ? method.heuristic : "manhattan";
    if (!info(method.algorithm).hasOneOpenList()) {
        throw InputError(concat("a worksheet is about an open list, so it takes astar, weighted, greedy, "
                                "ucs, bfs or dfs, and not ",
                                info(method.algorithm).name));
    }
    if (setup.depths.size() > 1) {
        throw InputError("the boards of a worksheet are alike, so it takes one depth");
    }
    if (setup.count > WorksheetBrief::mostQuestions) {
        throw InputError(
            concat("a worksheet can have ", WorksheetBrief::mostQuestions, " questions at most"));
    }
    setup.setShuffles(shufflesFrom(setup, WorksheetBrief::usualQuestions));
    setup.limits = {};
    return setup;
}

} // namespace

Worksheet makeWorksheet(Setup setup, WorksheetBrief brief, const std::stop_token& stop) {
    Worksheet sheet{std::move(brief), withWorksheetDefaults(std::move(setup))};
    const ShufflePlan plan = shufflesFrom(sheet.setup);
    const Method& method = sheet.setup.method;
    const auto expansions = static_cast<std::size_t>(sheet.brief.expansions);
    const auto treeOf = [&](const Board& board) {
        auto tree = std::make_shared<const SearchTree>(Puzzle(board, plan.goal, sheet.setup.costs), method,
                                                       Limits(), stop, expansions);
        Deadline(stop).throwIfPassed();
        return tree;
    };

    // If none of so many boards makes the search step back, the algorithm does not allow it.
    constexpr std::size_t patience = 3000;
    const bool mayStepBack = expansions > 2 && method.algorithm != Algorithm::DepthFirst;
    BoardsBySize stepping;
    BoardsBySize any;
    const auto chosen = [&]() -> BoardsBySize& { return stepping.largestGroup().first > 0 ? stepping : any; };
    DistinctShuffles shuffles(plan.goal, plan.seed, method.tables, stop);
    const std::size_t mostDraws = std::max<std::size_t>(200'000, 100 * plan.count); // 3x3 has 181,440 boards
    for (std::size_t draws = 0; draws < mostDraws; ++draws) {
        if (chosen().largestGroup().first >= plan.count &&
            (&chosen() == &stepping || !mayStepBack || draws >= patience)) {
            break;
        }
        const std::optional<Board> board = shuffles.next(plan.kinds.front());
        if (!board) {
            break;
        }
        const std::shared_ptr<const SearchTree> tree = treeOf(*board);
        if (const SearchTree::Moment last = tree->after(expansions);
            tree->steps() == expansions && last.solution.empty()) {
            (mayStepBack && stepsBack(*tree) ? stepping : any).add(*board, last.open.size());
        }
    }
    const std::vector<Board> boards = chosen().boardsOfLargestGroup();
    if (boards.size() < plan.count) {
        throw InputError(concat(plan.count, " questions were asked for, but there are only ", boards.size(),
                                " boards of this kind whose first ", expansions,
                                " expansions are of like difficulty"));
    }
    std::ranges::transform(std::span(boards).first(plan.count), std::back_inserter(sheet.questions), treeOf);
    return sheet;
}

} // namespace slidestar
