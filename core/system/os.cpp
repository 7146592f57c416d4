#include "core/system/os.h"

#include "core/system/errors.h"
#include "core/system/strings.h"

#include <fcntl.h>
#include <sched.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <new>
#include <random>
#include <thread>

namespace slidestar::os {

namespace fs = std::filesystem;

namespace {

/// Returns 0, or the error number.
int writeAndClose(int file, std::initializer_list<std::string_view> parts, Durability durability,
                  const std::stop_token& stop) {
    constexpr std::size_t piece = std::size_t{4} << 20;
    int error = 0;
    for (std::string_view rest : parts) {
        while (error == 0 && !rest.empty()) {
            if (stop.stop_requested()) {
                error = ECANCELED;
            } else if (const ssize_t written = ::write(file, rest.data(), std::min(rest.size(), piece));
                       written >= 0) {
                rest.remove_prefix(static_cast<std::size_t>(written));
            } else if (errno != EINTR) {
                error = errno;
            }
        }
    }
    if (error == 0 && durability == Durability::Flushed && ::fsync(file) != 0) {
        error = errno;
    }
    return ::close(file) != 0 && error == 0 ? errno : error;
}

} // namespace

int coreCount() {
#ifdef __linux__
    if (cpu_set_t allowed; ::sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return CPU_COUNT(&allowed);
    }
#endif
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

std::size_t totalMemory() {
    auto bytes = static_cast<std::size_t>(::sysconf(_SC_PHYS_PAGES)) *
                 static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
    for (const char* limitFile :
         {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
        if (std::size_t limit = 0; std::ifstream(limitFile) >> limit) {
            bytes = std::min(bytes, limit);
        }
    }
    return bytes;
}

// NOLINTBEGIN(concurrency-mt-unsafe): nothing in the program changes its environment
fs::path cacheDirectory() {
    if (const char* cache = std::getenv("XDG_CACHE_HOME"); cache != nullptr && *cache != '\0') {
        return fs::path(cache) / "slidestar";
    }
    const char* home = std::getenv("HOME");
    return home != nullptr && *home != '\0' ? fs::path(home) / ".cache" / "slidestar" : fs::path();
}
// NOLINTEND(concurrency-mt-unsafe)

bool standardErrorIsTerminal() {
    return ::isatty(STDERR_FILENO) == 1;
}

void Unmap::operator()(void* memory) const {
    ::munmap(memory, bytes);
}

Pages allocatePages(std::size_t bytes) {
    void* memory = ::mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) {
        throw std::bad_alloc();
    }
#ifdef MADV_HUGEPAGE
    ::madvise(memory, bytes, MADV_HUGEPAGE);
#endif
    return {memory, Unmap{bytes}};
}

void writeAtomically(const fs::path& path, std::initializer_list<std::string_view> parts,
                     Durability durability, const std::stop_token& stop) {
    const auto failure = [&](const std::string& cause) {
        return WriteError(concat("cannot write ", path.string(), ": ", cause));
    };
    std::error_code error;
    const fs::file_status earlier = fs::status(path, error);
    if (fs::exists(earlier) && !fs::is_regular_file(earlier)) {
        throw failure("it is not an ordinary file");
    }
    // Write through a symbolic link rather than replace it.
    const fs::path target = fs::exists(earlier) ? fs::canonical(path, error) : path;
    const fs::path temporary = concat(target.string(), '.', std::random_device()(), unfinishedExtension);
    const int file = ::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0) {
        throw failure(std::generic_category().message(errno));
    }
    if (fs::exists(earlier)) {
        fs::permissions(temporary, earlier.permissions(), error);
    }
    error.assign(writeAndClose(file, parts, durability, stop), std::generic_category());
    if (!error) {
        fs::rename(temporary, target, error);
    }
    if (error) {
        ::unlink(temporary.c_str());
        throw failure(error.message());
    }
}

} // namespace slidestar::os
