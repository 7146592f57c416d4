// The loops of layer.cpp, on sixteen numbers at a time.

#include "core/search/anytime/guide/layer.h"
#include "core/system/compiler.h"

#ifdef SLIDESTAR_AVX2_DISPATCH
#include <immintrin.h>

namespace slidestar {

// NOLINTBEGIN(portability-simd-intrinsics): layer.cpp is the portable form
namespace {

constexpr int numbersPerVector = 16;

SLIDESTAR_USES_AVX2 inline __m256i vectorAt(const std::int16_t* numbers) {
    return _mm256_load_si256(reinterpret_cast<const __m256i*>(numbers));
}

SLIDESTAR_USES_AVX2 inline __m256i changedSums(const Weights& weights, const CellSums& cell, int gained,
                                               int lost, int index) {
    return _mm256_sub_epi16(_mm256_add_epi16(vectorAt(&cell.sums[index]), vectorAt(&weights[gained] + index)),
                            vectorAt(&weights[lost] + index));
}

SLIDESTAR_USES_AVX2 void applyWithAvx2(const Weights& weights, std::span<CellSums> cells, TileChange change) {
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        if (change.to[cell] == change.from[cell]) {
            continue;
        }
        const int gained = tileRow(change.to[cell], change.home[cell]);
        const int lost = tileRow(change.from[cell], change.home[cell]);
        for (int index = 0; index < sumsPerCell; index += numbersPerVector) {
            _mm256_store_si256(reinterpret_cast<__m256i*>(&cells[cell].sums[index]),
                               changedSums(weights, cells[cell], gained, lost, index));
        }
    }
}

SLIDESTAR_USES_AVX2 std::int32_t valueWithAvx2(const Weights& weights, std::span<const CellSums> cells,
                                               TileChange change) {
    const __m256i zero = _mm256_setzero_si256();
    __m256i totals = zero;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        const int gained = tileRow(change.to[cell], change.home[cell]);
        const int lost = tileRow(change.from[cell], change.home[cell]);
        const std::int16_t* const blank = &weights[weights::blank.row(change.from[cell])];
        const std::int16_t* const blankOutput = &weights[weights::blankOutput.row(change.from[cell])];
        for (int index = 0; index < gatesPerCell; index += numbersPerVector) {
            const int partner = gatesPerCell + index;
            const __m256i gates = _mm256_add_epi16(changedSums(weights, cells[cell], gained, lost, index),
                                                   vectorAt(blank + index));
            const __m256i partners = _mm256_add_epi16(
                changedSums(weights, cells[cell], gained, lost, partner), vectorAt(blank + partner));
            const __m256i products = _mm256_mulhrs_epi16(_mm256_max_epi16(gates, zero), partners);
            const __m256i outputs =
                _mm256_add_epi16(vectorAt(&cells[cell].outputs[index]), vectorAt(blankOutput + index));
            totals = _mm256_add_epi32(totals, _mm256_madd_epi16(products, outputs));
        }
    }
    const __m128i four = _mm_add_epi32(_mm256_castsi256_si128(totals), _mm256_extracti128_si256(totals, 1));
    const __m128i two = _mm_hadd_epi32(four, four);
    return _mm_cvtsi128_si32(_mm_hadd_epi32(two, two));
}

} // namespace
// NOLINTEND(portability-simd-intrinsics)

Layer fastestLayer() {
    return processorHasAvx2() ? Layer{applyWithAvx2, valueWithAvx2} : portableLayer();
}

} // namespace slidestar
#endif
