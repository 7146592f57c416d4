#include "core/search/depth_first/iteration.h"

namespace slidestar {

void Iteration::begin(int bound) {
    outcome_.bound = bound;
    branches_ = {Path()};
    nextBound_ = noBound;
}

void Iteration::addOtherWork(std::uint64_t expanded, std::uint64_t generated) {
    addWork(outcome_, {.expanded = expanded, .generated = generated});
    otherWork_ += generated;
}

bool Iteration::worthCutting() const {
    // Branches are also the places where the anytime search can leave off.
    const bool shared = context_.threads > 1 ||
                        (context_.algorithm.algorithm == Algorithm::Anytime && context_.tracer == nullptr);
    return shared && ownWork() > 20'000;
}

void Iteration::chooseFilter() {
    // A filter for longer sequences prunes more but takes longer to make, so it waits for a longer search.
    const int forWork = ownWork() < 1'000'000 ? 8 : ownWork() < 20'000'000 ? 10 : 12;
    const int length = !context_.method.parentPruning ? 0 : context_.method.sequencePruning ? forWork : 2;
    if (std::exchange(filterLength_, length) != length) {
        const Shape shape = context_.puzzle.shape();
        filter_ = context_.setUp([&] {
            return context_.tables().remember<MoveFilter>(
                concat("filter ", shape.rows(), 'x', shape.cols(), ' ', length, ' ',
                       blankOrderOf(context_.moveOrder)),
                context_.deadline,
                [&] { return MoveFilter(shape, length, context_.moveOrder, context_.deadline); });
        });
    }
}

} // namespace slidestar
