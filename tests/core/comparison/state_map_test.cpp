#include "core/comparison/race/map_raster.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"

#include <cmath>

namespace slidestar::test {

class StateMapTest : public QObject {
    Q_OBJECT

private slots:
    static void shortestPathsAreTheLineOfTheMap() {
        const Puzzle puzzle = puzzleOf("4 5 0/1 2 3");
        const StateMap map(puzzle, *sharedTables());
        QCOMPARE(map.places().size(), 360U);
        const int length = trueDistance(puzzle.start(), puzzle.goal());
        for (const auto& [board, toGoal] : trueDistances(puzzle.goal())) {
            const StateMap::Place place = map.placeOf(board);
            QCOMPARE_LE(std::hypot(place.x, place.y), 1.0001F);
            if (trueDistance(puzzle.start(), board) + toGoal == length) {
                QCOMPARE(place.y, 0);
                QCOMPARE_LT(std::abs(place.x - StateMap::goalX * (1 - 2.0 * toGoal / length)), 1e-5);
            } else {
                QVERIFY(place.y != 0 || std::abs(place.x) > StateMap::goalX);
            }
        }
        QCOMPARE(StateMap({puzzle.goal(), puzzle.goal()}, *sharedTables()).places().size(), 360U);
    }

    static void oneThreadMakesTheSameMapAsTwo() {
        const Puzzle puzzle = puzzleOf("4 5 0/1 2 3");
        const StateMap alone(puzzle, *openTableStore({}, 1));
        const StateMap shared(puzzle, *openTableStore({}, 2));
        QVERIFY(std::ranges::equal(alone.places(), shared.places(), [](StateMap::Place a, StateMap::Place b) {
            return a.x == b.x && a.y == b.y;
        }));
    }

    static void aStateLightsItsPixelFromItsExpansionOn() {
        const Puzzle puzzle = puzzleOf("4 5 0/1 2 3");
        const StateMap map(puzzle, *sharedTables());
        const std::array<Lane::Light, 2> lights{{{StateMap::numberOf(puzzle.start().cells()), 0},
                                                 {StateMap::numberOf(puzzle.goal().cells()), 7}}};
        const MapRaster raster(map, lights, 200, 100);
        MapRaster::Palette palette{};
        for (auto& strengths : palette) {
            std::for_each(strengths.begin() + 1, strengths.end(), [](auto& ages) { ages.fill(1); });
        }
        const auto litAfter = [&](std::uint64_t expansions) {
            std::vector<std::uint32_t> pixels(20'000);
            raster.render(expansions, palette, pixels);
            const auto at = [&](float x) {
                return pixels[50 * 200 + static_cast<int>(200 * MapRaster::shareOf({x, 0})[0])];
            };
            return concat(at(-StateMap::goalX), at(0), at(StateMap::goalX));
        };
        QCOMPARE(litAfter(0), "000");
        QCOMPARE(litAfter(7), "100");
        QCOMPARE(litAfter(8), "101");
    }
};

SLIDESTAR_SUITE(StateMapTest)

} // namespace slidestar::test

#include "state_map_test.moc"
