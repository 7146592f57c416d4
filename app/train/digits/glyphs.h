#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace slidestar::training {

/// A character's outline as a signed distance field, so that it can be drawn at any size, bolder or lighter.
/// Its unit is the height of its font's digit 8, its x is from the middle of its advance, and its y from the
/// middle of that 8, downwards.
class Glyph {
public:
    /// The pixels in that unit, and on each side of the square that a character is given in.
    static constexpr int unit = 40;
    static constexpr int side = 80;

    /// `cover` is how much of each pixel is ink, from 0 to 255.
    Glyph(const std::vector<std::uint8_t>& cover, float characterAdvance);

    /// To the outline; negative in the ink.
    [[nodiscard]] float distance(float x, float y) const;

    float advance;
    /// Of the ink.
    float left = 1;
    float right = -1;
    float top = 1;
    float bottom = -1;
    /// How far its thickest stroke reaches in.
    float depth = 0;

private:
    std::vector<float> field_;
};

/// The digits, and then the characters that cannot be taken for one.
inline constexpr std::string_view alphabet = "0123456789acdefhkmnprstuvwxyACEFHKMNPRUVWXY_#*+-=?%@:.,[]|";

struct Font {
    /// One for each character of the alphabet.
    std::vector<Glyph> glyphs;
    /// Fonts of one group are alike, so a large group is not drawn from in proportion.
    std::size_t group;
};

/// Drops the fonts of symbols, and those too ornate to read: most digits of the others are nearer to the same
/// digit of the average font than to any other.
void keepLegible(std::vector<Font>& fonts);

} // namespace slidestar::training
