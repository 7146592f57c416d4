#pragma once

#include "core/puzzle/board.h"

namespace slidestar {

// The guide's network is one small layer, repeated on every cell of the board with the same weights, so that
// one set serves every shape and goal. Each cell adds up a row of weights for every tile, chosen by where the
// tile stands and where it belongs, as seen from that cell. Half of the cell's sums are gates: a gate that is
// above zero is multiplied with a sum of the other half, and with an output weight. The value is the total of
// all such products, on all cells.

inline constexpr int gatesPerCell = 32;
inline constexpr int sumsPerCell = 2 * gatesPerCell;

/// A cell tells others apart by their rows and columns from it, where 2 stands for any more too.
inline constexpr int sight = 2;
inline constexpr int sectorsPerSide = 2 * sight + 1;
inline constexpr int sectors = sectorsPerSide * sectorsPerSide;
/// Likewise for its own distances from the four edges.
inline constexpr int places = (sight + 1) * (sight + 1) * (sight + 1) * (sight + 1);

/// The whole number that stands for 1: in the sums, in the output weights, and in costs, where 1 is a move.
inline constexpr int sumUnit = 2048;
inline constexpr int outputUnit = 1024;
inline constexpr int costUnit = 256;

/// A table within the list of all weights.
struct WeightTable {
    int first;
    int rows;
    int width;
    int unit;

    [[nodiscard]] constexpr int row(int index) const { return first + index * width; }
    [[nodiscard]] constexpr int end() const { return row(rows); }
};

namespace weights {

/// Added to a cell's sums: by the sectors of a tile and of its home; of the blank; of the blank's home; and
/// by the cell's place.
inline constexpr WeightTable tile{0, sectors* sectors, sumsPerCell, sumUnit};
inline constexpr WeightTable blank{tile.end(), sectors, sumsPerCell, sumUnit};
inline constexpr WeightTable blankHome{blank.end(), sectors, sumsPerCell, sumUnit};
inline constexpr WeightTable place{blankHome.end(), places, sumsPerCell, sumUnit};
/// Added to its output weights, by the last three of those.
inline constexpr WeightTable blankOutput{place.end(), sectors, gatesPerCell, outputUnit};
inline constexpr WeightTable blankHomeOutput{blankOutput.end(), sectors, gatesPerCell, outputUnit};
inline constexpr WeightTable placeOutput{blankHomeOutput.end(), places, gatesPerCell, outputUnit};
/// Added to the value. By a tile's rows and columns from home; the same for the blank; and by the steps from
/// the blank's home to a tile's, and from there to the tile.
inline constexpr WeightTable offsetCost{placeOutput.end(), maxSide, maxSide, costUnit};
inline constexpr WeightTable blankCost{offsetCost.end(), maxSide, maxSide, costUnit};
inline constexpr WeightTable remoteCost{blankCost.end(), 2 * maxSide, 2 * maxSide, costUnit};

inline constexpr std::array all{tile,        blank,      blankHome, place,     blankOutput, blankHomeOutput,
                                placeOutput, offsetCost, blankCost, remoteCost};
inline constexpr int count = remoteCost.end();

/// The first number of a file of weights. It rises with any change to the tables above, or to their meaning.
inline constexpr int formatVersion = 1;

} // namespace weights

struct alignas(64) Weights : std::array<std::int16_t, weights::count> {};

/// Those of resources/guide-weights.inc, which `./run train` writes.
[[nodiscard]] const Weights& builtInWeights();

} // namespace slidestar
