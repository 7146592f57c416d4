#pragma once

#include "core/puzzle/random.h"
#include "core/search/anytime/guide/weights.h"

namespace slidestar::training {

/// The weights as real numbers, moved by Kingma and Ba's method Adam, with decay. The guide itself computes
/// with them rounded, in training too, so rounding costs nothing afterwards.
class Optimiser {
public:
    /// It starts from a simple guide, with a network that adds next to nothing.
    explicit Optimiser(Random& random);

    /// Goes against the gradient, and clears it. `pace` is from 0 to 1.
    void step(std::span<float> gradient, float pace);

    void roundLatest(Weights& into) const;
    /// The mean of the last steps, which jitters far less.
    void roundSteady(Weights& into) const;

private:
    using Numbers = std::vector<float>;

    Numbers latest_ = Numbers(weights::count);
    Numbers steady_;
    Numbers rates_ = Numbers(weights::count);
    Numbers meanGradient_ = Numbers(weights::count);
    Numbers meanSquare_ = Numbers(weights::count);
    /// What meanSquare_ would be if each square had been 1.
    float seenSoFar_ = 0;
};

} // namespace slidestar::training
