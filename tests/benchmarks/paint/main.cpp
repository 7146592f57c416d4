// How long the window's heaviest frames take to paint. One frame at 60 Hz is 16.7 ms.

#include "core/puzzle/notation.h"
#include "core/reading/text/read_board.h"
#include "core/search/shuffle/shuffle.h"
#include "ui/pages/compare/lane_grid.h"
#include "ui/pages/tree/tree_view.h"
#include "ui/parts/board/board_view.h"
#include "ui/parts/board/picture.h"
#include "ui/theme/theme.h"

#include <QApplication>

#include <benchmark/benchmark.h>

namespace slidestar {

namespace {

QImage canvasFor(const QWidget& widget) {
    QImage canvas(widget.size() * widget.devicePixelRatio(), QImage::Format_RGB32);
    canvas.setDevicePixelRatio(widget.devicePixelRatio());
    return canvas;
}

/// A move and a whole repaint for each frame.
void pictureBoard(benchmark::State& state) {
    const Board goal = goalBoard(Goal::BlankLast, {10, 10});
    Random random(1);
    Board board = uniformShuffle(goal, random);
    ui::BoardView view({board, goal});
    view.setPicture(ui::loadPicture(ui::builtinPictures().front().path), true);
    view.resize(1000, 1000);
    view.show();
    QImage canvas = canvasFor(view);
    view.render(&canvas);
    for ([[maybe_unused]] auto frame : state) {
        const Move move = allMoves[random.below(allMoves.size())];
        board = board.allows(move) ? board.after(move) : board;
        view.slideTo({board, goal});
        view.render(&canvas);
    }
}

/// Laying out and painting the last step of a tree of 2,000 states.
void treeStep(benchmark::State& state, ui::TreeView::Framing framing) {
    const Puzzle puzzle(readBoard("8 6 7/2 5 4/3 0 1"));
    const auto tree = std::make_shared<const SearchTree>(puzzle, Method{.heuristic = "manhattan"}, Limits());
    ui::TreeView view;
    view.resize(1500, 850);
    view.setFraming(framing);
    QImage canvas = canvasFor(view);
    for ([[maybe_unused]] auto frame : state) {
        view.setPicture(std::make_shared<const ui::TreePicture>(tree, tree->steps()));
        view.render(&canvas);
    }
}

Puzzle racedPuzzle() {
    return Puzzle(readBoard("0 7 2/4 6 1/3 5 8"));
}

std::vector<Lane> fourLanes() {
    return recordRace(racedPuzzle(),
                      Lineup{{"zero", "misplaced", "manhattan", "linear-conflict"}}.contenders({}), {}, {});
}

/// All that comes between a recorded race and its first frame, with the four lanes' pictures made one
/// after another.
void makeMap(benchmark::State& state) {
    const std::vector<Lane> lanes = fourLanes();
    for ([[maybe_unused]] auto round : state) {
        const StateMap map(racedPuzzle(), *openTableStore({}));
        for (const Lane& lane : lanes) {
            benchmark::DoNotOptimize(MapRaster(map, lane.lights, 350, 350));
        }
    }
}

/// Four whole lanes, at a moment far from the last; and at one so early that all four still change.
void mapLanes(benchmark::State& state, std::uint64_t latest) {
    ui::RaceRecord race(Race{racedPuzzle(), fourLanes(), 24});
    race.map = std::make_shared<const StateMap>(racedPuzzle(), *openTableStore({}));
    ui::LaneGrid grid;
    grid.resize(1500, 600);
    grid.show();
    grid.setRace(std::make_shared<const ui::RaceRecord>(std::move(race)), false);
    while (!std::ranges::all_of(grid.findChildren<ui::MapView*>(), &ui::MapView::ready)) {
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QImage canvas = canvasFor(grid);
    Random random(1);
    for ([[maybe_unused]] auto frame : state) {
        grid.showAfter(random.below(latest));
        grid.render(&canvas);
    }
}

} // namespace

} // namespace slidestar

int main(int argc, char** argv) {
    using namespace slidestar;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    ui::applyTheme(ui::Theme::Light);
    benchmark::Initialize(&argc, argv);
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("10x10 picture board", pictureBoard);
    benchmark::RegisterBenchmark("tree, following", treeStep, ui::TreeView::Framing::Follow);
    benchmark::RegisterBenchmark("tree, fitted", treeStep, ui::TreeView::Framing::Fit);
    benchmark::RegisterBenchmark("map, making", makeMap)->UseRealTime();
    benchmark::RegisterBenchmark("map, four lanes playing", mapLanes, 400);
    benchmark::RegisterBenchmark("map, four lanes scrubbed", mapLanes, 140'000);
    benchmark::RunSpecifiedBenchmarks();
}
