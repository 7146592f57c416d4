#include "ui/session/shared_folder.h"

#include "core/system/errors.h"
#include "core/system/files.h"
#include "core/system/strings.h"
#include "ui/text/wording.h"

#include <QDateTime>
#include <QDir>
#include <QRandomGenerator>

#include <algorithm>
#include <limits>
#include <map>
#include <mutex>

namespace slidestar::ui {

namespace {

/// A name begins with so many digits of the time in milliseconds.
constexpr int timeDigits = 14;

/// Returns a time that is no earlier than `time`, and later than all that it has returned. So names keep
/// their order when the clock is put back, or another host's is ahead.
qint64 nextTime(qint64 time) {
    static std::mutex mutex;
    static qint64 latest = 0;
    const std::scoped_lock lock(mutex);
    return latest = std::max(latest + 1, time);
}

QStringList filesLike(const QString& pattern, QDir::SortFlags order) {
    const QFileInfo place(dataPath(pattern));
    QStringList paths;
    for (const QFileInfo& file : place.dir().entryInfoList({place.fileName()}, QDir::Files, order)) {
        paths << file.filePath();
    }
    return paths;
}

/// The program wrote the file, so there is no limit to its size.
std::string bytesOf(const QString& path) try {
    return readFile(toPath(path), {std::numeric_limits<std::size_t>::max(), "a saved file"});
} catch (const InputError& error) {
    throw InputError(concat("cannot be read (", error.what(), ")"));
}

} // namespace

QString newName() {
    return QString("%1-%2")
        .arg(nextTime(QDateTime::currentMSecsSinceEpoch()), timeDigits, 10, QChar('0'))
        .arg(QRandomGenerator::system()->generate(), 8, 16, QChar('0'));
}

SharedFolder::SharedFolder(QString files, QStringList earlier, Warn warn)
    : files_(std::move(files)), earlier_(std::move(earlier)), warn_(std::move(warn)) {}

QString SharedFolder::newPath() const {
    return dataPath(QString(files_).replace('*', newName()));
}

QStringList SharedFolder::list() const {
    QStringList paths;
    for (const QString& pattern : earlier_) {
        paths << filesLike(pattern, QDir::Time | QDir::Reversed);
    }
    return paths << filesLike(files_, QDir::Name);
}

void SharedFolder::read(const Parse& parse) const {
    // Another window may replace a file meanwhile, so this goes on until the folder has stood still.
    std::map<QString, std::string> contents;
    QStringList paths;
    for (QStringList now = list(); now != paths; now = list()) {
        paths = now;
        for (const QString& path : std::as_const(paths)) {
            try {
                if (!contents.contains(path)) {
                    contents.emplace(path, bytesOf(path));
                }
            } catch (const InputError&) {
                continue; // it has gone, or else is tried again below
            }
        }
    }
    for (const QString& path : std::as_const(paths)) {
        try {
            nextTime(QFileInfo(path).fileName().left(timeDigits).toLongLong());
            parse({path, contents.contains(path) ? std::move(contents[path]) : bytesOf(path)});
        } catch (const InputError& error) {
            if (QFileInfo::exists(path) && !QFileInfo(path).suffix().startsWith("unreadable")) {
                setAside(path, toQt(error.what()), warn_);
            }
        }
    }
}

void SharedFolder::keep(const std::vector<Version>& versions) {
    QStringList kept;
    for (const auto& [path, contents] : versions) {
        if (!QFileInfo::exists(path)) {
            QDir().mkpath(QFileInfo(path).path());
            writeAtomically(toPath(path), {contents()});
            held_ << path; // in case the next one fails
        }
        kept << path;
    }
    for (const QString& path : std::exchange(held_, kept)) {
        if (!kept.contains(path)) {
            QFile::remove(path);
        }
    }
}

} // namespace slidestar::ui
