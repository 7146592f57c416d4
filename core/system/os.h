#pragma once

#include <cstddef>
#include <filesystem>
#include <initializer_list>
#include <memory>
#include <stop_token>
#include <string_view>

/// Every call into the operating system that the standard library does not cover.
namespace slidestar::os {

/// The cores that this process may run on.
[[nodiscard]] int coreCount();

/// Bytes of memory in the machine, or in the container if that is less.
[[nodiscard]] std::size_t totalMemory();

/// $XDG_CACHE_HOME/slidestar, or an empty path if the user has no home.
[[nodiscard]] std::filesystem::path cacheDirectory();

[[nodiscard]] bool standardErrorIsTerminal();

struct Unmap {
    std::size_t bytes = 0;
    void operator()(void* memory) const;
};
using Pages = std::unique_ptr<void, Unmap>;

/// Zeroed memory, on huge pages where the system has them. Throws std::bad_alloc.
[[nodiscard]] Pages allocatePages(std::size_t bytes);

enum class Durability {
    Flushed, ///< on the disk before it takes its name: for what the user cannot make again
    Cached   ///< left to the system: for files that carry a checksum
};

/// Writes `parts` to a temporary file beside `path`, then renames it, so that a reader sees the old file or
/// the new one and never a mix. Throws WriteError, also on a stop request.
void writeAtomically(const std::filesystem::path& path, std::initializer_list<std::string_view> parts,
                     Durability durability = Durability::Flushed, const std::stop_token& stop = {});

/// How the name of a file ends while writeAtomically() is at work on it.
inline constexpr std::string_view unfinishedExtension = ".unfinished";

} // namespace slidestar::os
