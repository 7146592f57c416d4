#pragma once

#include "core/search/depth_first/descent.h"
#include "core/search/depth_first/trackers.h"
#include "core/system/compiler.h"

namespace slidestar {

/// The textbook's descent: depth-first search that makes and unmakes moves on one board.
template <class Tracker>
class DepthFirst {
public:
    using Guide = Tracker;

    DepthFirst(DescentTask task, const Tracker& tracker)
        : task_(std::move(task)), moves_(task_.context.puzzle.shape()), tracker_(tracker) {}

    Ending run(const Path& prefix, std::vector<Path>* cut = nullptr, int cutDepth = deepestDescent) {
        cut_ = cut;
        depthCap_ = std::min({cutDepth, task_.context.depthLimit, deepestDescent});
        const Board& start = task_.context.puzzle.start();
        cells_ = toCellArray(start.cells());
        int blank = start.blank();
        MoveFilter::State state = task_.filter.initial();
        Value value = tracker_.start();
        for (const Move move : prefix) {
            const Slide slide = moves_.slide(cells_, blank, move);
            value = tracker_.evaluate(slide, value, cells_);
            slide.applyTo(cells_);
            blank = slide.from;
            state = task_.filter.after(state, move);
        }
        std::ranges::copy(prefix, path_.begin());
        visit(static_cast<int>(prefix.size()), blank, state, value);
        return ending_;
    }

    bool poll() {
        untilPoll_ = task_.context.pollInterval();
        return task_.poll(std::exchange(work_, {}));
    }

    [[nodiscard]] int nextBound() const { return nextBound_; }
    [[nodiscard]] Path solution() const { return pathTo(solutionLength_); }

private:
    using Value = typename Tracker::Value;

    struct Parent {
        int g;
        int blank;
        MoveFilter::State state;
        Value value;
        MoveSet moves;
    };

    /// Returns whether the search is over.
    bool visit(int g, int blank, MoveFilter::State state, Value value) {
        work_.stored = std::max<std::uint64_t>(work_.stored, g + 1);
        if (Tracker::couldBeGoal(value) || g >= depthCap_ || untilPoll_ <= 0) [[unlikely]] {
            if (!mayExpand(g, value)) {
                return ending_ != Ending::Exhausted;
            }
        }
        --untilPoll_;
        ++work_.expanded;
        const MoveSet moves = moves_.legal(blank) & MoveFilter::allowed(state);
        work_.generated += moves.size();
        // Not a loop: with jumps of its own for each move, the processor guesses far more of them right.
        const Parent parent{g, blank, state, value, moves};
        return visitChild(parent, Move::Up) || visitChild(parent, Move::Down) ||
               visitChild(parent, Move::Left) || visitChild(parent, Move::Right);
    }

    SLIDESTAR_ALWAYS_INLINE bool visitChild(const Parent& parent, Move move) {
        if ((parent.moves & MoveSet().with(move)).bits == 0) {
            return false;
        }
        const Slide slide = moves_.slide(cells_, parent.blank, move);
        const Value value = tracker_.evaluate(slide, parent.value, cells_);
        if (const int f = parent.g + 1 + Tracker::moves(value); f > task_.bound) {
            nextBound_ = std::min(nextBound_, f);
            return false;
        }
        path_[parent.g] = move;
        slide.applyTo(cells_);
        const bool over = visit(parent.g + 1, slide.from, task_.filter.after(parent.state, move), value);
        slide.reversed().applyTo(cells_);
        return over;
    }

    /// The rare reasons not to expand a state, kept out of visit() so that its loop stays small.
    SLIDESTAR_NEVER_INLINE bool mayExpand(int g, Value value) {
        const Cells goal = task_.context.puzzle.goal().cells();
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
            if (Observer* const tracer = task_.context.tracer; tracer != nullptr) {
                tracer->expanding({{cells_.data(), goal.size()}, g, value.value, g + value.value},
                                  task_.totals);
            }
        }
        return true;
    }

    [[nodiscard]] Path pathTo(int g) const { return {path_.begin(), path_.begin() + g}; }

    DescentTask task_;
    MoveTable moves_;
    Tracker tracker_;
    CellArray cells_{};
    int nextBound_ = noBound;
    int depthCap_ = deepestDescent;
    int untilPoll_ = 0;
    Counters work_;
    std::array<Move, deepestDescent> path_{};
    int solutionLength_ = 0;
    Ending ending_ = Ending::Exhausted;
    std::vector<Path>* cut_ = nullptr;
};

} // namespace slidestar
