#pragma once

#include "app/cli/options.h"
#include "core/system/deadline.h"
#include "core/system/os.h"

#include <atomic>
#include <fstream>
#include <mutex>
#include <thread>

namespace slidestar::cli {

enum class Exit : std::uint8_t { Done = 0, NotAllSolved = 1, BadInput = 2, Interrupted = 130 };

/// The terminal: standard output, notes and progress on standard error, the log file, and Ctrl+C.
/// Any thread may call it.
class Console {
public:
    /// Throws WriteError.
    void openLog(const std::string& path);

    /// From now on, what is printed to standard output is kept for this file. Throws WriteError if that could
    /// not be written, so that no work is done for nothing.
    void openOutput(const std::string& path, Format format);
    /// Writes that file, if there is one. Throws WriteError.
    void closeOutput();

    /// These throw WriteError if the text cannot be written.
    void print(std::string_view text, os::Stream stream = os::Stream::Output);
    void log(const std::string& text);

    /// Prints the header before the first row. `format` is not Text.
    void print(const ReportRow& row, Format format);

    /// A line on standard error, and in the log; nothing if it is empty.
    void note(const std::string& text);

    /// A line that the next one replaces, shown only on a terminal and only once work has run for a while.
    void progress(const std::string& text);

    /// From the first call on, Ctrl+C is a stop request.
    [[nodiscard]] std::stop_token stopToken();
    [[nodiscard]] static bool interrupted() { return os::interruptArrived(); }

    /// Wipes the progress line.
    void settle();

private:
    [[nodiscard]] std::error_code write(os::Stream stream, std::string_view text);
    void watchForInterrupt(const std::stop_token& done);

    std::recursive_mutex mutex_;
    std::ofstream log_;
    std::string logPath_;
    std::filesystem::path outputPath_;
    std::string output_;
    bool headerPrinted_ = false;
    /// The length of the progress line that is on show.
    std::size_t progressShown_ = 0;
    /// Counts up as a write begins and as it ends, so it is odd during one.
    std::atomic<unsigned> writeSteps_ = 0;
    Stopwatch sinceStart_;
    double nextProgress_ = 0.3;
    std::stop_source stop_;
    std::jthread interruptWatcher_;
};

} // namespace slidestar::cli
