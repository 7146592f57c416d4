#include "app/train/digits/digit_trainer.h"

#include "app/train/adam.h"
#include "core/reading/pictures/matrix.h"
#include "core/system/parallel.h"
#include "core/system/strings.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace slidestar::training {

using vision::layers;
using vision::NetworkWeights;

NetworkWeights zeroWeights() {
    NetworkWeights weights;
    std::ranges::transform(layers, weights.begin(), [](const vision::Layer& layer) {
        return std::vector<float>(layer.weightCount());
    });
    return weights;
}

NetworkWeights initialWeights(Random& random) {
    NetworkWeights weights = zeroWeights();
    for (std::size_t index = 0; index < layers.size(); ++index) {
        const std::size_t inputs = layers[index].windowSize();
        const float most = std::sqrt(6 / static_cast<float>(inputs)) * (index + 1 < layers.size() ? 1 : 0.1F);
        std::generate_n(weights[index].begin(), inputs * layers[index].outputs,
                        [&] { return most * (static_cast<float>(random.below(2001)) / 1000 - 1); });
    }
    return weights;
}

void DigitGradient::reset(const NetworkWeights& weights) {
    weights_ = &weights;
    misread = 0;
    for (std::size_t layer = 0; layer < layers.size(); ++layer) {
        std::ranges::fill(slopes[layer], 0);
        const std::size_t inputs = layers[layer].windowSize();
        const auto outputs = static_cast<std::size_t>(layers[layer].outputs);
        for (std::size_t input = 0; input < inputs; ++input) {
            for (std::size_t output = 0; output < outputs; ++output) {
                transposed_[layer][output * inputs + input] = weights[layer][input * outputs + output];
            }
        }
    }
}

void DigitGradient::add(std::span<const Example> batch) {
    std::vector<vision::Patch> patches(batch.size());
    std::ranges::transform(batch, patches.begin(), &Example::patch);
    const std::span<const float> outputs = forward_.run(*weights_, patches);
    errors_.assign(outputs.size(), 0);
    for (std::size_t index = 0; index < batch.size(); ++index) {
        setOutputErrors(batch[index], outputs.subspan(index * vision::output::count),
                        std::span(errors_).subspan(index * vision::output::count));
    }
    for (std::size_t index = layers.size(); index-- > 0;) {
        backpropagate(index, batch.size());
    }
}

void DigitGradient::setOutputErrors(const Example& example, std::span<const float> outputs,
                                    std::span<float> errors) {
    using namespace vision::output;
    // The slope of a softmax's cross-entropy is each probability, less 1 for the right choice.
    const auto setChoice = [&](std::size_t first, std::size_t right) {
        const std::array probabilities = vision::softmax(outputs.subspan(first));
        std::ranges::copy(probabilities, &errors[first]);
        errors[first + right] -= 1;
        return probabilities[right] == std::ranges::max(probabilities);
    };
    bool right = setChoice(units, example.units);
    if (example.units != none) {
        right = setChoice(tens, example.tens) && right;
        for (std::size_t index = 0; index < example.place.size(); ++index) {
            errors[place + index] =
                std::clamp(outputs[place + index] - example.place[index], -huberLimit, huberLimit);
        }
    }
    misread += right ? 0 : 1;
}

/// From the errors of a layer's outputs to the slopes of its weights, and to the errors of its inputs.
void DigitGradient::backpropagate(std::size_t index, std::size_t patches) {
    const vision::Layer& layer = layers[index];
    const std::size_t rows = patches * layer.windows();
    const auto outputs = static_cast<std::size_t>(layer.outputs);
    const vision::MatrixView windows{forward_.windows[index].data(), rows, layer.windowSize()};
    vision::addProduct(windows.transposed(), errors_.data(), outputs, slopes[index].data());
    const float one = 1; // a bias is a weight whose input is always 1
    vision::addProduct({&one, 1, rows, 0, 0}, errors_.data(), outputs,
                       &slopes[index][layer.windowSize() * outputs]);
    if (index == 0) {
        return;
    }
    windowErrors_.assign(rows * layer.windowSize(), 0);
    vision::addProduct({errors_.data(), rows, outputs}, transposed_[index].data(), layer.windowSize(),
                       windowErrors_.data());
    // An input's error is the sum over the windows that it is in, or 0 if the ReLU had cut it off.
    const std::vector<float>& inputs = forward_.results[index - 1];
    errors_.assign(inputs.size(), 0);
    layer.forEachRun(patches, [&](std::size_t input, std::size_t window, std::size_t count) {
        std::transform(&errors_[input], &errors_[input] + count, &windowErrors_[window], &errors_[input],
                       std::plus());
    });
    std::ranges::transform(errors_, inputs, errors_.begin(),
                           [](float error, float input) { return error * static_cast<float>(input > 0); });
}

