#include "core/comparison/report/command_line.h"
#include "tests/cli/terminal.h"
#include "tests/support/examples.h"

namespace slidestar::test {

/// Flags, config files and the log.
class OptionsTest : public QObject {
    Q_OBJECT

    Terminal terminal_;

    [[nodiscard]] Ending withConfig(Arguments arguments, const std::string& bytes,
                                    const char* name = "my.toml") const {
        arguments.insert(arguments.end(), {"--config", terminal_.file(name, bytes)});
        return terminal_.json(arguments);
    }

private slots:
    void helpAndVersionAreNotErrors() {
        for (const std::string command : {"solve", "compare", "shuffle", "experiment", "check", "tables"}) {
            const Ending ending = terminal_.run({command, "--help"});
            QCOMPARE(ending.code, 0);
            VERIFY_HOLDS(ending.out, "slidestar-cli " + command + " [OPTIONS]");
            VERIFY_HOLDS(terminal_.run({"--help"}).out, "  " + command + " ");
        }
        VERIFY_HOLDS(terminal_.run({"solve", "--help"}).out, "--no-parent-pruning ");
        QVERIFY(terminal_.run({"--version"}).out.starts_with("slidestar-cli "));
    }

    static void badArgumentsAreRefusedWithTheirCause_data() {
        textColumns({"words", "cause"});
        const auto row = [](const std::string& words, const std::string& cause) {
            textRow("(" + words + ")", {words, cause});
        };
        row("", "name a command");
        row("slove", "\"slove\" is none; the commands are solve, compare");
        row("--format json solve 867254301", "the command comes first");
        row("solve", "give either a board");
        row("solve 867254301 --file x", "give either a board");
        row("solve 8 6 7", "did not expect \"6\"; put quotes around a board");
        row("solve 867254301 --fast", "solve has no option \"--fast\"");
        row("solve 867254301 --heuristic", "--heuristic");
        row("solve 867254301 --heuristic manhatan", "the choices are");
        row("solve 867254301 --algorithm beam",
            "--algorithm: there is no \"beam\"; the choices are auto, astar");
        row("solve 867254301 --format xml", "--format: there is no \"xml\"");
        row("solve 867254301 --weight 0.5", "--weight: \"0.5\" is not a number from 1");
        row("solve 867254301 --time-limit nan", "--time-limit: \"nan\" is not a number");
        row("solve 867254301 --threads -1", "--threads: \"-1\" is not a whole number");
        row("solve 867254301 --depth-limit 2.5", "--depth-limit: \"2.5\" is not a whole number");
        row("solve 867254301 --trace=maybe", "--trace: \"maybe\" is neither true nor false");
        row("solve 867254301 --goal round", "there is no goal \"round\"");
        row("solve 867254301 --goal 1,2/3,0", "the goal is 2x2 but the board is 3x3");
        row("solve 867254301 --size 11x2", "--size: a board cannot be 11x2");
        row("solve 867254300", "the blank appears twice, and 1 is missing");
        row("solve 1,2,3,4,0,5", "could be 2x3 or 3x2");
        row("solve --file nowhere.txt", "nowhere.txt: cannot open it");
        row("solve --file .", "this is a folder");
        row("solve 867254301 --config nowhere.toml", "nowhere.toml: cannot open it");
        row("solve 867254301 --log no/where.log", "cannot write no/where.log");
        row("compare 867254301 --heuristics zero,,manhattan", "there is no heuristic");
        row("shuffle --seed -1", "--seed: \"-1\" is not a whole number");
        row("shuffle --count 0", "--count: \"0\" is not a whole number from 1");
        row("shuffle --walk 3 --depth 3", "give only one of");
        row("shuffle --depth 32", "none needs more than 31");
        row("shuffle --misplaced 9", "1 to 8 tiles");
        row("experiment --file x --count 3", "--file gives the boards");
        row("experiment --size 5x5 --heuristics manhattan,walking-distance", "up to 4x4");
        row("check --heuristic nowhere.lua", "nowhere.lua: cannot open it");
        row("tables", "action is required");
        row("tables burn", "burn not in");
    }
    void badArgumentsAreRefusedWithTheirCause() {
        QFETCH(const std::string, words);
        QFETCH(const std::string, cause);
        VERIFY_HOLDS(terminal_.run(split(words, ' ')).refusal(), cause);
    }

