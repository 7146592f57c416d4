#include "core/reading/text/board_reader.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

#include <iterator>
#include <utility>

namespace slidestar::test {

/// Boards written in a random mix of the documented forms, many of which nobody would mix.
class ReaderPropertyTest : public QObject {
    Q_OBJECT

    static constexpr int rounds = 5000;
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
               (!packed || (hand.digits == "hexadecimal" && hand.blank.size() == 1 && hand.blank != "4")) &&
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

    /// With `damage` in the place of one cell.
    static std::string writtenIn(const Hand& hand, const Board& board, int damagedCell = -1,
                                 const std::string& damage = {}) {
        std::string text = hand.opening;
        for (int cell = 0; cell < board.shape().cells(); ++cell) {
            text += cell == 0 ? "" : board.shape().colOf(cell) == 0 ? hand.betweenRows : hand.betweenCells;
            text += cell == damagedCell ? damage : tileIn(hand, board.at(cell));
        }
        return text + hand.closing + '\n';
    }

    /// A few lines of words, among which are numbers unless the tiles are letters.
    std::string anyProse(const Hand& hand) {
        std::string text;
        while (onceIn(2)) {
            const std::string number =
                hand.digits == "letters" ? "some" : concat(random_.below(onceIn(2) ? 20 : 5000));
            text += oneOf({"# my board", "Homework three", "", "Sheet " + number + " of this week",
                           "nodes opened: " + number, "It took " + number + " ms (with a cache)",
                           "Ünï " + number + ", again", "# my own try " + number, "depth=" + number}) +
                    '\n';
        }
        return text;
    }

    /// Near the goal, a board without its last row or first tile is most easily another board.
    Board anyBoard(Shape shape) {
        const Board solved = goalBoard(onceIn(4) ? Goal::BlankFirst : Goal::BlankLast, shape);
        return onceIn(2) ? uniformShuffle(solved, random_)
                         : walkShuffle(solved, 1 + static_cast<int>(random_.below(5)), random_);
    }

    Shape anyShape() {
        const auto side = [&] { return 2 + static_cast<int>(random_.below(onceIn(10) ? 9 : 3)); };
        const int rows = side();
        return {rows, onceIn(2) ? rows : side()};
    }

    /// One board with its goal, or a list of boards, each of which is written already.
    std::string anyText(const Hand& hand, Shape shape, const std::vector<std::string>& boards,
                        bool secondIsGoal) {
        std::string text = anyProse(hand);
        if (secondIsGoal) {
            const std::string first = oneOf({"Start\n", "Initial state:\n", "start =\n"}) + boards[0];
            const std::string second =
                oneOf({"Goal\n", "Final:\n", "Target\n", "End state\n", "# goal\n", "goal =\n"}) + boards[1];
            text += onceIn(3) ? second + first : first + second;
        } else {
            const bool numbers = hand.digits != "letters";
            const std::string size =
                oneOf({"", "", concat(shape.rows(), ' ', shape.cols(), '\n'), toText(shape) + '\n',
                       shape.rows() == shape.cols() ? concat(shape.rows(), '\n') : ""});
            text += numbers && onceIn(5) ? concat(boards.size(), '\n') : "";
            text += join(boards, '\n' + anyProse(hand),
                         [&](const std::string& board) { return (numbers ? size : "") + board; });
        }
        text += anyProse(hand);
        return text + oneOf({"", "", "", "\n", "END\n", "EOF"});
    }

    /// The boards and goals of a text, or its refusal.
    static std::string readingOf(const std::string& text) {
        std::string reading;
        const std::string refusal = refusalOf([&] {
            const BoardList read = readBoards(text);
            for (std::size_t index = 0; index < read.size(); ++index) {
                reading += shown(read[index].board, read[index].goal);
            }
        });
        return reading.empty() ? refusal : reading;
    }

    /// A text of random boards, what it should give, and the same text with one cell damaged.
    struct Sample {
        std::string text;
        std::string reading;
        std::string boards;
        std::string damaged;
        /// What the refusal says of a doubled tile, where nothing else could be the fault.
        std::string cause;
        /// In two rows or columns, a damaged board can have too few cells left to be told from stray numbers.
        bool narrow;
    };

