// How long the window's heaviest frames take to paint. One frame at 60 Hz is 16.7 ms.

#include "core/puzzle/shuffle.h"
#include "core/text/notation.h"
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
        view.setPicture(
            std::make_shared<const ui::TreePicture>(tree, tree->expansions().size(), puzzle.goal()));
        view.render(&canvas);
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
    benchmark::RunSpecifiedBenchmarks();
}
