#pragma once

#include "core/reading/pictures/image.h"
#include "core/reading/pictures/network.h"

namespace slidestar::vision {

/// Where a number is thought to be, and how it lies there.
struct Frame {
    Point middle;
    /// From one digit to the next, and from its top to its bottom.
    Point across;
    Point down;

    /// For an upright number of the usual width.
    [[nodiscard]] static Frame upright(Point middle, double height) {
        return {middle, {height * digitPitch / numberHeight, 0}, {0, height}};
    }
};

/// What the network makes of a frame.
struct Sighting {
    /// How likely each number from 0 to 99 is. What they leave of 1 is the chance that there is none.
    std::array<float, 100> chances{};
    /// The frame, put right.
    Frame frame{};
    /// The mean round the number.
    Color ground{};

    [[nodiscard]] float chanceOfAny() const;
    [[nodiscard]] int likeliest() const;
    [[nodiscard]] float confidence() const { return chances[likeliest()]; }
};

/// For one thread.
class NumberReader {
public:
    explicit NumberReader(const Pyramid& picture) : picture_(&picture) {}

    [[nodiscard]] Sighting glance(const Frame& frame);
    /// Looks again, in the frame put right, if a glance shows any sign of a number.
    [[nodiscard]] Sighting read(const Frame& frame);

    /// How many it has taken, which is most of the time that reading a picture takes.
    [[nodiscard]] int glances() const { return glances_; }

private:
    const Pyramid* picture_;
    NetworkRun run_;
    int glances_ = 0;
};

} // namespace slidestar::vision
