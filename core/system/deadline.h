#pragma once

#include <chrono>
#include <exception>
#include <optional>
#include <stop_token>
#include <utility>

namespace slidestar {

class Stopwatch {
public:
    [[nodiscard]] double seconds() const {
        return std::chrono::duration<double>(Clock::now() - start_).count();
    }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point start_ = Clock::now();
};

/// Thrown by work that has no partial result, such as building a table, when its deadline passes.
class Interrupted : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "stopped"; }
};

/// When long work must end: on a stop request, or after a number of seconds. Any thread may ask.
class Deadline {
public:
    Deadline() = default;
    explicit Deadline(std::stop_token stop, std::optional<double> seconds = {})
        : stop_(std::move(stop)), seconds_(seconds) {}

    [[nodiscard]] const std::stop_token& stopToken() const { return stop_; }
    [[nodiscard]] bool stopRequested() const { return stop_.stop_requested(); }
    [[nodiscard]] bool passed() const { return stopRequested() || (seconds_ && elapsed() >= *seconds_); }
    [[nodiscard]] double elapsed() const { return watch_.seconds(); }
    [[nodiscard]] std::optional<double> remaining() const {
        return seconds_ ? std::optional(*seconds_ - elapsed()) : std::nullopt;
    }
    void throwIfPassed() const {
        if (passed()) {
            throw Interrupted();
        }
    }

private:
    std::stop_token stop_;
    std::optional<double> seconds_;
    Stopwatch watch_;
};

} // namespace slidestar
