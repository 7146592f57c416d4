#include "core/system/files.h"

#include "core/system/errors.h"
#include "core/system/strings.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <fstream>
#include <list>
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

/// Whether the name is one that temporaryBeside() gives.
bool isTemporary(const fs::path& path) {
    const std::string number = os::toText(path.stem().extension());
    return path.extension() == unfinishedExtension && number.size() > 1 &&
           number.find_first_not_of("0123456789", 1) == std::string::npos;
}

/// One file of writeTogether(). Its destructor deletes whatever temporary files remain.
class Replacement {
public:
    explicit Replacement(const FileToWrite& file) : file_(file), target_(file.path) {
        std::error_code error;
        earlier_ = fs::status(target_, error);
        if (!fs::status_known(earlier_)) { // as with links that lead in a circle
            fail(error.message());
        }
        if (fs::is_directory(earlier_)) {
            fail("this is a folder, not a file");
        }
        // A rename would not ask, and an administrator may write anything.
        constexpr auto writable = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
        if (fs::exists(earlier_) &&
            ((earlier_.permissions() & writable) == fs::perms::none || !os::mayWrite(target_))) {
            fail("it is write-protected");
        }
        while (!isStream() && fs::is_symlink(target_, error)) {
            target_ = target_.parent_path() / fs::read_symlink(target_, error);
        }
    }
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;
    ~Replacement() {
        std::error_code ignored;
        fs::remove(temporary_, ignored);
        fs::remove(backup_, ignored);
    }

    void requireFolder() const {
        if (!fs::exists(earlier_) && !os::mayWrite(fs::absolute(target_).parent_path())) {
            fail("it is write-protected, or its folder is missing");
        }
    }

    /// Does all that leaves the earlier file as it is. Only what is `undoable` can be taken back.
    void prepare(bool undoable, os::Durability durability, const std::stop_token& stop) {
        if (isStream()) {
            return;
        }
        removeAbandonedWrites(target_.has_parent_path() ? target_.parent_path() : ".");
        writeTemporary(durability, stop);
        if (std::error_code error; undoable && fs::exists(earlier_)) {
            backup_ = temporaryBeside(target_);
            fs::copy_file(target_, backup_, error);
            check(error);
        }
    }

    void putInPlace(os::Durability durability) const {
        if (!isStream()) {
            check(os::replaceFile(temporary_, target_, durability));
            return;
        }
        std::ofstream out(target_, std::ios::binary);
        for (const std::string_view part : file_.parts) {
            out << part;
        }
        if (!out.flush()) {
            fail(std::generic_category().message(errno));
        }
    }

    void takeBack() const {
        std::error_code ignored;
        if (!fs::exists(earlier_)) {
            fs::remove(target_, ignored);
        } else if (!isStream()) {
            fs::rename(backup_, target_, ignored);
        }
    }

private:
    [[nodiscard]] bool isStream() const { return fs::is_other(earlier_); }

    [[noreturn]] void fail(const std::string& cause) const {
        throw WriteError(concat("cannot write ", os::toText(file_.path), ": ", cause));
    }

    void check(std::error_code error) const {
        if (error) {
            fail(error.message());
        }
    }

    void writeTemporary(os::Durability durability, const std::stop_token& stop) {
        constexpr std::size_t betweenLooksAtStop = 4 * megabyte;
        temporary_ = temporaryBeside(target_);
        bool first = true;
        std::string_view rest;
        auto part = file_.parts.begin();
        const auto nextPiece = [&] {
            // The permissions are set before there is anything to read.
            if (std::error_code ignored; std::exchange(first, false) && fs::exists(earlier_)) {
                fs::permissions(temporary_, earlier_.permissions(), ignored);
            }
            while (rest.empty() && part != file_.parts.end()) {
                rest = *part++;
            }
            const std::string_view piece = rest.substr(0, stop.stop_requested() ? 0 : betweenLooksAtStop);
            rest.remove_prefix(piece.size());
            return piece;
        };
        check(os::writeNewFile(temporary_, nextPiece, durability));
        if (!rest.empty()) {
            check(std::make_error_code(std::errc::operation_canceled));
        }
    }

    const FileToWrite& file_;
    /// Where the file's path leads, through any symbolic links.
    fs::path target_;
    fs::file_status earlier_;
    fs::path temporary_;
    fs::path backup_;
};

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

void writeTogether(const std::vector<FileToWrite>& files, os::Durability durability,
                   const std::stop_token& stop) {
    std::list<Replacement> replacements;
    for (const FileToWrite& file : files) {
        const bool last = &file == &files.back();
        replacements.emplace_back(file).prepare(!last, durability, stop);
    }
    for (auto next = replacements.begin(); next != replacements.end(); ++next) {
        try {
            next->putInPlace(durability);
        } catch (const WriteError&) { // as on Windows, when a viewer has the file open
            std::for_each(replacements.begin(), next, [](const Replacement& done) { done.takeBack(); });
            throw;
        }
    }
}

void writeAtomically(const fs::path& path, std::initializer_list<std::string_view> parts,
                     os::Durability durability, const std::stop_token& stop) {
    writeTogether({FileToWrite{path, parts}}, durability, stop);
}

void requireWritable(const fs::path& path) {
    const FileToWrite file{path, {}};
    Replacement(file).requireFolder();
}

void removeAbandonedWrites(const fs::path& folder) {
    // A program that is still writing has touched its file more recently than this.
    const fs::file_time_type longAgo = fs::file_time_type::clock::now() - std::chrono::minutes(10);
    std::error_code error;
    for (fs::directory_iterator file(folder, error); file != fs::directory_iterator();
         file.increment(error)) {
        if (isTemporary(file->path()) && file->last_write_time(error) < longAgo && !error) {
            fs::remove(file->path(), error);
        }
    }
}

fs::path userFolder(os::Folder folder) {
    constexpr std::array variables{"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"};
    const fs::path chosen = os::pathVariable(variables[static_cast<std::size_t>(folder)]);
    return chosen.is_absolute() ? chosen / "slidestar" : os::usualFolder(folder);
}

} // namespace slidestar
