#include "core/reading/text/board_finder.h"
#include "core/reading/text/move_text.h"
#include "tests/support/checks.h"

namespace slidestar::test {

/// The finder, which judges nothing.
class BoardFinderTest : public QObject {
    Q_OBJECT

    /// Each block with its line and its place in the text.
    static std::string blocksIn(const std::string& text, std::optional<Shape> shape = {}) {
        std::string all;
        BoardFinder finder(text, shape, Noise::Much);
        while (const std::optional<Block> block = finder.next()) {
            all += concat(block->board ? toText(*block->board) : "damaged", " at ", block->line, ':',
                          block->text.data() - text.data(), "; ");
        }
        return all;
    }

private slots:
    static void boardsAreFoundAmongAProgramsOutput() {
        QCOMPARE(blocksIn("Solved in 2 moves :)\n3\n1 2 3\n4 5 6\n_ 7 8\nmoves: [7, 8]\n"
                          "expand 1: 123456708 g=1 h=1\n0.25 s, 1500 nodes (approx."),
                 "1 2 3/4 5 6/0 7 8 at 3:23; 1 2 3/4 5 6/7 0 8 at 7:65; ");
        QCOMPARE(blocksIn("1 2   3 1\n3 0   0 2"), "1 2/3 0 at 1:0; 3 1/0 2 at 1:6; ");
    }

    static void numbersAndMovesMayStandBesideABoardOfKnownShape() {
        QCOMPARE(blocksIn("17 1 2 3 4 0 5 12 13 25", Shape(2, 3)), "1 2 3/4 0 5 at 1:3; ");
        QCOMPARE(blocksIn("1 2 3  g=1\n4 5 6  L\n7 0 8  h=1", Shape(3, 3)), "1 2 3/4 5 6/7 0 8 at 1:0; ");
    }

    static void aDamagedBoardHidesNoOther() {
        QCOMPARE(blocksIn("1 2 3\n4 5 0\n7 8 8\n1 2 3\n4 5 6\n7 0 8", Shape(3, 3)),
                 "damaged at 1:0; 1 2 3/4 5 6/7 0 8 at 4:18; ");
    }

    static void directionsAreTakenUpToTheFirstOtherWord() {
        std::string_view text = "Up, LEFT, R2 down. Done in 5";
        QCOMPARE(toText(takeDirections(text)), "ULRRD");
        QCOMPARE(std::string(text), "Done in 5");
    }
};

SLIDESTAR_SUITE(BoardFinderTest)

} // namespace slidestar::test

#include "board_finder_test.moc"
