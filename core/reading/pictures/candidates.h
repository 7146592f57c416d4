#pragma once

#include "core/reading/pictures/image.h"
#include "core/system/deadline.h"

namespace slidestar::vision {

/// Pixels from `left` and `top`, up to but not including `right` and `bottom`.
struct Box {
    int left;
    int top;
    int right;
    int bottom;

    [[nodiscard]] int width() const { return right - left; }
    [[nodiscard]] int height() const { return bottom - top; }
    [[nodiscard]] Point middle() const { return {(left + right) / 2.0, (top + bottom) / 2.0}; }
    void include(const Box& other);
};

/// Where numbers may be: the boxes round one or two shapes that stand apart, and are lighter or darker than
/// all around them. Those that show at the most thresholds come first. Throws Interrupted.
[[nodiscard]] std::vector<Box> findCandidates(const Image& image, const Deadline& deadline);

} // namespace slidestar::vision
