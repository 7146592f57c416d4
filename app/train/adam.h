#pragma once

#include "core/system/fast_bits.h"

#include <cmath>
#include <span>
#include <vector>

namespace slidestar::training {

/// Kingma and Ba's optimiser Adam. It keeps running means of each weight's slope and of its square, so that
/// every weight moves at about the same speed, however steep its slope is.
class Adam {
public:
    /// In the paper's terms, `squareRate` is 1 - β₂.
    Adam(std::size_t weights, float squareRate, float epsilon)
        : means_(weights), squares_(weights), squareRate_(squareRate), epsilon_(epsilon) {}

    /// Replaces each slope with how far its weight should fall, at a learning rate of 1.
    void turnIntoSteps(std::span<float> gradient) {
        constexpr float meanRate = 0.1F;
        // The means of an unused weight would otherwise sink to subnormal numbers, which are very slow.
        constexpr float tiny = 1e-20F;
        filled_ += squareRate_ * (1 - filled_);
        const float biasCorrection = 1 / filled_;
        withFastBits([&, squareRate = squareRate_, epsilon = epsilon_] {
            for (std::size_t index = 0; index < gradient.size(); ++index) {
                const float slope = gradient[index];
                means_[index] = means_[index] + meanRate * (slope - means_[index]) + tiny;
                squares_[index] = squares_[index] + squareRate * (slope * slope - squares_[index]) + tiny;
                gradient[index] = means_[index] / (std::sqrt(squares_[index] * biasCorrection) + epsilon);
            }
        });
    }

private:
    std::vector<float> means_;
    std::vector<float> squares_;
    float squareRate_;
    float epsilon_;
    /// What a mean square would be by now if each square had been 1.
    float filled_ = 0;
};

} // namespace slidestar::training
