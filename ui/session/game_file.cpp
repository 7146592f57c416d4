#include "ui/session/game_file.h"

#include "core/game/storage/saved_game.h"

#include <QDir>

namespace slidestar::ui {

GameList GameFile::load(const GameList& fresh) {
    time_ = QFileInfo(file_.path()).lastModified();
    std::optional<GameList> games;
    file_.read([&](const std::string& json) { games = readSavedGames(json); });
    saved_ = games.value_or(fresh);
    recoverSetAside(games);
    return games.value_or(fresh);
}

/// Earlier releases set aside files with very long games, which are sound.
void GameFile::recoverSetAside(std::optional<GameList>& games) {
    const QFileInfoList files =
        QFileInfo(file_.path()).dir().entryInfoList({"game.json.unreadable*"}, QDir::Files, QDir::Time);
    for (const QFileInfo& file : files) {
        try {
            const GameList found = readSavedGames(readSavedFile(file.filePath()));
            if (games) {
                games->adopt(found, *games);
            } else {
                games = found;
            }
            save(*games);
            QFile::rename(file.filePath(), unusedPath(file_.path() + ".recovered"));
            warn_(QObject::tr("Saved games that had been set aside are back. Undo leads to them."));
        } catch (const std::runtime_error&) {
            continue; // it is damaged, or cannot be saved yet, and stays where it is
        }
    }
}

void GameFile::save(const GameList& own) {
    if (own == *saved_ && QFileInfo(file_.path()).lastModified() == time_) {
        return;
    }
    const std::unique_ptr<QLockFile> lock = file_.lock();
    std::optional<GameList> onDisk;
    file_.read([&](const std::string& json) { onDisk = readSavedGames(json); });
    if (const GameList all = onDisk ? mergedForSaving(own, *saved_, *onDisk) : own; all != onDisk) {
        file_.replace(toJson(all));
    }
    saved_ = own;
    time_ = QFileInfo(file_.path()).lastModified();
}

void GameFile::watch() {
    save(*saved_);
}

} // namespace slidestar::ui
