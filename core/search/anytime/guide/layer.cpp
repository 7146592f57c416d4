#include "core/search/anytime/guide/layer.h"

#include "core/system/compiler.h"

#include <algorithm>

namespace slidestar {

namespace {

std::int16_t wrapped(int sum) {
    return static_cast<std::int16_t>(sum);
}

void applyPortably(const Weights& weights, std::span<CellSums> cells, TileChange change) {
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        if (change.to[cell] == change.from[cell]) {
            continue; // from afar, both places look the same
        }
        const std::int16_t* const gained = &weights[tileRow(change.to[cell], change.home[cell])];
        const std::int16_t* const lost = &weights[tileRow(change.from[cell], change.home[cell])];
        std::array<std::int16_t, sumsPerCell> sums = cells[cell].sums;
        for (int index = 0; index < sumsPerCell; ++index) {
            sums[index] = wrapped(sums[index] + gained[index] - lost[index]);
        }
        cells[cell].sums = sums;
    }
}

std::int32_t valuePortably(const Weights& weights, std::span<const CellSums> cells, TileChange change) {
    std::uint32_t total = 0;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        const std::int16_t* const gained = &weights[tileRow(change.to[cell], change.home[cell])];
        const std::int16_t* const lost = &weights[tileRow(change.from[cell], change.home[cell])];
        const std::int16_t* const blank = &weights[weights::blank.row(change.from[cell])];
        const std::int16_t* const blankOutput = &weights[weights::blankOutput.row(change.from[cell])];
        const auto sum = [&](int index) {
            return wrapped(cells[cell].sums[index] + gained[index] - lost[index] + blank[index]);
        };
        for (int index = 0; index < gatesPerCell; ++index) {
            const std::int16_t gate = std::max<std::int16_t>(sum(index), 0);
            const std::int16_t product =
                wrapped(((gate * sum(gatesPerCell + index) >> (productShift - 1)) + 1) >> 1);
            total += static_cast<std::uint32_t>(product *
                                                wrapped(cells[cell].outputs[index] + blankOutput[index]));
        }
    }
    return static_cast<std::int32_t>(total);
}

} // namespace

Layer portableLayer() {
    return {applyPortably, valuePortably};
}

#if !defined(SLIDESTAR_AVX2_DISPATCH) && !defined(SLIDESTAR_NEON)
Layer fastestLayer() {
    return portableLayer();
}
#endif

} // namespace slidestar
