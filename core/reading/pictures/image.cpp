#include "core/reading/pictures/image.h"

#include <algorithm>

namespace slidestar::vision {

namespace {

Image halved(const Image& image) {
    Image half{image.width / 2, image.height / 2};
    half.bytes.resize(3 * static_cast<std::size_t>(half.width) * half.height);
    std::uint8_t* out = half.bytes.data();
    for (int y = 0; y < half.height; ++y) {
        const std::uint8_t* above = image.at(0, 2 * y);
        const std::uint8_t* below = image.at(0, 2 * y + 1);
        for (int x = 0; x < half.width; ++x, above += 6, below += 6) {
            for (int channel = 0; channel < 3; ++channel) {
                *out++ = static_cast<std::uint8_t>(
                    (above[channel] + above[channel + 3] + below[channel] + below[channel + 3] + 2) / 4);
            }
        }
    }
    return half;
}

/// Adds the colour that lies between the four nearest pixels.
void addColorAt(const Image& image, Point point, float share, Color& sum) {
    const auto within = [](double place, int size) {
        return static_cast<float>(place > 0.5 ? std::min(place - 0.5, size - 1.0) : 0);
    };
    const float x = within(point.x, image.width);
    const float y = within(point.y, image.height);
    const auto col = static_cast<int>(x);
    const auto row = static_cast<int>(y);
    const float across = x - static_cast<float>(col);
    const float down = y - static_cast<float>(row);
    const std::uint8_t* const above = image.at(col, row);
    const std::uint8_t* const below = image.at(col, std::min(row + 1, image.height - 1));
    const std::size_t next = col + 1 < image.width ? 3 : 0;
    for (std::size_t channel = 0; channel < sum.size(); ++channel) {
        const auto along = [&](const std::uint8_t* line) {
            return static_cast<float>(line[channel]) +
                   across * static_cast<float>(line[channel + next] - line[channel]);
        };
        sum[channel] += share * (along(above) + down * (along(below) - along(above)));
    }
}

} // namespace

bool isHeic(std::string_view bytes) {
    // The first box has four bytes of length, and then its type and the file's brand.
    constexpr std::array<std::string_view, 6> brands{"heic", "heix", "hevc", "hevx", "mif1", "msf1"};
    return bytes.size() >= 12 && bytes.substr(4, 4) == "ftyp" &&
           std::ranges::count(brands, bytes.substr(8, 4)) > 0;
}

Pyramid::Pyramid(Image image) {
    levels_.push_back(std::move(image));
    while (std::min(levels_.back().width, levels_.back().height) >= 8) {
        levels_.push_back(halved(levels_.back()));
    }
}

void Pyramid::sample(Point corner, Point right, Point down, int cols, std::span<Color> colors) const {
    // In the chosen level a cell is up to two pixels wide, and if it is well over one it is looked at twice.
    std::size_t halvings = 0;
    for (; halvings + 1 < levels_.size() && std::min(right.length(), down.length()) > 2; ++halvings) {
        corner = corner * 0.5;
        right = right * 0.5;
        down = down * 0.5;
    }
    const bool twice = std::max(right.length(), down.length()) > 1.3;
    const Point aside = (right + down) * 0.22;
    for (int index = 0; index < std::ssize(colors); ++index) {
        const int row = index / cols;
        const Point middle = corner + right * (index % cols + 0.5) + down * (row + 0.5);
        Color& color = colors[index] = {};
        if (twice) {
            addColorAt(levels_[halvings], middle - aside, 0.5F, color);
            addColorAt(levels_[halvings], middle + aside, 0.5F, color);
        } else {
            addColorAt(levels_[halvings], middle, 1, color);
        }
    }
}

} // namespace slidestar::vision
