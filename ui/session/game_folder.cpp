#include "ui/session/game_folder.h"

#include "core/game/storage/saved_game.h"

#include <QFileInfo>

namespace slidestar::ui {

namespace {

std::string fileNameOf(const QString& path) {
    return QFileInfo(path).fileName().toStdString();
}

} // namespace

// Files named game.json.unreadable* are read too: earlier releases set aside sound files with long games.
GameFolder::GameFolder(SaveQueue& saves, const Warn& warn, const PlayedGame& fresh)
    : saves_(saves), folder_(std::make_shared<SharedFolder>(
                         "games/*.json", QStringList{"game.json.unreadable*", "game.json"}, warn)),
      games_{fresh} {
    GameFiles files;
    QStringList paths;
    folder_->read([&](const SharedFolder::File& file) {
        files.emplace_back(fileNameOf(file.path), readSavedGames(file.bytes));
        paths << file.path;
        if (files.back().first.starts_with("game.json.unreadable")) {
            warn(QObject::tr("Saved games that had been set aside are back. Undo leads to them."));
        }
    });
    if (files.empty()) {
        return;
    }
    games_ = gamesOf(files, fresh);
    folder_->hold(paths);
    // Just one window's pair of files keeps its names. Anything else is merged into a new pair.
    const bool oneWindow = files.size() == 2 && files[1].second.othersFile == files[0].first;
    othersPath_ = oneWindow ? paths[0] : folder_->newPath();
    currentPath_ = oneWindow ? paths[1] : folder_->newPath();
    keep();
}

void GameFolder::save(GameList games) {
    const bool sameOthers = games.earlier == games_.earlier && games.later == games_.later;
    const bool same = sameOthers && games.current == games_.current;
    games_ = std::move(games);
    if (same) {
        return;
    }
    if (!sameOthers || othersPath_.isEmpty()) {
        othersPath_ = folder_->newPath();
    }
    currentPath_ = folder_->newPath();
    keep();
}

void GameFolder::keep() {
    const SavedGames others{.earlier = games_.earlier, .later = games_.later};
    const SavedGames current{games_.current, fileNameOf(othersPath_)};
    saves_.keep(folder_, {{othersPath_, [others] { return toJson(others); }},
                          {currentPath_, [current] { return toJson(current); }}});
}

} // namespace slidestar::ui
