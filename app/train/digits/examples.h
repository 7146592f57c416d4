#pragma once

#include "app/train/digits/glyphs.h"
#include "core/puzzle/random.h"
#include "core/reading/pictures/network.h"

namespace slidestar::training {

/// A training example: a patch as it might be cut from a picture, and what the network should say of it.
struct Example {
    vision::Patch patch{};
    std::size_t units = vision::output::none;
    std::size_t tens = vision::output::none;
    /// As the network's outputs are.
    std::array<float, 4> place{};
};

/// Draws numbers on tiles, among their neighbours, in every style, light and quality; and what might be taken
/// for one.
class ExampleGenerator {
public:
    explicit ExampleGenerator(std::vector<Font> fonts);

    /// For any thread.
    [[nodiscard]] Example make(Random& random) const;

private:
    std::vector<Font> fonts_;
    /// Indexes of fonts, each as often as it should be drawn.
    std::vector<std::size_t> fontDraws_;
};

} // namespace slidestar::training
