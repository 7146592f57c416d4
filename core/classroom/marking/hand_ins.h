#pragma once

#include <filesystem>
#include <vector>

namespace slidestar {

/// The file itself, or the files in a folder and below it in order of name, without hidden ones.
/// Throws InputError if a folder cannot be listed or has none.
[[nodiscard]] std::vector<std::filesystem::path> handInsAt(const std::filesystem::path& path);

} // namespace slidestar
