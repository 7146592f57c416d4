#include "core/shuffle/shuffle.h"
#include "core/text/board_reader.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

/// Boards written in a random mix of forms, many of which nobody would mix.
class ReaderPropertyTest : public QObject {
    Q_OBJECT

    Random random_{5};

    std::string oneOf(std::initializer_list<std::string> items) {
        return items.begin()[random_.below(items.size())];
    }
    bool onceIn(std::size_t times) { return random_.below(times) == 0; }

    /// How the tiles of one text are written.
    struct Hand {
        std::string blank;
        std::string digits;
        std::string betweenCells;
        std::string betweenRows;
        bool bracketed;
    };

    Hand anyHand(Shape shape) {
        Hand hand{oneOf({"0", "0", "_", "-", "*", ".", "x", "#", "#", "-1", "None", " ",
                         std::to_string(shape.cells())}),
                  oneOf({"plain", "plain", "plain", "padded", "decimal", "0x",
                         shape.cells() <= 16 ? "letters" : "plain"}),
                  oneOf({" ", " ", " ", ",", ", ", "\t", ";", " | ", "-"}),
                  oneOf({"\n", "\n", "\r\n", "/", " / "}), onceIn(5)};
        if (hand.digits == "letters" && std::ranges::any_of(hand.blank, isDigit)) {
            hand.blank = "_";
        }
        return hand;
    }

    static std::string tileIn(const Hand& hand, int tile) {
        return tile == 0                  ? hand.blank
               : hand.digits == "padded"  ? QString::number(tile).rightJustified(2).toStdString()
               : hand.digits == "decimal" ? concat(tile, ".0")
               : hand.digits == "0x"      ? "0x" + QString::number(tile, 16).toStdString()
               : hand.digits == "letters" ? std::string(1, static_cast<char>('A' + tile - 1))
                                          : std::to_string(tile);
    }

    static std::string writtenIn(const Hand& hand, const Board& board) {
        const std::string betweenRows = hand.bracketed ? "],\n [" : hand.betweenRows;
        std::string text;
        for (int cell = 0; cell < board.shape().cells(); ++cell) {
            text += cell == 0 ? "" : board.shape().colOf(cell) == 0 ? betweenRows : hand.betweenCells;
            text += tileIn(hand, board.at(cell));
        }
        return hand.bracketed ? "[[" + text + "]]\n" : text + '\n';
    }

    std::string anyText(const Board& board, const std::optional<Board>& goal) {
        const Shape shape = board.shape();
        const Hand hand = anyHand(shape);
        std::string text = oneOf({"", "", "", "# my board\n", "Homework three\n", "\n"});
        if (goal) {
            const std::string first =
                oneOf({"Start\n", "Initial state:\n", "start = "}) + writtenIn(hand, board);
            const std::string second =
                oneOf({"Goal\n", "Final:\n", "Target\n", "End state\n", "# goal\n", "goal = "}) +
                writtenIn(hand, *goal);
            text += onceIn(3) ? second + first : first + second;
        } else {
            const bool square = shape.rows() == shape.cols();
            text += hand.digits == "letters" ? ""
                                             : oneOf({"", "", concat(shape.rows(), ' ', shape.cols(), '\n'),
                                                      square ? concat(shape.rows(), '\n') : "", "1\n"});
            text += writtenIn(hand, board);
        }
        text += oneOf({"", "", "", "\n", "END\n", "EOF"});
        return onceIn(10) ? utf16(text) : text;
    }

private slots:
    void aBoardIsReadAsItselfOrRefused() {
        constexpr int rounds = 20'000;
        int read = 0;
        for (int round = 0; round < rounds; ++round) {
            const auto side = [&] { return 2 + static_cast<int>(random_.below(onceIn(10) ? 9 : 3)); };
            const int rows = side();
            const Board solved = goalBoard(Goal::BlankLast, {rows, onceIn(2) ? rows : side()});
            // Near the goal, a board without its last row or first tile is most easily another board.
            const Board board = onceIn(2)
                                    ? uniformShuffle(solved, random_)
                                    : walkShuffle(solved, 1 + static_cast<int>(random_.below(5)), random_);
            const std::optional<Board> goal =
                onceIn(3) ? std::optional(uniformShuffle(solved, random_)) : std::nullopt;
            const std::string text = anyText(board, goal);
            try {
                const BoardList boards = readBoards(text);
                QVERIFY2(boards.size() == 1 && boards[0].board == board && boards[0].goal == goal,
                         concat(text, " was read as ", toText(boards[0].board)).c_str());
                ++read;
            } catch (const InputError& error) {
                QVERIFY2(std::string(error.what()).starts_with("line "), error.what());
            }
        }
        QCOMPARE_GT(read, rounds * 3 / 4); // refusing everything would pass, too
    }
};

SLIDESTAR_SUITE(ReaderPropertyTest)

} // namespace slidestar::test

#include "reader_property_test.moc"
