#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

namespace slidestar::vision {

// The convolutional network that reads a number of one or two digits. app/train/digits trains it.

/// What the network sees: a grey patch with the number about in its middle.
inline constexpr int patchWidth = 40;
inline constexpr int patchHeight = 24;
/// How high a number is meant to be in it, and how far apart the middles of its digits.
inline constexpr float numberHeight = 15;
inline constexpr float digitPitch = 11;
using Patch = std::array<float, std::size_t{patchWidth} * patchHeight>;

/// Gives the patch's middle a mean of 0 and a standard deviation of 1, and makes its ink the brighter side.
/// Returns the standard deviation that it had.
float standardise(Patch& patch);
/// How much each pixel counts as being in the middle. They add up to 1.
[[nodiscard]] const Patch& middleWeights();

/// Where the network's answers are among its outputs.
namespace output {
/// Scores for a softmax: the last digit, 0 to 9, and then "no number".
inline constexpr std::size_t units = 0;
/// Likewise the digit before it, and then "none".
inline constexpr std::size_t tens = 11;
inline constexpr std::size_t choices = 11;
inline constexpr std::size_t none = 10;
/// The number's middle, right of the patch's and below it, in halves of numberHeight; and the logarithms of
/// how much too wide and too high it is, times `stretchUnit`.
inline constexpr std::size_t place = 22;
inline constexpr float stretchUnit = 3;
inline constexpr std::size_t count = 32;
} // namespace output

/// A convolution of an input of width × height × channels. The part of the input under the kernel is a
/// window. With all windows as the rows of a matrix ("im2col"), the convolution is one product of matrices.
struct Layer {
    int width;
    int height;
    int channels;
    int kernelWidth;
    int kernelHeight;
    int stride;
    /// The input is taken to have this many zeros on each side.
    int padding;
    int outputs;

    [[nodiscard]] constexpr int across() const { return (width + 2 * padding - kernelWidth) / stride + 1; }
    [[nodiscard]] constexpr int down() const { return (height + 2 * padding - kernelHeight) / stride + 1; }
    [[nodiscard]] constexpr std::size_t windows() const {
        return static_cast<std::size_t>(across()) * down();
    }
    [[nodiscard]] constexpr std::size_t windowSize() const {
        return static_cast<std::size_t>(kernelWidth) * kernelHeight * channels;
    }
    /// A row for each input of a window, and a last row of biases.
    [[nodiscard]] constexpr std::size_t weightCount() const { return (windowSize() + 1) * outputs; }

    /// Calls `visit(input, window, count)` for each run of `count` inputs, with its place among all the
    /// inputs and among all the windows laid end to end.
    template <class Visit>
    void forEachRun(std::size_t patches, Visit visit) const {
        std::size_t window = 0;
        for (std::size_t patch = 0; patch < patches; ++patch) {
            for (int top = -padding; top < down() * stride - padding; top += stride) {
                for (int left = -padding; left < across() * stride - padding;
                     left += stride, window += windowSize()) {
                    const int first = std::max(left, 0);
                    const auto count =
                        static_cast<std::size_t>(std::min(left + kernelWidth, width) - first) * channels;
                    for (int y = std::max(top, 0); y < std::min(top + kernelHeight, height); ++y) {
                        visit(((patch * height + y) * width + first) * channels,
                              window +
                                  static_cast<std::size_t>((y - top) * kernelWidth + first - left) * channels,
                              count);
                    }
                }
            }
        }
    }
};

/// All but the last are followed by a ReLU, which is max(0, x). The last two are fully connected.
inline constexpr std::array<Layer, 6> layers{{{patchWidth, patchHeight, 1, 5, 5, 2, 2, 16},
                                              {20, 12, 16, 3, 3, 2, 1, 32},
                                              {10, 6, 32, 3, 3, 1, 1, 32},
                                              {10, 6, 32, 3, 3, 2, 1, 64},
                                              {5, 3, 64, 5, 3, 1, 0, 128},
                                              {1, 1, 128, 1, 1, 1, 0, output::count}}};

using NetworkWeights = std::array<std::vector<float>, layers.size()>;

/// The network's answers for some patches, with all that backpropagation needs. For one thread, which can use
/// it again and again.
class ForwardPass {
public:
    /// output::count numbers for each patch.
    std::span<const float> run(const NetworkWeights& weights, std::span<const Patch> patches);

    /// What each layer was given, window by window, and what it gave.
    std::array<std::vector<float>, layers.size()> windows;
    std::array<std::vector<float>, layers.size()> results;
};

/// The probabilities that some scores stand for.
[[nodiscard]] std::array<float, output::choices> softmax(std::span<const float> scores);

} // namespace slidestar::vision
