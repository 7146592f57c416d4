// What the interface thread spends on the Play page's largest inputs.
#include "core/game/storage/saved_game.h"
#include "core/puzzle/notation.h"
#include "core/reading/text/read_board.h"
#include "core/search/shuffle/shuffle.h"
#include "core/system/files.h"
#include "ui/parts/dialogs/moves_dialog.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace slidestar {

namespace {

/// A window with a home of its own, and so many unfinished games in it.
class PlayWindow {
public:
    explicit PlayWindow(std::int64_t count) {
        qputenv("XDG_DATA_HOME", home_.path().toLocal8Bit());
        qputenv("XDG_CONFIG_HOME", home_.path().toLocal8Bit());
        const Board goal = goalBoard(Goal::BlankLast, {4, 4});
        Random random(1);
        std::vector<PlayedGame> games;
        while (std::ssize(games) < count) {
            Game& game =
                games.emplace_back(PlayedGame{Game({uniformShuffle(goal, random), goal}), "full"}).game;
            while (game.position() < 100) {
                game.play(allMoves.at(random.below(4)));
            }
        }
        const PlayedGame current{Game(Puzzle(readBoard("0 7 2/4 6 1/3 5 8"))), "hard"};
        std::filesystem::create_directories(userFolder(os::Folder::Data));
        writeAtomically(userFolder(os::Folder::Data) / "game.json",
                        {toJson(SavedGames{current, {}, SharedList(std::move(games))})});
        session.emplace().saveNow();
        window.emplace(*session).resize(1280, 720);
        window->show();
        QApplication::processEvents();
    }

private:
    QTemporaryDir home_;

public:
    std::optional<ui::Session> session;
    std::optional<ui::MainWindow> window;
};

/// Each move is followed by `finish`.
void moveAmongGames(benchmark::State& state, void (*finish)(ui::Session&)) {
    PlayWindow play(state.range(0));
    Move move = Move::Down;
    for ([[maybe_unused]] auto round : state) {
        move = opposite(move);
        play.session->current.apply(event::Slide{{move}});
        finish(*play.session);
    }
}

/// The move's painting, and its share of the saves, which come every 0.3 s.
void paintMove(ui::Session& /*session*/) {
    QApplication::processEvents();
}
BENCHMARK_CAPTURE(moveAmongGames, painted, paintMove)
    ->Name("a move, among games")
    ->Arg(10)
    ->Arg(30'000)
    ->Iterations(2000);

/// All that it takes to have the move on the disk, on whichever thread.
void saveMove(ui::Session& session) {
    session.saveNow();
}
BENCHMARK_CAPTURE(moveAmongGames, saved, saveMove)
    ->Name("a move and its save, among games")
    ->Arg(10)
    ->Arg(30'000)
    ->Iterations(500)
    ->MeasureProcessCPUTime();

/// Until the dialog shows its verdict.
void pasteMoves(benchmark::State& state) {
    PlayWindow play(0);
    const QString text = QString("UD").repeated(state.range(0) / 2);
    for ([[maybe_unused]] auto round : state) {
        play.window->openArguments(text, {}, {});
        QApplication::processEvents();
        play.window->findChild<ui::MovesDialog*>()->reject();
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}
BENCHMARK(pasteMoves)->Name("pasting moves")->Arg(1'000'000)->Arg(2'000'000)->Arg(50'000'000);

} // namespace

} // namespace slidestar
