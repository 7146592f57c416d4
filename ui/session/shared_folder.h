#pragma once

#include "ui/session/data_file.h"

#include <QStringList>

#include <string>
#include <vector>

namespace slidestar::ui {

/// A folder of one kind of work, which any number of windows use at once, with no locks. Two rules make that
/// safe:
///
/// - A file is never changed. Each version of the work has a new name, which no other window can choose.
/// - A window deletes only files that it has read or written, and only after writing what takes their place.
///
/// So a window cannot overwrite what it has not seen, and a kill at any moment leaves the old version, the
/// new one or both. When two windows go on from the same file, both of their versions stay.
class SharedFolder {
public:
    struct File {
        QString path;
        std::string bytes;
    };
    /// A file that is to exist. Its contents are made only if it does not.
    struct Version {
        QString path;
        std::function<std::string()> contents;
    };
    /// Throws InputError, whose message completes "The file ...".
    using Parse = std::function<void(const File& file)>;

    /// `files` is a pattern in the data folder, such as "drafts/*.lua". The `earlier` ones match the files in
    /// which earlier releases kept this work; these count as the oldest.
    SharedFolder(QString files, QStringList earlier, Warn warn);

    /// Passes each file to `parse`, the oldest first. One that cannot be used is set aside.
    void read(const Parse& parse) const;
    /// For a version that is newer than all that were read.
    [[nodiscard]] QString newPath() const;

    /// These files have been read, and the next keep() takes their place.
    void hold(const QStringList& paths) { held_ = paths; }
    /// Writes those of the versions that are not there, and then deletes the other files that were held.
    /// Throws WriteError.
    void keep(const std::vector<Version>& versions);

private:
    [[nodiscard]] QStringList list() const;

    QString files_;
    QStringList earlier_;
    Warn warn_;
    QStringList held_;
};

/// A name that is unique among all windows, and sorts after those that this one has made or read.
[[nodiscard]] QString newName();

} // namespace slidestar::ui
