#pragma once

#include "core/system/os.h"

#include <QString>

#include <filesystem>
#include <functional>

namespace slidestar::ui {

/// Tells the user of trouble with their files. Any thread may call it.
using Warn = std::function<void(const QString& text)>;

[[nodiscard]] std::filesystem::path toPath(const QString& path);
[[nodiscard]] QString fromPath(const std::filesystem::path& path);

/// A file in one of the user's folders, which may not exist yet; dataPath() is for the data folder.
[[nodiscard]] QString userPath(os::Folder folder, const QString& name);
[[nodiscard]] QString dataPath(const QString& name);

/// Renames a file that cannot be used, so that nothing overwrites it, and says so. `cause` completes "The
/// file ...". Returns false if it could not be renamed.
bool setAside(const QString& path, const QString& cause, const Warn& warn);

/// Deletes the temporary files that killed windows left in the data folder and its subfolders.
void tidyDataFolder();

} // namespace slidestar::ui
