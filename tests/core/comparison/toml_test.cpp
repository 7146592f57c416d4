#include "core/comparison/setup/config_item.h"
#include "core/puzzle/random.h"
#include "tests/support/checks.h"

namespace slidestar::test {

class TomlTest : public QObject {
    Q_OBJECT

    static std::string itemsOf(const std::string& text) {
        return join(parseToml(text), "; ", [](const TomlEntry& entry) {
            const ConfigItem item = configItem(entry);
            return item.section + item.flag() + '=' + item.value;
        });
    }

private slots:
    static void valuesBecomeThoseOfFlags_data() {
        textColumns({"text", "items"});
        textRow("escape", {R"(board = "1 2\n0 3")", "board=1 2\n0 3"});
        textRow("triple quotes", {"board = \"\"\"\n1 2 # top\n0 3\n\"\"\" # mine", "board=1 2 # top\n0 3"});
        textRow("triple apostrophes", {"goal = '''1 2\n0 3'''", "--goal=1 2\n0 3"});
        textRow("code point", {R"(file = "caf\u00E9.txt")", "--file=café.txt"});
        textRow("punctuation in a path", {"file = \"Ann’s #1 – “é”.txt\"", "--file=Ann’s #1 – “é”.txt"});
        textRow("scripts", {"heuristics = [\n\"Ann’s – 1.lua\", # hers\n\"linear–conflict\",\n]",
                            "--heuristics=Ann’s – 1.lua,linear-conflict"});
        textRow("punctuation elsewhere",
                {"size = \"3×4\"\ngoal = 'blank–first'", "--size=3x4; --goal=blank-first"});
        textRow("backslashes", {R"(log = 'data\new\table.log')", R"(--log=data\new\table.log)"});
        textRow("escaped backslashes", {R"(file = "data\\new.txt")", R"(--file=data\new.txt)"});
        textRow("numbers", {"seed = 0xff\ncount = +1_000\nweights = [1.50, 2]",
                            "--seed=255; --count=1000; --weights=1.5,2"});
        textRow("rows", {"board = [[1, 2], [0, 3]]", "board=[[1, 2], [0, 3]]"});
        textRow("order",
                {"walk = 1\nDepth_Limit = 2\ndepth-limit = 3", "--walk=1; --depth-limit=2; --depth-limit=3"});
        textRow("sections", {"check.size = 2\n[default]\nseed = 1\nshuffle.walk = 2\n[Solve]\ntrace = true",
                             "check--size=2; --seed=1; shuffle--walk=2; solve--trace=true"});
        textRow("inline table", {"solve = {file = \"a \\\" # ].txt\", threads = 1}\n",
                                 "solve--file=a \" # ].txt; solve--threads=1"});
    }
    static void valuesBecomeThoseOfFlags() {
        QFETCH(const std::string, text);
        QFETCH(const std::string, items);
        QCOMPARE(itemsOf(text), items);
    }

    static void aTypoGetsItsLine_data() {
        textColumns({"text", "cause"});
        textRow("no quotes", {"heuristic = manhattan", "text goes in straight quotes"});
        textRow("no quotes, like a truth value", {"format = text", "text goes in straight quotes"});
        textRow("curly quotes", {"board = “1 2/0 3”", "text goes in straight quotes"});
        textRow("open quote", {"board = \"1 2/0 3\nwalk = 1", "not valid TOML"});
        textRow("no value", {"trace\nwalk = 1", "not valid TOML"});
        textRow("twice", {"seed = 2", "not valid TOML"});
        textRow("unknown escape", {R"(file = "C:\lab\boards.txt")", "single quotes"});
        textRow("known escape", {R"(file = "data\new.txt")", "single quotes"});
        textRow("endless key", {repeated("a.", 400'000) + "a = 1", "1000 parts at most"});
        textRow("endless list", {"a = " + repeated("[", 400'000), "not valid TOML"});
    }
    static void aTypoGetsItsLine() {
        QFETCH(const std::string, text);
        QFETCH(const std::string, cause);
        const std::string refusal = refusalOf([&] { itemsOf("seed = 1\n\n" + text); });
        VERIFY_HOLDS(refusal, "line 3: ");
        VERIFY_HOLDS(refusal, cause);
    }

    static void anyTextIsReadOrRefusedWithALine() {
        const std::array pieces{"file", "board", "a",  " = ", " = ", "\n", "\n", "[", "]", "{", "}", "\"",
                                "'''",  "'",     "\\", ",",   "#",   ".",  "1",  "é", "’", " ", "-", ":"};
        Random random(1);
        int read = 0;
        for (int round = 0; round < 10'000; ++round) {
            std::string text = round % 2 == 0 ? "file = " : "";
            for (auto count = random.below(9); count > 0; --count) {
                text += pieces.at(random.below(pieces.size()));
            }
            const std::string refusal = refusalOf([&] {
                itemsOf(text);
                ++read;
            });
            QVERIFY2(refusal == "(accepted)" || refusal.starts_with("line "), text.c_str());
        }
        QCOMPARE_GT(read, 500);
    }
};

SLIDESTAR_SUITE(TomlTest)

} // namespace slidestar::test

#include "toml_test.moc"
