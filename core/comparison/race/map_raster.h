#pragma once

#include "core/comparison/race/race.h"
#include "core/comparison/race/state_map.h"

namespace slidestar {

/// A lane's map as pixels, each with the expansions at which it is lit. Any moment of the race therefore
/// costs the same to draw, however many states are lit by then.
class MapRaster {
public:
    /// How many steps of strength a lit pixel has, and of age.
    static constexpr int strengths = 4;
    static constexpr int ages = 16;
    /// Colours, as `[ground][strength][age]`; a strength of 0 is unlit, and the ground is how strongly all
    /// states together cover the pixel.
    using Palette = std::array<std::array<std::array<std::uint32_t, ages>, strengths + 1>, strengths + 1>;

    /// Throws Interrupted.
    MapRaster(const StateMap& map, std::span<const Lane::Light> lights, int width, int height,
              const std::stop_token& stop = {});

    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] int height() const { return height_; }
    /// How far across and down the picture a place is, from 0 to 1.
    [[nodiscard]] static std::array<float, 2> shareOf(StateMap::Place place);

    /// Fills `pixels`, row by row, with the picture after so many expansions.
    void render(std::uint64_t expansions, const Palette& palette, std::span<std::uint32_t> pixels) const;

private:
    static constexpr std::uint32_t never = UINT32_MAX;

    /// Calls `add(pixel, share)` for each pixel that the dot of a state covers.
    template <class Add>
    void stamp(StateMap::Place place, Add add) const;

    int width_;
    int height_;
    /// The radius of a dot where states have average density.
    float radius_;
    std::vector<std::uint8_t> ground_;
    /// The expansion at which each pixel reaches each strength.
    std::vector<std::array<std::uint32_t, strengths>> times_;
};

} // namespace slidestar
