#include "app/train/digits/glyphs.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace slidestar::training {

namespace {

constexpr float diagonal = 1.414F; // NOLINT(*-use-std-numbers): the built-in weights were trained with this

constexpr float glyphMiddle = Glyph::side / 2.0F;

/// The chamfer distance transform: makes each pixel no further than a neighbour and the step to it, in a
/// sweep down and a sweep up.
void spreadDistances(std::vector<float>& field) {
    constexpr int side = Glyph::side;
    constexpr std::array<std::array<int, 2>, 4> earlier{{{-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
    for (const int way : {1, -1}) {
        for (int step = 0; step < side * side; ++step) {
            const int pixel = way > 0 ? step : side * side - 1 - step;
            for (const auto [across, down] : earlier) {
                const int x = pixel % side + way * across;
                const int y = pixel / side + way * down;
                if (x >= 0 && x < side && y >= 0 && y < side) {
                    field[pixel] =
                        std::min(field[pixel], field[y * side + x] + (across * down == 0 ? 1 : diagonal));
                }
            }
        }
    }
}

constexpr std::size_t sketchSide = 12;
using Sketch = std::array<float, sketchSide * sketchSide>;

/// The glyph, blurred and stretched over a square, with a mean of 0 and a length of 1.
Sketch sketchOf(const Glyph& glyph) {
    Sketch sketch{};
    for (std::size_t pixel = 0; pixel < sketch.size(); ++pixel) {
        const auto share = [](std::size_t place) { return (static_cast<float>(place) + 0.5F) / sketchSide; };
        const float distance = glyph.distance(std::lerp(glyph.left, glyph.right, share(pixel % sketchSide)),
                                              std::lerp(glyph.top, glyph.bottom, share(pixel / sketchSide)));
        sketch[pixel] = std::exp(-12 * std::max(distance, 0.0F));
    }
    const float mean =
        std::accumulate(sketch.begin(), sketch.end(), 0.0F) / static_cast<float>(sketch.size());
    std::ranges::for_each(sketch, [mean](float& value) { value -= mean; });
    const float length = std::sqrt(std::inner_product(sketch.begin(), sketch.end(), sketch.begin(), 1e-6F));
    std::ranges::for_each(sketch, [length](float& value) { value /= length; });
    return sketch;
}

} // namespace

Glyph::Glyph(const std::vector<std::uint8_t>& cover, float characterAdvance)
    : advance(characterAdvance), field_(cover.size()) {
    std::vector<float> outside(cover.size());
    std::vector<float> inside(cover.size());
    for (int pixel = 0; pixel < side * side; ++pixel) {
        const float ink = static_cast<float>(cover[pixel]) / 255;
        outside[pixel] = ink > 0 ? 0.5F - ink : side;
        inside[pixel] = ink < 1 ? ink - 0.5F : side;
        if (ink > 0.3F) {
            const int row = pixel / side;
            const float x = (static_cast<float>(pixel % side) + 0.5F - glyphMiddle) / unit;
            const float y = (static_cast<float>(row) + 0.5F - glyphMiddle) / unit;
            left = std::min(left, x);
            right = std::max(right, x);
            top = std::min(top, y);
            bottom = std::max(bottom, y);
        }
    }
    spreadDistances(outside);
    spreadDistances(inside);
    for (std::size_t pixel = 0; pixel < cover.size(); ++pixel) {
        field_[pixel] = (cover[pixel] > 127 ? -inside[pixel] : outside[pixel]) / unit;
        depth = std::max(depth, -field_[pixel]);
    }
}

float Glyph::distance(float x, float y) const {
    const float across = x * unit + glyphMiddle - 0.5F;
    const float down = y * unit + glyphMiddle - 0.5F;
    if (across < 0 || down < 0 || across >= side - 1 || down >= side - 1) {
        return 1;
    }
    const auto col = static_cast<int>(across);
    const auto row = static_cast<int>(down);
    const float* const near = &field_[row * side + col];
    const float rightward = across - static_cast<float>(col);
    const float above = near[0] + (near[1] - near[0]) * rightward;
    const float below = near[side] + (near[side + 1] - near[side]) * rightward;
    return above + (below - above) * (down - static_cast<float>(row));
}

void keepLegible(std::vector<Font>& fonts) {
    constexpr std::size_t digits = 10;
    std::erase_if(fonts, [](const Font& font) {
        return std::any_of(font.glyphs.begin(), font.glyphs.begin() + digits,
                           [](const Glyph& glyph) { return glyph.bottom - glyph.top < 0.5F; });
    });
    std::array<Sketch, digits> average{};
    for (const Font& font : fonts) {
        for (std::size_t digit = 0; digit < digits; ++digit) {
            std::ranges::transform(sketchOf(font.glyphs[digit]), average[digit], average[digit].begin(),
                                   std::plus());
        }
    }
    std::erase_if(fonts, [&](const Font& font) {
        std::size_t known = 0;
        for (std::size_t digit = 0; digit < digits; ++digit) {
            const Sketch sketch = sketchOf(font.glyphs[digit]);
            const auto likeness = [&](const Sketch& other) {
                return std::inner_product(other.begin(), other.end(), sketch.begin(), 0.0F) /
                       std::sqrt(std::inner_product(other.begin(), other.end(), other.begin(), 0.0F));
            };
            known += &*std::ranges::max_element(average, {}, likeness) == &average[digit] ? 1 : 0;
        }
        return known < 6;
    });
}

} // namespace slidestar::training
