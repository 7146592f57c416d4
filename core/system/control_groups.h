#pragma once

#include <cstddef>
#include <filesystem>
#include <limits>

namespace slidestar {

/// What Linux's control groups allow a process, as in a container or on a shared lab machine.
struct GroupLimits {
    std::size_t memoryBytes = std::numeric_limits<std::size_t>::max();
    /// The quota of processor time, rounded up to whole cores.
    int cores = std::numeric_limits<int>::max();
};

/// The tightest limits of the groups that the file `membership` names, and of all groups above them.
/// `mount` is the folder that holds the groups, of version 1 or 2.
[[nodiscard]] GroupLimits readGroupLimits(const std::filesystem::path& membership,
                                          const std::filesystem::path& mount);

} // namespace slidestar
