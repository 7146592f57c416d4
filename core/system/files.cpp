#include "core/system/files.h"

#include "core/system/errors.h"
#include "core/system/strings.h"

#include <array>
#include <cerrno>
#include <fstream>
#include <random>
#include <utility>

namespace slidestar {

namespace fs = std::filesystem;

namespace {

/// It begins like the target's name, but is short enough for any file system.
fs::path temporaryBeside(const fs::path& target) {
    constexpr std::size_t longestName = 100;
    const std::string name = os::toText(target.filename());
    return target.parent_path() / os::toPath(concat(firstLetters(name, longestName), '.',
                                                    std::random_device()(), unfinishedExtension));
}

/// `read` is like os::readInput().
template <class Read>
std::string readToEnd(Read read, SizeLimit limit) {
    std::string bytes;
    std::array<char, 64 * kilobyte> buffer{};
    while (const std::optional<std::size_t> count = read(buffer)) {
        if (*count == 0) {
            return bytes;
        }
        limit.enforce(bytes.size() + *count);
        bytes.append(buffer.data(), *count);
    }
    throw InputError("it could not be read to its end");
}

} // namespace

void SizeLimit::enforce(std::size_t size) const {
    if (size > bytes) {
        const std::string limit =
            bytes >= megabyte ? concat(bytes / megabyte, " MB") : concat(bytes / kilobyte, " KB");
        throw InputError(concat("too large: the limit for ", kind, " is ", limit));
    }
}

std::string readStandardInput(SizeLimit limit) {
    return readToEnd(os::readInput, limit);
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
    const auto read = [&](std::span<char> buffer) {
        return in.read(buffer.data(), std::ssize(buffer)).bad() ? std::nullopt
                                                                : std::optional<std::size_t>(in.gcount());
    };
    return readToEnd(read, limit);
}

void writeAtomically(const fs::path& path, std::initializer_list<std::string_view> parts,
                     os::Durability durability, const std::stop_token& stop) {
    const auto failure = [&](const std::string& cause) {
        return WriteError(concat("cannot write ", os::toText(path), ": ", cause));
    };
    std::error_code ignored;
    const fs::file_status earlier = fs::status(path, ignored);
    const bool replacing = fs::exists(earlier);
    if (replacing && !fs::is_regular_file(earlier)) {
        throw failure("it is not an ordinary file");
    }
    // A rename would not ask, and an administrator may write anything.
    constexpr fs::perms writable = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
    if (replacing && ((earlier.permissions() & writable) == fs::perms::none || !os::mayWrite(path))) {
        throw failure("it is write-protected");
    }
    const fs::path target = replacing && fs::is_symlink(path, ignored) ? fs::canonical(path, ignored) : path;
    const fs::path temporary = temporaryBeside(target);

    bool first = true;
    std::string_view rest;
    auto part = parts.begin();
    const auto nextPiece = [&] {
        if (std::exchange(first, false) && replacing) { // before there is anything to read
            fs::permissions(temporary, earlier.permissions(), ignored);
        }
        while (rest.empty() && part != parts.end()) {
            rest = *part++;
        }
        const std::string_view piece = rest.substr(0, stop.stop_requested() ? 0 : 4 * megabyte);
        rest.remove_prefix(piece.size());
        return piece;
    };
    std::error_code error = os::writeNewFile(temporary, nextPiece, durability);
    if (!error) {
        error = rest.empty() ? os::replaceFile(temporary, target, durability)
                             : std::make_error_code(std::errc::operation_canceled);
    }
    if (error) {
        fs::remove(temporary, ignored);
        throw failure(error.message());
    }
}

fs::path userFolder(os::Folder folder) {
    constexpr std::array variables{"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"};
    const fs::path chosen = os::pathVariable(variables[static_cast<std::size_t>(folder)]);
    return chosen.is_absolute() ? chosen / "slidestar" : os::usualFolder(folder);
}

} // namespace slidestar
