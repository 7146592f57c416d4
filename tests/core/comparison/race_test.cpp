#include "core/comparison/race/race.h"
#include "core/comparison/script/script_heuristic.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/witness.h"

namespace slidestar::test {

class RaceTest : public QObject {
    Q_OBJECT

    Random random_{3};

private slots:
    static void aLaneRecordsTheRealSearch() {
        const std::vector<Contender> rivals =
            Lineup{{"misplaced", "euclidean", "manhattan"}}.contenders({Algorithm::AStar});
        for (const Lane& lane : recordRace(puzzleOf(depth24), rivals, methodOf(Algorithm::AStar), {})) {
            const Counters alone =
                solve(puzzleOf(depth24), methodOf(Algorithm::AStar, *lane.contender.heuristic)).counters;
            QCOMPARE(lane.result.counters, alone);
            QCOMPARE(lane.frames.size(), alone.expanded);
            QCOMPARE(lane.frames.front().board, readBoard(depth24));
            for (const std::uint64_t expansions : {std::uint64_t{100}, alone.expanded}) {
                const HeatMap map = lane.footprintAfter(expansions);
                std::uint64_t states = 0;
                for (int g = 0; g <= 24; ++g) {
                    for (int h = 0; g + h <= 24; ++h) {
                        states += map.at(g, h);
                    }
                }
                QCOMPARE(states, expansions);
            }
        }
    }

    void aLanesLitStatesAreThoseThatItsSearchExpanded() {
        for (int round = 0; round < 40; ++round) {
            const Board goal = randomGoal(random_, 3);
            const Puzzle puzzle(walkShuffle(goal, 1 + 2 * static_cast<int>(random_.below(7)), random_), goal);
            const Algorithm algorithm = algorithms()[round % algorithms().size()]->algorithm;
            const Method method =
                methodOf(algorithm, std::array{"zero", "euclidean", "manhattan"}.at(random_.below(3)));
            const Lane lane =
                recordRace(puzzle, Lineup{{method.heuristic}}.contenders(method), method, {}).front();

            Witness witness(goal.shape());
            std::ignore = solve(puzzle, method, {}, {}, &witness);
            std::map<std::uint32_t, std::uint32_t> expanded;
            for (std::uint32_t count = 0; count < witness.boards.size(); ++count) {
                expanded.emplace(StateMap::numberOf(witness.boards[count].cells()), count);
            }
            std::map<std::uint32_t, std::uint32_t> lit;
            for (const Lane::Light light : lane.lights) {
                lit.emplace(light.state, light.expansion);
            }
            QCOMPARE(lit.size(), lane.lights.size());
            QCOMPARE(lit.size(), expanded.size());
            QVERIFY2(lit == expanded, info(algorithm).name);
            QCOMPARE(witness.boards.size(), lane.result.counters.expanded);
        }
    }

    static void aLaneThatFailsLeavesTheOthersRunning() {
        const std::vector<Contender> rivals =
            Lineup{{"zero", scriptChoice({"broken", "?"}), "walking-distance"}}.contenders(
                {Algorithm::AStar});
        const std::vector<Lane> lanes = recordRace(puzzleOf(medium4x4), rivals, methodOf(Algorithm::AStar),
                                                   {.memoryBytes = 16 * megabyte});
        QCOMPARE(lanes[0].result.status, Status::MemoryLimit);
        VERIFY_HOLDS(lanes[1].error, "broken, line 1");
        QCOMPARE(lanes[2].result.length(), 42);
    }
};

SLIDESTAR_SUITE(RaceTest)

} // namespace slidestar::test

#include "race_test.moc"
