#include "core/reading/pictures/number_reader.h"

#include <numeric>
#include <stdexcept>

namespace slidestar::vision {

namespace {

const NetworkWeights& digitWeights() {
    static constexpr std::int16_t file[] = {
#include "resources/digit-weights.inc"
    };
    static const NetworkWeights builtIn = [] {
        NetworkWeights weights;
        std::span<const std::int16_t> rest = file;
        for (std::size_t index = 0; index < layers.size() && layers[index].weightCount() <= rest.size();
             ++index) {
            std::ranges::transform(rest.first(layers[index].weightCount()),
                                   std::back_inserter(weights[index]),
                                   [](float weight) { return weight / 256; });
            rest = rest.subspan(weights[index].size());
        }
        // Not a static_assert, as the trainer must still compile after the layers have changed.
        if (!rest.empty() || weights.back().empty()) {
            throw std::logic_error(
                "the digits' weights are for other layers; make new ones with ./run train-digits");
        }
        return weights;
    }();
    return builtIn;
}

using ColorPatch = std::array<Color, std::tuple_size_v<Patch>>;

float dot(const Color& one, const Color& other) {
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
}

/// Projects the colours on their first principal component, which runs from the background to the ink.
Patch inGreys(const ColorPatch& colors) {
    const Patch& weights = middleWeights();
    Color mean{};
    std::array<Color, 3> products{};
    for (std::size_t pixel = 0; pixel < colors.size(); ++pixel) {
        for (std::size_t one = 0; one < mean.size(); ++one) {
            const float weighted = weights[pixel] * colors[pixel][one];
            mean[one] += weighted;
            for (std::size_t other = 0; other < mean.size(); ++other) {
                products[one][other] += weighted * colors[pixel][other];
            }
        }
    }
    Color mix{0.5F, 0.8F, 0.33F};
    for (int round = 0; round < 6; ++round) { // the power method, on the covariances
        Color next{};
        for (std::size_t one = 0; one < mean.size(); ++one) {
            next[one] = dot(products[one], mix) - mean[one] * dot(mean, mix) + mix[one];
        }
        const float length = std::max(1e-6F, std::sqrt(dot(next, next)));
        mix = {next[0] / length, next[1] / length, next[2] / length};
    }
    Patch patch{};
    std::ranges::transform(colors, patch.begin(), [&](const Color& color) { return 0.6F * dot(color, mix); });
    return patch;
}

/// The mean of two lines of pixels, just above the number and just below.
Color backgroundOf(const ColorPatch& colors) {
    constexpr int length = 16;
    Color mean{};
    for (const int row : {2, patchHeight - 3}) {
        for (const Color& color :
             std::span(colors).subspan(row * patchWidth + (patchWidth - length) / 2, length)) {
            std::ranges::transform(mean, color, mean.begin(),
                                   [](float sum, float value) { return sum + value / (2 * length); });
        }
    }
    return mean;
}

} // namespace

float Detection::probabilityOfAny() const {
    return std::accumulate(probabilities.begin(), probabilities.end(), 0.0F);
}

int Detection::likeliest() const {
    return static_cast<int>(std::ranges::max_element(probabilities) - probabilities.begin());
}

Detection NumberReader::classify(const Frame& frame) {
    ++passes_;
    const Point right = frame.across * (1 / digitPitch);
    const Point down = frame.down * (1 / numberHeight);
    ColorPatch colors;
    picture_->sample(frame.middle - right * (patchWidth / 2.0) - down * (patchHeight / 2.0), right, down,
                     patchWidth, colors);
    Patch patch = inGreys(colors);
    const float contrast = standardise(patch);
    const std::span<const float> outputs = network_.run(digitWeights(), {&patch, 1});

    Detection detection{.background = backgroundOf(colors), .contrast = contrast};
    const std::array units = softmax(outputs.subspan(output::units));
    const std::array tens = softmax(outputs.subspan(output::tens));
    for (std::size_t number = 0; number < detection.probabilities.size(); ++number) { // 7 may be written 07
        detection.probabilities[number] =
            units[number % 10] * (tens[number / 10] + (number < 10 ? tens[output::none] : 0));
    }
    const auto place = [&](std::size_t index) {
        return std::clamp(outputs[output::place + index], -2.0F, 2.0F);
    };
    detection.frame = {frame.middle + (right * place(0) + down * place(1)) * (numberHeight / 2),
                       frame.across * std::exp(place(2) / output::stretchUnit),
                       frame.down * std::exp(place(3) / output::stretchUnit)};
    return detection;
}

Detection NumberReader::read(const Frame& frame) {
    const Detection first = classify(frame);
    return first.probabilityOfAny() > faintestSign ? classify(first.frame) : first;
}

} // namespace slidestar::vision
