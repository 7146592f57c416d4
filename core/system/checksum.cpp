#include "core/system/checksum.h"

// Compiled in, so that a program that links the solver needs no further library.
#define XXH_INLINE_ALL
#include <xxhash.h>

namespace slidestar {

std::uint64_t checksum(std::string_view bytes, std::uint64_t seed) {
    return XXH3_64bits_withSeed(bytes.data(), bytes.size(), seed);
}

} // namespace slidestar
