#include "core/comparison/tree/search_tree.h"

#include "core/search/search_context.h"

#include <ranges>
#include <unordered_map>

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
    struct Bounds {
        std::size_t states = mostStates;
        std::size_t expansions = SIZE_MAX;
        std::optional<int> depth = {};
    };

    /// With no method, it does not look for skipped children.
    Recorder(SearchTree& tree, Bounds bounds, const Method* method)
        : tree_(tree), bounds_(bounds), depthLimit_(bounds.depth.value_or(noLimit)), method_(method),
          moves_(tree.goal_.shape()) {}

    void iterating(int bound) override {
        if (stillRecording()) {
            tree_.rounds_.resize(tree_.rounds_.size() + (round().openings.empty() ? 0 : 1));
            round().bound = bound;
            boards_.clear();
        }
    }

    void expanding(const Visit& state, const Counters& /*counters*/) override {
        noteSkipped();
        if (round().expansions.size() == bounds_.expansions) {
            tree_.cutShort_ = true;
            enough.request_stop();
        }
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
                                    {boards_[number], parent, state.depth, state.g, state.h, state.f,
                                     isCutOff(state) ? Standing::CutOff : Standing::Open}});
        states_.resize(boards_.size());
        states_[number] = round().openings.back().state;
        known_.insert_or_assign(keyOf(*boards_[number]), round().openings.back());
    }

    /// The children of the latest expansion that were not opened.
    void noteSkipped() {
        if (method_ == nullptr || tree_.keepsOnePath() || method_->conventions.treeSearch ||
            tree_.cutShort_ || round().expansions.empty()) {
            return;
        }
        const std::size_t count = round().expansions.size();
        const std::uint32_t number = round().expansions.back();
        const State parent = states_[number];
        for (const Move move : moves_.legal(parent.board->blank())) {
            const auto twin = known_.find(keyOf(parent.board->after(move)));
            if (twin != known_.end() && twin->second.expansions < count &&
                (!method_->parentPruning || number == 0 || twin->second.number != parent.parent)) {
                const State& state = twin->second.state;
                const int g = plusMove(parent.g, tree_.costs_.of(*parent.board, move));
                const double f = tree_.algorithm_.priority(g, parent.depth + 1, state.h, method_->weight);
                round().skips.push_back(
                    {count,
                     {{state.board, number, parent.depth + 1, g, state.h, f, Standing::CutOff},
                      twin->second.number}});
            }
        }
    }

    [[nodiscard]] std::optional<std::uint32_t> numberOf(const Board& board) const {
        const auto found = known_.find(keyOf(board));
        return found != known_.end() ? std::optional(found->second.number) : std::nullopt;
    }

    /// Asks the search to stop after the last expansion that is wanted.
    std::stop_source enough;

private:
    static constexpr int noLimit = std::numeric_limits<int>::max();

    [[nodiscard]] Round& round() const { return tree_.rounds_.back(); }

    bool stillRecording() {
        tree_.cutShort_ = tree_.cutShort_ || tree_.boards_.size() >= bounds_.states;
        return !tree_.cutShort_;
    }

    /// States at a limit on depth are still tested for being the goal.
    [[nodiscard]] bool isCutOff(const Visit& state) const {
        const int bound = round().bound.value_or(noLimit);
        const int deepest = tree_.algorithm_.usesHeuristic ? depthLimit_ : std::min(depthLimit_, bound);
        return costAtLeast(state.f) > bound ||
               (state.depth >= deepest && !std::ranges::equal(state.cells, tree_.goal_.cells()));
    }

    /// The number of a state that a search with one path expands: a child of the one before it on the path.
    std::uint32_t extendPath(const Visit& visit) {
        path_.resize(visit.depth);
        const auto latestFirst = std::views::reverse(round().openings);
        const auto found = std::ranges::find_if(latestFirst, [&](const Opening& opening) {
            return opening.state.depth == visit.depth &&
                   (visit.depth == 0 || opening.state.parent == path_.back()) &&
                   std::ranges::equal(opening.state.board->cells(), visit.cells);
        });
        return path_.emplace_back(found->number);
    }

    SearchTree& tree_;
    Bounds bounds_;
    int depthLimit_;
    const Method* method_;
    MoveTable moves_;
    /// The latest opening of each board, by keyOf().
    std::unordered_map<std::uint64_t, Opening> known_;
    /// Of this iteration, by number.
    std::vector<const Board*> boards_;
    std::vector<State> states_;
    std::vector<std::uint32_t> path_;
};

