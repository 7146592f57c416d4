#pragma once

#include "core/heuristics/tile_sum.h"
#include "core/search/search_context.h"

namespace slidestar {

/// The moves of a path, and what they cost.
struct PathCost {
    int depth;
    int cost;
};

/// A state that the search has reached, and how. `State` is a packed board.
template <class State>
struct Node {
    State state;
    /// Counted from 0, in order of discovery.
    std::uint32_t number;
    /// This is path.cost, or path.depth for an algorithm that only counts moves.
    int g;
    PathCost path;
    Estimate h;
    std::uint8_t blank;
    Move arrival;
};

/// A state one move from a node.
template <class State>
struct Child {
    State state;
    Slide slide;
    Move move;
    /// Set by Reached::prepare().
    std::uint64_t hash;
};

/// The puzzle as a search sees it: a start, a goal test, successors, their costs and an estimate. `Priced` is
/// whether the puzzle has costs, so that the ordinary one spends no time on them.
template <class State, bool Priced>
class Problem {
public:
    Problem(SearchContext& context, const Puzzle& puzzle)
        : heuristic_(context.heuristic.current()), tileSum_(dynamic_cast<const TileSum*>(&heuristic_)),
          start_(puzzle.start()), goal_(puzzle.goal().cells()), costs_(puzzle.costs()),
          goesByCost_(context.costs.given()), moves_(puzzle.shape()), order_(orderFor(context)),
          prunesParent_(context.method.parentPruning) {}

    [[nodiscard]] Shape shape() const { return start_.shape(); }
    [[nodiscard]] bool isGoal(const State& state) const { return state == goal_; }

    [[nodiscard]] Node<State> start() const {
        return {State(start_.cells()),
                0,
                0,
                {0, 0},
                heuristic_.estimate(start_.cells()),
                static_cast<std::uint8_t>(start_.blank()),
                Move::Up};
    }

    /// The node's children, which last until the next call.
    std::span<Child<State>> expand(const Node<State>& node) {
        if (tileSum_ == nullptr) {
            node.state.unpack(cells_);
        }
        std::size_t count = 0;
        for (const Move move : order_.sorted(prunesParent_ && node.g > 0 ? onward(node.blank, node.arrival)
                                                                         : moves_.legal(node.blank))) {
            const Slide slide = slideOn(node.state, node.blank, move);
            children_[count++] = {node.state.after(slide), slide, move, 0};
        }
        return {children_.data(), count};
    }

    /// The cost of the move from the node to its child, capped so that g never passes highestCost.
    [[nodiscard]] int actionCost(const Node<State>& node, const Child<State>& child) const {
        return Priced && goesByCost_ ? std::min(costs_.of(child.slide.tile, child.move), highestCost - node.g)
                                     : 1;
    }

    /// The node for a child of the node that was expanded last. It has no number yet.
    Node<State> childNode(const Node<State>& parent, const Child<State>& child, int g) {
        const PathCost path =
            Priced ? PathCost{parent.path.depth + 1,
                              plusMove(parent.path.cost, costs_.of(child.slide.tile, child.move))}
                   : PathCost{g, g};
        return {child.state, 0, g, path, estimateAfter(parent.h, child.slide), child.slide.from, child.move};
    }

    /// The moves that do not undo `arrival`.
    [[nodiscard]] MoveSet onward(int blank, Move arrival) const {
        return moves_.legal(blank).without(opposite(arrival));
    }

    [[nodiscard]] Slide slideOn(const State& state, std::uint8_t blank, Move move) const {
        const int from = moves_.source(blank, move);
        return {state.at(from), static_cast<std::uint8_t>(from), blank};
    }

    /// Whether the slide may lower h. Only a TileSum can tell cheaply, so any other heuristic gives true.
    [[nodiscard]] bool mayLowerEstimate(Slide slide) const {
        return tileSum_ == nullptr || tileSum_->change(slide) < 0;
    }

private:
    /// A stack gives the last child back first, so for it they are made in reverse.
    static std::array<Move, 4> orderFor(const SearchContext& context) {
        std::array order = context.moveOrder;
        if (context.algorithm.openList == OpenList::Stack) {
            std::ranges::reverse(order);
        }
        return order;
    }

    Estimate estimateAfter(Estimate before, Slide slide) {
        if (tileSum_ != nullptr) {
            return {before.value + tileSum_->change(slide)};
        }
        slide.applyTo(cells_);
        const Estimate after = heuristic_.afterSlide({cells_.data(), start_.cells().size()}, slide, before);
        slide.reversed().applyTo(cells_);
        return after;
    }

    const Heuristic& heuristic_;
    /// The heuristic again, if a slide alone gives its change, so that no board need be unpacked.
    const TileSum* tileSum_;
    Board start_;
    State goal_;
    Costs costs_;
    bool goesByCost_;
    MoveTable moves_;
    MoveOrder order_;
    bool prunesParent_;
    /// The board that was expanded last.
    CellArray cells_{};
    std::array<Child<State>, 4> children_{};
};

} // namespace slidestar
