#include "core/study/search_tree.h"

#include <limits>

namespace slidestar {

class SearchTree::Recorder final : public Observer {
public:
    explicit Recorder(SearchTree& tree) : tree_(tree) {}

    [[nodiscard]] bool tracing() const override { return true; }

    void expanding(const Visit& state, const Counters& /*counters*/) override {
        tree_.cutShort_ = tree_.cutShort_ || tree_.boards_.size() >= mostStates;
        if (!tree_.cutShort_) {
            tree_.expansions_.push_back(state.id);
        }
    }

    void opened(const Visit& state) override {
        if (tree_.cutShort_) {
            return;
        }
        if (state.id == tree_.boards_.size()) {
            tree_.boards_.emplace_back(tree_.goal_.shape(), state.cells);
        }
        const std::uint32_t parent = tree_.expansions_.empty() ? 0 : tree_.expansions_.back();
        tree_.openings_.push_back(
            {tree_.expansions_.size(), state.id, {parent, state.g, state.h, state.f, true}});
    }

private:
    SearchTree& tree_;
};

SearchTree::SearchTree(const Puzzle& puzzle, const Method& method, const Limits& limits,
                       const std::stop_token& stop)
    : goal_(puzzle.goal()), ordering_(info(resolve(method.algorithm, puzzle.shape())), method.conventions),
      testsChildren_(method.conventions.goalTest == GoalTest::Generation),
      depthLimit_(limits.depth.value_or(std::numeric_limits<int>::max())) {
    if (const AlgorithmInfo& algorithm = info(resolve(method.algorithm, puzzle.shape()));
        !algorithm.hasOneOpenList()) {
        throw InputError(concat(algorithm.title, " has no single open list, and so no tree to show"));
    }
    Recorder recorder(*this);
    result_ = solve(puzzle, method, limits, stop, &recorder);
    if (testsChildren_ &&
        result_.length() > 0) { // the goal never entered the open list, but belongs in the tree
        const int g = result_.length();
        recorder.opened(
            {goal_.cells(), g, 0, static_cast<double>(g), static_cast<std::uint32_t>(boards_.size())});
    }
}

SearchTree::Moment SearchTree::after(std::size_t expansions) const {
    Moment moment;
    std::vector<std::uint32_t> openedAt;
    std::size_t closed = 0;
    const auto closeUpTo = [&](std::size_t count) {
        for (; closed < std::min(count, expansions_.size()); ++closed) {
            moment.states[expansions_[closed]].open = false;
        }
    };
    for (const Opening& opening : openings_) {
        if (opening.expansions > expansions) {
            break;
        }
        closeUpTo(opening.expansions);
        moment.states.resize(std::max<std::size_t>(moment.states.size(), opening.number + 1));
        openedAt.resize(moment.states.size());
        moment.states[opening.number] = opening.state;
        openedAt[opening.number] = static_cast<std::uint32_t>(&opening - openings_.data());
    }
    closeUpTo(expansions);

    std::optional<std::uint32_t> reachedGoal;
    for (std::uint32_t number = 0; number < moment.states.size(); ++number) {
        const bool isGoal = boards_[number] == goal_;
        if (isGoal && testsChildren_ && number > 0) {
            reachedGoal = number;
        } else if (moment.states[number].open && (moment.states[number].g < depthLimit_ || isGoal)) {
            moment.open.push_back(
                number); // the search drops the others at the depth limit when their turn comes
        }
    }
    std::ranges::sort(moment.open, {}, [&](std::uint32_t number) {
        return ordering_.rank(moment.states[number].f, moment.states[number].g, openedAt[number]);
    });
    if (!moment.open.empty() && boards_[moment.open.front()] == goal_) {
        reachedGoal = moment.open.front();
    }
    if (reachedGoal) {
        for (moment.solution = {*reachedGoal}; moment.solution.back() != 0;) {
            moment.solution.push_back(moment.states[moment.solution.back()].parent);
        }
    }
    return moment;
}

} // namespace slidestar
