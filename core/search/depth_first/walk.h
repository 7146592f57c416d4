#pragma once

#include "core/search/depth_first/descent.h"
#include "core/search/depth_first/trackers.h"
#include "core/system/compiler.h"

namespace slidestar {

/// The puzzle as a recursive search sees it: one board, on which moves are made and unmade. It also counts,
/// and watches the limits. A Node is only of use while the board stands at it.
template <class Tracker>
class Walk {
public:
    struct Node {
        int depth;
        int blank;
        MoveFilter::State filter;
        typename Tracker::Value value;

        [[nodiscard]] int f() const { return Tracker::f(depth, value); }
    };

    struct Child {
        Slide slide;
        Move move;
        int depth;
        typename Tracker::Value value;

        [[nodiscard]] int f() const { return Tracker::f(depth, value); }
    };

    Walk(DescentTask task, Tracker tracker)
        : task_(std::move(task)), moves_(task_.puzzle.shape()), order_(task_.context.moveOrder),
          tracker_(std::move(tracker)), goalBlank_(task_.puzzle.goal().blank()) {}

    /// Sets the board up at the end of `prefix`. With `cut`, see descent.h.
    Node start(const Path& prefix = {}, std::vector<Path>* cut = nullptr, int cutDepth = deepestDescent) {
        cut_ = cut;
        depthCap_ = std::min({cutDepth, task_.context.depthLimit, deepestDescent});
        const Board& board = task_.puzzle.start();
        cells_ = toCellArray(board.cells());
        Node node{0, board.blank(), task_.filter.initial(), tracker_.start()};
        if constexpr (Tracker::general) {
            traceOpening(node.depth, node.value, {});
        }
        for (const Move move : prefix) {
            node = enter(node, child(node, move));
        }
        return node;
    }

    /// The goal test. At the goal the walk is over(), with the path to here as its solution().
    SLIDESTAR_ALWAYS_INLINE bool endsAtGoal(const Node& node) {
        return Tracker::couldBeGoal(node.value) && node.blank == goalBlank_ && arrived(node.depth);
    }

    /// The moves to the node's children. There are none at the depth limit, or if a limit ends the
    /// walk. A tracer is shown `f`, or else the algorithm's own.
    SLIDESTAR_ALWAYS_INLINE MoveSet expand(const Node& node, std::optional<int> f = {}) {
        if (node.depth >= depthCap_ || untilPoll_ <= 0) [[unlikely]] {
            if (!mayExpand(node.depth, node.f())) {
                return {};
            }
        }
        const MoveSet moves = moves_.legal(node.blank) & MoveFilter::allowed(node.filter);
        if constexpr (Tracker::general) {
            if (task_.context.tracer != nullptr) {
                trace(node, moves, f);
            }
        }
        --untilPoll_;
        generated_ += moves.size();
        return moves;
    }

    /// All four moves, in the order in which to try them. A tracker that is not general only has the usual
    /// order, which is written out here so that the compiler can treat each move as a constant.
    [[nodiscard]] std::array<Move, 4> order() const {
        return Tracker::general ? order_ : std::array{Move::Up, Move::Down, Move::Left, Move::Right};
    }

    SLIDESTAR_ALWAYS_INLINE Child child(const Node& parent, Move move) {
        const Slide slide = moves_.slide(cells_, parent.blank, move);
        return {slide, move, parent.depth + 1, tracker_.evaluate(slide, move, parent.value, cells_)};
    }

    /// Makes the child's move.
    SLIDESTAR_ALWAYS_INLINE Node enter(const Node& parent, const Child& child) {
        deepest_ = std::max(deepest_, child.depth);
        path_[parent.depth] = child.move;
        child.slide.applyTo(cells_);
        return {child.depth, child.slide.from, task_.filter.after(parent.filter, child.move), child.value};
    }
    /// Unmakes it.
    SLIDESTAR_ALWAYS_INLINE void leave(const Child& child) { child.slide.reversed().applyTo(cells_); }

    /// Whether the goal or a limit has ended the search.
    [[nodiscard]] bool over() const { return ending_ != Ending::Exhausted; }
    [[nodiscard]] Ending ending() const { return ending_; }
    [[nodiscard]] Path solution() const { return pathTo(solutionLength_); }

    /// Hands in the work done since the last poll, and returns whether to go on.
    bool poll() {
        const auto expanded = static_cast<std::uint64_t>(betweenPolls_ - untilPoll_);
        untilPoll_ = betweenPolls_ = task_.context.pollInterval();
        return task_.poll({.expanded = expanded,
                           .generated = std::exchange(generated_, 0),
                           .stored = static_cast<std::uint64_t>(deepest_) + 1});
    }

private:
    // What is rare stays out of line, so that the loops which call it stay small.

    SLIDESTAR_NEVER_INLINE bool arrived(int depth) {
        const Cells goal = task_.puzzle.goal().cells();
        if (!std::equal(goal.begin(), goal.end(), cells_.begin())) {
            return false;
        }
        solutionLength_ = depth;
        ending_ = Ending::Solved;
        return true;
    }

    SLIDESTAR_NEVER_INLINE bool mayExpand(int depth, int f) {
        if (depth >= depthCap_) {
            if (cut_ != nullptr) {
                cut_->push_back(pathTo(depth));
            } else {
                task_.context.leaveUnexpanded(f);
            }
            return false;
        }
        if (!poll()) {
            ending_ = Ending::Abandoned;
        }
        return !over();
    }

    [[nodiscard]] Cells cells() const { return {cells_.data(), task_.puzzle.goal().cells().size()}; }

    void trace(const Node& node, MoveSet moves, std::optional<int> f) {
        task_.context.tracer->expanding(visit(node.depth, node.value, f), task_.totals);
        for (const Move move : order_) {
            if (task_.context.pathTracer != nullptr && moves.contains(move)) {
                const Child made = child(node, move);
                made.slide.applyTo(cells_);
                traceOpening(made.depth, made.value, f ? std::optional(std::max(*f, made.f())) : f);
                leave(made);
            }
        }
    }

    void traceOpening(int depth, typename Tracker::Value value, std::optional<int> f) const {
        if (task_.context.pathTracer != nullptr) {
            task_.context.pathTracer->opened(visit(depth, value, f));
        }
    }

    [[nodiscard]] Visit visit(int depth, typename Tracker::Value value, std::optional<int> f) const {
        const int g = Tracker::g(depth, value);
        const double h = Tracker::h(value);
        return {.cells = cells(),
                .depth = depth,
                .g = g,
                .h = h,
                .f = f ? *f : task_.context.algorithm.priority(g, depth, h, 1)};
    }

    [[nodiscard]] Path pathTo(int depth) const { return {path_.begin(), path_.begin() + depth}; }

    DescentTask task_;
    MoveTable moves_;
    std::array<Move, 4> order_;
    Tracker tracker_;
    int goalBlank_;
    CellArray cells_{};
    int depthCap_ = deepestDescent;
    /// Both count expansions. betweenPolls_ - untilPoll_ is the number made since the last poll.
    int betweenPolls_ = 0;
    int untilPoll_ = 0;
    std::uint64_t generated_ = 0;
    int deepest_ = 0;
    std::array<Move, deepestDescent> path_{};
    int solutionLength_ = 0;
    Ending ending_ = Ending::Exhausted;
    std::vector<Path>* cut_ = nullptr;
};

} // namespace slidestar