namespace {

/// Two threads each work out the gradient of so many examples in a round.
constexpr std::size_t examplesPerHalf = 32;

void addNewExamples(DigitGradient& gradient, const ExampleGenerator& generator, Random random) {
    std::array<Example, 8> batch; // so few that their windows stay in the processor's cache
    for (std::size_t done = 0; done < examplesPerHalf; done += batch.size()) {
        std::ranges::generate(batch, [&] { return generator.make(random); });
        gradient.add(batch);
    }
}

/// It rises during a warm-up, and then falls along a cosine, to 0 in the last round.
float learningRateIn(int round, int rounds) {
    constexpr double highest = 0.0015;
    constexpr double warmUp = 300;
    const double cosine = (1 + std::cos(std::numbers::pi * round / rounds)) / 2;
    return static_cast<float>(highest * std::min(round / warmUp, cosine));
}

} // namespace

NetworkWeights trainDigits(const ExampleGenerator& generator, const DigitPlan& plan,
                           const std::function<void(int, double)>& report) {
    constexpr float weightDecay = 0.02F;
    const int betweenReports = std::max(1, plan.rounds / 25);
    Random random(plan.seed);
    NetworkWeights weights = initialWeights(random);
    std::vector<Adam> optimisers;
    for (const std::vector<float>& layer : weights) {
        optimisers.emplace_back(layer.size(), 0.005F, 1e-4F);
    }
    std::array<DigitGradient, 2> halves;
    std::size_t misread = 0;
    for (int round = 1; round <= plan.rounds; ++round) {
        const std::array seeds{random.next(), random.next()};
        forEachPiece(threadCount(plan.threads), halves.size(), 1,
                     [&](std::size_t half, std::size_t /*end*/, int /*worker*/) {
                         halves[half].reset(weights);
                         addNewExamples(halves[half], generator, Random(seeds[half]));
                     });
        const float rate = learningRateIn(round, plan.rounds);
        for (std::size_t layer = 0; layer < layers.size(); ++layer) {
            std::vector<float>& steps = halves[0].slopes[layer];
            std::ranges::transform(steps, halves[1].slopes[layer], steps.begin(), std::plus());
            optimisers[layer].turnIntoSteps(steps);
            for (std::size_t index = 0; index < steps.size(); ++index) {
                weights[layer][index] -= rate * (steps[index] + weightDecay * weights[layer][index]);
            }
        }
        misread += halves[0].misread + halves[1].misread;
        if (round % betweenReports == 0) {
            const auto examples = static_cast<double>(betweenReports * halves.size() * examplesPerHalf);
            report(round, static_cast<double>(std::exchange(misread, 0)) / examples);
        }
    }
    return weights;
}

std::string digitWeightsFile(const NetworkWeights& weights, const DigitPlan& plan) {
    std::string text =
        concat("// Written by ./run train-digits --seed ", plan.seed, " --rounds ", plan.rounds,
               "\n// The weights of core/reading/pictures/network.h in 256ths: layer after layer, a row to a "
               "line.\n");
    for (std::size_t layer = 0; layer < layers.size(); ++layer) {
        for (std::size_t index = 0; index < weights[layer].size(); ++index) {
            text += std::to_string(std::lround(weights[layer][index] * 256)) +
                    ((index + 1) % layers[layer].outputs == 0 ? ",\n" : ",");
        }
    }
    return text;
}

} // namespace slidestar::training
