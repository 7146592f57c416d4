#pragma once

#include "app/train/digits/glyphs.h"
#include "core/puzzle/random.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace slidestar::training {

/// The distributions that examples are drawn from.
class Sampler {
public:
    explicit Sampler(Random& random) : random_(random) {}

    float between(float least, float most) {
        return least + (most - least) * static_cast<float>(random_.next() >> 40) * 0x1p-24F;
    }
    /// Up to `most` either way, and mostly near 0.
    float about(float most) {
        const float size = between(0, most);
        return size * between(-1, 1);
    }
    bool chance(float share) { return between(0, 1) < share; }
    std::size_t below(std::size_t count) { return random_.below(count); }
    /// A grey that differs from another by at least so much.
    float greyApart(float other, float least) {
        const float grey = between(0, 255 - 2 * least);
        return grey < other - least ? grey : std::min(255.0F, grey + 2 * least);
    }

private:
    Random& random_;
};

/// Smooth noise from -1 to 1, which changes about once in each unit.
[[nodiscard]] float noiseAt(float x, float y);

[[nodiscard]] inline float mixed(float one, float other, float share) {
    return one + (other - one) * std::clamp(share, 0.0F, 1.0F);
}

/// Some glyphs on a line, with the middle of their ink at 0, 0.
struct Word {
    Word() = default;
    Word(const Font& font, const std::vector<std::size_t>& characters, float spacing);

    [[nodiscard]] float distance(float x, float y) const;

    std::vector<std::pair<const Glyph*, float>> glyphs;
    float width = 0;
    float height = 1;
    float middle = 0;
};

/// How ink is laid on a tile.
enum class Finish : std::uint8_t { Plain, Outlined, Shadowed, Embossed };

/// A tile with its word and its neighbours, in the unit of glyphs.
class Scene {
public:
    /// A `crowded` one has words that all but touch.
    Scene(const Font& font, Word word, bool crowded, Sampler& sample);

    [[nodiscard]] float contrast() const { return std::abs(tiles_[4].ink - tiles_[4].ground); }

    /// `pixel` is how wide a pixel is.
    [[nodiscard]] float greyAt(float x, float y, float pixel) const;

private:
    struct Tile {
        Word word;
        float ground = 0;
        float ink = 0;
    };

    std::array<Tile, 9> tiles_;
    float pitchX_;
    float pitchY_;
    /// Of the tile's middle from its word's.
    float shiftX_;
    float shiftY_;
    /// Round each tile; negative where tiles have no edges. With a rim, only a line is drawn there.
    float gap_;
    float rim_;
    float rounding_;
    float between_;
    /// How much bolder than its font a word is.
    float weight_;
    Finish finish_;
    /// The grey of an outline or a shadow.
    float second_;
    float inkShows_;
    float lightX_;
    float lightY_;
};

} // namespace slidestar::training
