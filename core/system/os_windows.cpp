// Windows 10 and later. Its calls take UTF-16; the narrow ones know only the letters of one code page.

#include "core/system/os.h"

#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
// These need windows.h first.
#include <process.h>
#include <shellapi.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <new>
#include <thread>

namespace slidestar::os {

namespace fs = std::filesystem;

namespace {

std::atomic<bool> interrupted = false;

BOOL WINAPI noteInterrupt(DWORD event) {
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        return FALSE;
    }
    interrupted = true;
    return TRUE;
}

/// The common causes get the words that other systems have: Windows' own come in a legacy code page.
std::error_code errorUnless(BOOL succeeded) {
    if (succeeded != FALSE) {
        return {};
    }
    const std::error_code error(static_cast<int>(::GetLastError()), std::system_category());
    const std::error_condition common = error.default_error_condition();
    return common.category() == std::generic_category() ? std::error_code(common.value(), common.category())
                                                        : error;
}

std::wstring widened(std::string_view text) {
    std::wstring wide(text.size(), L'\0');
    const auto size = static_cast<int>(text.size());
    wide.resize(::MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size));
    return wide;
}

std::string narrowed(std::wstring_view wide) {
    std::string text(3 * wide.size(), '\0');
    text.resize(::WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), text.data(),
                                      static_cast<int>(text.size()), nullptr, nullptr));
    return text;
}

/// `put` is WriteFile or WriteConsoleW.
template <class Unit, class Put>
std::error_code writeAll(HANDLE file, std::basic_string_view<Unit> units, Put put) {
    std::size_t most = 1U << 30;
    for (DWORD written = 0; !units.empty(); units.remove_prefix(written)) {
        const auto count = static_cast<DWORD>(std::min(units.size(), most));
        if (const std::error_code error = errorUnless(put(file, units.data(), count, &written, nullptr))) {
            return error;
        }
        if (written == 0) { // a pipe that does not block may take nothing of a piece that it has no room for
            most = (count + 1) / 2;
            ::Sleep(1);
        }
    }
    return {};
}

bool isConsole(HANDLE file) {
    DWORD mode = 0;
    return ::GetConsoleMode(file, &mode) != FALSE;
}

} // namespace

int coreCount() {
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

std::size_t totalMemory() {
    MEMORYSTATUSEX status{};
    status.dwLength = sizeof status;
    ::GlobalMemoryStatusEx(&status);
    return static_cast<std::size_t>(std::min(status.ullTotalPhys, status.ullTotalVirtual));
}

void Unmap::operator()(void* memory) const {
    ::VirtualFree(memory, 0, MEM_RELEASE);
}

// Huge pages need a privilege that ordinary users lack.
Pages allocatePages(std::size_t bytes) {
    void* const memory = ::VirtualAlloc(nullptr, bytes, MEM_COMMIT | MEM_RESERVE, PAGE_READWRITE);
    if (memory == nullptr) {
        throw std::bad_alloc();
    }
    return {memory, Unmap{bytes}};
}

std::size_t stackSize() {
    ULONG_PTR low = 0;
    ULONG_PTR high = 0;
    ::GetCurrentThreadStackLimits(&low, &high);
    return high - low;
}

struct Thread::Handle {
    HANDLE id = nullptr;
};

Thread::Thread(std::function<void()> work) : work_(std::move(work)), handle_(std::make_unique<Handle>()) {
    const auto begin = [](void* self) -> unsigned {
        static_cast<Thread*>(self)->work_();
        return 0;
    };
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the C library gives the handle as a number
    handle_->id = reinterpret_cast<HANDLE>(
        ::_beginthreadex(nullptr, largeStack, begin, this, STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr));
    if (handle_->id == nullptr) {
        throw std::system_error(errno, std::generic_category());
    }
}

Thread::~Thread() {
    ::WaitForSingleObject(handle_->id, INFINITE);
    ::CloseHandle(handle_->id);
}

fs::path toPath(std::string_view text) {
    return widened(text);
}

std::string toText(const fs::path& path) {
    return narrowed(path.native());
}

fs::path pathVariable(const char* name) {
    const std::wstring wideName = widened(name);
    std::wstring value(::GetEnvironmentVariableW(wideName.c_str(), nullptr, 0), L'\0');
    value.resize(::GetEnvironmentVariableW(wideName.c_str(), value.data(), static_cast<DWORD>(value.size())));
    return value;
}

// What is in APPDATA follows a student from one lab computer to the next, which tables need not.
fs::path usualFolder(Folder folder) {
    const fs::path base = pathVariable(folder == Folder::Cache ? "LOCALAPPDATA" : "APPDATA");
    return base.empty() ? base : folder == Folder::Cache ? base / "slidestar" / "cache" : base / "slidestar";
}

std::string_view forbiddenInNames() {
    return R"(/\:*?"<>|)";
}

