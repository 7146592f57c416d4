#include "core/race/race.h"
#include "core/report/command_line.h"
#include "core/report/result_rows.h"
#include "core/script/script_heuristic.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

namespace {

Run runOf(std::size_t board, std::size_t contender, Status status, std::size_t length,
          std::uint64_t expanded) {
    return {board,
            contender,
            puzzleOf(depth24),
            {.status = status, .moves = Path(length), .counters = {.expanded = expanded}}};
}

} // namespace

class StudyTest : public QObject {
    Q_OBJECT

private slots:
    static void statisticsMatchValuesWorkedByHand() {
        // The squared distances from the mean of 5 add up to 32.
        const Statistics even = statisticsOf({9, 2, 4, 5, 4, 7, 4, 5}).value();
        QCOMPARE(concat(even.count, ' ', even.min, ' ', even.lowerQuartile, ' ', even.median, ' ',
                        even.upperQuartile, ' ', even.max, ' ', even.mean),
                 "8 2 4 4.5 5.5 9 5");
        QCOMPARE(even.stddev.value(), std::sqrt(32.0 / 7));

        const Statistics large = statisticsOf({1e12 + 3, 1e12 + 1, 1e12 + 2}).value();
        QCOMPARE(large.median - 1e12, 2.0);
        QCOMPARE(large.stddev.value(), 1.0);

        QVERIFY(!statisticsOf({7}).value().stddev);
        QVERIFY(!statisticsOf({}));
    }

    static void branchingFactorsMatchTheirDefinitions() {
        QCOMPARE(std::lround(100 * effectiveBranching(52, 5)), 192);
        QCOMPARE(std::lround(1e6 * effectiveBranching(3 + 9 + 27, 3)), 3'000'000);
        QCOMPARE(std::lround(1e6 * effectiveBranching(2000, 2000)), 1'000'000);
        const Result atGoal = solve(puzzleOf("1 2/3 0"), methodOf(Algorithm::AStar));
        for (const char* name : {"b_effective", "b_stored", "b_ratio"}) {
            QVERIFY(!metric(name).of(atGoal));
        }
    }

    static void aTallyCountsWhatItLeavesOut() {
        const Batch batch{.lineup = {{"zero", "manhattan-misplaced"}}};
        Tally tally(batch);
        for (const Run& run : {runOf(0, 0, Status::Solved, 4, 10), runOf(0, 1, Status::Solved, 6, 7),
                               runOf(1, 0, Status::Solved, 4, 30), runOf(1, 1, Status::Solved, 4, 5),
                               runOf(2, 0, Status::TimeLimit, 0, 999), runOf(2, 1, Status::Solved, 20, 60)}) {
            tally.add(run);
        }
        const std::vector<Tally::Line> lines = tally.lines();
        const std::size_t expanded = indexOf(metric("expanded"));
        QVERIFY(lines[0].count(Status::Solved) == 2 && lines[0].atLimit() == 1 && lines[0].longer == 0);
        QCOMPARE(lines[0].statistics[expanded].value().mean, 20.0);
        QCOMPARE(lines[1].longer, 1U);
        QCOMPARE(lines[1].byDepth.size(), 2U);
        QCOMPARE(lines[1].byDepth.at(4)[expanded].value().mean, 6.0);
        QCOMPARE(lines[1].byDepth.at(20)[expanded].value().mean, 60.0);
        QVERIFY(!lines[0].byDepth.at(20)[expanded]);
    }

    static void aDepthIsMeasuredWhateverTheRunsOwnLimit() {
        Batch batch{.method = methodOf(Algorithm::Greedy), .limits = {.seconds = 0}};
        batch.setPuzzles({puzzleOf(depth24)});
        Tally tally(batch);
        tally.add(runOf(0, 0, Status::Solved, 40, 362));
        tally.measureDepths({});
        QCOMPARE(tally.lines().at(0).byDepth.begin()->first, 24);
    }

