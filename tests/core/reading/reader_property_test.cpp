#include "core/reading/text/board_reader.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

/// Boards written in a random mix of the documented forms, many of which nobody would mix.
class ReaderPropertyTest : public QObject {
    Q_OBJECT

    Random random_{5};

    std::string oneOf(std::initializer_list<std::string> items) {
        return items.begin()[random_.below(items.size())];
    }
    bool onceIn(std::size_t times) { return random_.below(times) == 0; }

    /// How the boards of one text are written.
    struct Hand {
        std::string blank;
        std::string digits;
        std::string betweenCells;
        std::string betweenRows;
        std::string opening = {};
        std::string closing = {};
    };

    /// Whether each mark has one job, and the tiles can be written that way.
    static bool isSound(const Hand& hand, Shape shape) {
        const bool packed = hand.betweenCells.empty();
        const bool flat = hand.betweenRows == hand.betweenCells;
        const bool inGrid = !flat && hand.betweenRows.find('\n') != std::string::npos;
        const bool emptyCell = !packed && hand.betweenCells != " " && hand.betweenCells != "\n";
        return (!flat || shape.rows() == shape.cols()) &&
               (!packed || (hand.digits == "hexadecimal" && hand.blank.size() == 1)) &&
               (hand.digits != "hexadecimal" ||
                (packed && shape.cells() <= 16 && (hand.blank != "b" || shape.cells() <= 11))) &&
               (hand.digits != "letters" ||
                (shape.cells() <= 16 && digitsIn(hand.blank) == 0 && hand.blank != "b")) &&
               (hand.betweenCells != "-" ||
                (hand.blank[0] != '-' && (hand.blank != " " || shape.cols() > 2))) &&
               (hand.blank != " " || emptyCell || (inGrid && !packed)) &&
               (hand.betweenCells != "\n" || flat) &&
               (hand.betweenRows != "; " || hand.betweenCells.find_first_of(";|") == std::string::npos);
    }

    Hand anyHand(Shape shape) {
        Hand hand{oneOf({"0", "0", "0", "_", "-", "*", ".", "x", "b", "#", "-1", "None", "null", " ",
                         std::to_string(shape.cells())}),
                  oneOf({"plain", "plain", "plain", "padded", "decimal", "0x", "letters", "hexadecimal"}),
                  oneOf({" ", " ", " ", ",", ", ", "\t", ";", " | ", "-", "\n"}), ""};
        hand.betweenCells = hand.digits == "hexadecimal" ? "" : hand.betweenCells;
        hand.betweenRows =
            oneOf({"\n", "\n", "\r\n", "/", " / ", "; ", hand.betweenCells, "],\n [", " |\n+---+\n| "});
        if (hand.betweenRows.starts_with(']')) {
            hand.opening = "[[";
            hand.closing = "]]";
        } else if (hand.betweenRows.starts_with(" |\n")) {
            hand.opening = "\n+---+\n| ";
            hand.closing = " |\n+---+";
        } else if (hand.betweenRows == hand.betweenCells && onceIn(2)) {
            hand.opening = "(";
            hand.closing = ")";
        }
        return isSound(hand, shape) ? hand : anyHand(shape);
    }

    static std::string tileIn(const Hand& hand, int tile) {
        const std::string text = tile == 0                      ? hand.blank
                                 : hand.digits == "decimal"     ? concat(tile, ".0")
                                 : hand.digits == "0x"          ? concat("0x", std::hex, tile)
                                 : hand.digits == "hexadecimal" ? concat(std::hex, tile)
                                 : hand.digits == "letters"
                                     ? std::string(1, static_cast<char>('A' + tile - 1))
                                     : std::to_string(tile);
        return hand.digits == "padded" && text.size() < 2 ? ' ' + text : text;
    }

    static std::string writtenIn(const Hand& hand, const Board& board) {
        std::string text = hand.opening;
        for (int cell = 0; cell < board.shape().cells(); ++cell) {
            text += cell == 0 ? "" : board.shape().colOf(cell) == 0 ? hand.betweenRows : hand.betweenCells;
            text += tileIn(hand, board.at(cell));
        }
        return text + hand.closing + '\n';
    }

    /// One board, perhaps with a goal; or a list of boards.
    std::string anyText(const std::vector<Board>& boards, const std::optional<Board>& goal) {
        const Shape shape = boards[0].shape();
        const Hand hand = anyHand(shape);
        std::string text = oneOf({"", "", "", "# my board\n", "Homework three\n", "\n"});
        if (goal) {
            const std::string first =
                oneOf({"Start\n", "Initial state:\n", "start = "}) + writtenIn(hand, boards[0]);
            const std::string second =
                oneOf({"Goal\n", "Final:\n", "Target\n", "End state\n", "# goal\n", "goal = "}) +
                writtenIn(hand, *goal);
            text += onceIn(3) ? second + first : first + second;
        } else {
            const bool numbers = hand.digits != "letters";
            const std::string size =
                oneOf({"", "", concat(shape.rows(), ' ', shape.cols(), '\n'), toText(shape) + '\n',
                       shape.rows() == shape.cols() ? concat(shape.rows(), '\n') : ""});
            text += numbers && onceIn(5) ? concat(boards.size(), '\n') : "";
            text += join(boards, "\n",
                         [&](const Board& board) { return (numbers ? size : "") + writtenIn(hand, board); });
        }
        text += oneOf({"", "", "", "\n", "END\n", "EOF"});
        return onceIn(10) ? utf16(text) : text;
    }

    static std::string shown(const Board& board, const std::optional<Board>& goal) {
        return (goal ? toText(Puzzle(board, *goal)) : toText(board)) + "; ";
    }

private slots:
    void everyTextIsReadOrHasTwoReadings() {
        constexpr int rounds = 20'000;
        int ambiguous = 0;
        for (int round = 0; round < rounds; ++round) {
            const auto side = [&] { return 2 + static_cast<int>(random_.below(onceIn(10) ? 9 : 3)); };
            const int rows = side();
            const Board solved = goalBoard(Goal::BlankLast, {rows, onceIn(2) ? rows : side()});
            const std::optional<Board> goal =
                onceIn(3) ? std::optional(uniformShuffle(solved, random_)) : std::nullopt;
            std::vector<Board> boards;
            while (boards.empty() || (!goal && onceIn(4))) {
                // Near the goal, a board without its last row or first tile is most easily another board.
                boards.push_back(onceIn(2)
                                     ? uniformShuffle(solved, random_)
                                     : walkShuffle(solved, 1 + static_cast<int>(random_.below(5)), random_));
            }
            const std::string text = anyText(boards, goal);
            std::string reading;
            try {
                const BoardList read = readBoards(text);
                for (std::size_t index = 0; index < read.size(); ++index) {
                    reading += shown(read[index].board, read[index].goal);
                }
            } catch (const InputError& error) {
                reading = error.what();
            }
            if (reading.find("two readings") != std::string::npos) {
                ++ambiguous;
            } else {
                QCOMPARE(text + reading,
                         text + join(boards, "", [&](const Board& board) { return shown(board, goal); }));
            }
        }
        QCOMPARE_LT(ambiguous, rounds / 100);
    }
};

SLIDESTAR_SUITE(ReaderPropertyTest)

} // namespace slidestar::test

#include "reader_property_test.moc"
