#pragma once

#include "core/system/os.h"

#include <cstddef>
#include <filesystem>
#include <initializer_list>
#include <stop_token>
#include <string>
#include <string_view>

namespace slidestar {

inline constexpr std::size_t kilobyte = 1024;
inline constexpr std::size_t megabyte = 1024 * kilobyte;

/// The most that a kind of file may hold, and what to call the kind in a refusal.
struct SizeLimit {
    std::size_t bytes;
    std::string_view kind;

    /// Throws InputError if `size` is over the limit.
    void enforce(std::size_t size) const;
};

/// A whole file, or all input. Throws InputError if it is unreadable or over the limit; the message leaves it
/// to the caller to name the file.
[[nodiscard]] std::string readFile(const std::filesystem::path& path, SizeLimit limit);
[[nodiscard]] std::string readStandardInput(SizeLimit limit);

/// Writes `parts` to a temporary file beside `path`, then renames it, so that a reader sees the old file or
/// the new one and never a mix. Throws WriteError, also on a stop request or if the file is write-protected.
void writeAtomically(const std::filesystem::path& path, std::initializer_list<std::string_view> parts,
                     os::Durability durability = os::Durability::Flushed, const std::stop_token& stop = {});

/// How the name of a file ends while writeAtomically() is at work on it.
inline constexpr std::string_view unfinishedExtension = ".unfinished";

/// Slidestar's folder of that kind, which may not exist yet: under $XDG_DATA_HOME, $XDG_CONFIG_HOME or
/// $XDG_CACHE_HOME if that is an absolute path, and else the system's usual one. Empty if the user has no
/// home.
[[nodiscard]] std::filesystem::path userFolder(os::Folder folder);

} // namespace slidestar
