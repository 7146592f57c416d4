#include "core/heuristics/patterns/table_file.h"

#include "core/heuristics/patterns/partition.h"
#include "core/system/checksum.h"
#include "core/system/files.h"
#include "core/system/parallel.h"
#include "core/system/strings.h"

#include <atomic>
#include <fstream>

namespace slidestar {

namespace fs = std::filesystem;

namespace {

constexpr std::string_view tableExtension = ".table";

/// The checksum is a sum over pieces of this size, so that threads can read and check a file together.
constexpr std::size_t checkedPiece = 2 * megabyte;

struct TableHeader {
    std::array<char, 12> mark{'S', 'l', 'i', 'd', 'e', 's', 't', 'a', 'r', 'P', 'D', 'B'};
    std::uint32_t version = 1;
    std::uint8_t rows = 0;
    std::uint8_t cols = 0;
    std::uint16_t blank = 0;
    CellSet cells = 0;
    std::uint64_t checksum = 0;

    bool operator==(const TableHeader&) const = default;
};
static_assert(sizeof(TableHeader) == 32);

TableHeader headerFor(const Pattern& pattern, std::uint64_t sum) {
    return {.rows = static_cast<std::uint8_t>(pattern.shape.rows()),
            .cols = static_cast<std::uint8_t>(pattern.shape.cols()),
            .blank = static_cast<std::uint16_t>(pattern.blank),
            .cells = pattern.cells,
            .checksum = sum};
}

std::optional<TableHeader> readHeader(const fs::path& path) {
    std::error_code error;
    std::array<char, sizeof(TableHeader)> bytes{};
    if (!fs::is_regular_file(path, error) ||
        !std::ifstream(path, std::ios::binary).read(bytes.data(), bytes.size())) {
        return std::nullopt;
    }
    return std::bit_cast<TableHeader>(bytes);
}

std::optional<Pattern> patternIn(const fs::path& path) {
    const std::optional<TableHeader> header = readHeader(path);
    if (!header || std::min(header->rows, header->cols) < minSide ||
        std::max(header->rows, header->cols) > maxSide) {
        return std::nullopt;
    }
    const Pattern pattern{Shape(header->rows, header->cols), header->blank, header->cells};
    return *header == headerFor(pattern, header->checksum) ? std::optional(pattern) : std::nullopt;
}

/// Seeded with the place and the pattern, so that neither moved pieces nor another table's bits pass.
std::uint64_t pieceChecksum(const Pattern& pattern, std::string_view piece, std::size_t offset) {
    return checksum(
        piece, scrambled(std::uint64_t{pattern.cells} << 8 | static_cast<unsigned>(pattern.blank)) + offset);
}

/// Deletes tables that no partition asks for, as another image of theirs serves instead.
void removeUnused(const fs::path& directory) {
    for (const TableFileInfo& file : listTables(directory)) {
        if (std::error_code error; file.pattern && !isStandard(*file.pattern)) {
            fs::remove(file.path, error);
        }
    }
}

} // namespace

fs::path tablePath(const fs::path& directory, const Pattern& pattern) {
    return directory / concat(pattern.shape.rows(), 'x', pattern.shape.cols(), "-blank", pattern.blank, '-',
                              std::hex, pattern.cells, tableExtension);
}

std::optional<PatternTable> loadTable(const fs::path& path, const Pattern& pattern,
                                      std::shared_ptr<const PatternIndex> index, const TableWork& work) {
    const std::size_t size = index->tableBytes();
    const std::optional<TableHeader> header = readHeader(path);
    std::error_code error;
    if (!header || *header != headerFor(pattern, header->checksum) ||
        fs::file_size(path, error) != sizeof(TableHeader) + size) {
        return std::nullopt;
    }
    // Read rather than mapped: a mapped file could still change after its check.
    PageArray<std::uint8_t> bits(size);
    std::atomic<std::uint64_t> sum = 0;
    forEachPiece(work.threads, size, checkedPiece, [&](std::size_t begin, std::size_t end, int /*worker*/) {
        work.deadline.throwIfPassed();
        char* const piece = reinterpret_cast<char*>(&bits[begin]);
        std::ifstream(path, std::ios::binary)
            .seekg(static_cast<std::streamoff>(sizeof(TableHeader) + begin))
            .read(piece, static_cast<std::streamsize>(end - begin));
        sum += pieceChecksum(pattern, {piece, end - begin}, begin);
    });
    if (sum != header->checksum) {
        return std::nullopt;
    }
    return PatternTable(pattern, std::move(index), std::move(bits));
}

void saveTable(const fs::path& path, const PatternTable& table, const std::stop_token& stop) {
    const std::string_view bits(reinterpret_cast<const char*>(table.bits().data()), table.bits().size());
    std::uint64_t sum = 0;
    for (std::size_t offset = 0; offset < bits.size(); offset += checkedPiece) {
        sum += pieceChecksum(table.pattern(), bits.substr(offset, checkedPiece), offset);
    }
    const auto header = std::bit_cast<std::array<char, sizeof(TableHeader)>>(headerFor(table.pattern(), sum));
    std::error_code reportedByTheWrite;
    fs::create_directories(path.parent_path(), reportedByTheWrite);
    removeUnused(path.parent_path());
    writeAtomically(path, {{header.data(), header.size()}, bits}, os::Durability::Cached, stop);
}

std::vector<TableFileInfo> listTables(const fs::path& directory) {
    std::vector<TableFileInfo> files;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(directory, error)) {
        const fs::path& path = entry.path();
        const bool unfinished =
            path.extension() == unfinishedExtension && path.stem().stem().extension() == tableExtension;
        const std::uintmax_t bytes = entry.file_size(error);
        if (!error && (unfinished || path.extension() == tableExtension)) {
            files.push_back({path, bytes, unfinished ? std::nullopt : patternIn(path)});
        }
    }
    std::ranges::sort(files, {}, &TableFileInfo::path);
    return files;
}

std::uintmax_t clearTables(const fs::path& directory) {
    std::uintmax_t freed = 0;
    for (const TableFileInfo& file : listTables(directory)) {
        if (std::error_code error; !fs::remove(file.path, error) && error) {
            throw WriteError(concat("cannot delete ", os::toText(file.path), ": ", error.message()));
        }
        freed += file.bytes;
    }
    return freed;
}

} // namespace slidestar
