#include "core/reading/text/board_finder.h"
#include "tests/support/checks.h"

namespace slidestar::test {

/// The reader's first two steps, which judge nothing.
class ReaderStepsTest : public QObject {
    Q_OBJECT

    static std::string placesOfBoards(const std::string& text) {
        return join(findBoards(text), ", ", [](const Grid& grid) {
            return concat(toText(*grid.board), " at ", grid.cells[0].line, ':', grid.cells[0].column);
        });
    }

private slots:
    static void tokensKnowTheirPlaceAndValue() {
        Tokenizer tokenizer("\ngoal: 7.0, _ # why");
        std::vector<Token> tokens;
        tokenizer.takeLine(tokens);
        tokenizer.takeLine(tokens);
        QCOMPARE(join(tokens, ", ",
                      [](const Token& token) {
                          return concat(token.text, " at ", token.line, ':', token.column);
                      }),
                 "goal at 2:1, 7.0 at 2:7, _ at 2:12, # why at 2:14");
        QCOMPARE(tokens[1].value, 7);
        QCOMPARE(std::string(tokens[1].before), ": ");
        QCOMPARE(tokens[2].value, 0);
        QVERIFY(tokenizer.atEnd());
    }

    static void boardsAreFoundAmongAProgramsOutput() {
        QCOMPARE(placesOfBoards("Solved in 2 moves :)\n3\n1 2 3\n4 5 6\n_ 7 8\nmoves: [7, 8]\n"
                                "expand 1: 123456708 g=1 h=1\n0.25 s, 1500 nodes (approx."),
                 "1 2 3/4 5 6/0 7 8 at 3:1, 1 2 3/4 5 6/7 0 8 at 7:11");
        QCOMPARE(placesOfBoards("1 2   3 1\n3 0   0 2"), "1 2/3 0 at 1:1, 3 1/0 2 at 1:7");
    }

    static void aPartOfAFaultyGridIsNoBoard() { QCOMPARE(placesOfBoards("1 2 3\n4 5 0\n7 8 8"), ""); }
};

SLIDESTAR_SUITE(ReaderStepsTest)

} // namespace slidestar::test

#include "reader_steps_test.moc"
