#include "core/comparison/race/map_raster.h"

#include <cmath>

namespace slidestar {

namespace {

/// How many dots must overlap for each strength.
constexpr std::array<float, MapRaster::strengths> overlaps{0.12F, 0.45F, 0.95F, 2.2F};

/// The oval leaves this share of the picture free on each side, for the dots at its rim.
constexpr float rim = 0.015F;

} // namespace

MapRaster::MapRaster(const StateMap& map, std::span<const Lane::Light> lights, int width, int height,
                     const std::stop_token& stop)
    : width_(width), height_(height), radius_(0.95F * std::sqrt(static_cast<float>(width * height) /
                                                                static_cast<float>(map.places().size()))),
      ground_(static_cast<std::size_t>(width) * height),
      times_(ground_.size(), {never, never, never, never}) {
    const Deadline deadline(stop);
    std::vector<float> cover(ground_.size());
    auto counted = [&, count = 0U]() mutable {
        if (++count % 4096 == 0) {
            deadline.throwIfPassed();
        }
    };
    for (const StateMap::Place place : map.places()) {
        counted();
        stamp(place, [&](std::size_t pixel, float share) { cover[pixel] += share; });
    }
    std::ranges::transform(cover, ground_.begin(), [](float dots) {
        return static_cast<std::uint8_t>(std::ranges::upper_bound(overlaps, dots) - overlaps.begin());
    });

    std::ranges::fill(cover, 0.0F);
    for (const Lane::Light light : lights) {
        counted();
        stamp(map.places()[light.state], [&](std::size_t pixel, float share) {
            cover[pixel] += share;
            for (int strength = 0; strength < strengths && cover[pixel] >= overlaps[strength]; ++strength) {
                times_[pixel][strength] = std::min(times_[pixel][strength], light.expansion);
            }
        });
    }
}

std::array<float, 2> MapRaster::shareOf(StateMap::Place place) {
    return {0.5F + (0.5F - rim) * place.x, 0.5F + (0.5F - rim) * place.y};
}

template <class Add>
void MapRaster::stamp(StateMap::Place place, Add add) const {
    const float x = shareOf(place)[0] * static_cast<float>(width_);
    const float y = shareOf(place)[1] * static_cast<float>(height_);
    const float radius =
        std::min(radius_ * std::sqrt(StateMap::roomAt(place)), rim * static_cast<float>(height_));
    // A dot that is smaller than a pixel gives it only its own area.
    const float reach = std::max(radius, 0.5F) + 0.5F;
    const float weight = std::min(1.0F, 4 * radius * radius);
    for (int row = std::max(0, static_cast<int>(y - reach));
         row < height_ && static_cast<float>(row) < y + reach; ++row) {
        for (int col = std::max(0, static_cast<int>(x - reach));
             col < width_ && static_cast<float>(col) < x + reach; ++col) {
            const float across = static_cast<float>(col) + 0.5F - x;
            const float down = static_cast<float>(row) + 0.5F - y;
            add(static_cast<std::size_t>(row) * width_ + col,
                weight * std::clamp(reach - std::sqrt(across * across + down * down), 0.0F, 1.0F));
        }
    }
}

void MapRaster::render(std::uint64_t expansions, const Palette& palette,
                       std::span<std::uint32_t> pixels) const {
    const auto now = static_cast<std::uint32_t>(std::min<std::uint64_t>(expansions, never));
    const std::uint64_t agesPerExpansion = (std::uint64_t{ages} << 32) / std::max(now, 1U);
    for (std::size_t pixel = 0; pixel < times_.size(); ++pixel) {
        const auto& times = times_[pixel];
        if (times[0] >= now) { // not lit yet, which is the common case
            pixels[pixel] = palette[ground_[pixel]][0][0];
            continue;
        }
        const auto strength = static_cast<std::size_t>(
            std::ranges::count_if(times, [&](std::uint32_t time) { return time < now; }));
        const std::uint32_t since = now - std::min(times[strength > 1 ? strength - 1 : 0], now);
        pixels[pixel] = palette[ground_[pixel]][strength]
                               [std::min<std::uint64_t>(since * agesPerExpansion >> 32, ages - 1)];
    }
}

} // namespace slidestar
