#pragma once

#include <stdexcept>

namespace slidestar {

/// Something the user gave cannot be used. The message names the place and the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A file could not be written. Any earlier file of that name is still whole.
class WriteError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace slidestar
