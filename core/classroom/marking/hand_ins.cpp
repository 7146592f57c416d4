#include "core/classroom/marking/hand_ins.h"

#include "core/system/errors.h"
#include "core/system/os.h"
#include "core/system/strings.h"

#include <algorithm>

namespace slidestar {

std::vector<std::filesystem::path> handInsAt(const std::filesystem::path& path) {
    namespace fs = std::filesystem;
    std::error_code error;
    if (!fs::is_directory(path, error)) {
        return {path};
    }
    std::vector<fs::path> files;
    fs::recursive_directory_iterator entry(path, fs::directory_options::skip_permission_denied, error);
    for (; !error && entry != fs::end(entry); entry.increment(error)) {
        std::error_code unknown;
        if (const std::string name = os::toText(entry->path().filename());
            name.starts_with('.') || name == "__MACOSX") {
            entry.disable_recursion_pending();
        } else if (!entry->is_directory(unknown)) {
            files.push_back(entry->path());
        }
    }
    if (error || files.empty()) {
        throw InputError(
            concat(os::toText(path), ": ", error ? error.message() : "this folder holds no files"));
    }
    std::ranges::sort(files);
    return files;
}

} // namespace slidestar
