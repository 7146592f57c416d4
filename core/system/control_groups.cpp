#include "core/system/control_groups.h"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <string>

namespace slidestar {

namespace {

/// A group with no limit has "max" or -1 in these files, or lacks them.
void tighten(GroupLimits& limits, const std::filesystem::path& group) {
    for (const char* name : {"memory.max", "memory.limit_in_bytes"}) {
        if (std::size_t bytes = 0; std::ifstream(group / name) >> bytes) {
            limits.memoryBytes = std::min(limits.memoryBytes, bytes);
        }
    }
    double quota = 0;
    double period = 0;
    if (!(std::ifstream(group / "cpu.max") >> quota >> period)) {
        std::ifstream(group / "cpu.cfs_quota_us") >> quota;
        std::ifstream(group / "cpu.cfs_period_us") >> period;
    }
    if (quota > 0 && period > 0) {
        limits.cores = static_cast<int>(std::min<double>(limits.cores, std::ceil(quota / period)));
    }
}

} // namespace

GroupLimits readGroupLimits(const std::filesystem::path& membership, const std::filesystem::path& mount) {
    GroupLimits limits;
    std::ifstream lines(membership);
    // A line is "4:memory:/a/b", where the middle names a folder of the mount. Version 2 leaves it empty.
    for (std::string number, controllers, path; std::getline(lines, number, ':') &&
                                                std::getline(lines, controllers, ':') &&
                                                std::getline(lines, path);) {
        std::filesystem::path group = mount / controllers;
        tighten(limits, group);
        for (const std::filesystem::path& name : std::filesystem::path(path).relative_path()) {
            tighten(limits, group /= name);
        }
    }
    return limits;
}

} // namespace slidestar
