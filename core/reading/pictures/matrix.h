#pragma once

#include <cstddef>

namespace slidestar::vision {

/// A matrix in someone else's memory, which can be read by rows or by columns.
struct MatrixView {
    const float* values;
    std::size_t rows;
    std::size_t cols;
    std::size_t rowStep = cols;
    std::size_t colStep = 1;

    [[nodiscard]] MatrixView transposed() const { return {values, cols, rows, colStep, rowStep}; }
};

/// The columns of `right` come in blocks of this many.
inline constexpr std::size_t columnBlock = 16;

/// Adds left × right to `sums`. `right` and `sums` have `cols` columns, and are kept row by row. The order of
/// the additions, and so the result, is the same on every processor.
void addProduct(MatrixView left, const float* right, std::size_t cols, float* sums);

} // namespace slidestar::vision
