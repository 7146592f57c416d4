#include "core/reading/text/board_faults.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class HalfTypedTest : public QObject {
    Q_OBJECT

    Random random_{15};

private slots:
    void everyBeginningOfABoardIsHalfTypedOrABoard() {
        for (int round = 0; round < 30; ++round) {
            const Board board = uniformShuffle(randomGoal(random_, 5), random_);
            const std::string text = toText(board);
            for (std::size_t length = 0; length + 1 < text.size(); ++length) {
                const std::string typed = text.substr(0, length);
                QVERIFY2(halfTyped(typed, board.shape()), typed.c_str());
                QVERIFY2(halfTyped(typed, {}) ||
                             refusalOf([&] { std::ignore = readBoard(typed); }) == "(accepted)",
                         typed.c_str());
            }
            QVERIFY(!halfTyped(text, {}));
            QVERIFY(!halfTyped(text, board.shape()));
        }
        for (const char* beyondMending :
             {"1 2 2 ", "1 2 3/4 5/6", "1 2/3 4 5", "1 x", "1 2 3/4 5 6/7 8 8", "1 2 3 4 5 0"}) {
            QVERIFY2(!halfTyped(beyondMending, {}), beyondMending);
        }
        QVERIFY(halfTyped("1 2 3/4 5 6/7 8 9", {}).value_or(HalfTyped()).missing == std::vector<Tile>{0});
    }
};

SLIDESTAR_SUITE(HalfTypedTest)

} // namespace slidestar::test

#include "half_typed_test.moc"
