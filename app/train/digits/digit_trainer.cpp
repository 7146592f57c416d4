#include "app/train/digits/digit_trainer.h"

#include "core/reading/pictures/matrix.h"
#include "core/system/parallel.h"
#include "core/system/strings.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace slidestar::training {

namespace {

using vision::layers;
using vision::NetworkWeights;

NetworkWeights zeroWeights() {
    NetworkWeights weights;
    std::ranges::transform(layers, weights.begin(), [](const vision::Layer& layer) {
        return std::vector<float>(layer.weightCount());
    });
    return weights;
}

/// He's rule: each layer keeps the spread of what it is given.
NetworkWeights firstWeights(Random& random) {
    NetworkWeights weights = zeroWeights();
    for (std::size_t index = 0; index < layers.size(); ++index) {
        const std::size_t inputs = layers[index].windowSize();
        const float most = std::sqrt(6 / static_cast<float>(inputs)) * (index + 1 < layers.size() ? 1 : 0.1F);
        std::generate_n(weights[index].begin(), inputs * layers[index].outputs,
                        [&] { return most * (static_cast<float>(random.below(2001)) / 1000 - 1); });
    }
    return weights;
}

/// Works out how the loss on some specimens changes with each weight, by back-propagation.
class Pupil {
public:
    static constexpr std::size_t specimens = 32;

    /// `backwards` has each layer's weights transposed.
    void study(const SpecimenMaker& maker, Random random, const NetworkWeights& weights,
               const NetworkWeights& backwards) {
        constexpr std::size_t atOnce = 8; // so that the windows stay in the processor's cache
        for (std::vector<float>& each : gradient) {
            std::ranges::fill(each, 0);
        }
        for (std::size_t done = 0; done < specimens; done += atOnce) {
            std::array<Specimen, atOnce> batch;
            std::array<vision::Patch, atOnce> patches{};
            std::ranges::generate(batch, [&] { return maker.make(random); });
            std::ranges::transform(batch, patches.begin(), &Specimen::patch);
            const std::span<const float> outputs = run_.run(weights, patches);
            errors_.assign(outputs.size(), 0);
            for (std::size_t index = 0; index < atOnce; ++index) {
                judge(batch[index], outputs.subspan(index * vision::output::count),
                      std::span(errors_).subspan(index * vision::output::count));
            }
            for (std::size_t index = layers.size(); index-- > 0;) {
                passBack(index, atOnce, backwards[index]);
            }
        }
    }

    NetworkWeights gradient = zeroWeights();
    std::size_t wrong = 0;

private:
    /// The loss is the cross-entropy of both digits, and Huber's loss of the place.
    void judge(const Specimen& specimen, std::span<const float> outputs, std::span<float> errors) {
        using namespace vision::output;
        const auto judgeChoice = [&](std::size_t first, std::size_t right) {
            const std::array shares = vision::softmax(outputs.subspan(first));
            std::ranges::copy(shares, &errors[first]);
            errors[first + right] -= 1;
            return shares[right] == std::ranges::max(shares);
        };
        bool right = judgeChoice(units, specimen.units);
        if (specimen.units != none) {
            right = judgeChoice(tens, specimen.tens) && right;
            for (std::size_t index = 0; index < specimen.place.size(); ++index) {
                errors[place + index] =
                    std::clamp(outputs[place + index] - specimen.place[index], -0.3F, 0.3F);
            }
        }
        wrong += right ? 0 : 1;
    }

