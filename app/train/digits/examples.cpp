#include "app/train/digits/examples.h"

#include "app/train/digits/scene.h"

#include <map>
#include <numbers>

namespace slidestar::training {

namespace {

using namespace vision;

/// Where a scene's middle is in the patch, how large it is there, and how it is turned.
struct View {
    float x;
    float y;
    float width;
    float height;
    float turn;
    float slant;
};

/// A picture's own pixels, which may be coarser or finer than a patch's.
struct Canvas {
    float scale;
    int width = static_cast<int>(patchWidth * scale) + 3;
    int height = static_cast<int>(patchHeight * scale) + 3;
    std::vector<float> greys = std::vector<float>(static_cast<std::size_t>(width) * height);

    void blur(float share) {
        for (const int step : {1, width}) {
            const std::vector<float> sharp = greys;
            for (int pixel = step; pixel + step < std::ssize(sharp); ++pixel) {
                greys[pixel] += share * (sharp[pixel - step] + sharp[pixel + step] - 2 * sharp[pixel]);
            }
        }
    }

    [[nodiscard]] Patch resampled() const {
        Patch patch{};
        for (int y = 0; y < patchHeight; ++y) {
            for (int x = 0; x < patchWidth; ++x) {
                const float across = (static_cast<float>(x) + 0.5F) * scale + 0.5F;
                const float down = (static_cast<float>(y) + 0.5F) * scale + 0.5F;
                const auto col = static_cast<int>(across);
                const auto row = static_cast<int>(down);
                const float* const near = &greys[row * width + col];
                const float rightward = across - static_cast<float>(col);
                patch[y * patchWidth + x] =
                    mixed(mixed(near[0], near[1], rightward), mixed(near[width], near[width + 1], rightward),
                          down - static_cast<float>(row));
            }
        }
        return patch;
    }
};

/// `blotches` is the strength of noise that is cut into shapes of about a digit's size.
Patch photograph(const Scene& scene, const View& view, float blotches, Sampler& sample) {
    Canvas canvas{sample.between(0.5F, 1.2F)};
    const float contrast = scene.contrast();
    const auto sometimes = [&](float share, float most) {
        return sample.chance(share) ? sample.between(0, most) : 0;
    };
    const float warp = sometimes(0.4F, 0.075F);
    const float grain = contrast * sometimes(0.35F, 0.4F);
    const float light = contrast * sometimes(0.4F, 0.7F);
    const float speckle = contrast * sometimes(0.5F, 0.2F);
    const float grainX = std::exp(sample.between(0, 2.5F));
    const float grainY = std::exp(sample.between(0, 2.5F));
    const float elsewhere = sample.between(0, 1000);
    // Text with no smoothing is only legible where its strokes are a pixel wide.
    const float pixel = (canvas.scale > 0.75F && sample.chance(0.1F) ? 0.4F : 1.1F) /
                        (canvas.scale * std::sqrt(view.width * view.height));
    const float sine = std::sin(view.turn);
    const float cosine = std::cos(view.turn);
    for (int row = 0; row < canvas.height; ++row) {
        for (int col = 0; col < canvas.width; ++col) {
            const float right = (static_cast<float>(col) - 0.5F) / canvas.scale - patchWidth / 2.0F - view.x;
            const float down = (static_cast<float>(row) - 0.5F) / canvas.scale - patchHeight / 2.0F - view.y;
            float y = (down * cosine - right * sine) / view.height;
            float x = (right * cosine + down * sine) / view.width + view.slant * y;
            if (warp > 0) {
                const float sideways = warp * noiseAt(2.5F * x + elsewhere, 2.5F * y);
                y += warp * noiseAt(2.5F * x, 2.5F * y + elsewhere);
                x += sideways;
            }
            float grey = scene.greyAt(x, y, pixel);
            grey += grain > 0 ? grain * noiseAt(grainX * x + elsewhere, grainY * y + elsewhere) : 0;
            grey += light > 0 ? light * noiseAt(0.8F * x - elsewhere, 0.8F * y) : 0;
            grey += blotches > 0
                        ? blotches *
                              std::clamp(4 * noiseAt(grainX * x / 2, grainY * y / 2 - elsewhere), -1.0F, 1.0F)
                        : 0;
            canvas.greys[row * canvas.width + col] =
                grey + (speckle > 0 ? sample.between(-speckle, speckle) : 0);
        }
    }
    canvas.blur(sample.between(-0.08F, 0.33F) * std::min(1.0F, canvas.scale * canvas.scale));
    Patch patch = canvas.resampled();
    standardise(patch);
    return patch;
}

std::vector<std::size_t> anyDigits(Sampler& sample) {
    const std::size_t units = sample.below(10);
    if (sample.chance(0.42F)) {
        return {units};
    }
    return {sample.chance(0.4F) ? 1 : sample.below(10), units}; // most boards have no larger tens
}

/// What is in the middle of a patch: a number, or one of the things that might be taken for one.
enum class Subject : std::uint8_t {
    Number,
    EmptyTile,
    Letters,
    Mixed,
    Blotches,
    Beside,
    Turned,
    TooSmall,
    TooLarge
};

std::vector<std::size_t> charactersOf(Subject subject, Sampler& sample) {
    const auto letter = [&](std::size_t end) { return 10 + sample.below(end - 10); };
    std::vector<std::size_t> characters;
    switch (subject) {
    case Subject::EmptyTile:
    case Subject::Blotches: return {};
    case Subject::Letters:
        characters.resize(1 + sample.below(4));
        std::ranges::generate(characters, [&] { return letter(alphabet.size() - 3); });
        return characters;
    case Subject::Mixed:
        return sample.chance(0.5F)
                   ? std::vector{sample.below(10), letter(alphabet.find('_')), sample.below(10)}
                   : std::vector{letter(alphabet.find('_')), sample.below(10), letter(alphabet.find('_'))};
    case Subject::Turned: // those that are no other digit when turned
        characters.resize(1 + sample.below(2));
        std::ranges::generate(characters,
                              [&] { return std::array<std::size_t, 4>{2, 3, 4, 7}[sample.below(4)]; });
        return characters;
    default: return anyDigits(sample);
    }
}

} // namespace

ExampleGenerator::ExampleGenerator(std::vector<Font> fonts) : fonts_(std::move(fonts)) {
    std::map<std::size_t, double> sizes;
    for (const Font& font : fonts_) {
        ++sizes[font.group];
    }
    for (std::size_t index = 0; index < fonts_.size(); ++index) {
        fontDraws_.insert(fontDraws_.end(),
                          static_cast<std::size_t>(60 / std::sqrt(sizes[fonts_[index].group])), index);
    }
}

Example ExampleGenerator::make(Random& random) const {
    using enum Subject;
    Sampler sample(random);
    const Font& font = fonts_[fontDraws_[sample.below(fontDraws_.size())]];
    constexpr std::array decoys{EmptyTile, EmptyTile, Letters, Letters, Letters,  Mixed,
                                Blotches,  Beside,    Beside,  Turned,  TooSmall, TooLarge};
    const Subject subject = sample.chance(0.27F) ? decoys[sample.below(decoys.size())] : Number;
    const bool decoy = subject != Number;
    const std::vector<std::size_t> characters = charactersOf(subject, sample);
    const bool crowded = !decoy && sample.chance(0.15F);
    const float pitch = font.glyphs[8].advance;
    const bool spaced = !decoy && !crowded && characters.size() == 2 && sample.chance(0.04F);
    Word word = characters.empty() ? Word()
                                   : Word(font, characters,
                                          spaced    ? pitch * sample.between(0.3F, 1)
                                          : crowded ? sample.between(-0.1F, 0.02F)
                                                    : sample.about(0.16F));
    if (!decoy && !crowded && sample.chance(0.06F)) { // as in [1, 2, 3]
        for (const float side : {-1.0F, 1.0F}) {
            const std::string_view marks = side < 0 ? "[|." : ",.]|";
            if (sample.chance(0.6F)) {
                word.glyphs.emplace_back(&font.glyphs[alphabet.find(marks[sample.below(marks.size())])],
                                         side * (word.width / 2 + sample.between(0.3F, 0.6F)));
            }
        }
    }

    const float higher = sample.about(0.5F);
    const float wider = higher + sample.about(0.5F);
    const float height = numberHeight * std::exp(higher) / (decoy ? 1 : word.height);
    const float reach = numberHeight * (crowded || spaced ? 0.22F : 0.6F);
    View view{sample.about(reach),
              sample.about(0.5F * numberHeight),
              std::min(digitPitch * std::exp(wider) / std::max(pitch, 0.45F),
                       (patchWidth - 2) / std::max(word.width, 1.0F)),
              height,
              sample.about(0.35F),
              sample.about(0.35F)};
    if (subject == Beside) { // between two rows
        view.y = height * sample.between(0.62F, 0.9F) * (sample.chance(0.5F) ? 1.0F : -1.0F);
    } else if (subject == Turned) {
        view.turn += std::numbers::pi_v<float> / 2 * static_cast<float>(1 + sample.below(3));
    } else if (subject == TooSmall || subject == TooLarge) {
        view.width = view.height =
            numberHeight * (subject == TooSmall ? sample.between(0.2F, 0.36F) : sample.between(2.6F, 5));
    } else if (subject == EmptyTile && sample.chance(0.5F)) { // the tile itself may look like a 0
        view.width = view.height = numberHeight * sample.between(0.35F, 0.8F);
    }

    Example example;
    if (!decoy) {
        example.units = characters.back();
        example.tens = characters.size() > 1 ? characters.front() : output::none;
        example.place = {2 * view.x / numberHeight, 2 * view.y / numberHeight,
                         output::stretchUnit * std::log(view.width * std::max(pitch, 0.45F) / digitPitch),
                         output::stretchUnit * higher};
    }
    const Scene scene(font, std::move(word), crowded, sample);
    example.patch = photograph(scene, view, subject == Blotches ? scene.contrast() : 0, sample);
    return example;
}

} // namespace slidestar::training
