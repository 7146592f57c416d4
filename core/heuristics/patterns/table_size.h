#pragma once

#include <cstdint>

namespace slidestar {

/// Which pattern tables to search with. Small ones are built in memory at once; large ones take seconds and
/// are kept on disk. Auto starts with the small ones and changes when the search runs long.
enum class TableSize : std::uint8_t { Auto, Small, Large };

} // namespace slidestar
