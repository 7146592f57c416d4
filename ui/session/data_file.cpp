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

QString unusedPath(const QString& path) {
    QString unused = path;
    for (int number = 2; QFileInfo::exists(unused); ++number) {
        unused = path + '-' + QString::number(number);
    }
    return unused;
}

std::string readSavedFile(const QString& path) {
    return readFile(toPath(path), {std::numeric_limits<std::size_t>::max(), "a saved file"});
}

bool setAside(const QString& path, const QString& cause, const Warn& warn) {
    const QString aside = unusedPath(path + ".unreadable");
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
        contents = readSavedFile(path_);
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
    // Where no lock can be made at all, the writing fails too, and says why.
    if (!lock->tryLock(3000) && lock->error() == QLockFile::LockFailedError) {
        throw WriteError(QObject::tr("cannot write %1: another window is using it").arg(path_).toStdString());
    }
    return lock;
}

void DataFile::replace(std::string_view contents) {
    if (untouchable_) {
        throw WriteError(
            QObject::tr("cannot write %1: the file that is there cannot be read").arg(path_).toStdString());
    }
    QDir().mkpath(QFileInfo(path_).path());
    writeAtomically(toPath(path_), {contents});
}

bool DataFile::write(std::string_view contents) {
    try {
        replace(contents);
        failing_ = false;
    } catch (const WriteError& error) {
        if (!std::exchange(failing_, true)) {
            warn_(sentence(error));
        }
    }
    return !failing_;
}

} // namespace slidestar::ui
