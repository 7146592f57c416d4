#include "core/comparison/race/state_map.h"

#include "core/system/checksum.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace slidestar {

namespace {

/// An arc's height is its rank to this power, which leaves the few states of short detours room to be seen.
constexpr float spreading = 0.5F;

/// Counts whole numbers from 0, and then tells the share of them that lies below any value.
class Ranks {
public:
    void add(int value) {
        below_.resize(std::max<std::size_t>(below_.size(), value + 2));
        ++below_[value + 1];
    }
    void close() { std::partial_sum(below_.begin(), below_.end(), below_.begin()); }

    /// Each whole number counts as spread from half below it to half above.
    [[nodiscard]] float of(float value) const {
        const float place = std::clamp(value + 0.5F, 0.0F, static_cast<float>(below_.size()) - 1.001F);
        const auto whole = static_cast<std::size_t>(place);
        return std::lerp(below_[whole], below_[whole + 1], place - static_cast<float>(whole)) / below_.back();
    }

private:
    std::vector<float> below_{0, 0};
};

/// From -1 to 1, mostly near 0, by sixteen of the bits.
float scatter(std::uint64_t bits) {
    return static_cast<float>((bits & 0xFF) + (bits >> 8 & 0xFF)) / 255 - 1;
}

} // namespace

StateMap::StateMap(const Puzzle& puzzle, TableStore& tables, const std::stop_token& stop) {
    const Deadline deadline(stop);
    const int cells = puzzle.shape().cells();
    places_.resize(solvableBoardCount(cells));
    std::shared_ptr<const DistanceTable> startTable;
    std::shared_ptr<const DistanceTable> goalTable;
    forEachPiece(tables.threads(), 2, 1, [&](std::size_t side, std::size_t /*end*/, int /*worker*/) {
        if (side == 1) {
            goalTable = tables.distances(puzzle.goal(), deadline, puzzle.costs());
        } else { // not kept, since no other puzzle will want it
            startTable =
                std::make_shared<const DistanceTable>(puzzle.start(), puzzle.costs().reversed(), deadline);
        }
    });
    const std::span<const int> fromStart = startTable->byNumber();
    const std::span<const int> toGoal = goalTable->byNumber();
    const int distance = toGoal[numberOf(puzzle.start().cells())];

    // Half of a detour leads away, and half back. What is left of the way from the start is progress. Both
    // are counted in moves; or with costs, in steps of which there are about as many.
    const double step = puzzle.costs().given() ? std::max(1.0, std::ranges::max(toGoal) / 60.0) : 1;
    const auto awayOf = [&](std::size_t state) {
        return (fromStart[state] + toGoal[state] - distance) / 2.0;
    };
    const auto detourOf = [&](std::size_t state) {
        return static_cast<int>(std::ceil(awayOf(state) / step));
    };
    const auto progressOf = [&](std::size_t state) {
        return static_cast<float>(std::clamp<double>(fromStart[state] - awayOf(state), 0, distance) / step);
    };
    const auto length = static_cast<float>(distance / step);
    Ranks detours;
    std::vector<Ranks> progresses;
    for (std::size_t state = 0; state < places_.size(); ++state) {
        const int detour = detourOf(state);
        detours.add(detour);
        progresses.resize(std::max<std::size_t>(progresses.size(), detour + 1));
        progresses[detour].add(static_cast<int>(std::lround(progressOf(state))));
    }
    detours.close();
    std::ranges::for_each(progresses, &Ranks::close);

    forEachPiece(
        tables.threads(), places_.size(), 1 << 14, [&](std::size_t begin, std::size_t end, int /*worker*/) {
            deadline.throwIfPassed();
            for (std::size_t state = begin; state < end; ++state) {
                const int detour = detourOf(state);
                const float progress = progressOf(state);
                const float alongLine = length == 0 ? 0 : 2 * progress / length - 1;
                if (detour == 0) {
                    places_[state] = {goalX * alongLine, 0};
                    continue;
                }
                const std::uint64_t bits = scrambled(state + 1);
                const float height =
                    std::pow(detours.of(static_cast<float>(detour) + 0.95F * scatter(bits)), spreading);
                const float rank = progresses[detour].of(progress + 0.95F * scatter(bits >> 16));
                // Near the line there are too few states for ranks to be smooth.
                const float across = std::lerp(alongLine, -std::cos(std::numbers::pi_v<float> * rank),
                                               std::min(1.0F, 6 * height));
                const float up = height * std::sqrt(std::max(0.0F, 1 - across * across));
                places_[state] = {across * std::sqrt(std::lerp(goalX * goalX, 1.0F, height * height)),
                                  (bits >> 32 & 1) != 0 ? up : -up};
            }
        });
}

float StateMap::roomAt(Place place) {
    const float beyondEnds = std::max(0.0F, std::abs(place.x) - goalX) / (1 - goalX);
    return 0.5F / std::max(0.02F, std::hypot(place.y, beyondEnds));
}

} // namespace slidestar
