#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

/// Every call into the operating system that the standard library does not cover. The build takes
/// os_windows.cpp; or os_posix.cpp with either os_macos.cpp or os_linux.cpp.
namespace slidestar::os {

// ---- The machine

/// The cores that this process may keep busy.
[[nodiscard]] int coreCount();

/// Bytes of memory in the machine, or this process's share if that is less.
[[nodiscard]] std::size_t totalMemory();

struct Unmap {
    std::size_t bytes = 0;
    void operator()(void* memory) const;
};
using Pages = std::unique_ptr<void, Unmap>;

/// Zeroed memory, on huge pages where the system has them. Throws std::bad_alloc.
[[nodiscard]] Pages allocatePages(std::size_t bytes);

// ---- Threads

/// The stack that the deepest search needs, with room to spare. macOS gives a std::thread only 512 KB.
inline constexpr std::size_t largeStack = std::size_t{8} << 20;

/// Bytes of stack that the calling thread has in all; 0 if the system does not say.
[[nodiscard]] std::size_t stackSize();

/// A thread with a large stack. Its destructor waits for it.
class Thread {
public:
    /// `work` must not throw. Throws std::system_error if the system refuses a thread.
    explicit Thread(std::function<void()> work);
    Thread(const Thread&) = delete;
    Thread& operator=(const Thread&) = delete;
    ~Thread();

private:
    struct Handle;

    std::function<void()> work_;
    std::unique_ptr<Handle> handle_;
};

// ---- Names. All text is UTF-8, which a path's own conversions do not assume on Windows.

[[nodiscard]] std::filesystem::path toPath(std::string_view text);
[[nodiscard]] std::string toText(const std::filesystem::path& path);

/// An environment variable as a path; empty if it is not set.
[[nodiscard]] std::filesystem::path pathVariable(const char* name);

enum class Folder : std::uint8_t { Data, Settings, Cache };

/// Where a program called slidestar would keep such files on this system; empty if the user has no home.
[[nodiscard]] std::filesystem::path usualFolder(Folder folder);

/// The characters that no file's name may hold.
[[nodiscard]] std::string_view forbiddenInNames();

/// Whether the user's locale is that of the United States, whose paper is Letter and not A4.
[[nodiscard]] bool usesLetterPaper();

enum class Shell : std::uint8_t { Posix, Cmd };

/// The shell that users of this system type commands into.
[[nodiscard]] Shell shell();

// ---- The steps of writeTogether()

enum class Durability : std::uint8_t {
    Flushed, ///< on the disk before it takes its name: for what the user cannot make again
    Cached   ///< left to the system: for files that carry a checksum
};

/// Whether the user may change a file that exists.
[[nodiscard]] bool mayWrite(const std::filesystem::path& path);

/// Makes a file that must not exist yet, and writes what `nextPiece` gives until that is empty.
[[nodiscard]] std::error_code writeNewFile(const std::filesystem::path& path,
                                           const std::function<std::string_view()>& nextPiece,
                                           Durability durability);

/// Gives a file the name `to` in one step, in the place of any file that had it.
[[nodiscard]] std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to,
                                          Durability durability);

// ---- The terminal

/// Call it first in a terminal program. Returns the arguments. From then on a closed pipe is a failed write
/// rather than the end of the process.
[[nodiscard]] std::vector<std::string> beginTerminalProgram(int argc, char** argv);

enum class Stream : std::uint8_t { Output, Errors };

/// Writes at once, with no buffer. It waits for room, even in a pipe that is set not to block.
[[nodiscard]] std::error_code write(Stream stream, std::string_view text);

/// Waits in the same way for standard input, and returns how many bytes it has put in `buffer`: 0 at the end,
/// and nothing after an error.
[[nodiscard]] std::optional<std::size_t> readInput(std::span<char> buffer);

/// Whether a line on standard error can be written over, as on a terminal.
[[nodiscard]] bool standardErrorIsTerminal();

/// From now on, Ctrl+C does nothing but make interruptArrived() true.
void catchInterrupts();
[[nodiscard]] bool interruptArrived();

/// Ends the process with the exit code, or in whichever way tells a shell that its user pressed Ctrl+C.
[[noreturn]] void endInterrupted(int exitCode);

} // namespace slidestar::os
