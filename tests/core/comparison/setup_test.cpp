#include "core/comparison/report/command_line.h"
#include "core/comparison/setup/given_boards.h"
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
                 "--tables small --time-limit 2.5 --memory-limit 0.5 --depth-limit 30");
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
        QCOMPARE(commandFor(1),
                 "echo " + shellWord("[[[1,2],[0,3]]]") +
                     " | slidestar-cli experiment --file - --goal blank-first --algorithm auto");
        QCOMPARE(commandFor(500), "slidestar-cli experiment --file - --goal blank-first --algorithm auto");
    }

    /// cmd's echo prints the quotes, and PowerShell's does not.
    static void pipedPuzzlesAreReadBackWithOrWithoutQuotes() {
        const std::vector puzzles{puzzleOf(depth24), puzzleOf("4 5 0/1 2 3", "blank-first"),
                                  puzzleOf(medium4x4)};
        const std::string command =
            commandLine(Command::Experiment,
                        {.file = "-", .puzzles = std::make_shared<const std::vector<Puzzle>>(puzzles)});
        VERIFY_HOLDS(command, " --pairs ");
        const std::string text =
            command.substr(command.find('['), command.rfind(']') + 1 - command.find('['));
        QCOMPARE(text.find_first_not_of("[],0123456789"), std::string::npos);
        for (const std::string& printed : {text + "\r\n", '"' + text + "\" \r\n"}) {
            const Batch batch =
                batchOfBoards({.board = printed, .pairs = true}, [](const std::string& /*note*/) {});
            QCOMPARE(batch.boards, puzzles.size());
            for (std::size_t index = 0; index < puzzles.size(); ++index) {
                QCOMPARE(toText(batch.puzzleAt(index)), toText(puzzles[index]));
            }
        }
    }

    static void aWindowsCommandThatPowerShellWouldMisreadSaysSo() {
        const auto withFile = [](const std::string& name) {
            return withShellNamed("run --file " + shellWord(name, os::Shell::Cmd), os::Shell::Cmd);
        };
        QCOMPARE(withFile(R"(C:\my lab\a&b.txt)"), R"(run --file "C:\my lab\a&b.txt")");
        for (const char* name : {"$(calc).txt", "100%.txt", "a`b", "“quoted”"}) {
            QVERIFY(withFile(name).starts_with(R"(if "for cmd" neq "for PowerShell" run )"));
        }
        QVERIFY(foldedCommand("run" + repeated(" --seed 1", 10), os::Shell::Cmd).starts_with("rem For cmd."));
        QCOMPARE(foldedCommand("run --seed 1", os::Shell::Cmd), "run --seed 1");
    }

    static void aCommandNamesNoFlagThatWouldDoNothing() {
        Setup setup{.board = "1 2/0 3",
                    .method = {.algorithm = Algorithm::BreadthFirst,
                               .heuristic = "manhattan",
                               .weight = 3,
                               .sequencePruning = false}};
        QCOMPARE(commandLine(Command::Solve, setup),
                 "slidestar-cli solve " + shellWord("1 2/0 3") + " --algorithm bfs");
        setup.method.algorithm = Algorithm::Auto; // which is IDA* on some boards
        VERIFY_HOLDS(commandLine(Command::Solve, setup),
                     "--heuristic manhattan --algorithm auto --no-sequence-pruning");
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
