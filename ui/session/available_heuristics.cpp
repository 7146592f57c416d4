#include "ui/session/available_heuristics.h"

#include "core/comparison/script/script_heuristic.h"
#include "core/heuristics/catalog.h"
#include "core/system/files.h"
#include "core/system/strings.h"
#include "ui/text/wording.h"

#include <QDir>

namespace slidestar::ui {

AvailableHeuristics::AvailableHeuristics(Warn warn) : warn_(std::move(warn)) {
    reload();
}

HeuristicChoice AvailableHeuristics::offer(const HeuristicChoice& heuristic) {
    if (!heuristic.kind() || !heuristic.kind()->source) {
        return heuristic;
    }
    HeuristicKind guest = *heuristic.kind();
    for (int number = 2;; ++number) {
        const auto namesake = std::ranges::find_if(all_, [&](const HeuristicChoice& each) {
            return each.kind()->source && (each.kind()->title == guest.title || each.name() == guest.name);
        });
        if (namesake == all_.end()) {
            break;
        }
        if (*namesake->kind()->source == *guest.source) {
            return *namesake;
        }
        guest.title = concat(heuristic.kind()->title, ' ', number);
        guest.name = guest.title + os::toText(os::toPath(heuristic.name()).extension());
    }
    all_.push_back(guests_.emplace_back(std::make_shared<const HeuristicKind>(std::move(guest))));
    emit changed();
    return guests_.back();
}

QFileInfoList AvailableHeuristics::files() {
    return QDir(dataPath("scripts")).entryInfoList({"*.lua"}, QDir::Files, QDir::Name);
}

QString AvailableHeuristics::pathOf(const QString& name) {
    // A comma would split the name in two in `--heuristics`.
    const QString forbidden = toQt(os::forbiddenInNames()) + ',';
    if (name.isEmpty() || name.startsWith('.') ||
        std::ranges::any_of(name, [&](QChar letter) { return forbidden.contains(letter); })) {
        throw InputError(tr("A script needs a name that has no %1 or comma, and does not start with a dot.")
                             .arg(toQt(os::forbiddenInNames()))
                             .toStdString());
    }
    return dataPath("scripts/" + name + ".lua");
}

void AvailableHeuristics::save(const QString& name, const QString& text) {
    const std::string bytes = text.toStdString();
    scriptLimit.enforce(bytes.size());
    QDir().mkpath(dataPath("scripts"));
    writeAtomically(toPath(pathOf(name)), {bytes});
    reload();
}

void AvailableHeuristics::rename(const QString& name, const QString& newName) {
    if (QFile file(pathOf(name)); name != newName && !file.rename(pathOf(newName))) {
        throw WriteError((QFile::exists(pathOf(newName))
                              ? tr("A script called “%1” is saved already.").arg(newName)
                              : tr("Cannot rename %1: %2").arg(file.fileName(), file.errorString()))
                             .toStdString());
    }
    emit renamed(os::toText(toPath(pathOf(name))), os::toText(toPath(pathOf(newName))));
    reload();
}

void AvailableHeuristics::remove(const QString& name) {
    if (QFile file(pathOf(name)); !file.moveToTrash() && !file.remove()) {
        throw WriteError(tr("Cannot delete %1: %2").arg(file.fileName(), file.errorString()).toStdString());
    }
    reload();
}

void AvailableHeuristics::reload() {
    all_.assign(builtinHeuristics().begin(), builtinHeuristics().end());
    for (const QFileInfo& file : files()) {
        try {
            all_.push_back(
                scriptChoice(readScript(toPath(file.filePath())), file.completeBaseName().toStdString()));
        } catch (const InputError& error) {
            warn_(tr("A saved script is left out: %1").arg(toQt(error.what())));
        }
    }
    all_.insert(all_.end(), guests_.begin(), guests_.end());
    emit changed();
}

} // namespace slidestar::ui
