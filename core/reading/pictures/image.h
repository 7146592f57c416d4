#pragma once

#include "core/reading/pictures/homography.h"

#include <cstdint>
#include <string_view>
#include <vector>

namespace slidestar::vision {

/// Red, green and blue, each from 0 to 255.
using Color = std::array<float, 3>;

/// Plain pixels, row by row, with three bytes for each.
struct Image {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> bytes = {};

    [[nodiscard]] const std::uint8_t* at(int x, int y) const {
        return &bytes[3 * (static_cast<std::size_t>(y) * width + x)];
    }
    [[nodiscard]] Corners corners() const {
        const auto right = static_cast<double>(width);
        const auto bottom = static_cast<double>(height);
        return {{{0, 0}, {right, 0}, {right, bottom}, {0, bottom}}};
    }
};

/// Whether a file that begins with these bytes is in HEIC, the format of an iPhone's photos.
[[nodiscard]] bool isHeic(std::string_view bytes);

/// An image at its own size, half of that, a quarter and so on, so that it can be looked at coarsely without
/// missing what lies between the looks.
class Pyramid {
public:
    /// The image has at least one pixel.
    explicit Pyramid(Image image);

    [[nodiscard]] const Image& level(std::size_t halvings) const { return levels_[halvings]; }

    /// Fills `colors` with the mean colours of so many columns and rows of cells. The first has its top left
    /// corner at `corner`. Beyond the image, its edge goes on.
    void sample(Point corner, Point right, Point down, int cols, std::span<Color> colors) const;

private:
    std::vector<Image> levels_;
};

} // namespace slidestar::vision