    /// From the errors of a layer's outputs to its gradient, and to the errors of its inputs.
    void passBack(std::size_t index, std::size_t patches, const std::vector<float>& backwards) {
        const vision::Layer& layer = layers[index];
        const std::size_t rows = patches * layer.windows();
        const auto outputs = static_cast<std::size_t>(layer.outputs);
        const float one = 1;
        vision::addProduct(
            vision::MatrixView{run_.windows[index].data(), rows, layer.windowSize()}.transposed(),
            errors_.data(), outputs, gradient[index].data());
        vision::addProduct({&one, 1, rows, 0, 0}, errors_.data(), outputs,
                           &gradient[index][layer.windowSize() * outputs]);
        if (index == 0) {
            return;
        }
        windowErrors_.assign(rows * layer.windowSize(), 0);
        vision::addProduct({errors_.data(), rows, outputs}, backwards.data(), layer.windowSize(),
                           windowErrors_.data());
        const std::vector<float>& inputs = run_.results[index - 1];
        errors_.assign(inputs.size(), 0);
        layer.forEachRun(patches, [&](std::size_t input, std::size_t window, std::size_t count) {
            std::transform(&errors_[input], &errors_[input] + count, &windowErrors_[window], &errors_[input],
                           std::plus());
        });
        std::ranges::transform(errors_, inputs, errors_.begin(), [](float error, float input) {
            return error * static_cast<float>(input > 0);
        });
    }

    vision::NetworkRun run_;
    std::vector<float> errors_;
    std::vector<float> windowErrors_;
};

/// Kingma and Ba's method Adam, with decay.
class Adam {
public:
    void step(NetworkWeights& weights, const NetworkWeights& first, const NetworkWeights& second,
              float rate) {
        constexpr float memory = 0.995F;
        constexpr float decay = 0.02F;
        seen_ = memory * seen_ + (1 - memory);
        for (std::size_t layer = 0; layer < layers.size(); ++layer) {
            for (std::size_t index = 0; index < weights[layer].size(); ++index) {
                // The tiny term keeps the means of a silent unit from numbers that are slow to compute with.
                const float slope = first[layer][index] + second[layer][index] + 1e-12F;
                const float mean = means_[layer][index] = 0.9F * means_[layer][index] + 0.1F * slope;
                const float square = squares_[layer][index] =
                    memory * squares_[layer][index] + (1 - memory) * slope * slope;
                weights[layer][index] -=
                    rate * (mean / (std::sqrt(square / seen_) + 1e-4F) + decay * weights[layer][index]);
            }
        }
    }

private:
    NetworkWeights means_ = zeroWeights();
    NetworkWeights squares_ = zeroWeights();
    float seen_ = 0;
};

void transpose(const NetworkWeights& weights, NetworkWeights& backwards) {
    for (std::size_t layer = 0; layer < layers.size(); ++layer) {
        const std::size_t inputs = layers[layer].windowSize();
        const auto outputs = static_cast<std::size_t>(layers[layer].outputs);
        for (std::size_t input = 0; input < inputs; ++input) {
            for (std::size_t output = 0; output < outputs; ++output) {
                backwards[layer][output * inputs + input] = weights[layer][input * outputs + output];
            }
        }
    }
}

} // namespace

NetworkWeights trainDigits(const SpecimenMaker& maker, const DigitPlan& plan,
                           const std::function<void(int, double)>& report) {
    constexpr double highestRate = 0.0015;
    constexpr double warmUp = 300;
    const int betweenReports = std::max(1, plan.rounds / 25);
    Random random(plan.seed);
    NetworkWeights weights = firstWeights(random);
    NetworkWeights backwards = zeroWeights();
    Adam adam;
    std::array<Pupil, 2> pupils;
    for (int round = 1; round <= plan.rounds; ++round) {
        transpose(weights, backwards);
        const std::array seeds{random.next(), random.next()};
        forEachPiece(threadCount(plan.threads), pupils.size(), 1,
                     [&](std::size_t index, std::size_t /*end*/, int /*worker*/) {
                         pupils[index].study(maker, Random(seeds[index]), weights, backwards);
                     });
        const double pace =
            std::min(round / warmUp, (1 + std::cos(std::numbers::pi * round / plan.rounds)) / 2);
        adam.step(weights, pupils[0].gradient, pupils[1].gradient, static_cast<float>(highestRate * pace));
        if (round % betweenReports == 0) {
            const std::size_t wrong = std::exchange(pupils[0].wrong, 0) + std::exchange(pupils[1].wrong, 0);
            report(round, static_cast<double>(wrong) / static_cast<double>(pupils.size() * Pupil::specimens) /
                              betweenReports);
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