SearchTree::SearchTree(const Puzzle& puzzle, const Method& method, const Limits& limits,
                       const std::stop_token& stop, std::size_t mostExpansions)
    : goal_(puzzle.goal()), costs_(puzzle.costs()), algorithm_(info(resolve(method.algorithm, puzzle))),
      ordering_(algorithm_, method.conventions),
      testsChildren_(method.conventions.goalTest == GoalTest::Generation), rounds_(1) {
    if (!algorithm_.growsOneTree()) {
        throw InputError(concat(algorithm_.title, " grows no single tree to show"));
    }
    Recorder recorder(*this, {.expansions = mostExpansions, .depth = limits.depth}, &method);
    const std::stop_callback passOn(stop, [&] { recorder.enough.request_stop(); });
    result_ = solve(puzzle, method, limits, recorder.enough.get_token(), &recorder);
    if (!testsChildren_) { // else the last expansion ended at the goal, with children yet to make
        recorder.noteSkipped();
    }
    if (testsChildren_ &&
        result_.length() > 0) { // the goal never entered the open list, but belongs in the tree
        recorder.opened({.cells = goal_.cells(),
                         .depth = result_.length(),
                         .g = static_cast<int>(std::min<Cost>(result_.cost, highestCost)),
                         .f = static_cast<double>(result_.length()),
                         .id = static_cast<std::uint32_t>(boards_.size())});
    }
}

SearchTree::SearchTree(const RecordedSearch& search, const std::stop_token& stop)
    : goal_(search.puzzle.goal()), costs_(search.puzzle.costs()), algorithm_(info(search.algorithm)),
      ordering_(algorithm_, {}), testsChildren_(false), rounds_(1) {
    Recorder recorder(*this, {.states = 10 * mostStates}, nullptr);
    result_ = search.replay(search.rightExpansions, recorder, stop);
    const auto numberOf = [&](const std::optional<Board>& board) {
        return board ? recorder.numberOf(*board) : std::nullopt;
    };
    traceEnd_ = cutShort_ ? TraceEnd{} : TraceEnd{numberOf(search.taken), search.wrong, numberOf(search.due)};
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
            states[number].order = done;
            moment.latest = number;
        }
        for (; opening != round.openings.end() && opening->expansions == done; ++opening) {
            states.resize(std::max<std::size_t>(states.size(), opening->number + 1));
            openedAt.resize(states.size());
            states[opening->number] = opening->state;
            openedAt[opening->number] = static_cast<std::uint32_t>(opening - round.openings.begin());
        }
    }
    for (const auto& [expansion, skipped] : round.skips) {
        if (expansion <= expansions) {
            moment.skipped.push_back(skipped);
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
    std::ranges::stable_sort(moment.open, std::less(), [&](std::uint32_t number) {
        const State& state = states[number];
        return keepsOnePath() ? Ordering::Rank{forgets() ? state.f : 0, -state.depth, number}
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
    if (traceEnd_) { // its program has its own rule for ties
        const bool last = steps == round->expansions.size();
        moment.taken = last ? traceEnd_->taken : round->expansions[steps];
        moment.wrong = last && traceEnd_->wrong;
        moment.due = last ? traceEnd_->due : std::nullopt;
        const auto first = std::ranges::find(moment.open, moment.due ? moment.due : moment.taken);
        std::rotate(moment.open.begin(), first, first == moment.open.end() ? first : first + 1);
    }

    if (!moment.open.empty() && *moment.states[moment.open.front()].board == goal_ &&
        (!traceEnd_ || (moment.taken == moment.open.front() && !moment.wrong))) {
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
    return goesByF()                                ? !isBelow(next.f, other.f)
           : algorithm_.openList == OpenList::Queue ? other.depth == next.depth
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
