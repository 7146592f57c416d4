#include "ui/session/data_file.h"

#include "core/system/files.h"
#include "ui/text/wording.h"

#include <QDir>

namespace slidestar::ui {

std::filesystem::path toPath(const QString& path) {
    return os::toPath(path.toStdString());
}

QString fromPath(const std::filesystem::path& path) {
    return toQt(os::toText(path));
}

QString userPath(os::Folder folder, const QString& name) {
    const QString own = fromPath(userFolder(folder));
    return QDir::fromNativeSeparators(own.isEmpty() ? QDir::home().filePath("slidestar") : own) + '/' + name;
}

QString dataPath(const QString& name) {
    return userPath(os::Folder::Data, name);
}

bool setAside(const QString& path, const QString& cause, const Warn& warn) {
    QString aside = path + ".unreadable";
    for (int number = 2; QFileInfo::exists(aside); ++number) {
        aside = path + ".unreadable-" + QString::number(number);
    }
    const bool moved = QDir().rename(path, aside);
    warn(moved ? QObject::tr("The file %1 %2. It has been kept as %3.")
                     .arg(QFileInfo(path).fileName(), cause, aside)
               : QObject::tr("The file %1 %2. It is left as it is, and nothing is saved in its place.")
                     .arg(path, cause));
    return moved;
}

void tidyDataFolder() {
    for (const QFileInfo& folder : QDir(dataPath({})).entryInfoList(QDir::Dirs | QDir::NoDotDot)) {
        removeAbandonedWrites(toPath(folder.filePath()));
    }
}

} // namespace slidestar::ui
