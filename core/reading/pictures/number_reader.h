#pragma once

#include "core/reading/pictures/image.h"
#include "core/reading/pictures/network.h"

namespace slidestar::vision {

/// Where a number is thought to be, and how it lies there.
struct Frame {
    Point middle;
    /// The step from one digit's middle to the next one's, and the step from a digit's top to its bottom.
    Point across;
    Point down;

    /// For an upright number of the usual width.
    [[nodiscard]] static Frame upright(Point middle, double height) {
        return {middle, {height * digitPitch / numberHeight, 0}, {0, height}};
    }
};

/// Whether their heights differ by a factor of less than about 1.4.
[[nodiscard]] inline bool areOfLikeHeight(const Frame& one, const Frame& other) {
    return std::abs(std::log(one.down.length() / other.down.length())) < 0.35;
}

/// What the network makes of a frame.
struct Detection {
    /// How likely each number from 0 to 99 is. What they leave of 1 is the chance that there is none.
    std::array<float, 100> probabilities{};
    /// The frame, corrected to where the network sees the number.
    Frame frame{};
    /// The mean colour round the number.
    Color background{};
    /// The standard deviation of the greys where the number is. It is near 0 on an empty cell.
    float contrast = 0;

    [[nodiscard]] float probabilityOfAny() const;
    [[nodiscard]] int likeliest() const;
    [[nodiscard]] float confidence() const { return probabilities[likeliest()]; }
};

/// Below this probability of any number, a frame is not worth a second look.
inline constexpr float faintestSign = 0.15F;

/// Shows parts of a picture to the network. For one thread.
class NumberReader {
public:
    explicit NumberReader(const Pyramid& picture) : picture_(&picture) {}

    /// One forward pass.
    [[nodiscard]] Detection classify(const Frame& frame);
    /// Classifies the frame, and if there is any sign of a number, the corrected frame.
    [[nodiscard]] Detection read(const Frame& frame);

    /// The forward passes so far, which take most of the time of reading a picture.
    [[nodiscard]] int passes() const { return passes_; }

private:
    const Pyramid* picture_;
    ForwardPass network_;
    int passes_ = 0;
};

} // namespace slidestar::vision
