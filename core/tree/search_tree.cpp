#include "core/tree/search_tree.h"

#include "core/search/search_context.h"

#include <ranges>

namespace slidestar {

namespace {

using Standing = SearchTree::Standing;

/// What recursive best-first search does as it turns to a state: it forgets what is below each state off the
/// path to there, which is then open again, with the lowest f that was below it.
void forgetAllButPathTo(std::uint32_t number, std::vector<SearchTree::State>& states) {
    std::vector<bool> onPath(states.size());
    for (; !onPath[number]; number = states[number].parent) {
        onPath[number] = true;
    }
    std::vector<std::optional<double>> lowest(states.size());
    for (std::size_t index = states.size(); index-- > 0;) { // children come after their parents
        SearchTree::State& state = states[index];
        if (state.standing == Standing::Closed && !onPath[index]) {
            state.standing = lowest[index] ? Standing::Open : Standing::CutOff;
            state.f = lowest[index].value_or(state.f);
        }
        if (state.standing == Standing::Open) {
            lowest[state.parent] = std::min(lowest[state.parent].value_or(state.f), state.f);
        }
        state.standing = onPath[state.parent] ? state.standing : Standing::Forgotten;
    }
}

} // namespace

class SearchTree::Recorder final : public PathObserver {
public:
    Recorder(SearchTree& tree, const Limits& limits)
        : tree_(tree), depthLimit_(limits.depth.value_or(noLimit)) {}

    void iterating(int bound) override {
        if (stillRecording()) {
            tree_.rounds_.resize(tree_.rounds_.size() + (round().openings.empty() ? 0 : 1));
            round().bound = bound;
            boards_.clear();
        }
    }

    void expanding(const Visit& state, const Counters& /*counters*/) override {
        if (stillRecording()) {
            round().expansions.push_back(tree_.keepsOnePath() ? extendPath(state) : state.id);
        }
    }

    void opened(const Visit& state) override {
        if (tree_.cutShort_) {
            return;
        }
        const auto number = tree_.keepsOnePath() ? static_cast<std::uint32_t>(boards_.size()) : state.id;
        if (number == boards_.size()) {
            boards_.push_back(&tree_.boards_.emplace_back(tree_.goal_.shape(), state.cells));
        }
        const std::uint32_t parent = round().expansions.empty() ? 0 : round().expansions.back();
        round().openings.push_back({round().expansions.size(),
                                    number,
                                    {boards_[number], parent, state.g, state.h, state.f,
                                     isCutOff(state) ? Standing::CutOff : Standing::Open}});
    }

private:
    static constexpr int noLimit = std::numeric_limits<int>::max();

    [[nodiscard]] Round& round() const { return tree_.rounds_.back(); }

    bool stillRecording() {
        tree_.cutShort_ = tree_.cutShort_ || tree_.boards_.size() >= mostStates;
        return !tree_.cutShort_;
    }

    /// States at a limit on depth are still tested for being the goal.
    [[nodiscard]] bool isCutOff(const Visit& state) const {
        const int bound = round().bound.value_or(noLimit);
        const int deepest = tree_.algorithm_.usesHeuristic ? depthLimit_ : std::min(depthLimit_, bound);
        return movesAtLeast(state.f) > bound ||
               (state.g >= deepest && !std::ranges::equal(state.cells, tree_.goal_.cells()));
    }

    /// The number of a state that a search with one path expands: a child of the one before it on the path.
    std::uint32_t extendPath(const Visit& visit) {
        path_.resize(visit.g);
        const auto latestFirst = std::views::reverse(round().openings);
        const auto found = std::ranges::find_if(latestFirst, [&](const Opening& opening) {
            return opening.state.g == visit.g && (visit.g == 0 || opening.state.parent == path_.back()) &&
                   std::ranges::equal(opening.state.board->cells(), visit.cells);
        });
        return path_.emplace_back(found->number);
    }