    static void pruningIsTurnedOffByFlagOrConfigFile_data() {
        textColumns({"flag", "config", "off"});
        textRow("default", {"", "", ""});
        for (const std::string kind : {"parent", "sequence"}) {
            const std::string key = concat("no-", kind, "-pruning");
            textRow(kind + ", flag", {"--" + key, "", kind});
            textRow(kind + ", true", {"", key + " = true", kind});
            textRow(kind + ", yes", {"", concat("NO_", kind, "_PRUNING=Yes"), kind});
            textRow(kind + ", bare key", {"", key, kind});
            textRow(kind + ", false", {"", key + " = false", ""});
            textRow(kind + ", flag over file", {"--" + key, key + " = false", kind});
            textRow(kind + ", false flag over file", {concat("--", key, "=false"), key + " = true", ""});
        }
    }
    void pruningIsTurnedOffByFlagOrConfigFile() {
        QFETCH(const std::string, flag);
        QFETCH(const std::string, config);
        QFETCH(const std::string, off);
        const auto generated = [](const std::string& without) {
            Method method = methodOf(Algorithm::Ida, "manhattan");
            method.parentPruning = without != "parent";
            method.sequencePruning = without != "sequence";
            return std::to_string(solve(puzzleOf(hardest3x3), method).counters.generated);
        };
        QVERIFY(off.empty() || generated(off) != generated(""));
        const Arguments arguments =
            split("solve 867254301 --algorithm ida --heuristic manhattan --threads 1 " + flag, ' ');
        QCOMPARE(withConfig(arguments, config, "my.ini").fields({"generated"}), generated(off));
    }

    static void aConfigFileOpensHoweverItWasSaved_data() {
        textColumns({"bytes"});
        const std::string windows =
            "board = \"2 1 6/4 0 8/7 5 3\"\r\ngoal = \"spiral\"\r\nheuristic = \"euclidean\"\r\n";
        textRow("CRLF", {windows});
        textRow("byte-order mark", {"\xEF\xBB\xBF" + windows});
        textRow("UTF-16", {utf16("# größer\r\n" + windows)});
        textRow("legacy code page", {"# gr\xF6\xDF\r\n" + windows});
    }
    void aConfigFileOpensHoweverItWasSaved() {
        QFETCH(const std::string, bytes);
        for (const char* name : {"my.toml", "config", "my.ini"}) {
            QCOMPARE(withConfig({"solve"}, bytes, name).fields({"heuristic", "length"}), "euclidean 18");
        }
    }

    static void anIniFileNeedsNoQuotes_data() {
        textColumns({"bytes"});
        textRow("sections",
                {"; mine\n[Solve]\nBoard=2 1 6/4 0 8/7 5 3\nGoal=1,2,3/8,0,4/7,6,5\nHeuristic=Euclidean"});
        textRow(
            "comments",
            {"[solve] # it's mine\nboard = '216408753' # \"hard\"\ngoal = spiral#x\nheuristic = euclidean"});
        textRow("curly quotes", {"board = “2 1 6/4 0 8/7 5 3”\ngoal\u00A0= spiral\nheuristic = euclidean"});
        textRow("brackets",
                {"board = [[2, 1, 6], [4, 0, 8], [7, 5, 3]]\ngoal = snail\nheuristic = euclidean"});
        textRow("semicolons",
                {"board = 2 1 6; 4 0 8; 7 5 3\nsolve.goal = snail\n[DEFAULT]\nheuristic = euclidean"});
        textRow("a later key wins",
                {"board = 216408753\ngoal = snail\nheuristic = zero\nheuristic = euclidean"});
    }
    void anIniFileNeedsNoQuotes() {
        QFETCH(const std::string, bytes);
        QCOMPARE(withConfig({"solve"}, bytes, "My.INI").fields({"heuristic", "length"}), "euclidean 18");
    }

    void anIniFileHasListsAndPaths() {
        for (const std::string list :
             {"zero, manhattan", "zero manhattan", R"(["zero", 'manhattan'])", R"("zero,manhattan")"}) {
            QCOMPARE(
                withConfig({"compare", "123456708"}, "heuristics = " + list, "my.ini").fields({"heuristic"}),
                "zero; manhattan");
        }
        std::ignore = terminal_.file("week 1, boards.txt", depth24);
        QCOMPARE(withConfig({"solve"}, "file = week 1, boards.txt", "my.ini").fields({"length"}), "24");
        VERIFY_HOLDS(withConfig({"solve"}, R"(file = "C:\new\Users")", "my.ini").refusal(),
                     R"(C:\new\Users: cannot open)");
        VERIFY_HOLDS(withConfig({"solve"}, "file = \"boards.txt", "my.ini").refusal(), "no closing quote");
    }

