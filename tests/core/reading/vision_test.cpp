#include "app/train/digits/digit_trainer.h"
#include "core/reading/pictures/assignment.h"
#include "core/reading/pictures/homography.h"
#include "tests/support/checks.h"

#include <cmath>
#include <numeric>
#include <utility>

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

    /// From its definition: the cross-entropy of both digits, and Huber's loss of the place.
    static double lossOf(const vision::NetworkWeights& weights, std::span<const training::Example> batch) {
        namespace output = vision::output;
        constexpr double limit = training::DigitGradient::huberLimit;
        vision::ForwardPass forward;
        double loss = 0;
        for (const training::Example& example : batch) {
            const std::span<const float> outputs = forward.run(weights, {&example.patch, 1});
            const auto crossEntropy = [&](std::size_t first, std::size_t right) {
                double sum = 0;
                for (const double score : outputs.subspan(first, output::choices)) {
                    sum += std::exp(score);
                }
                return std::log(sum) - outputs[first + right];
            };
            loss += crossEntropy(output::units, example.units);
            if (example.units != output::none) {
                loss += crossEntropy(output::tens, example.tens);
                for (std::size_t index = 0; index < example.place.size(); ++index) {
                    const double error = std::abs(outputs[output::place + index] - example.place[index]);
                    loss += error < limit ? error * error / 2 : limit * (error - limit / 2);
                }
            }
        }
        return loss;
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

    static void theDigitsGradientIsTheSlopeOfTheLoss() {
        const training::ExampleGenerator generator({barFont()});
        Random random(1);
        vision::NetworkWeights weights = training::initialWeights(random);
        std::vector<training::Example> batch(3);
        std::ranges::generate(batch, [&] { return generator.make(random); });
        batch[0].units = 7;
        batch[1].units = vision::output::none;
        training::DigitGradient gradient;
        gradient.reset(weights);
        gradient.add(batch);
        for (std::size_t layer = 0; layer < weights.size(); ++layer) {
            const std::size_t count = weights[layer].size();
            const auto biases = static_cast<std::size_t>(vision::layers[layer].outputs);
            double error = 0;
            double size = 0;
            for (int sample = 0; sample < 24; ++sample) {
                constexpr float nudge = 0.001F;
                const std::size_t index = count - 1 - random.below(sample % 3 == 0 ? biases : count);
                float& weight = weights[layer][index];
                const float before = std::exchange(weight, weight + nudge);
                const double above = lossOf(weights, batch);
                weight = before - nudge;
                const double slope = (above - lossOf(weights, batch)) / (2 * nudge);
                weight = before;
                error += std::abs(slope - gradient.slopes[layer][index]);
                size += std::abs(slope);
            }
            QCOMPARE_LT(error, 0.03 * size); // a nudge can cross the kink of a ReLU
        }
    }

    static void trainingLowersTheLossAlikeOnAnyNumberOfThreads() {
        const training::ExampleGenerator generator({barFont()});
        const auto trained = [&](std::uint64_t seed, int threads) {
            return training::trainDigits(generator, {seed, 3, threads}, [](int, double) {});
        };
        const vision::NetworkWeights weights = trained(1, 1);
        QVERIFY(weights == trained(1, 2));
        QVERIFY(weights != trained(2, 2));

        Random random(1);
        const vision::NetworkWeights untrained = training::initialWeights(random);
        std::vector<training::Example> unseen(64);
        std::ranges::generate(unseen, [&] { return generator.make(random); });
        QCOMPARE_LT(lossOf(weights, unseen), lossOf(untrained, unseen));
    }
};

SLIDESTAR_SUITE(VisionPartsTest)

} // namespace slidestar::test

#include "vision_test.moc"
