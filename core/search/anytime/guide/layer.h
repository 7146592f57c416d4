#pragma once

#include "core/search/anytime/guide/weights.h"

namespace slidestar {

/// What the network holds on one cell, but for the part that the blank adds. The sums wrap round rather than
/// saturate, so adding a row and subtracting it again always restores them.
struct alignas(32) CellSums {
    /// The gates come first.
    std::array<std::int16_t, sumsPerCell> sums;
    std::array<std::int16_t, gatesPerCell> outputs;
};

/// A tile that changes cells: the sectors, as seen from each cell, of its home and of both its places.
struct TileChange {
    const std::uint8_t* home;
    const std::uint8_t* from;
    const std::uint8_t* to;
};

[[nodiscard]] constexpr int tileRow(int sector, int homeSector) {
    return weights::tile.row(sector * sectors + homeSector);
}

/// The product of two sums keeps only its upper bits.
inline constexpr int productShift = 15;
inline constexpr int layerUnit = (sumUnit * sumUnit >> productShift) * outputUnit;

/// The network's two inner loops, in which a beam spends most of its time.
struct Layer {
    /// Updates the sums by difference.
    void (*apply)(const Weights& weights, std::span<CellSums> cells, TileChange change);
    /// The network's value, in layerUnit, if the change were applied and the blank stood where the tile was.
    std::int32_t (*valueAfter)(const Weights& weights, std::span<const CellSums> cells, TileChange change);
};

/// For any processor, and the fastest for this one. They give the same values, to the last bit.
[[nodiscard]] Layer portableLayer();
[[nodiscard]] Layer fastestLayer();

} // namespace slidestar
