#pragma once

#include "app/cli/options.h"
#include "core/system/deadline.h"

#include <fstream>
#include <mutex>
#include <thread>

namespace slidestar::cli {

/// The terminal: standard output, notes and progress on standard error, the log file, and Ctrl+C.
/// Any thread may call it.
class Console {
public:
    /// Throws WriteError.
    void openLog(const std::string& path);

    /// These throw WriteError if the text cannot be written.
    void print(std::string_view text);
    void log(const std::string& text);

    /// Prints the header before the first record. `format` is not Text.
    void print(const Record& record, Format format);

    /// A line on standard error, and in the log.
    void note(const std::string& text);

    /// A line that the next one replaces, shown only on a terminal and only once work has run for a while.
    void progress(const std::string& text);

    /// From the first call on, Ctrl+C is a stop request.
    [[nodiscard]] std::stop_token stopToken();
    [[nodiscard]] bool interrupted() const { return stop_.stop_requested(); }

    /// Wipes the progress line.
    void settle();

private:
    std::recursive_mutex mutex_;
    std::ofstream log_;
    std::string logPath_;
    bool headerPrinted_ = false;
    bool progressShown_ = false;
    Stopwatch sinceStart_;
    double nextProgress_ = 0.3;
    std::stop_source stop_;
    std::jthread interruptWatcher_;
};

} // namespace slidestar::cli
