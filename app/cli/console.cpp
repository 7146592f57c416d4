#include "app/cli/console.h"

#include "core/system/files.h"
#include "core/system/strings.h"

#include <cerrno>
#include <chrono>
#include <condition_variable>
#include <iomanip>

namespace slidestar::cli {

namespace {

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

std::string timeStamp() {
    using namespace std::chrono;
    const auto now = floor<seconds>(system_clock::now());
    const year_month_day date(floor<days>(now));
    const hh_mm_ss time(now - floor<days>(now));
    const auto twoDigits = [](auto number) { return concat(std::setfill('0'), std::setw(2), number); };
    return concat(static_cast<int>(date.year()), '-', twoDigits(static_cast<unsigned>(date.month())), '-',
                  twoDigits(static_cast<unsigned>(date.day())), 'T', twoDigits(time.hours().count()), ':',
                  twoDigits(time.minutes().count()), ':', twoDigits(time.seconds().count()), 'Z');
}

} // namespace

void Console::openLog(const std::string& path) {
    logPath_ = path;
    log_.open(os::toPath(path), std::ios::app);
    if (!log_) {
        throw WriteError(concat("cannot write ", path, ": ", lastSystemError()));
    }
}

void Console::openOutput(const std::string& path, Format format) {
    outputPath_ = os::toPath(path);
    requireWritable(outputPath_);
    output_ = fileOpening(format);
}

void Console::closeOutput() {
    if (outputPath_.empty()) {
        return;
    }
    if (interrupted()) {
        note(concat("The work is not finished, so ", os::toText(outputPath_), " was not written."));
    } else {
        writeAtomically(outputPath_, {output_});
    }
}

void Console::print(std::string_view text, os::Stream stream) {
    const std::scoped_lock lock(mutex_);
    if (stream == os::Stream::Output && !outputPath_.empty()) {
        output_ += text;
        return;
    }
    settle();
    if (const std::error_code error = write(stream, text)) {
        throw WriteError(concat("cannot write to standard ",
                                stream == os::Stream::Output ? "output" : "error", ": ", error.message()));
    }
}

void Console::print(const ReportRow& row, Format format) {
    const std::scoped_lock lock(mutex_);
    print((std::exchange(headerPrinted_, true) ? "" : formatHeader(row, format)) + formatRow(row, format));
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
    if (!text.empty()) {
        settle();
        std::ignore = write(os::Stream::Errors, text + '\n');
        log(text);
    }
}

void Console::progress(const std::string& text) {
    const std::scoped_lock lock(mutex_);
    if (sinceStart_.seconds() >= nextProgress_ && os::standardErrorIsTerminal()) {
        nextProgress_ = sinceStart_.seconds() + 0.1;
        // Spaces cover the rest of the last line: not every console knows the codes that erase.
        std::string line = text.substr(0, 79);
        line.resize(std::max(line.size(), progressShown_), ' ');
        progressShown_ = line.size();
        std::ignore = write(os::Stream::Errors, '\r' + line);
    }
}

void Console::settle() {
    const std::scoped_lock lock(mutex_);
    if (const std::size_t length = std::exchange(progressShown_, 0); length > 0) {
        std::ignore = write(os::Stream::Errors, '\r' + std::string(length, ' ') + '\r');
    }
}

std::error_code Console::write(os::Stream stream, std::string_view text) {
    ++writeSteps_;
    const std::error_code error = os::write(stream, text);
    ++writeSteps_;
    return error;
}

std::stop_token Console::stopToken() {
    if (!interruptWatcher_.joinable()) {
        interruptWatcher_ = std::jthread([this](const std::stop_token& done) { watchForInterrupt(done); });
        os::catchInterrupts();
    }
    return stop_.get_token();
}

void Console::watchForInterrupt(const std::stop_token& done) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any never;
    const auto wait = [&](int milliseconds) {
        never.wait_for(lock, done, std::chrono::milliseconds(milliseconds), [] { return false; });
        return !done.stop_requested();
    };
    while (!os::interruptArrived()) {
        if (!wait(10)) {
            return;
        }
    }
    stop_.request_stop();
    // A write into a full pipe never looks at the request, and may never end.
    for (unsigned before = writeSteps_; wait(300); before = writeSteps_) {
        if (before % 2 == 1 && writeSteps_ == before) {
            os::endInterrupted(static_cast<int>(Exit::Interrupted));
        }
    }
}

} // namespace slidestar::cli
