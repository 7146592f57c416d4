#include "app/train/digits/scene.h"

namespace slidestar::training {

float noiseAt(float x, float y) {
    constexpr int side = 64;
    static const std::vector<float> table = [] {
        Random random(1);
        std::vector<float> values(std::size_t{side} * side);
        std::ranges::generate(values, [&] { return Sampler(random).between(-1, 1); });
        return values;
    }();
    constexpr float ahead = 4096; // so that casting rounds down
    const auto col = static_cast<int>(x + ahead);
    const auto row = static_cast<int>(y + ahead);
    const float across = x + ahead - static_cast<float>(col);
    const auto along = [&](int line) {
        const float first = table[line % side * side + col % side];
        return first + (table[line % side * side + (col + 1) % side] - first) * across;
    };
    const float above = along(row);
    return above + (along(row + 1) - above) * (y + ahead - static_cast<float>(row));
}

Word::Word(const Font& font, const std::vector<std::size_t>& characters, float spacing) {
    float pen = 0;
    float left = 9;
    float right = -9;
    float top = 9;
    float bottom = -9;
    for (const std::size_t character : characters) {
        const Glyph& glyph = font.glyphs[character];
        glyphs.emplace_back(&glyph, pen + glyph.advance / 2);
        left = std::min(left, glyphs.back().second + glyph.left);
        right = std::max(right, glyphs.back().second + glyph.right);
        top = std::min(top, glyph.top);
        bottom = std::max(bottom, glyph.bottom);
        pen += glyph.advance + spacing;
    }
    for (auto& [glyph, x] : glyphs) {
        x -= (left + right) / 2;
    }
    width = right - left;
    height = bottom - top;
    middle = (top + bottom) / 2;
}

float Word::distance(float x, float y) const {
    float least = 1;
    for (const auto& [glyph, at] : glyphs) {
        if (x - at > glyph->left - 0.3F && x - at < glyph->right + 0.3F) {
            least = std::min(least, glyph->distance(x - at, y + middle));
        }
    }
    return least;
}

Scene::Scene(const Font& font, Word word, bool crowded, Sampler& sample) {
    const float digit = font.glyphs[8].advance;
    const float room = std::max(word.width, sample.chance(0.5F) ? 2 * digit : 0);
    pitchX_ = crowded ? std::max(word.width, 1.9F * digit) + sample.between(0.1F, 0.4F)
                      : room + 0.35F + 3 * std::abs(sample.about(1));
    pitchY_ = crowded || sample.chance(0.3F) ? sample.between(1.25F, 2)
                                             : std::max(1.25F, pitchX_ * sample.between(0.8F, 1.2F));
    shiftX_ = sample.about(std::max(0.0F, pitchX_ - word.width - 0.3F) / 2);
    shiftY_ = sample.about((pitchY_ - 1.2F) / 2);
    const float gap = std::min(sample.between(0.01F, 0.2F), std::min(pitchX_ - word.width, pitchY_ - 1) / 4);
    gap_ = sample.chance(0.3F) ? -1 : gap;
    rounding_ = std::min(pitchX_, pitchY_) * std::abs(sample.about(0.45F));
    rim_ = sample.chance(0.25F) ? sample.between(0.03F, 0.12F) : 0;
    const float ground = sample.between(0, 255);
    const float ink = sample.greyApart(ground, 30);
    const bool alike = sample.chance(0.6F);
    for (Tile& tile : tiles_) {
        std::vector<std::size_t> digits{sample.below(10)};
        if (pitchX_ > 2 * digit && sample.chance(crowded ? 0.8F : 0.5F)) {
            digits.push_back(sample.below(10));
        }
        tile.word = sample.chance(0.2F) ? Word() : Word(font, digits, 0);
        tile.ground = alike || sample.chance(0.4F) ? ground : sample.between(0, 255);
        tile.ink = ink;
    }
    tiles_[4] = {std::move(word), ground, ink};
    between_ = sample.chance(0.3F) ? ink : sample.between(0, 255);
    weight_ = std::max(sample.about(0.07F), -font.glyphs[8].depth / 2);
    weight_ = std::min(weight_, std::max(0.0F, 0.15F - font.glyphs[8].depth));
    finish_ = sample.chance(0.7F) ? Finish::Plain : static_cast<Finish>(1 + sample.below(3));
    second_ = sample.greyApart(ink, 45);
    inkShows_ = finish_ == Finish::Shadowed || sample.chance(0.5F) ? 1 : sample.between(0, 1);
    lightX_ = sample.between(-0.07F, 0.07F);
    lightY_ = sample.between(0.03F, 0.08F) * (sample.chance(0.5F) ? 1.0F : -1.0F);
}

float Scene::greyAt(float x, float y, float pixel) const {
    const auto step = [](float place, float pitch) {
        return place > pitch / 2 ? 1 : place < -pitch / 2 ? -1 : 0;
    };
    const int col = step(x - shiftX_, pitchX_);
    const int row = step(y - shiftY_, pitchY_);
    const Tile& tile = tiles_[4 + col + 3 * row];
    x -= static_cast<float>(col) * pitchX_;
    y -= static_cast<float>(row) * pitchY_;
    const auto cover = [pixel](float distance) { return 0.5F - distance / pixel; };

    float grey = tile.ground;
    if (gap_ > 0) {
        const float across = std::abs(x - shiftX_) - pitchX_ / 2 + gap_ + rounding_;
        const float down = std::abs(y - shiftY_) - pitchY_ / 2 + gap_ + rounding_;
        const float edge =
            (across > 0 && down > 0 ? std::sqrt(across * across + down * down) : std::max(across, down)) -
            rounding_;
        grey = mixed(rim_ > 0 && edge > rim_ ? tile.ground : between_, grey, cover(edge));
    }
    const float distance = tile.word.distance(x, y) - weight_;
    if (distance > 0.25F) {
        return grey;
    }
    const float ink = mixed(grey, tile.ink, inkShows_);
    const auto shifted = [&](float way) {
        return cover(tile.word.distance(x - way * lightX_, y - way * lightY_) - weight_);
    };
    switch (finish_) {
    case Finish::Plain: return mixed(grey, tile.ink, cover(distance));
    case Finish::Outlined:
        return mixed(mixed(grey, inkShows_ < 1 ? tile.ink : second_, cover(distance - std::abs(lightY_))),
                     inkShows_ < 1 ? mixed(grey, second_, inkShows_) : ink, cover(distance));
    case Finish::Shadowed: return mixed(mixed(grey, second_, shifted(1)), ink, cover(distance));
    case Finish::Embossed: break;
    }
    const float relief = std::clamp(shifted(0.6F), 0.0F, 1.0F) - std::clamp(shifted(-0.6F), 0.0F, 1.0F);
    return mixed(grey, ink, cover(distance)) +
           relief * contrast() * (0.7F + 0.6F * noiseAt(5 * x + second_, 5 * y));
}

} // namespace slidestar::training
