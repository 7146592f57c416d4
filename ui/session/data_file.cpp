#include "ui/session/data_file.h"

#include "core/system/errors.h"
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

void DataFile::read(const std::function<void(const std::string&)>& parse) {
    untouchable_ = false;
    if (!QFileInfo::exists(path_)) {
        return;
    }
    std::optional<std::string> contents;
    try {
        contents = readFile(toPath(path_), {64 * megabyte, "a saved file"});
        parse(*contents);
    } catch (const InputError& error) {
        const QString cause = toQt(error.what());
        untouchable_ =
            !setAside(path_, contents ? cause : QObject::tr("cannot be read (%1)").arg(cause), warn_);
    }
}

std::unique_ptr<QLockFile> DataFile::lock() const {
    QDir().mkpath(QFileInfo(path_).path());
    auto lock = std::make_unique<QLockFile>(path_ + ".lock");
    lock->setStaleLockTime(2000);
    std::ignore = lock->tryLock(3000);
    return lock;
}

bool DataFile::write(std::string_view contents) {
    if (untouchable_) {
        return false;
    }
    try {
        QDir().mkpath(QFileInfo(path_).path());
        writeAtomically(toPath(path_), {contents});
        failing_ = false;
    } catch (const WriteError& error) {
        if (!std::exchange(failing_, true)) {
            warn_(sentence(error));
        }
    }
    return !failing_;
}

} // namespace slidestar::ui
