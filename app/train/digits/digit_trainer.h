#pragma once

#include "app/train/digits/examples.h"

#include <functional>
#include <string>

namespace slidestar::training {

/// The same plan and fonts give the same weights, on any number of threads.
struct DigitPlan {
    std::uint64_t seed = 1;
    /// Each learns from 64 new examples.
    int rounds = 60'000;
    int threads = 0;
};

/// Weights, or slopes, that are all 0.
[[nodiscard]] vision::NetworkWeights zeroWeights();
/// He's initialisation, under which each layer keeps the variance of what it is given.
[[nodiscard]] vision::NetworkWeights initialWeights(Random& random);

/// Works out how the loss on some examples changes with each weight. The loss is the cross-entropy of both
/// digits, and Huber's loss of the place. For one thread.
class DigitGradient {
public:
    /// Beyond an error of this size, Huber's loss grows only in proportion.
    static constexpr float huberLimit = 0.3F;

    /// Begins anew from 0, at these weights, which must stay as they are while batches are added.
    void reset(const vision::NetworkWeights& weights);
    void add(std::span<const Example> batch);

    vision::NetworkWeights slopes = zeroWeights();
    /// How many of the examples the network read wrongly.
    std::size_t misread = 0;

private:
    void setOutputErrors(const Example& example, std::span<const float> outputs, std::span<float> errors);
    void backpropagate(std::size_t index, std::size_t patches);

    const vision::NetworkWeights* weights_ = nullptr;
    vision::NetworkWeights transposed_ = zeroWeights();
    vision::ForwardPass forward_;
    /// The slope of the loss in each output of the layer that backpropagation has come to.
    std::vector<float> errors_;
    std::vector<float> windowErrors_;
};

/// Trains the network of core/reading/pictures/network.h. Now and then `report` is given the share of the
/// latest examples that it read wrongly, before it learned from them.
[[nodiscard]] vision::NetworkWeights trainDigits(const ExampleGenerator& generator, const DigitPlan& plan,
                                                 const std::function<void(int round, double wrong)>& report);

/// The text of resources/digit-weights.inc.
[[nodiscard]] std::string digitWeightsFile(const vision::NetworkWeights& weights, const DigitPlan& plan);

} // namespace slidestar::training
