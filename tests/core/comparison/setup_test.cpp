#include "core/comparison/report/command_line.h"
#include "core/system/files.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

class SetupTest : public QObject {
    Q_OBJECT

private slots:
    static void theCommandNamesEverySettingExactly() {
        const Setup weighted{.lineup = {{"zero", "auto"}},
                             .method = {.algorithm = Algorithm::Weighted,
                                        .weight = 1.0000001,
                                        .parentPruning = false,
                                        .sequencePruning = false,
                                        .tableSize = TableSize::Small},
                             .limits = {2.5, megabyte / 2, 30}};
        QCOMPARE(commandLine(Command::Compare, weighted),
                 "slidestar-cli compare --heuristics zero,auto --algorithm weighted --weight 1.0000001 "
                 "--no-parent-pruning "
                 "--no-sequence-pruning --tables small --time-limit 2.5 --memory-limit 0.5 --depth-limit 30");
        const Setup several{.lineup = {{"zero"}, {Algorithm::DepthFirst, Algorithm::Weighted}, {1.5, 3}},
                            .method = {.conventions = {"LRUD", Ties::Newest, GoalTest::Generation, true}}};
        QCOMPARE(commandLine(Command::Compare, several),
                 "slidestar-cli compare --heuristics zero --algorithms dfs,weighted --weights 1.5,3 "
                 "--blank-order LRUD --ties newest "
                 "--goal-test generation --tree-search");
        QCOMPARE(commandLine(Command::Check, weighted), "slidestar-cli check --heuristic auto");
    }

    static void everyFlagWritesWhatItRead() {
        const std::map<std::string, std::string> values{{"board", "1 2/0 3"},
                                                        {"--file", "a b.txt"},
                                                        {"--size", "2x2"},
                                                        {"--goal", "spiral"},
                                                        {"--costs", "tile,2=5,U=3"},
                                                        {"--count", "7"},
                                                        {"--seed", "18446744073709551615"},
                                                        {"--walk", "5"},
                                                        {"--misplaced", "3"},
                                                        {"--depths", "2,4"},
                                                        {"--heuristic", "gaschnig"},
                                                        {"--heuristics", "zero,auto"},
                                                        {"--algorithms", "weighted,bfs"},
                                                        {"--weights", "1.25,3"},
                                                        {"--algorithm", "rbfs"},
                                                        {"--weight", "1.1"},
                                                        {"--blank-order", "DURL"},
                                                        {"--ties", "deepest"},
                                                        {"--goal-test", "removal"},
                                                        {"--tables", "large"},
                                                        {"--time-limit", "0"},
                                                        {"--memory-limit", "1.5"},
                                                        {"--depth-limit", "0"},
                                                        {"--threads", "3"}};
        for (const Command command : {Command::Solve, Command::Experiment}) {
            for (const SetupFlag* flag : flagsOf(command)) {
                const std::string value = flag->valueName.empty() ? "true" : values.at(flag->name);
                Setup setup{.method = {.algorithm = Algorithm::Weighted}};
                flag->read(setup, value);
                QCOMPARE(flag->name + ' ' + flag->write(setup).value_or("(left out)"),
                         flag->name + ' ' + value);
            }
        }
    }

    static void aSetupGivesBackItsBoards() {
        Random random(5);
        for (int round = 0; round < 200; ++round) {
            const Board goal = randomGoal(random);
            const ShufflePlan plan{
                goal,
                random.below(1000),
                2,
                {{round % 2 == 0 ? ShuffleKind::Type::Uniform : ShuffleKind::Type::Walk, 9}}};
            const Puzzle second = plan.puzzles(sharedTables()).back();
            Setup shuffled{.method = methodOf(Algorithm::Auto)};
            shuffled.setShuffles(plan);
            QCOMPARE(toText(batchFrom(shuffled).puzzleAt(1)), toText(second));
            Setup single;
            single.setPuzzle(second);
            QCOMPARE(toText(puzzleFrom(single)), toText(second));
        }
    }

    static void onlyFewPuzzlesArePipedIn() {
        const auto commandFor = [](std::size_t count) {
            return commandLine(Command::Experiment, {.file = "-",
                                                     .puzzles = std::make_shared<const std::vector<Puzzle>>(
                                                         count, puzzleOf("1 2/0 3", "blank-first")),
                                                     .goal = "blank-first"});
        };
        QCOMPARE(commandFor(1), printingCommand(R"([{"board":"12/03","goal":"blank-first"}])") +
                                    " | slidestar-cli experiment --file - --algorithm auto");
        QCOMPARE(commandFor(500), "slidestar-cli experiment --file - --goal blank-first --algorithm auto");
    }

    static void aFoldedCommandBreaksNoQuotedWord() {
        const std::string name = shellWord(std::string(70, 'x') + "'s --odd", os::Shell::Posix);
        QCOMPARE(foldedCommand("run --file " + name + " --seed 1 --summary", os::Shell::Posix),
                 "run \\\n  --file " + name + " \\\n  --seed 1 --summary");
    }
};

SLIDESTAR_SUITE(SetupTest)

} // namespace slidestar::test

#include "setup_test.moc"
