// macOS. The rest is in os_posix.cpp.

#include "core/system/os.h"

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

std::filesystem::path usualFolder(Folder folder) {
    constexpr std::array places{"Application Support", "Preferences", "Caches"};
    const std::filesystem::path home = pathVariable("HOME");
    return home.empty() ? home : home / "Library" / places[static_cast<std::size_t>(folder)] / "slidestar";
}

} // namespace slidestar::os
