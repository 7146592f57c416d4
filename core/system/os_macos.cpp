// macOS. The rest is in os_posix.cpp.

#include "core/system/os.h"

#include <pthread.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <thread>

namespace slidestar::os {

int coreCount() {
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

std::size_t totalMemory() {
    return static_cast<std::size_t>(::sysconf(_SC_PHYS_PAGES)) *
           static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
}

std::size_t stackSize() {
#ifdef __APPLE__
    return ::pthread_get_stacksize_np(::pthread_self());
#else // where this file is only checked
    return 0;
#endif
}

std::filesystem::path usualFolder(Folder folder) {
    constexpr std::array places{"Application Support", "Preferences", "Caches"};
    const std::filesystem::path home = pathVariable("HOME");
    return home.empty() ? home : home / "Library" / places[static_cast<std::size_t>(folder)] / "slidestar";
}

} // namespace slidestar::os