    static void aLaneRecordsTheRealSearch() {
        const std::vector<Contender> rivals =
            Lineup{{"misplaced", "euclidean", "manhattan"}}.contenders({Algorithm::AStar});
        for (const Lane& lane : recordRace(puzzleOf(depth24), rivals, methodOf(Algorithm::AStar), {})) {
            const Counters alone =
                solve(puzzleOf(depth24), methodOf(Algorithm::AStar, *lane.contender.heuristic)).counters;
            QVERIFY(lane.result.counters == alone);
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

    static void aLaneThatFailsLeavesTheOthersRunning() {
        const std::vector<Contender> rivals =
            Lineup{{"zero", scriptChoice({"broken", "?"}), "walking-distance"}}.contenders(
                {Algorithm::AStar});
        const std::vector<Lane> lanes = recordRace(puzzleOf(medium4x4), rivals, methodOf(Algorithm::AStar),
                                                   {.memoryBytes = 16 * megabyte});
        QVERIFY(lanes[0].result.status == Status::MemoryLimit);
        VERIFY_HOLDS(lanes[1].error, "broken, line 1");
        QCOMPARE(lanes[2].result.length(), 42);
    }
};

SLIDESTAR_SUITE(StudyTest)

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    static void everyFormatShowsEveryKindOfValue() {
        const std::vector<ReportRow> records{
            {{"a", "x"}, {"b", FieldValue()}, {"c", true}, {"d", std::uint64_t{1} << 63}, {"e", 0.00001}}};
        QCOMPARE(formatDocument(records, Format::Csv, "again"),
                 "a,b,c,d,e,reproduce\nx,,true,9223372036854775808,0.00001,again\n");
        QCOMPARE(formatDocument(records, Format::Json, "again"),
                 R"([{"a":"x","b":null,"c":true,"d":9223372036854775808,"e":1e-05,"reproduce":"again"})"
                 "\n]\n");
        const std::vector<ReportRow> uneven{{{"a", 10.39471}}, {{"a", 0.00123456}}};
        QCOMPARE(formatDocument(uneven, Format::Markdown, "again"),
                 "| a |\n| ---: |\n| 10.39 |\n| 0.00123 |\n\nReproduce with: `again`\n");
        QCOMPARE(formatDocument(records, Format::Markdown, "again"),
                 "| a | b | c | d | e |\n| --- | ---: | ---: | ---: | ---: |\n"
                 "| x |  | true | 9223372036854775808 | 0.00001 |\n\nReproduce with: `again`\n");
    }

    static void aCommandCanBeCopiedFromMarkdown() {
        const std::string command =
            printingCommand(R"([{"board":"1203"}])", os::Shell::Cmd) + " | solve `<b>`";
        const std::vector<ReportRow> records{{{"board", "1 2/0 3"}, {"length", 1.0}}};
        const std::string document = formatDocument(records, Format::Markdown, command);
        VERIFY_HOLDS(document, R"(``` echo [{"board":"1203"}] | solve `<b>` ```)");
        QCOMPARE(toText(readBoard(document)), "1 2/0 3");
    }

    static void aNameStaysText() {
        const auto written = [](const std::string& name, Format format) {
            return formatRow({{"name", name}}, format);
        };
        for (const std::string formula : {"=1+1", "+1", "-1", "@A1", " =1"}) {
            QCOMPARE(written(formula, Format::Csv), "'" + formula + "\n");
        }
        QCOMPARE(written("a;=1,\"b\"\n", Format::Csv), "\"a;=1,\"\"b\"\"\n\"\n");
        QCOMPARE(written("<b>a|*\n", Format::Markdown), "| \\<b\\>a\\|\\*  |\n");
        QCOMPARE(written("\"\xFF", Format::Json), "{\"name\":\"\\\"\uFFFD\"}\n");
        QCOMPARE(shellWord("it's $x"), "'it'\\''s $x'");
        QCOMPARE(shellWord(""), "''");
    }

    static void addedColumnsStandBehindTheOrigin() {
        const std::vector<ReportRow> rows{resultRow(puzzleOf(depth24), {})};
        VERIFY_HOLDS(formatDocument(rows, Format::Csv, "again"),
                     ",setup_seconds,reproduce,max_depth,weight\n");
    }

    static void theFlagsNameEverySettingExactly() {
        const Method method{.algorithm = Algorithm::Weighted,
                            .weight = 1.0000001,
                            .parentPruning = false,
                            .sequencePruning = false,
                            .tableSize = TableSize::Small};
        QCOMPARE(methodFlags(Lineup{{"zero", "auto"}}, method, {2.5, megabyte / 2, 30}),
                 "--heuristics zero,auto --algorithm weighted --weight 1.0000001 --no-parent-pruning "
                 "--no-sequence-pruning --tables small --time-limit 2.5 --memory-limit 0.5 --depth-limit 30");
        QCOMPARE(
            methodFlags(Lineup{{"zero"}, {Algorithm::DepthFirst, Algorithm::Weighted}, {1.5, 3}},
                        {.conventions = {"LRUD", Ties::Newest, GoalTest::Generation, true}}, {}),
            "--heuristics zero --algorithms dfs,weighted --weights 1.5,3 --blank-order LRUD --ties newest "
            "--goal-test generation --tree-search");
    }
};

SLIDESTAR_SUITE(ReportTest)

} // namespace slidestar::test

#include "study_test.moc"
