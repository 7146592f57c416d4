#pragma once

#include "core/system/errors.h"
#include "core/system/strings.h"

namespace slidestar {

/// Why a text cannot be read: the place, then the cause.
class ParseError : public InputError {
public:
    template <class... Parts>
    explicit ParseError(std::size_t line, const Parts&... cause)
        : InputError(concat("line ", line, ": ", cause...)), line_(line) {}

    [[nodiscard]] std::size_t line() const { return line_; }

private:
    std::size_t line_;
};

/// Returns `read()`, and gives any error of it a line.
template <class Read>
auto onLine(std::size_t line, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw ParseError(line, error.what());
    }
}

} // namespace slidestar