    SearchTree& tree_;
    int depthLimit_;
    /// Of this iteration, by number.
    std::vector<const Board*> boards_;
    std::vector<std::uint32_t> path_;
};

SearchTree::SearchTree(const Puzzle& puzzle, const Method& method, const Limits& limits,
                       const std::stop_token& stop)
    : goal_(puzzle.goal()), algorithm_(info(resolve(method.algorithm, puzzle.shape()))),
      ordering_(algorithm_, method.conventions),
      testsChildren_(method.conventions.goalTest == GoalTest::Generation), rounds_(1) {
    if (!algorithm_.growsOneTree()) {
        throw InputError(concat(algorithm_.title, " grows no single tree to show"));
    }
    Recorder recorder(*this, limits);
    result_ = solve(puzzle, method, limits, stop, &recorder);
    if (testsChildren_ &&
        result_.length() > 0) { // the goal never entered the open list, but belongs in the tree
        const int g = result_.length();
        recorder.opened(
            {goal_.cells(), g, 0, static_cast<double>(g), static_cast<std::uint32_t>(boards_.size())});
    }
}

std::size_t SearchTree::steps() const {
    std::size_t count = rounds_.size() - 1;
    for (const Round& round : rounds_) {
        count += round.expansions.size();
    }
    return count;
}

void SearchTree::replay(const Round& round, std::size_t expansions, Moment& moment) const {
    std::vector<State>& states = moment.states;
    std::vector<std::uint32_t> openedAt;
    auto opening = round.openings.begin();
    for (std::size_t done = 0; done <= expansions; ++done) {
        if (done > 0) {
            const std::uint32_t number = round.expansions[done - 1];
            if (forgets() && states[number].parent != moment.latest) {
                forgetAllButPathTo(number, states);
            }
            states[number].standing = Standing::Closed;
            moment.latest = number;
        }
        for (; opening != round.openings.end() && opening->expansions == done; ++opening) {
            states.resize(std::max<std::size_t>(states.size(), opening->number + 1));
            openedAt.resize(states.size());
            states[opening->number] = opening->state;
            openedAt[opening->number] = static_cast<std::uint32_t>(opening - round.openings.begin());
        }
    }
    for (std::uint32_t number = 0; number < states.size(); ++number) {
        const bool tested = testsChildren_ && number > 0 && *states[number].board == goal_;
        if (tested) {
            moment.solution = {number};
        } else if (states[number].standing == Standing::Open) {
            moment.open.push_back(number);
        }
    }
    std::ranges::sort(moment.open, {}, [&](std::uint32_t number) {
        const State& state = states[number];
        return keepsOnePath() ? Ordering::Rank(forgets() ? state.f : 0, -state.g, number)
                              : ordering_.rank(state.f, state.g, openedAt[number]);
    });
}

SearchTree::Moment SearchTree::after(std::size_t steps) const {
    Moment moment;
    auto round = rounds_.begin();
    for (; steps > round->expansions.size() && round + 1 != rounds_.end(); ++round) {
        steps -= round->expansions.size() + 1;
        moment.expanded += round->expansions.size();
        ++moment.iteration;
    }
    steps = std::min(steps, round->expansions.size());
    moment.expanded += steps;
    moment.bound = round->bound;
    moment.nextBound = round + 1 != rounds_.end() ? round[1].bound : std::nullopt;
    replay(*round, steps, moment);

    if (!moment.open.empty() && *moment.states[moment.open.front()].board == goal_) {
        moment.solution = {moment.open.front()};
    }
    while (!moment.solution.empty() && moment.solution.back() != 0) {
        moment.solution.push_back(moment.states[moment.solution.back()].parent);
    }
    return moment;
}

bool SearchTree::mayBeNext(const Moment& moment, std::uint32_t state) const {
    if (std::ranges::count(moment.open, state) == 0) {
        return false;
    }
    const State& next = moment.states[moment.open.front()];
    const State& other = moment.states[state];
    constexpr double roundingError = 1e-9; // of a sum of square roots
    return goesByF()                                ? other.f < next.f + roundingError
           : algorithm_.openList == OpenList::Queue ? other.g == next.g
                                                    : other.parent == next.parent;
}

Setup asDrawn(Setup setup) {
    // A tree takes one state at a time. With pattern tables, IDA* does so only if the order is named.
    if (std::optional<std::string>& order = setup.method.conventions.blankOrder;
        !order && setup.method.algorithm == Algorithm::Ida) {
        order = usualBlankOrder;
    }
    return setup;
}

} // namespace slidestar
