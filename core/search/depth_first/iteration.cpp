#include "core/search/depth_first/iteration.h"

namespace slidestar {

void Iteration::begin(int bound) {
    bound_ = bound;
    branches_ = {Path()};
    nextBound_ = noBound;
}

void Iteration::tighten(int bound) {
    bound_ = bound;
    solved_ = false;
}

bool Iteration::worthCutting(const Puzzle& puzzle) const {
    // Branches are also the places where the anytime search can leave off.
    const bool shared = context_.threads > 1 ||
                        (context_.algorithm.algorithm == Algorithm::Anytime && context_.tracer == nullptr);
    // With costs, a branch that is done need not be searched again for a cheaper solution.
    const bool tightens = context_.costs.given() && context_.tracer == nullptr;
    return ownWork() > longestWhole && (shared || tightens || startIsOwnImage(puzzle));
}

bool Iteration::startIsOwnImage(const Puzzle& puzzle) const {
    return context_.method.parentPruning && prunesSequences() && context_.tracer == nullptr &&
           mirrorImage(puzzle.start(), puzzle.goal()) == puzzle.start();
}

/// Where a mirror keeps both the start and the goal as they are, it turns every solution into another of the
/// same length, so half of the search would repeat the other half. Of two first moves that mirror each other
/// the earlier one stays, as the move filter counts on finding the first solution in the order of moves.
void Iteration::dropMirrorImages(const Puzzle& puzzle) {
    const Board& start = puzzle.start();
    std::erase_if(branches_, [&](const Path& branch) {
        const std::optional<Board> image = mirrorImage(start.after(branch), puzzle.goal());
        const auto isImage = [&](Move move) { return start.allows(move) && start.after(move) == image; };
        return std::any_of(context_.moveOrder.begin(), std::ranges::find(context_.moveOrder, branch.front()),
                           isImage);
    });
}

void Iteration::chooseFilter() {
    // A filter for longer sequences prunes more but takes longer to make, so it waits for a longer search.
    const int forWork = ownWork() < 1'000'000 ? 8 : ownWork() < 20'000'000 ? 10 : 12;
    const int length = !context_.method.parentPruning ? 0 : prunesSequences() ? forWork : 2;
    if (std::exchange(filterLength_, length) != length) {
        const Shape shape = context_.puzzle.shape();
        filter_ = context_.progress.setUp([&] {
            return context_.tables().remember<MoveFilter>(
                concat("filter ", shape.rows(), 'x', shape.cols(), ' ', length, ' ',
                       blankOrderOf(context_.moveOrder)),
                context_.deadline,
                [&] { return MoveFilter(shape, length, context_.moveOrder, context_.deadline); });
        });
    }
}

} // namespace slidestar
