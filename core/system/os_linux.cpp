// Linux, and any other Unix that follows the XDG conventions. The rest is in os_posix.cpp.

#include "core/system/control_groups.h"
#include "core/system/os.h"

#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <thread>

namespace slidestar::os {

namespace {

const GroupLimits& ownLimits() {
    static const GroupLimits limits = readGroupLimits("/proc/self/cgroup", "/sys/fs/cgroup");
    return limits;
}

int allowedCores() {
#ifdef __linux__
    if (cpu_set_t allowed; ::sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return CPU_COUNT(&allowed);
    }
#endif
    return static_cast<int>(std::thread::hardware_concurrency());
}

} // namespace

int coreCount() {
    return std::max(1, std::min(allowedCores(), ownLimits().cores));
}

std::size_t totalMemory() {
    return std::min(ownLimits().memoryBytes, static_cast<std::size_t>(::sysconf(_SC_PHYS_PAGES)) *
                                                 static_cast<std::size_t>(::sysconf(_SC_PAGESIZE)));
}

std::size_t stackSize() {
    std::size_t bytes = 0;
#ifdef __linux__
    if (pthread_attr_t attributes; ::pthread_getattr_np(::pthread_self(), &attributes) == 0) {
        ::pthread_attr_getstacksize(&attributes, &bytes);
        ::pthread_attr_destroy(&attributes);
    }
#endif
    return bytes;
}

std::filesystem::path usualFolder(Folder folder) {
    constexpr std::array places{".local/share", ".config", ".cache"};
    const std::filesystem::path home = pathVariable("HOME");
    return home.empty() ? home : home / places[static_cast<std::size_t>(folder)] / "slidestar";
}

} // namespace slidestar::os
