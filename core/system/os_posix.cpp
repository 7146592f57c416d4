// What Linux and macOS do alike.

#include "core/system/os.h"

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <new>
#include <tuple>

namespace slidestar::os {

namespace fs = std::filesystem;

namespace {

enum class Interrupt : std::uint8_t { None, FromProgram, FromKeyboard };

/// All that the signal handler touches.
std::atomic<Interrupt> lastInterrupt = Interrupt::None;

void noteInterrupt(int /*signal*/, siginfo_t* origin, void* /*context*/) {
#ifdef SI_KERNEL
    const bool typed = origin->si_code == SI_KERNEL;
#else
    const bool typed = origin->si_pid == 0;
#endif
    lastInterrupt = typed ? Interrupt::FromKeyboard : Interrupt::FromProgram;
}

std::error_code errorUnless(bool succeeded) {
    return succeeded ? std::error_code() : std::error_code(errno, std::generic_category());
}

/// After a failed read or write: whether to try again. Another program may have set a pipe that it shares
/// not to block, and then this waits until the pipe is `ready`.
bool mayTryAgain(int file, short ready) {
    pollfd wanted{.fd = file, .events = ready, .revents = 0};
    return (errno == EAGAIN && ::poll(&wanted, 1, -1) >= 0) || errno == EINTR;
}

std::error_code writeAll(int file, std::string_view bytes) {
    while (!bytes.empty()) {
        if (const ssize_t written = ::write(file, bytes.data(), bytes.size()); written >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(written));
        } else if (!mayTryAgain(file, POLLOUT)) {
            return errorUnless(false);
        }
    }
    return {};
}

std::error_code flush(int file) {
#ifdef F_FULLFSYNC // where fsync() stops at the drive's own cache
    if (::fcntl(file, F_FULLFSYNC) == 0) {
        return {};
    }
#endif
    return errorUnless(::fsync(file) == 0);
}

} // namespace

void Unmap::operator()(void* memory) const {
    ::munmap(memory, bytes);
}

Pages allocatePages(std::size_t bytes) {
    // Linux begins a mapping at the edge of a huge page only if it is a whole number of them.
    if (constexpr std::size_t hugePage = std::size_t{2} << 20; bytes > hugePage && bytes < SIZE_MAX / 2) {
        bytes = (bytes + hugePage - 1) / hugePage * hugePage;
    }
    void* memory = ::mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
    if (memory == MAP_FAILED) {
        throw std::bad_alloc();
    }
#ifdef MADV_HUGEPAGE
    ::madvise(memory, bytes, MADV_HUGEPAGE);
#endif
    return {memory, Unmap{bytes}};
}

struct Thread::Handle {
    pthread_t id{};
};

Thread::Thread(std::function<void()> work) : work_(std::move(work)), handle_(std::make_unique<Handle>()) {
    const auto begin = [](void* self) -> void* {
        static_cast<Thread*>(self)->work_();
        return nullptr;
    };
    pthread_attr_t attributes;
    ::pthread_attr_init(&attributes);
    ::pthread_attr_setstacksize(&attributes, largeStack);
    const int error = ::pthread_create(&handle_->id, &attributes, begin, this);
    ::pthread_attr_destroy(&attributes);
    if (error != 0) {
        throw std::system_error(error, std::generic_category());
    }
}

Thread::~Thread() {
    ::pthread_join(handle_->id, nullptr);
}

fs::path toPath(std::string_view text) {
    return text;
}

std::string toText(const fs::path& path) {
    return path.native();
}

fs::path pathVariable(const char* name) {
    const char* const value = std::getenv(name); // NOLINT(concurrency-mt-unsafe): nothing here sets one
    return value != nullptr ? value : "";
}

std::string_view forbiddenInNames() {
    return "/";
}

bool usesLetterPaper() {
    for (const char* variable : {"LC_ALL", "LC_PAPER", "LANG"}) {
        if (const std::string locale = pathVariable(variable); !locale.empty()) {
            return locale.find("_US") != std::string::npos;
        }
    }
    return false;
}

Shell shell() {
    return Shell::Posix;
}

bool mayWrite(const fs::path& path) {
    return ::access(path.c_str(), W_OK) == 0;
}

std::error_code writeNewFile(const fs::path& path, const std::function<std::string_view()>& nextPiece,
                             Durability durability) {
    const int file = ::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0) {
        return errorUnless(false);
    }
    std::error_code error;
    for (std::string_view piece; !error && !(piece = nextPiece()).empty();) {
        error = writeAll(file, piece);
    }
    if (!error && durability == Durability::Flushed) {
        error = flush(file);
    }
    const std::error_code closing = errorUnless(::close(file) == 0);
    return error ? error : closing;
}

std::error_code replaceFile(const fs::path& from, const fs::path& to, Durability durability) {
    std::error_code error;
    fs::rename(from, to, error);
    if (!error && durability == Durability::Flushed) {
        // The new name is part of the folder. Not every file system can flush one, and the file is in place.
        const fs::path folder = to.has_parent_path() ? to.parent_path() : ".";
        if (const int file = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC); file >= 0) {
            std::ignore = flush(file);
            ::close(file);
        }
    }
    return error;
}

std::vector<std::string> beginTerminalProgram(int argc, char** argv) {
    std::ignore = std::signal(SIGPIPE, SIG_IGN);
    std::ignore = std::signal(SIGXFSZ, SIG_IGN); // a limit on the size of files
    return {argv, argv + argc};
}

std::error_code write(Stream stream, std::string_view text) {
    return writeAll(stream == Stream::Output ? STDOUT_FILENO : STDERR_FILENO, text);
}

std::optional<std::size_t> readInput(std::span<char> buffer) {
    while (true) {
        if (const ssize_t count = ::read(STDIN_FILENO, buffer.data(), buffer.size()); count >= 0) {
            return count;
        }
        if (!mayTryAgain(STDIN_FILENO, POLLIN)) {
            return std::nullopt;
        }
    }
}

bool standardErrorIsTerminal() {
    return ::isatty(STDERR_FILENO) == 1;
}

void catchInterrupts() {
    struct sigaction action{};
    action.sa_sigaction = noteInterrupt;
    action.sa_flags = SA_SIGINFO | SA_RESTART;
    ::sigaction(SIGINT, &action, nullptr);
}

bool interruptArrived() {
    return lastInterrupt != Interrupt::None;
}

void endInterrupted(int exitCode) {
    // A shell leaves its loop only if the command died of the signal. A program that sent it expects the
    // code.
    if (lastInterrupt == Interrupt::FromKeyboard) {
        std::ignore = std::signal(SIGINT, SIG_DFL);
        std::ignore = std::raise(SIGINT);
    }
    std::_Exit(exitCode);
}

} // namespace slidestar::os
