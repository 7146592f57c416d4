#pragma once

#include "core/heuristics/patterns/table_builder.h"

#include <filesystem>
#include <string>

namespace slidestar {

// A table on disk is a 32-byte header (a mark, the format's version, the pattern, a checksum) and its bits.
// It can always be built again, so a file that fails any check is simply not used.

struct TableFileInfo {
    std::filesystem::path path;
    std::uintmax_t bytes = 0;
    /// Nothing if the header is damaged or from another version.
    std::optional<Pattern> pattern;
};

[[nodiscard]] std::filesystem::path tablePath(const std::filesystem::path& directory, const Pattern& pattern);

/// The table, if the file holds exactly this pattern's, whole. Throws Interrupted or std::bad_alloc.
[[nodiscard]] std::optional<PatternTable> loadTable(const std::filesystem::path& path, const Pattern& pattern,
                                                    std::shared_ptr<const PatternIndex> index,
                                                    const TableWork& work);

/// Writes atomically, so that a kill or a second process never leaves half a table. Throws WriteError, also
/// on a stop request.
void saveTable(const std::filesystem::path& path, const PatternTable& table,
               const std::stop_token& stop = {});

/// The table files in a directory, by name, those that a killed program left unfinished included.
[[nodiscard]] std::vector<TableFileInfo> listTables(const std::filesystem::path& directory);

/// Deletes what listTables() lists, and returns the bytes freed. Throws WriteError.
std::uintmax_t clearTables(const std::filesystem::path& directory);

} // namespace slidestar
