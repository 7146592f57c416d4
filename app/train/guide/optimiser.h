#pragma once

#include "app/train/adam.h"
#include "core/puzzle/random.h"
#include "core/search/anytime/guide/weights.h"

namespace slidestar::training {

/// The weights as real numbers, moved by Adam, with weight decay. The guide itself computes
/// with them rounded, in training too, so rounding costs nothing afterwards.
class Optimiser {
public:
    /// It starts from a simple guide, with a network that adds next to nothing.
    explicit Optimiser(Random& random);

    /// Goes against the gradient, and clears it. `rateFactor` is from 0 to 1.
    void step(std::span<float> gradient, float rateFactor);

    void roundLatest(Weights& into) const;
    /// The moving average of the weights, which jitters far less.
    void roundAverage(Weights& into) const;

private:
    using Numbers = std::vector<float>;

    Numbers latest_ = Numbers(weights::count);
    Numbers average_;
    Numbers rates_ = Numbers(weights::count);
    Adam adam_{weights::count, 0.001F, 0.001F};
};

} // namespace slidestar::training