    void verifyTakesItsBoardFromItsSection() {
        QCOMPARE(withConfig(wordsOf("verify --expanded 1 --algorithm ucs"), "[verify]\nboard = '123456708'")
                     .fields({"board"}),
                 "1 2 3/4 5 6/7 0 8");
    }

    void theCommandLineWinsOverTheSectionAndThatOverTheTop() {
        const std::string config =
            "heuristics = [\"zero\", \"gaschnig\"]\nheuristic = \"misplaced\"\nalgorithm = 'greedy'\n"
            "file = \"nowhere.txt\"\ncount = 2\nseed = 1\nwalk = 1\n"
            "[solve]\nalgorithm = 'ida'\n[check]\nsize = '2x2'\n";
        const auto method = [&](const Arguments& arguments) {
            return withConfig(arguments, config).fields({"algorithm", "heuristic"});
        };
        QCOMPARE(method({"solve", "123456708"}), "ida misplaced");
        QCOMPARE(method({"solve", "123456708", "--algorithm", "astar"}), "astar misplaced");
        QCOMPARE(method({"compare", "123456708"}), "greedy zero; greedy gaschnig");
        QCOMPARE(
            withConfig({"experiment", "--depth", "3", "--heuristics", "auto"}, config).fields({"length"}),
            "3; 3");
    }

    void aBadConfigFileIsRefused() {
        const auto refusal = [&](const std::string& bytes) {
            return withConfig({"solve", depth24}, bytes).refusal();
        };
        VERIFY_HOLDS(refusal("heurstic = 'zero'"), "my.toml: line 1: there is no option \"heurstic\"");
        VERIFY_HOLDS(refusal("[shuffle]\ntrace = true"), "there is no option \"shuffle.trace\"");
        VERIFY_HOLDS(refusal("config = 'my.toml'"), "there is no option \"config\"");
        VERIFY_HOLDS(refusal("\nweight = '1,5'"), "my.toml: line 2: --weight: \"1,5\" is not a number");
        VERIFY_HOLDS(refusal("no-parent-pruning = 'maybe'"), "\"maybe\" is neither true nor false");
        VERIFY_HOLDS(refusal("seed = 1\nheuristic = zero"), "my.toml: line 2: this is not valid TOML");
        VERIFY_HOLDS(refusal(std::string(8, '\0')), "not UTF-8 or UTF-16 text");
        VERIFY_HOLDS(refusal(std::string(2'000'000, '\n')), "the limit for a config file is 1 MB");
    }

    void theLogGainsEachCommandResultAndError() {
        const Ending solved = withConfig({"solve", depth24}, "log = \"run #1.log\"");
        QCOMPARE(terminal_.run({"solve", "1 1/2 0", "--log", "run #1.log"}).code, 2);
        const std::vector<std::string> lines = split(contentsOf(terminal_.path() / "run #1.log"), '\n');
        QCOMPARE(lines.size(), 4U);
        VERIFY_HOLDS(lines[0], "solve " + shellWord(depth24) + " --config");
        QCOMPARE(lines[1].substr(lines[1].find(' ') + 1) + '\n', solved.out);
        VERIFY_HOLDS(lines[3], "tile 1 appears twice");
    }

    void theCommandLineWinsOverAFilesListOrSingleValue() {
        const auto algorithms = [&](const std::string& file, const std::string& flags) {
            Arguments arguments = wordsOf("compare 123406758 --heuristics manhattan" + flags + " --config");
            arguments.push_back(terminal_.file("lists.toml", file));
            return terminal_.json(arguments).fields({"algorithm", "status"});
        };
        QCOMPARE(algorithms("algorithms = ['bfs', 'ids']\nalgorithm = 'ida'\nsummary = true", ""),
                 "bfs solved; ids solved");
        QCOMPARE(algorithms("algorithms = ['bfs', 'ids']", " --algorithm ida"), "ida solved");
        QCOMPARE(algorithms("weights = [1.5, 3]", " --algorithm astar"), "astar solved");
        QCOMPARE(algorithms("algorithm = 'ida'", " --algorithms rbfs,ucs"), "rbfs solved; ucs solved");
    }

