#include "app/cli/console.h"

#include "core/system/os.h"
#include "core/system/strings.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <iomanip>
#include <iostream>

namespace slidestar::cli {

namespace {

/// All that a signal handler may touch.
std::atomic<bool> interruptArrived = false; // NOLINT(*-avoid-non-const-global-variables)

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

std::string timeStamp() {
    const std::time_t now = std::time(nullptr);
    std::tm parts{};
    return concat(std::put_time(gmtime_r(&now, &parts), "%FT%TZ"));
}

} // namespace

void Console::openLog(const std::string& path) {
    logPath_ = path;
    log_.open(path, std::ios::app);
    if (!log_) {
        throw WriteError(concat("cannot write ", path, ": ", lastSystemError()));
    }
}

void Console::print(std::string_view text) {
    const std::scoped_lock lock(mutex_);
    settle();
    if (!(std::cout << text << std::flush)) {
        throw WriteError("cannot write to standard output: " + lastSystemError());
    }
}

void Console::print(const Record& record, Format format) {
    const std::scoped_lock lock(mutex_);
    print((std::exchange(headerPrinted_, true) ? "" : formatHeader(record, format)) +
          formatRecord(record, format));
}

void Console::log(const std::string& text) {
    const std::scoped_lock lock(mutex_);
    if (log_.is_open() && !(log_ << timeStamp() << ' ' << trimmed(text) << '\n' << std::flush)) {
        const std::string cause = lastSystemError();
        log_.close();
        throw WriteError(concat("cannot write ", logPath_, ": ", cause));
    }
}

void Console::note(const std::string& text) {
    const std::scoped_lock lock(mutex_);
    settle();
    std::cerr << text + '\n';
    log(text);
}

void Console::progress(const std::string& text) {
    const std::scoped_lock lock(mutex_);
    if (sinceStart_.seconds() >= nextProgress_ && os::standardErrorIsTerminal()) {
        nextProgress_ = sinceStart_.seconds() + 0.1;
        progressShown_ = true;
        std::cerr << '\r' + text.substr(0, 79) + "\x1B[K";
    }
}

void Console::settle() {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(progressShown_, false)) {
        std::cerr << "\r\x1B[K";
    }
}

std::stop_token Console::stopToken() {
    if (!interruptWatcher_.joinable()) {
        interruptWatcher_ = std::jthread([this](const std::stop_token& done) {
            std::mutex mutex;
            std::unique_lock lock(mutex);
            std::condition_variable_any never;
            while (!done.stop_requested() && !interruptArrived) {
                never.wait_for(lock, done, std::chrono::milliseconds(10), [] { return false; });
            }
            if (interruptArrived) {
                stop_.request_stop();
            }
        });
        std::ignore = std::signal(SIGINT, [](int /*signal*/) { interruptArrived = true; });
    }
    return stop_.get_token();
}

} // namespace slidestar::cli