bool usesLetterPaper() {
    std::array<wchar_t, 10> country{};
    ::GetLocaleInfoW(LOCALE_USER_DEFAULT, LOCALE_SISO3166CTRYNAME, country.data(),
                     static_cast<int>(country.size()));
    return std::wstring_view(country.data()) == L"US";
}

Shell shell() {
    return Shell::Cmd;
}

bool mayWrite(const fs::path& path) {
    return (::GetFileAttributesW(path.c_str()) & FILE_ATTRIBUTE_READONLY) == 0;
}

std::error_code writeNewFile(const fs::path& path, const std::function<std::string_view()>& nextPiece,
                             Durability durability) {
    HANDLE file =
        ::CreateFileW(path.c_str(), GENERIC_WRITE, 0, nullptr, CREATE_NEW, FILE_ATTRIBUTE_NORMAL, nullptr);
    if (file == INVALID_HANDLE_VALUE) {
        return errorUnless(FALSE);
    }
    std::error_code error;
    for (std::string_view piece; !error && !(piece = nextPiece()).empty();) {
        error = writeAll(file, piece, ::WriteFile);
    }
    if (!error && durability == Durability::Flushed) {
        error = errorUnless(::FlushFileBuffers(file));
    }
    const std::error_code closing = errorUnless(::CloseHandle(file));
    return error ? error : closing;
}

std::error_code replaceFile(const fs::path& from, const fs::path& to, Durability durability) {
    const DWORD flags =
        MOVEFILE_REPLACE_EXISTING | (durability == Durability::Flushed ? MOVEFILE_WRITE_THROUGH : 0);
    // An open file cannot be replaced, and a second window or a virus scanner has it open for a moment.
    for (int triesLeft = 20; ::MoveFileExW(from.c_str(), to.c_str(), flags) == FALSE; ::Sleep(10)) {
        const DWORD cause = ::GetLastError();
        if (--triesLeft == 0 || (cause != ERROR_ACCESS_DENIED && cause != ERROR_SHARING_VIOLATION)) {
            return errorUnless(FALSE);
        }
    }
    return {};
}

std::vector<std::string> beginTerminalProgram(int /*argc*/, char** /*argv*/) {
    int count = 0;
    const std::unique_ptr<wchar_t*, decltype(&::LocalFree)> words(
        ::CommandLineToArgvW(::GetCommandLineW(), &count), ::LocalFree);
    std::vector<std::string> arguments;
    for (const wchar_t* word : std::span(words.get(), static_cast<std::size_t>(count))) {
        arguments.push_back(narrowed(word));
    }
    return arguments;
}

// A console is given UTF-16, which it shows whatever its code page; a file or a pipe gets the UTF-8.
std::error_code write(Stream stream, std::string_view text) {
    HANDLE file = ::GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    return isConsole(file) ? writeAll(file, std::wstring_view(widened(text)), ::WriteConsoleW)
                           : writeAll(file, text, ::WriteFile);
}

std::optional<std::size_t> readInput(std::span<char> buffer) {
    HANDLE file = ::GetStdHandle(STD_INPUT_HANDLE);
    DWORD count = 0;
    while (::ReadFile(file, buffer.data(), static_cast<DWORD>(buffer.size()), &count, nullptr) == FALSE) {
        if (const DWORD cause = ::GetLastError(); cause != ERROR_NO_DATA) {
            return cause == ERROR_BROKEN_PIPE ? std::optional<std::size_t>(0) : std::nullopt;
        }
        ::Sleep(1);
    }
    constexpr char ctrlZ = 26; // which ends what is typed
    return isConsole(file) && buffer.front() == ctrlZ ? 0 : count;
}

bool standardErrorIsTerminal() {
    return isConsole(::GetStdHandle(STD_ERROR_HANDLE));
}

void catchInterrupts() {
    ::SetConsoleCtrlHandler(noteInterrupt, TRUE);
}

bool interruptArrived() {
    return interrupted;
}

void endInterrupted(int exitCode) {
    std::_Exit(exitCode);
}

} // namespace slidestar::os
