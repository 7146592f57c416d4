#include "core/game/storage/saved_game.h"
#include "core/puzzle/geometry.h"
#include "core/reading/text/board_reader.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/moves.h"

#include <QRegularExpression>

#include <rapidcheck.h>

namespace slidestar::test {

/// A way of writing a board.
struct Layout {
    const char* before;
    const char* betweenCells;
    const char* betweenRows;
    const char* after;
    const char* blank;
};

namespace {

// These draw from RapidCheck, and so work only inside a property.

int anyFrom(int least, int most) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

Random anyRandom() {
    return Random(anyFrom(0, 1'000'000'000));
}

/// A standard goal, or any arrangement at all.
Board anyGoal(int longestSide = maxSide) {
    const int rows = anyFrom(minSide, longestSide);
    const Shape shape(rows, anyFrom(minSide, longestSide));
    const int choice = anyFrom(0, 3);
    const Board standard = goalBoard(standardGoals.at(choice % 3), shape);
    std::vector<Tile> tiles(standard.cells().begin(), standard.cells().end());
    if (choice == 3) {
        anyRandom().shuffle(std::span(tiles));
    }
    return {shape, tiles};
}

Puzzle anyPuzzle(int longestSide = maxSide) {
    const Board goal = anyGoal(longestSide);
    Random random = anyRandom();
    return {uniformShuffle(goal, random), goal};
}

Path anyMoves(Board board) {
    Random random = anyRandom();
    Path path;
    for (int attempts = anyFrom(0, 80); attempts > 0; --attempts) {
        if (const Move move = allMoves.at(random.below(4)); board.allows(move)) {
            board = board.after(move);
            path.push_back(move);
        }
    }
    return path;
}

constexpr std::array<Layout, 11> layouts{{{"", " ", "/", "\n", "0"},
                                          {"", ",", ";", "\n", "_"},
                                          {"", " ", " | ", "\n", "x"},
                                          {"", "  ", "\r\n", "\r\n\r\n", "*"},
                                          {"", " ", "\n", "\n\n", "-"},
                                          {"[[", ", ", "],\n [", "]]\n", "0"},
                                          {"", ",", "\n", "\n\n", ""},
                                          {"", ";", "\n", "\n\n", ""},
                                          {"", "\t", "\n", "\n\n", ""},
                                          {"\"", "\",\"", "\"\n\"", "\"\n\n", ""},
                                          {"| ", " | ", " |\n| ", " |\n\n", " "}}};

std::string written(const Board& board, const Layout& layout) {
    std::string text = layout.before;
    for (int cell = 0; cell < board.shape().cells(); ++cell) {
        text += cell == 0 ? "" : board.shape().colOf(cell) == 0 ? layout.betweenRows : layout.betweenCells;
        text += board.at(cell) == 0 ? layout.blank : std::to_string(board.at(cell));
    }
    return text + layout.after;
}

} // namespace

class PropertyTest : public QObject {
    Q_OBJECT

private slots:
    static void initTestCase() {
        // RC_PARAMS in the environment can ask for another seed, or for more cases.
        qputenv("RC_PARAMS", "seed=1 max_success=300 " + qgetenv("RC_PARAMS"));
    }

    static void boardsReadBackFromEveryLayout() {
        for (const Layout& layout : layouts) {
            QVERIFY(rc::check([&] {
                const Puzzle puzzle = anyPuzzle(anyFrom(3, maxSide));
                const std::string text = written(puzzle.start(), layout) + written(puzzle.goal(), layout);
                RC_LOG(text);
                RC_ASSERT(readBoard(written(puzzle.start(), layout)) == puzzle.start());
                const BoardList boards = readBoards(text);
                RC_ASSERT(boards.size() == 2U);
                RC_ASSERT(Puzzle(boards[0].board, boards[1].board) == puzzle);
            }));
        }
    }

    static void aPuzzleReadsBackWithItsGoal() {
        QVERIFY(rc::check([] {
            const Puzzle puzzle = anyPuzzle();
            const BoardList::Entry entry = readBoards(toText(puzzle))[0];
            RC_ASSERT(Puzzle(entry.board, entry.goal.value()) == puzzle);
        }));
    }

    static void aWrongTileIsNeverReadAsABoard() {
        QVERIFY(rc::check([] {
            const Board board = anyPuzzle(5).start();
            const int tiles = board.shape().cells() - 1;
            const int lost = anyFrom(1, tiles);
            const int twice = 1 + (lost + anyFrom(0, tiles - 2)) % tiles;
            QString text = QString::fromStdString(written(board, layouts.at(anyFrom(0, layouts.size() - 1))));
            text.replace(QRegularExpression(QString("\\b%1\\b").arg(lost)), QString::number(twice));
            RC_LOG(text.toStdString());
            RC_ASSERT(refusalOf([&] { std::ignore = readBoards(text.toStdString()); }).starts_with("line "));
        }));
    }

    static void movesReadBackInEveryStyle() {
        QVERIFY(rc::check([] {
            const Board start = anyGoal();
            const Path path = anyMoves(start);
            RC_ASSERT(toText(readMoves(toText(path), start)) == toText(path));
            const auto style = static_cast<MoveStyle>(anyFrom(0, 2));
            RC_ASSERT(toText(readMoves(spellMoves(start, path, style), start, style)) == toText(path));
        }));
    }

    static void movesCanBeUndoneAndSaved() {
        QVERIFY(rc::check([] {
            const Puzzle puzzle = anyPuzzle();
            const Path path = anyMoves(puzzle.start());
            Game game(puzzle);
            for (const Move move : path) {
                game.play(move);
            }
            game.seek(anyFrom(0, static_cast<int>(path.size())));
            RC_ASSERT(game.board() == puzzle.start().after(std::span(path).first(game.position())));
            RC_ASSERT(game.remaining().solvable());
            const SavedGames saved{PlayedGame{game, "hard", anyFrom(0, 100'000) / 7.0}};
            RC_ASSERT(readSavedGames(toJson(saved)) == saved);
        }));
    }

    static void shufflesAreSolvableAndUnsolved() {
        QVERIFY(rc::check([] {
            const Board goal = anyGoal(anyFrom(2, maxSide));
            Random random = anyRandom();
            const int wanted = anyFrom(1, goal.shape().cells() - 1);
            const Board misplaced = misplacedShuffle(goal, wanted, random);
            int away = 0;
            for (int cell = 0; cell < goal.shape().cells(); ++cell) {
                away += misplaced.at(cell) != 0 && misplaced.at(cell) != goal.at(cell) ? 1 : 0;
            }
            RC_ASSERT(away == wanted);
            for (const Board& board : {misplaced, uniformShuffle(goal, random),
                                       walkShuffle(goal, 2 * anyFrom(0, 50) + 1, random)}) {
                RC_ASSERT(board != goal && Puzzle(board, goal).solvable());
            }
        }));
    }

    static void theNamedSwapMakesABoardSolvable() {
        QVERIFY(rc::check([] {
            const Puzzle puzzle = anyPuzzle();
            const Board broken = puzzle.start().swapped(puzzle.start().cellOf(1), puzzle.start().cellOf(2));
            const std::array<Tile, 2> tiles = repairingSwap({broken, puzzle.goal()});
            const Board mended = broken.swapped(broken.cellOf(tiles[0]), broken.cellOf(tiles[1]));
            RC_ASSERT(Puzzle(mended, puzzle.goal()).solvable());
        }));
    }
};

SLIDESTAR_SUITE(PropertyTest)

} // namespace slidestar::test

#include "property_test.moc"
