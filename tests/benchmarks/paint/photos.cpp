// How long a picture takes from its file to its boards.
#include "core/search/shuffle/shuffle.h"
#include "tests/support/drawn_board.h"
#include "ui/parts/photo/photo.h"

#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace slidestar {

namespace {

/// A 5x5 board. A screenshot is full of small print round it, and a photo is grainy and askew.
void readBoardIn(benchmark::State& state, QSize size, bool photo) {
    Random random(1);
    test::BoardArtist artist(random);
    const Board board = uniformShuffle(goalBoard(Goal::BlankLast, {5, 5}), random);
    QImage image = test::BoardArtist::page(size);
    if (!photo) {
        QPainter(&image).drawText(image.rect(), Qt::TextWordWrap,
                                  QString("In 1880 the 15 puzzle was a craze, and a prize of 1,000 dollars "
                                          "was offered for a board that no one can solve. ")
                                      .repeated(170));
    }
    artist.place(artist.flat(board, size.height() / 9), image, image.rect().center(), photo ? 0.08 : 0);
    artist.addNoise(image, photo ? 16 : 0);
    const QTemporaryDir folder;
    const QString path = folder.filePath(photo ? "photo.jpg" : "screenshot.png");
    image.save(path, nullptr, photo ? 92 : -1);
    for ([[maybe_unused]] auto round : state) {
        if (const std::vector<vision::SeenBoard> boards = ui::readPhoto(path).seen.boards;
            boards.size() != 1 || boards.front().board != board) {
            state.SkipWithError("the board was misread");
        }
    }
}

BENCHMARK_CAPTURE(readBoardIn, screenshot of 1920x1080, QSize(1920, 1080), false)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(readBoardIn, photo of 4000x3000, QSize(4000, 3000), true)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

} // namespace

} // namespace slidestar
