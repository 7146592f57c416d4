#include "app/train/guide/optimiser.h"

#include "core/system/fast_bits.h"

#include <algorithm>
#include <cmath>

namespace slidestar::training {

namespace {

constexpr float learningRate = 0.0012F;
/// It keeps the sums within 16 bits.
constexpr float weightDecay = 0.02F;

/// Many tiles share the rows for far sectors, and each adds the row again. So those start and move smaller.
float scaleOfTileRow(int row) {
    float scale = 1;
    for (int coordinate = 0; coordinate < 4; ++coordinate, row /= sectorsPerSide) {
        scale *= std::abs(row % sectorsPerSide - sight) == sight ? 0.6F : 1;
    }
    return scale;
}

void roundInto(Weights& into, const std::vector<float>& numbers) {
    withFastBits([&] {
        for (const WeightTable& table : weights::all) {
            const auto unit = static_cast<float>(table.unit);
            for (int index = table.first, end = table.end(); index < end; ++index) {
                const float scaled = numbers[index] * unit;
                into[index] =
                    static_cast<std::int16_t>(static_cast<int>(scaled + std::copysign(0.5F, scaled)));
            }
        }
    });
}

} // namespace

Optimiser::Optimiser(Random& random) {
    const auto fill = [&](const WeightTable& table, auto startAt, auto rateOf) {
        for (int row = 0; row < table.rows; ++row) {
            for (int col = 0; col < table.width; ++col) {
                latest_[table.row(row) + col] = static_cast<float>(startAt(row, col));
                rates_[table.row(row) + col] = learningRate * rateOf(row);
            }
        }
    };
    const auto upTo = [&](double size) {
        return size * (static_cast<double>(random.below(2001)) / 1000 - 1);
    };
    const auto usual = [](int /*row*/) { return 1.0F; };

    fill(weights::tile, [&](int row, int) { return upTo(0.25) * scaleOfTileRow(row); }, scaleOfTileRow);
    for (const WeightTable& table : {weights::blank, weights::blankHome}) {
        fill(table, [&](int, int) { return upTo(0.17); }, usual);
    }
    fill(weights::place, [&](int, int) { return 0.3 + upTo(0.17); }, usual); // most gates start open
    for (const WeightTable& table : {weights::blankOutput, weights::blankHomeOutput, weights::placeOutput}) {
        fill(table, [&](int, int) { return upTo(0.015); }, [](int) { return 0.3F; });
    }
    // A tile that is left behind is dear to fetch, and so is one whose home is far from the blank's.
    fill(
        weights::offsetCost,
        [](int rows, int cols) { return 0.75 * (rows + cols) + 0.1 * (rows * rows + cols * cols); }, usual);
    fill(weights::blankCost, [](int, int) { return 0; }, usual);
    fill(
        weights::remoteCost, [](int remote, int away) { return away == 0 ? 0 : 0.05 * remote * (away + 1); },
        usual);
    average_ = latest_;
}

void Optimiser::step(std::span<float> gradient, float rateFactor) {
    adam_.turnIntoSteps(gradient);
    withFastBits([&] {
        for (int index = 0; index < weights::offsetCost.first; ++index) {
            gradient[index] += weightDecay * latest_[index];
        }
        for (int index = 0; index < weights::count; ++index) {
            latest_[index] -= rateFactor * rates_[index] * gradient[index];
            average_[index] += 0.02F * (latest_[index] - average_[index]);
        }
    });
    std::ranges::fill(gradient, 0.0F);
}

void Optimiser::roundLatest(Weights& into) const {
    roundInto(into, latest_);
}

void Optimiser::roundAverage(Weights& into) const {
    roundInto(into, average_);
}

} // namespace slidestar::training
