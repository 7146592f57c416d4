#include "core/heuristics/patterns/table_file.h"
#include "core/system/files.h"
#include "core/system/strings.h"
#include "tests/fuzz/target.h"

#include <fstream>
#include <random>

namespace slidestar {

namespace {

namespace fs = std::filesystem;

/// A small table, and the file that holds it in a folder of this process.
struct SoundTable {
    SoundTable() {
        saveTable(path, table);
        file = readFile(path, {megabyte, "a table"});
    }
    SoundTable(const SoundTable&) = delete;
    SoundTable& operator=(const SoundTable&) = delete;
    ~SoundTable() { fs::remove_all(folder); }

    Pattern pattern{{2, 3}, 0, 0b110};
    std::shared_ptr<const PatternIndex> index =
        std::make_shared<const PatternIndex>(pattern.shape, pattern.tiles());
    PatternTable table = buildTable(pattern, index, {});
    fs::path folder = fs::temp_directory_path() / concat("slidestar-fuzz-", std::random_device()());
    fs::path path = tablePath(folder, pattern);
    std::string file;
};

void tryFile(const SoundTable& sound, std::string_view bytes) {
    std::ofstream(sound.path, std::ios::binary) << bytes;
    const std::optional<PatternTable> loaded = loadTable(sound.path, sound.pattern, sound.index, {});
    fuzz::require(loaded.has_value() == (bytes == sound.file), "the sound file is trusted, and no other");
    const std::vector<TableFileInfo> files = listTables(sound.folder);
    fuzz::require(files.size() == 1 && files.front().bytes == bytes.size(), "any file is listed");
    fs::remove(sound.path);
}

} // namespace

/// The input is tried as a file, and as the bits to flip in the sound one, which gets past the first checks.
void fuzz::tryInput(std::string_view bytes) {
    static const SoundTable sound;
    tryFile(sound, bytes);
    std::string changed = sound.file;
    changed.resize(std::max(changed.size(), bytes.size()));
    std::transform(bytes.begin(), bytes.end(), changed.begin(), changed.begin(), std::bit_xor<>());
    tryFile(sound, changed);
}

} // namespace slidestar
