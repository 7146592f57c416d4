#include "core/heuristics/patterns/block_mover.h"

#include "core/system/compiler.h"

#include <bit>

#ifdef SLIDESTAR_X86_DISPATCH
#include <immintrin.h>
#elif defined(SLIDESTAR_NEON)
#include <arm_neon.h>
#endif

namespace slidestar {

static_assert(std::endian::native == std::endian::little, "tables address the bits of a word byte by byte");

BlockMover::BlockMover(const OrderIndex& orders, [[maybe_unused]] Instructions instructions) {
#ifdef SLIDESTAR_X86_DISPATCH
    canShuffle_ = instructions == Instructions::Fastest && __builtin_cpu_supports("ssse3");
#elif defined(SLIDESTAR_NEON)
    canShuffle_ = instructions == Instructions::Fastest;
#endif
    for (int from = 0; from < maxPatternTiles; ++from) {
        for (int to = 0; to < maxPatternTiles; ++to) {
            for (std::size_t into = 0; into < orders.blocks(); ++into) {
                const OrderIndex::BlockMove move = orders.blockMove(into, from, to);
                Plan& plan = plans_[from][to];
                (move.laneMap == 0 ? plan.plain : plan.permuted)
                    .push_back({static_cast<std::uint16_t>(into), move.block, move.laneMap});
            }
        }
    }
    for (int map = 0; map < OrderIndex::laneMapCount; ++map) {
        for (int lane = 0; lane < OrderIndex::lanes; ++lane) {
            const int source = orders.laneMap(map)[lane];
            inverseMaps_[map][source] = static_cast<std::uint8_t>(lane);
            shuffles_[map].bytes[lane % 8][lane / 8] = static_cast<std::uint8_t>(source / 8);
            shuffles_[map].masks[lane % 8][lane / 8] = static_cast<std::uint8_t>(1U << (source % 8));
        }
    }
}

void BlockMover::pull(std::span<OrderBlock> into, const OrderBlock* source, int from, int to) const {
    if (from == to) {
        for (std::size_t block = 0; block < into.size(); ++block) {
            into[block] |= source[block];
        }
        return;
    }
    const Plan& plan = plans_[from][to];
    for (const Transfer transfer : plan.plain) {
        into[transfer.into] |= source[transfer.source];
    }
    if (canShuffle_) {
        permuteByShuffling(into.data(), source, plan.permuted);
    } else {
        permuteBitByBit(into.data(), source, plan.permuted);
    }
}

void BlockMover::permuteBitByBit(OrderBlock* into, const OrderBlock* source,
                                 std::span<const Transfer> transfers) const {
    for (const Transfer transfer : transfers) {
        for (int word = 0; word < 2; ++word) {
            for (std::uint64_t bits = source[transfer.source].words[word]; bits != 0; bits &= bits - 1) {
                const int lane = inverseMaps_[transfer.laneMap][word * 64 + std::countr_zero(bits)];
                into[transfer.into].words[lane / 64] |= std::uint64_t{1} << (lane % 64);
            }
        }
    }
}

#ifdef SLIDESTAR_X86_DISPATCH
[[gnu::target("ssse3")]] void BlockMover::permuteByShuffling(OrderBlock* into, const OrderBlock* source,
                                                             std::span<const Transfer> transfers) const {
    for (const Transfer transfer : transfers) {
        const Shuffle& shuffle = shuffles_[transfer.laneMap];
        const auto input = std::bit_cast<__m128i>(source[transfer.source]);
        __m128i output = _mm_setzero_si128();
        for (int bit = 0; bit < 8; ++bit) {
            const __m128i bytes = _mm_shuffle_epi8(input, std::bit_cast<__m128i>(shuffle.bytes[bit]));
            const __m128i picked = _mm_and_si128(bytes, std::bit_cast<__m128i>(shuffle.masks[bit]));
            const __m128i unset = _mm_cmpeq_epi8(picked, _mm_setzero_si128());
            output =
                _mm_or_si128(output, _mm_andnot_si128(unset, _mm_set1_epi8(static_cast<char>(1 << bit))));
        }
        into[transfer.into] =
            std::bit_cast<OrderBlock>(_mm_or_si128(output, std::bit_cast<__m128i>(into[transfer.into])));
    }
}
#elif defined(SLIDESTAR_NEON)
void BlockMover::permuteByShuffling(OrderBlock* into, const OrderBlock* source,
                                    std::span<const Transfer> transfers) const {
    for (const Transfer transfer : transfers) {
        const Shuffle& shuffle = shuffles_[transfer.laneMap];
        const auto input = std::bit_cast<uint8x16_t>(source[transfer.source]);
        auto output = std::bit_cast<uint8x16_t>(into[transfer.into]);
        for (int bit = 0; bit < 8; ++bit) {
            const uint8x16_t bytes = vqtbl1q_u8(input, vld1q_u8(shuffle.bytes[bit].data()));
            const uint8x16_t set = vtstq_u8(bytes, vld1q_u8(shuffle.masks[bit].data()));
            output = vorrq_u8(output, vandq_u8(set, vdupq_n_u8(static_cast<std::uint8_t>(1 << bit))));
        }
        into[transfer.into] = std::bit_cast<OrderBlock>(output);
    }
}
#else
void BlockMover::permuteByShuffling(OrderBlock* into, const OrderBlock* source,
                                    std::span<const Transfer> transfers) const {
    permuteBitByBit(into, source, transfers);
}
#endif

} // namespace slidestar
