#pragma once

#include "core/search/move_filter.h"
#include "core/search/trackers.h"

namespace slidestar {

/// The depth-first search inside IDA*, for one thread: visits every state below a given one whose g + h is
/// within a bound.
template <class Tracker>
class DepthFirst {
public:
    /// Recursion this deep still fits any thread's stack, and is far beyond any shortest solution.
    static constexpr int deepest = 5000;
    static constexpr int nothingBeyond = std::numeric_limits<int>::max();

    enum class Ending : std::uint8_t { Exhausted, Solved, Abandoned };

    /// Called every so often with the work done since the last call. Returns whether to go on.
    using Poll = std::function<bool(const Counters& work)>;

    /// `totals` is where the polls add up; a tracer is shown it.
    DepthFirst(const SearchContext& context, const MoveFilter& filter, const Tracker& tracker, int bound,
               Poll poll, const Counters& totals)
        : context_(context), filter_(filter), moves_(context.puzzle.shape()), tracker_(tracker),
          cells_(toCellArray(context.puzzle.start().cells())), bound_(bound), poll_(std::move(poll)),
          totals_(totals) {}

    /// Searches below the end of `prefix`. If `cut` is given, it goes no deeper than `cutDepth`, and adds the
    /// path to each state there to `cut`. After any ending but Exhausted the object is spent.
    Ending run(const Path& prefix, std::vector<Path>* cut = nullptr, int cutDepth = deepest) {
        cut_ = cut;
        depthCap_ = std::min({cutDepth, context_.depthLimit, deepest});
        follow(prefix, 0, context_.puzzle.start().blank(), filter_.initial(), tracker_.start());
        return ending_;
    }

    /// Hands in the work done since the last poll.
    bool poll() {
        untilPoll_ = context_.pollInterval();
        return poll_(std::exchange(work_, {}));
    }

    /// The lowest g + h seen that was above the bound.
    [[nodiscard]] int nextBound() const { return nextBound_; }
    [[nodiscard]] Path solution() const { return pathTo(solutionLength_); }

private:
    using Value = typename Tracker::Value;
    using Step = typename Tracker::Step;

    void follow(const Path& prefix, int g, int blank, MoveFilter::State state, Value value) {
        if (g == std::ssize(prefix)) {
            visit(g, blank, state, value);
            return;
        }
        const Move move = path_[g] = prefix[g];
        const Slide slide = moves_.slide(cells_, blank, move);
        Step step{};
        tracker_.prepare(step, slide);
        const Value after = tracker_.evaluate(step, slide, value, cells_);
        slideTile(step, slide);
        follow(prefix, g + 1, slide.from, filter_.after(state, move), after);
        slideTile(step, slide.reversed());
    }

    /// Returns whether the search is over.
    bool visit(int g, int blank, MoveFilter::State state, Value value) {
        if (Tracker::couldBeGoal(value) || g >= depthCap_ || untilPoll_ <= 0) [[unlikely]] {
            if (!mayExpand(g, value)) {
                return ending_ != Ending::Exhausted;
            }
        }
        --untilPoll_;
        ++work_.expanded;
        const MoveSet moves = moves_.legal(blank) & MoveFilter::allowed(state);
        std::array<Step, 4> steps; // NOLINT(*-member-init): prepare() sets those that are used
        for (const Move move : moves) {
            tracker_.prepare(steps[static_cast<int>(move)], moves_.slide(cells_, blank, move));
        }
        work_.generated += moves.size();
        for (const Move move : moves) {
            Step& step = steps[static_cast<int>(move)];
            const Slide slide = moves_.slide(cells_, blank, move);
            const Value after = tracker_.evaluate(step, slide, value, cells_);
            if (const int f = g + 1 + Tracker::moves(after); f > bound_) {
                nextBound_ = std::min(nextBound_, f);
                continue;
            }
            path_[g] = move;
            work_.stored = std::max<std::uint64_t>(work_.stored, g + 2);
            slideTile(step, slide);
            if (visit(g + 1, slide.from, filter_.after(state, move), after)) {
                return true;
            }
            slideTile(step, slide.reversed());
        }
        return false;
    }

    /// The rare reasons not to expand a state, kept out of visit() so that its loop stays small.
    [[gnu::noinline]] bool mayExpand(int g, Value value) {
        const Cells goal = context_.puzzle.goal().cells();
        if (std::equal(goal.begin(), goal.end(), cells_.begin())) {
            solutionLength_ = g;
            ending_ = Ending::Solved;
            return false;
        }
        if (g >= depthCap_) {
            if (cut_ != nullptr) {
                cut_->push_back(pathTo(g));
            }
            return false;
        }
        if (untilPoll_ <= 0 && !poll()) {
            ending_ = Ending::Abandoned;
            return false;
        }
        if constexpr (Tracker::canTrace) {
            if (context_.tracer != nullptr) {
                context_.tracer->expanding({{cells_.data(), goal.size()}, g, value.value, g + value.value},
                                           totals_);
            }
        }
        return true;
    }

    void slideTile(Step& step, Slide slide) {
        tracker_.exchange(step, slide);
        slide.applyTo(cells_);
    }

    [[nodiscard]] Path pathTo(int g) const { return {path_.begin(), path_.begin() + g}; }

    const SearchContext& context_;
    const MoveFilter& filter_;
    MoveTable moves_;
    Tracker tracker_;
    CellArray cells_;
    int bound_;
    int nextBound_ = nothingBeyond;
    int depthCap_ = deepest;
    int untilPoll_ = 0;
    Counters work_;
    std::array<Move, deepest> path_{};
    int solutionLength_ = 0;
    Ending ending_ = Ending::Exhausted;
    std::vector<Path>* cut_ = nullptr;
    Poll poll_;
    const Counters& totals_;
};

} // namespace slidestar
