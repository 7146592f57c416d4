#pragma once

#include <cstddef>
#include <filesystem>
#include <istream>
#include <string>
#include <string_view>

namespace slidestar {

inline constexpr std::size_t kilobyte = 1024;
inline constexpr std::size_t megabyte = 1024 * kilobyte;

/// The most that a kind of file may hold, and what to call the kind in a refusal.
struct SizeLimit {
    std::size_t bytes;
    std::string_view kind;

    /// Throws InputError if `size` is over the limit.
    void enforce(std::size_t size) const;
};

/// A whole file or stream. Throws InputError if it is unreadable or over the limit; the message leaves it to
/// the caller to name the file.
[[nodiscard]] std::string readFile(const std::filesystem::path& path, SizeLimit limit);
[[nodiscard]] std::string readStream(std::istream& in, SizeLimit limit);

} // namespace slidestar
