#include "core/system/files.h"

#include "core/system/errors.h"
#include "core/system/strings.h"

#include <array>
#include <cerrno>
#include <fstream>

namespace slidestar {

void SizeLimit::enforce(std::size_t size) const {
    if (size > bytes) {
        const std::string limit =
            bytes >= megabyte ? concat(bytes / megabyte, " MB") : concat(bytes / kilobyte, " KB");
        throw InputError(concat("too large: the limit for ", kind, " is ", limit));
    }
}

std::string readStream(std::istream& in, SizeLimit limit) {
    std::string bytes;
    std::array<char, 64 * kilobyte> buffer{};
    while (in) {
        in.read(buffer.data(), buffer.size());
        limit.enforce(bytes.size() + static_cast<std::size_t>(in.gcount()));
        bytes.append(buffer.data(), static_cast<std::size_t>(in.gcount()));
    }
    if (in.bad()) {
        throw InputError("it could not be read to its end");
    }
    return bytes;
}

std::string readFile(const std::filesystem::path& path, SizeLimit limit) {
    std::error_code error;
    if (std::filesystem::is_directory(path, error)) {
        throw InputError("this is a folder, not a file");
    }
    if (const std::uintmax_t size = std::filesystem::file_size(path, error); !error) {
        limit.enforce(size);
    }
    std::ifstream in(path, std::ios::binary);
    if (!in) {
        throw InputError("cannot open it: " + std::generic_category().message(errno));
    }
    return readStream(in, limit);
}

} // namespace slidestar
