#pragma once

#include "core/system/os.h"

#include <QLockFile>
#include <QString>

#include <filesystem>
#include <functional>
#include <memory>

namespace slidestar::ui {

/// Tells the user of trouble with their files. Any thread may call it.
using Warn = std::function<void(const QString& text)>;

[[nodiscard]] std::filesystem::path toPath(const QString& path);
[[nodiscard]] QString fromPath(const std::filesystem::path& path);

/// A file in one of the user's folders, which may not exist yet; dataPath() is for the data folder.
[[nodiscard]] QString userPath(os::Folder folder, const QString& name);
[[nodiscard]] QString dataPath(const QString& name);

/// `path`, or if a file has that name, the first of `path`-2, `path`-3 and so on that none has.
[[nodiscard]] QString unusedPath(const QString& path);

/// Renames a file that cannot be used, so that nothing overwrites it, and says so. `cause` completes "The
/// file ...". Returns false if it could not be renamed.
bool setAside(const QString& path, const QString& cause, const Warn& warn);

/// The contents of a file that the program wrote, however long. Throws InputError.
[[nodiscard]] std::string readSavedFile(const QString& path);

/// A file that the program keeps for the user.
class DataFile {
public:
    DataFile(const QString& name, Warn warn) : path_(dataPath(name)), warn_(std::move(warn)) {}

    [[nodiscard]] const QString& path() const { return path_; }

    /// Passes the contents to `parse`, if the file exists. If that throws InputError, the file is set aside.
    void read(const std::function<void(const std::string&)>& parse);

    /// Atomically. Throws WriteError.
    void replace(std::string_view contents);
    /// The same, but it warns of the first of a run of failures.
    bool write(std::string_view contents);

    /// Keeps other windows away from the file for as long as it lives, so that a reading stays true until
    /// the writing. Waits for a few seconds, and then throws WriteError.
    [[nodiscard]] std::unique_ptr<QLockFile> lock() const;

private:
    QString path_;
    Warn warn_;
    /// The file is unusable but still in its place.
    bool untouchable_ = false;
    bool failing_ = false;
};

} // namespace slidestar::ui
