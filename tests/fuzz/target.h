#pragma once

#include "core/system/errors.h"

#include <cstdint>
#include <optional>
#include <string_view>

namespace slidestar::fuzz {

/// Each target defines this. An exception that leaves it is a finding.
void tryInput(std::string_view bytes);

inline void require(bool holds, const char* promise) {
    if (!holds) {
        throw std::logic_error(promise);
    }
}

/// What `read` returns; or nothing if it refuses, which it must do with a message that begins with `lead`.
template <class Read>
auto unlessRefused(std::string_view lead, Read read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const InputError& error) {
        require(std::string_view(error.what()).starts_with(lead), error.what());
        return std::nullopt;
    }
}

} // namespace slidestar::fuzz

// NOLINTNEXTLINE(misc-definitions-in-headers): a target is one source file
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    slidestar::fuzz::tryInput({reinterpret_cast<const char*>(data), size});
    return 0;
}
