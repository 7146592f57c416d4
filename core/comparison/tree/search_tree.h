#pragma once

#include "core/comparison/recorded_search.h"
#include "core/comparison/setup/setup.h"
#include "core/search/conventions.h"

#include <deque>

namespace slidestar {

/// The beginning of a real search, which can be looked at step by step. A step is an expansion, or the
/// beginning of another iteration.
class SearchTree {
public:
    static constexpr std::size_t mostStates = 2000;

    /// Throws InputError unless the algorithm grows one tree. The search is stopped after `mostExpansions`.
    SearchTree(const Puzzle& puzzle, const Method& method, const Limits& limits,
               const std::stop_token& stop = {}, std::size_t mostExpansions = SIZE_MAX);
    /// A recorded search, up to its wrong step. It may have ten times as many states.
    explicit SearchTree(const RecordedSearch& search, const std::stop_token& stop = {});
    SearchTree(const SearchTree&) = delete;
    SearchTree& operator=(const SearchTree&) = delete;

    enum class Standing : std::uint8_t {
        Open,
        Closed,
        CutOff,   ///< beyond the iteration's bound or the depth limit
        Forgotten ///< by recursive best-first search, with the rest of a subtree
    };

    struct State {
        /// It lives as long as the tree.
        const Board* board;
        /// The start is its own parent.
        std::uint32_t parent;
        int depth;
        int g;
        double h;
        double f;
        Standing standing;
        /// Which expansion of its iteration it was, from 1; 0 if none.
        std::size_t order = 0;
    };

    /// A child that was generated and dropped, since its board was known by a path that is good enough.
    struct Skipped {
        State child;
        /// The state that has its board.
        std::uint32_t twin;
    };

    struct Moment {
        /// Of this iteration, by number, in order of discovery.
        std::vector<State> states = {};
        std::vector<Skipped> skipped = {};
        /// The open list, the next to be taken first.
        std::vector<std::uint32_t> open = {};
        /// From the goal back to the start, once the goal is next, or has been generated and tested.
        std::vector<std::uint32_t> solution = {};
        /// `expanded` counts the expansions of all iterations so far. `latest` is the state expanded last in
        /// this one.
        std::size_t expanded = 0;
        std::uint32_t latest = 0;
        /// For a search that iterates: which one this is, from 1; its bound; and that of the next, if any.
        std::size_t iteration = 1;
        std::optional<int> bound = {};
        std::optional<int> nextBound = {};
        /// In a student's trace: the state that it takes next, if the tree has it; whether that step is
        /// wrong; and then the state that it should have taken, if that is another.
        std::optional<std::uint32_t> taken = {};
        bool wrong = false;
        std::optional<std::uint32_t> due = {};
    };

    [[nodiscard]] std::size_t steps() const;
    [[nodiscard]] Moment after(std::size_t steps) const;

    /// Whether the algorithm's own rule lets the state be next, so that only a convention decides against it.
    [[nodiscard]] bool mayBeNext(const Moment& moment, std::uint32_t state) const;

    /// Whether the search went on beyond what was recorded.
    [[nodiscard]] bool cutShort() const { return cutShort_; }
    [[nodiscard]] bool isTrace() const { return traceEnd_.has_value(); }
    [[nodiscard]] const Board& goal() const { return goal_; }
    [[nodiscard]] const Costs& costs() const { return costs_; }
    [[nodiscard]] const AlgorithmInfo& algorithm() const { return algorithm_; }
    /// Whether the lowest f goes first. If not, it is the oldest state, or the deepest.
    [[nodiscard]] bool goesByF() const { return algorithm_.openList == OpenList::ByPriority || forgets(); }
    [[nodiscard]] bool keepsOnePath() const { return algorithm_.openList == OpenList::None; }
    [[nodiscard]] bool forgets() const { return algorithm_.algorithm == Algorithm::RecursiveBestFirst; }
    [[nodiscard]] const Ordering& ordering() const { return ordering_; }
    [[nodiscard]] bool testsChildren() const { return testsChildren_; }
    /// Of the whole search.
    [[nodiscard]] const Result& result() const { return result_; }

private:
    class Recorder;

    /// A state entering the open list, when so many of the iteration's expansions had begun.
    struct Opening {
        std::size_t expansions;
        std::uint32_t number;
        State state;
    };
    struct Round {
        std::optional<int> bound = {};
        std::vector<Opening> openings = {};
        std::vector<std::uint32_t> expansions = {};
        /// Each with the number of its expansion.
        std::vector<std::pair<std::size_t, Skipped>> skips = {};
    };

    void replay(const Round& round, std::size_t expansions, Moment& moment) const;

    Board goal_;
    Costs costs_;
    const AlgorithmInfo& algorithm_;
    Ordering ordering_;
    bool testsChildren_;
    std::deque<Board> boards_;
    std::vector<Round> rounds_;
    bool cutShort_ = false;
    /// For a student's trace: what it takes after the last step, and what it should take.
    struct TraceEnd {
        std::optional<std::uint32_t> taken;
        bool wrong;
        std::optional<std::uint32_t> due;
    };
    std::optional<TraceEnd> traceEnd_;
    Result result_;
};

/// The set-up with IDA*'s order of moves named, which makes it take one state at a time as a tree does, so
/// that `solve --trace` gives the same counts.
[[nodiscard]] Setup asDrawn(Setup setup);

} // namespace slidestar
