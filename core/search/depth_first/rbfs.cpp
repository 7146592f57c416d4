#include "core/search/depth_first/plain_walk.h"

namespace slidestar {

namespace {

template <class Walk>
struct Successor {
    typename Walk::Child child;
    /// At first g + h; after a search below it, the lowest f that the search had to leave.
    int f;
};

/// Recursive best-first search, as in Russell and Norvig's figure 3.22. It follows the best child for as long
/// as its f is within that of the best alternative anywhere above. Then it forgets the subtree, and returns
/// the lowest f in it, by which the parent knows when to come back.
template <class Walk>
int recursiveBestFirst(Walk& walk, const typename Walk::Node& node, int f, int fLimit, int& bound) {
    bound = std::max(bound, f); // no other path has a lower f, so no solution is cheaper
    if (walk.endsAtGoal(node)) {
        return f;
    }
    std::vector<Successor<Walk>> successors;
    successors.reserve(allMoves.size());
    const MoveSet moves = walk.expand(node, f);
    for (const Move move : walk.order()) {
        if (moves.contains(move)) {
            const auto child = walk.child(node, move);
            successors.push_back({child, std::max(child.f(), f)});
        }
    }
    while (!successors.empty() && !walk.over()) {
        Successor<Walk>& best =
            *std::ranges::min_element(successors, {}, &Successor<Walk>::f); // of equals, the first made
        if (best.f > fLimit) {
            return best.f;
        }
        int alternative = noBound;
        for (const Successor<Walk>& other : successors) {
            alternative = &other == &best ? alternative : std::min(alternative, other.f);
        }
        best.f = recursiveBestFirst(walk, walk.enter(node, best.child), best.f, std::min(fLimit, alternative),
                                    bound);
        walk.leave(best.child);
    }
    return noBound; // this is a dead end, or the walk is over and the value is not used
}

constexpr auto recursiveBestFirstSearch = [](const SearchContext& context, auto& walk, int& bound) {
    const auto start = walk.start();
    const int fLimit = context.highestUsefulF();
    if (const int f = start.f(); f <= fLimit) {
        recursiveBestFirst(walk, start, f, fLimit, bound);
    }
};

} // namespace

namespace algorithm {

extern constexpr AlgorithmInfo rbfs{
    .algorithm = Algorithm::RecursiveBestFirst,
    .name = "rbfs",
    .title = translatable("Recursive best-first"),
    .usesHeuristic = true,
    .openList = OpenList::None,
    .proves = Proves::Shortest,
    .formula = "g + h",
    .f = [](int g, double h, double /*weight*/) { return g + h; },
    .search = [](SearchContext& context) { return searchByWalking(context, recursiveBestFirstSearch); },
};

} // namespace algorithm

} // namespace slidestar
