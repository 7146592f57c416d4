#include "core/reading/pictures/matrix.h"

#include "core/system/fast_bits.h"

#include <array>
#include <cstring>

namespace slidestar::vision {

namespace {

/// Eight numbers that are added or multiplied in one step, where the compiler can be told so.
#ifdef SLIDESTAR_VECTOR_TYPES
using Lanes = float __attribute__((vector_size(32)));
#else
struct Lanes {
    std::array<float, 8> values;

    Lanes& operator+=(const Lanes& other) {
        for (std::size_t lane = 0; lane < values.size(); ++lane) {
            values[lane] += other.values[lane];
        }
        return *this;
    }
    Lanes operator*(float factor) const {
        Lanes product = *this;
        for (float& value : product.values) {
            value *= factor;
        }
        return product;
    }
};
#endif

constexpr std::size_t laneCount = columnBlock / 2;

/// A block of sums that is small enough to stay in the processor's registers.
template <std::size_t Rows>
void addBlock(MatrixView left, const float* right, std::size_t cols, float* sums) {
    Lanes block[2 * Rows]; // NOLINT(*-avoid-c-arrays): a template would drop the type's attribute
    for (std::size_t half = 0; half < 2 * Rows; ++half) {
        std::memcpy(&block[half], sums + half / 2 * cols + half % 2 * laneCount, sizeof(Lanes));
    }
    for (std::size_t inner = 0; inner < left.cols; ++inner) {
        Lanes first;
        Lanes second;
        std::memcpy(&first, right + inner * cols, sizeof(Lanes));
        std::memcpy(&second, right + inner * cols + laneCount, sizeof(Lanes));
        for (std::size_t row = 0; row < Rows; ++row) {
            const float factor = left.values[row * left.rowStep + inner * left.colStep];
            block[2 * row] += first * factor;
            block[2 * row + 1] += second * factor;
        }
    }
    for (std::size_t half = 0; half < 2 * Rows; ++half) {
        std::memcpy(sums + half / 2 * cols + half % 2 * laneCount, &block[half], sizeof(Lanes));
    }
}

} // namespace

void addProduct(MatrixView left, const float* right, std::size_t cols, float* sums) {
    constexpr std::size_t rowBlock = 4;
    withFastBits([=] {
        for (std::size_t row = 0; row < left.rows;) {
            MatrixView rest = left;
            rest.values += row * left.rowStep;
            const bool whole = row + rowBlock <= left.rows;
            for (std::size_t col = 0; col < cols; col += columnBlock) {
                if (whole) {
                    addBlock<rowBlock>(rest, right + col, cols, sums + row * cols + col);
                } else {
                    addBlock<1>(rest, right + col, cols, sums + row * cols + col);
                }
            }
            row += whole ? rowBlock : 1;
        }
    });
}

} // namespace slidestar::vision
