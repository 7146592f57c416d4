#include "app/train/digits/digit_trainer.h"
#include "core/reading/pictures/assignment.h"
#include "core/reading/pictures/homography.h"
#include "tests/support/checks.h"

#include <numeric>

namespace slidestar::test {

class VisionPartsTest : public QObject {
    Q_OBJECT

    /// Each character is a bar of another length.
    static training::Font barFont() {
        constexpr std::size_t side = training::Glyph::side;
        training::Font font{};
        for (std::size_t character = 0; character < training::alphabet.size(); ++character) {
            std::vector<std::uint8_t> cover(side * side);
            for (std::size_t row = 20; row < 60; ++row) {
                std::fill_n(&cover[row * side + 30], 5 + character % 15, 255);
            }
            font.glyphs.emplace_back(cover, 0.7F);
        }
        return font;
    }

private slots:
    static void theAssignmentAndItsMarginsAreThoseOfTryingEveryOne() {
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            const std::size_t count = 2 + random.below(4);
            vision::CostMatrix costs(count, std::vector<double>(count));
            for (std::vector<double>& row : costs) {
                std::ranges::generate(row, [&] { return static_cast<double>(random.below(9)); });
            }
            const vision::Assignment best(costs);
            std::vector<double> margins(count, 1e9);
            std::vector<std::size_t> tiles(count);
            std::iota(tiles.begin(), tiles.end(), 0);
            do {
                double cost = 0;
                for (std::size_t cell = 0; cell < count; ++cell) {
                    cost += costs[cell][tiles[cell]];
                }
                QCOMPARE_GE(cost, best.cost);
                for (std::size_t cell = 0; cell < count; ++cell) {
                    margins[cell] = tiles[cell] != best.tiles[cell]
                                        ? std::min(margins[cell], cost - best.cost)
                                        : margins[cell];
                }
            } while (std::ranges::next_permutation(tiles).found);
            QCOMPARE(best.margins(costs), margins);
        }
    }

    static void aViewInPerspectiveMeetsItsCornersAndTheirDiagonals() {
        const vision::Corners corners{{{100, 100}, {300, 100}, {400, 400}, {0, 400}}};
        const vision::Homography view(corners, {4, 2});
        QCOMPARE_LT((view({4, 2}) - corners[2]).length(), 1e-4);
        QCOMPARE_LT((view({2, 1}) - vision::Point{200, 200}).length(), 1e-4);
        QVERIFY(vision::isConvex(corners));
        QVERIFY(!vision::isConvex({corners[1], corners[0], corners[2], corners[3]}));
    }

    static void trainingDependsOnItsSeedAndNotOnItsThreads() {
        const training::SpecimenMaker maker({barFont()});
        const auto trained = [&](std::uint64_t seed, int threads) {
            return training::trainDigits(maker, {seed, 1, threads}, [](int, double) {});
        };
        const vision::NetworkWeights weights = trained(1, 1);
        QVERIFY(weights == trained(1, 2));
        QVERIFY(weights != trained(2, 2));
    }
};

SLIDESTAR_SUITE(VisionPartsTest)

} // namespace slidestar::test

#include "vision_test.moc"
