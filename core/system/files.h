#pragma once

#include "core/system/os.h"

#include <cstddef>
#include <filesystem>
#include <initializer_list>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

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

struct FileToWrite {
    std::filesystem::path path;
    /// Its contents are these, one after another.
    std::vector<std::string_view> parts;
};

/// Writes all of the files or none. Each goes to a temporary file beside it, and only when all are complete
/// do they take their names, so a reader sees the old file or the new one and never a mix. A file keeps its
/// permissions, and a symbolic link stays a link. A pipe or a device cannot be replaced, and is written into.
///
/// Throws WriteError, also on a stop request or if a file is write-protected.
void writeTogether(const std::vector<FileToWrite>& files, os::Durability durability = os::Durability::Flushed,
                   const std::stop_token& stop = {});

/// The same for one file.
void writeAtomically(const std::filesystem::path& path, std::initializer_list<std::string_view> parts,
                     os::Durability durability = os::Durability::Flushed, const std::stop_token& stop = {});

/// Throws the WriteError that such a write would begin with, so that no work is done for nothing.
void requireWritable(const std::filesystem::path& path);

/// How the name of such a temporary file ends.
inline constexpr std::string_view unfinishedExtension = ".unfinished";

/// Deletes the temporary files that killed programs left in a folder. Every write does this for its own
/// folder.
void removeAbandonedWrites(const std::filesystem::path& folder);

/// Slidestar's folder of that kind, which may not exist yet: under $XDG_DATA_HOME, $XDG_CONFIG_HOME or
/// $XDG_CACHE_HOME if that is an absolute path, and else the system's usual one. Empty if the user has no
/// home.
[[nodiscard]] std::filesystem::path userFolder(os::Folder folder);

} // namespace slidestar