    /// The limits that docs/boards.md states. A row of two with a gap and a damaged cell has no cell left,
    /// and some blanks make a damaged row look like a comment, a number or words.
    static bool hidesDamage(const Hand& hand, Shape shape) {
        return (shape.cols() == 2 && hand.blank != "0") || hand.blank == "#" ||
               (hand.blank == "." && hand.betweenCells.empty()) ||
               (hand.blank == " " && hand.digits == "letters");
    }

    Sample anySample(bool forDamage) {
        const Shape shape = anyShape();
        Hand hand = anyHand(shape);
        while (forDamage && hidesDamage(hand, shape)) {
            hand = anyHand(shape);
        }
        const bool hasGoal = onceIn(3);
        std::vector<Board> boards;
        while (boards.size() < (hasGoal ? 2U : 1U) || (!hasGoal && onceIn(4))) {
            boards.push_back(anyBoard(shape));
        }
        std::vector<std::string> written;
        std::ranges::transform(boards, std::back_inserter(written),
                               [&](const Board& board) { return writtenIn(hand, board); });
        const Random before = random_;
        Sample sample{.text = anyText(hand, shape, written, hasGoal),
                      .reading = hasGoal
                                     ? shown(boards[0], boards[1])
                                     : join(boards, "", [](const Board& board) { return shown(board, {}); }),
                      .boards = join(boards, "", [](const Board& board) { return shown(board, {}); }),
                      .damaged = {},
                      .cause = {},
                      .narrow = std::min(shape.rows(), shape.cols()) == 2};
        const std::size_t index = random_.below(boards.size());
        const auto anyTile = [&] { return static_cast<Tile>(1 + random_.below(shape.cells() - 1)); };
        const Tile lost = anyTile();
        const Tile other = anyTile();
        const bool doubles = other != lost && onceIn(2);
        const std::string wrong = hand.betweenCells.empty() ? "%" : oneOf({"oops", "NaN", "5.5", "250"});
        written[index] = writtenIn(hand, boards[index], boards[index].cellOf(lost),
                                   doubles                    ? tileIn(hand, other)
                                   : hand.digits == "letters" ? "oops"
                                                              : wrong);
        const bool plain = hand.blank == "0" && hand.digits != "letters" && hand.digits != "hexadecimal" &&
                           hand.betweenCells != "-" && hand.betweenCells != "\n";
        sample.cause = doubles && plain && !sample.narrow ? concat("tile ", +other, " appears twice") : "";
        const Random after = std::exchange(random_, before);
        sample.damaged = anyText(hand, shape, written, hasGoal);
        random_ = after;
        return sample;
    }

    static std::string shown(const Board& board, const std::optional<Board>& goal) {
        return (goal ? toText(Puzzle(board, *goal)) : toText(board)) + "; ";
    }

private slots:
    void everyTextIsRead() {
        for (int round = 0; round < rounds; ++round) {
            const Sample sample = anySample(false);
            QCOMPARE(sample.text + readingOf(sample.text), sample.text + sample.reading);
        }
    }

    void aBoardWithADamagedCellIsNeverReadAsAnother() {
        for (int round = 0; round < rounds; ++round) {
            const Sample sample = anySample(true);
            const std::string reading = readingOf(sample.damaged);
            if (sample.narrow && !reading.starts_with("line ")) {
                const BoardList boards = readBoards(sample.damaged);
                VERIFY_HOLDS(boards.note, "passed over");
                VERIFY_HOLDS(sample.boards, toText(boards[0].board) + ';');
            } else {
                QVERIFY2(reading.starts_with("line ") && reading.find(sample.cause) != std::string::npos,
                         (sample.damaged + reading).c_str());
            }
        }
    }
};

SLIDESTAR_SUITE(ReaderPropertyTest)

} // namespace slidestar::test

#include "reader_property_test.moc"