    void aConfigFileMayHaveTomlsStrings() {
        for (const char* board :
             {R"(board = "1 2 3\n4 0 6\n7 5 8")", "board = \"\"\"\n1 2 3\n4 0 6\n7 5 8\n\"\"\""}) {
            QCOMPARE(withConfig({"solve"}, board).fields({"board"}), "1 2 3/4 0 6/7 5 8");
            QCOMPARE(withConfig({"solve"}, board, "my.ini").fields({"board"}), "1 2 3/4 0 6/7 5 8");
        }
        std::ignore = terminal_.file("Ann’s – boards.txt", depth24);
        QCOMPARE(withConfig({"solve"}, "file = \"Ann’s – boards.txt\"").fields({"length"}), "24");
    }

    static void aFlagThatDoesNothingIsNamed_data() {
        textColumns({"command", "flag", "useful"});
        const auto row = [](const std::string& command, const std::string& flag, const std::string& useful) {
            textRow(command + ' ' + flag, {command, flag, useful});
        };
        const std::string large = "solve 1,2,3,4,5,6,7,8,9,10,11,12,13,14,0,15";
        row("solve 123456708", "--weight 3", "solve 123456708 --algorithm weighted");
        row("compare 123456708 --algorithms bfs,astar", "--weight 3",
            "compare 123456708 --algorithms bfs,weighted");
        row("verify --board 123456708 --algorithm ucs --expanded 1", "--weight 3", "");
        row("solve 123456708 --algorithm bfs", "--heuristic manhattan", "solve 123456708");
        row("compare 123456708 --algorithms bfs,ucs", "--heuristics zero",
            "compare 123456708 --algorithms bfs,astar");
        row("worksheet --seed 1 --count 1 --algorithm ucs", "--heuristic zero",
            "worksheet --seed 1 --count 1");
        row("solve 123456708 --algorithm astar", "--no-sequence-pruning", "solve 123456708 --algorithm ida");
        row("solve 123456708", "--no-sequence-pruning", large);
        row("worksheet --seed 1 --count 1", "--no-sequence-pruning", "");
        row("solve 123456708 --algorithm by-hand", "--no-parent-pruning", "solve 123456708");
        row("explain 123456708", "--tables small", large);
        row(large + " --heuristic manhattan", "--tables small", large);
        row("solve 123456708 --format csv", "--moves blank", "solve 123456708");
        row("solve 123456708 --format json", "--steps", "solve 123456708");
        row("experiment --file two.txt", "--distinct", "experiment --count 2 --seed 1");
        row("experiment --file two.txt", "--seed 1", "experiment --count 2");
        row("experiment --count 2 --seed 1", "--pairs", "experiment --file two.txt");
        row("shuffle --all --size 2x2", "--distinct", "shuffle --seed 1");
        row("worksheet --seed 1 --count 1", "--notes Mine", "worksheet --seed 1 --count 1 --key");
        row("worksheet --seed 1 --count 1 --format json", "--title Mine", "worksheet --seed 1 --count 1");
        row("tables clear", "--size 3x3", "tables build");
    }
    void aFlagThatDoesNothingIsNamed() {
        QFETCH(const std::string, command);
        QFETCH(const std::string, flag);
        QFETCH(const std::string, useful);
        std::ignore = terminal_.file("two.txt", "123456708\n123456078\n");
        const Ending idle = terminal_.run(wordsOf(command + ' ' + flag));
        VERIFY_HOLDS(idle.err, wordsOf(flag).front() + " has no effect: ");
        const Ending without = terminal_.run(wordsOf(command));
        QCOMPARE(idle.code, without.code);
        QCOMPARE(without.err.find("no effect"), std::string::npos);
        if (!useful.empty()) {
            const Ending used = terminal_.run(wordsOf(useful + ' ' + flag));
            QCOMPARE(used.code, 0);
            QCOMPARE(used.err.find("no effect"), std::string::npos);
        }
    }

    void aKeyThatDoesNothingIsNamedButNotALessonsDefaults() {
        VERIFY_HOLDS(withConfig({"solve", depth24}, "weight = 3").err, "--weight has no effect");
        QCOMPARE(withConfig({"solve", depth24}, "steps = false").err, "");
        QCOMPARE(withConfig({"solve"}, "version = 1\n[[setup]]\nalgorithm = 'bfs'").err, "");
    }

    void theLogGainsAScriptsError() {
        QCOMPARE(terminal_.run({"solve", depth24, "--heuristic", "none.lua", "--log", "script.log"}).code, 2);
        VERIFY_HOLDS(contentsOf(terminal_.path() / "script.log"), "none.lua: cannot open it");
    }
};

SLIDESTAR_SUITE(OptionsTest)

} // namespace slidestar::test

#include "options_test.moc"
