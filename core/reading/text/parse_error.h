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

/// Only a list in brackets has reason to be longer. The limit keeps a refusal quick.
inline constexpr std::size_t longestLine = 1 << 20;
inline constexpr const char* lineTooLong =
    "this line is too long: the limit is 1 MB, except for a list of boards in brackets";

inline constexpr const char* unclosedBracket = "a bracket is never closed";
inline constexpr const char* onlyOneGoal = "a board can have only one goal";
inline constexpr const char* sharedGoal =
    "this goal could be meant for one board or for several; give each board its own";

/// Ends a message about text that may be in no form of board at all.
inline constexpr const char* formThatWorks = "; write a board row by row, as in 1 2 3/4 5 6/7 8 0";

} // namespace slidestar
