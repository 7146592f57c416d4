// The loops of layer.cpp, on eight numbers at a time.

#include "core/search/anytime/guide/layer.h"
#include "core/system/compiler.h"

#ifdef SLIDESTAR_NEON
#include <arm_neon.h>

namespace slidestar {

namespace {

constexpr int numbersPerVector = 8;

inline int16x8_t changedSums(const Weights& weights, const CellSums& cell, int gained, int lost, int index) {
    return vsubq_s16(vaddq_s16(vld1q_s16(&cell.sums[index]), vld1q_s16(&weights[gained] + index)),
                     vld1q_s16(&weights[lost] + index));
}

void applyWithNeon(const Weights& weights, std::span<CellSums> cells, TileChange change) {
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        if (change.to[cell] == change.from[cell]) {
            continue;
        }
        const int gained = tileRow(change.to[cell], change.home[cell]);
        const int lost = tileRow(change.from[cell], change.home[cell]);
        for (int index = 0; index < sumsPerCell; index += numbersPerVector) {
            vst1q_s16(&cells[cell].sums[index], changedSums(weights, cells[cell], gained, lost, index));
        }
    }
}

std::int32_t valueWithNeon(const Weights& weights, std::span<const CellSums> cells, TileChange change) {
    int32x4_t lowTotals = vdupq_n_s32(0);
    int32x4_t highTotals = lowTotals;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        const int gained = tileRow(change.to[cell], change.home[cell]);
        const int lost = tileRow(change.from[cell], change.home[cell]);
        const std::int16_t* const blank = &weights[weights::blank.row(change.from[cell])];
        const std::int16_t* const blankOutput = &weights[weights::blankOutput.row(change.from[cell])];
        const auto sums = [&](int index) {
            return vaddq_s16(changedSums(weights, cells[cell], gained, lost, index),
                             vld1q_s16(blank + index));
        };
        for (int index = 0; index < gatesPerCell; index += numbersPerVector) {
            // This product saturates only where both numbers are negative, and a gate never is.
            const int16x8_t products =
                vqrdmulhq_s16(vmaxq_s16(sums(index), vdupq_n_s16(0)), sums(gatesPerCell + index));
            const int16x8_t outputs =
                vaddq_s16(vld1q_s16(&cells[cell].outputs[index]), vld1q_s16(blankOutput + index));
            lowTotals = vmlal_s16(lowTotals, vget_low_s16(products), vget_low_s16(outputs));
            highTotals = vmlal_high_s16(highTotals, products, outputs);
        }
    }
    return vaddvq_s32(vaddq_s32(lowTotals, highTotals));
}

} // namespace

Layer fastestLayer() {
    return {applyWithNeon, valueWithNeon};
}

} // namespace slidestar
#endif
