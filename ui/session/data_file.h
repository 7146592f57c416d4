#pragma once

#include <QString>

#include <filesystem>
#include <functional>

namespace slidestar::ui {

/// Tells the user of trouble with their files.
using Warn = std::function<void(const QString& text)>;

[[nodiscard]] std::filesystem::path toPath(const QString& path);

/// $XDG_DATA_HOME/slidestar/`name`. The folder may not exist yet.
[[nodiscard]] QString dataPath(const QString& name);

/// Renames a file that cannot be used, so that nothing overwrites it, and says so. `cause` completes "The
/// file
/// ...". Returns false if it could not be renamed.
bool setAside(const QString& path, const QString& cause, const Warn& warn);

/// A file that the program keeps for the user.
class DataFile {
public:
    DataFile(const QString& name, Warn warn) : path_(dataPath(name)), warn_(std::move(warn)) {}

    [[nodiscard]] const QString& path() const { return path_; }

    /// Passes the contents to `parse`, if the file exists. If that throws InputError, the file is set aside.
    void read(const std::function<void(const std::string&)>& parse);

    /// Atomically. Only the first of a run of failures is reported.
    bool write(std::string_view contents);

private:
    QString path_;
    Warn warn_;
    /// The file is unusable but still in its place.
    bool untouchable_ = false;
    bool failing_ = false;
};

} // namespace slidestar::ui
