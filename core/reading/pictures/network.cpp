#include "core/reading/pictures/network.h"

#include "core/reading/pictures/matrix.h"

#include <cmath>
#include <numeric>

namespace slidestar::vision {

const Patch& middleWeights() {
    static const Patch weights = [] {
        Patch bell{};
        for (int y = 0; y < patchHeight; ++y) {
            for (int x = 0; x < patchWidth; ++x) {
                const double across = (x + 0.5 - patchWidth / 2.0) / 11;
                const double down = (y + 0.5 - patchHeight / 2.0) / 8.5;
                bell[y * patchWidth + x] =
                    static_cast<float>(std::exp(-std::pow(across, 4) - std::pow(down, 4)));
            }
        }
        const float sum = std::accumulate(bell.begin(), bell.end(), 0.0F);
        std::ranges::transform(bell, bell.begin(), [sum](float weight) { return weight / sum; });
        return bell;
    }();
    return weights;
}

float standardise(Patch& patch) {
    constexpr float faintest = 3; // of 255: less contrast than this is not blown up
    const Patch& weights = middleWeights();
    const float mean = std::inner_product(patch.begin(), patch.end(), weights.begin(), 0.0F);
    float variance = 0;
    float skew = 0;
    for (std::size_t pixel = 0; pixel < patch.size(); ++pixel) {
        const float value = patch[pixel] - mean;
        variance += weights[pixel] * value * value;
        skew += weights[pixel] * value * value * value;
    }
    // There is mostly less ink than background, so the sign of the skew tells which is which.
    const float scale = (skew < 0 ? -1.0F : 1.0F) / std::sqrt(variance + faintest * faintest);
    for (float& value : patch) {
        value = std::clamp((value - mean) * scale, -3.5F, 3.5F);
    }
    return std::sqrt(variance);
}

std::span<const float> ForwardPass::run(const NetworkWeights& weights, std::span<const Patch> patches) {
    for (std::size_t index = 0; index < layers.size(); ++index) {
        const Layer& layer = layers[index];
        const std::size_t rows = patches.size() * layer.windows();
        const auto outputs = static_cast<std::size_t>(layer.outputs);
        std::vector<float>& seen = windows[index];
        seen.resize(rows * layer.windowSize()); // the padding's zeros are never written over
        layer.forEachRun(patches.size(), [&](std::size_t input, std::size_t window, std::size_t count) {
            const float* const from =
                index == 0 ? &patches[input / std::tuple_size_v<Patch>][input % std::tuple_size_v<Patch>]
                           : &results[index - 1][input];
            std::copy_n(from, count, &seen[window]);
        });

        std::vector<float>& result = results[index];
        result.resize(rows * outputs);
        for (std::size_t row = 0; row < rows; ++row) {
            std::copy_n(&weights[index][layer.windowSize() * outputs], outputs, &result[row * outputs]);
        }
        addProduct({seen.data(), rows, layer.windowSize()}, weights[index].data(), outputs, result.data());
        if (index + 1 < layers.size()) {
            std::ranges::transform(result, result.begin(), [](float sum) { return std::max(sum, 0.0F); });
        }
    }
    return results.back();
}

std::array<float, output::choices> softmax(std::span<const float> scores) {
    std::array<float, output::choices> shares{};
    const float highest = std::ranges::max(scores.first(shares.size()));
    std::ranges::transform(scores.first(shares.size()), shares.begin(),
                           [highest](float score) { return std::exp(score - highest); });
    const float sum = std::accumulate(shares.begin(), shares.end(), 0.0F);
    std::ranges::transform(shares, shares.begin(), [sum](float share) { return share / sum; });
    return shares;
}

} // namespace slidestar::vision
