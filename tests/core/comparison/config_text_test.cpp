#include "core/comparison/setup/config_text.h"
#include "core/comparison/setup/toml_text.h"
#include "core/puzzle/random.h"
#include "tests/support/checks.h"

namespace slidestar::test {

class ConfigTextTest : public QObject {
    Q_OBJECT

    static std::string itemsOf(const std::string& text) {
        return join(readConfigItems(text), "; ",
                    [](const ConfigItem& item) { return item.section + item.flag() + '=' + item.value; });
    }

private slots:
    static void tomlAndIniGiveTheSameValue_data() {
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
        textRow("backslashes that look like escapes",
                {R"(log = "data\new\table.log")", R"(--log=data\new\table.log)"});
        textRow("escaped backslashes", {R"(file = "data\\new.txt")", R"(--file=data\new.txt)"});
        textRow("numbers", {"seed = 0xff\ncount = +1_000\nweights = [1.50, 2]",
                            "--seed=255; --count=1000; --weights=1.50,2"});
        textRow("text that looks like a number",
                {"board = 1234_5678\nlog = 1.10", "board=1234_5678; --log=1.10"});
        textRow("rows", {"board = [[1, 2], [0, 3]]", "board=[[1, 2], [0, 3]]"});
        textRow("order",
                {"walk = 1\nDepth_Limit = 2\ndepth-limit = 3", "--walk=1; --depth-limit=2; --depth-limit=3"});
        textRow("sections", {"check.size = 2\n[default]\nseed = 1\nshuffle.walk = 2\n[Solve]\ntrace = true",
                             "check--size=2; --seed=1; shuffle--walk=2; solve--trace=true"});
    }
    static void tomlAndIniGiveTheSameValue() {
        QFETCH(const std::string, text);
        QFETCH(const std::string, items);
        QVERIFY(readToml(text));
        QCOMPARE(itemsOf(text), items);
        QCOMPARE(itemsOf("; only INI has this comment\n" + text), items);
    }

    static void tomlsOwnFormsAreRead() {
        QCOMPARE(itemsOf("solve = {file = \"a \\\" # ].txt\", threads = 1}\n"),
                 "solve--file=a \" # ].txt; solve--threads=1");
        QCOMPARE(itemsOf("heuristics = [\"[a.lua\", \"\"\"zero\"\"\"]\n"), "--heuristics=[a.lua,zero");
    }

    static void whatIsNotTomlIsIni() {
        QCOMPARE(itemsOf("seed = 1\nseed = 010\ntrace\ndepths = 2 4"),
                 "--seed=1; --seed=010; --trace=true; --depths=2,4");
        QCOMPARE(itemsOf("file = été – Ann’s.txt\nlog\u00A0＝ “Ann’s – log”"),
                 "--file=été – Ann’s.txt; --log=Ann’s – log");
        QCOMPARE(itemsOf("file = \"C:\\Users\\new\\\"\nseed = 1"), R"(--file=C:\Users\new\; --seed=1)");
        QCOMPARE(itemsOf("file =\nlog = \"\"\nweights = []"), "--file=; --log=; --weights=");
    }

    static void aPathThatExistsIsTakenAsWritten() {
        const Scratch folder;
        std::filesystem::create_directory(folder.path() / "two"); // where a backslash parts folders
        for (const char* name : {"Ann’s – goal", R"(two\\slashes)"}) {
            const std::string path = folder.file(name, "1 2/3 0");
            QCOMPARE(itemsOf("goal = \"" + path + '"'), "--goal=" + path);
        }
    }

    static void whatIsNeverClosedIsRefusedWithItsLine() {
        QCOMPARE(refusalOf([] { itemsOf("seed = 1\nboard = \"\"\"1 2\n0 3"); }),
                 "line 2: a triple quote is never closed");
        QCOMPARE(refusalOf([] { itemsOf("\n\ndepths = [1,\n2"); }), "line 3: a bracket is never closed");
    }

    static void anyTextIsReadOrRefused() {
        QCOMPARE(readConfigItems(repeated("a.", 400'000) + "a = 1").size(), 1U);
        QCOMPARE(readConfigItems("a = " + repeated("[", 400'000) + repeated("]", 400'000)).size(), 1U);
        const std::array pieces{"file", "board", "a",  " = ", " = ", "\n", "\n", "[", "]", "{", "}", "\"",
                                "'''",  "'",     "\\", ",",   "#",   ".",  "1",  "é", "’", " ", "-", ":"};
        Random random(1);
        int read = 0;
        for (int round = 0; round < 20'000; ++round) {
            std::string text = round % 2 == 0 ? "file = " : "";
            for (auto count = random.below(9); count > 0; --count) {
                text += pieces.at(random.below(pieces.size()));
            }
            const std::string refusal = refusalOf([&] {
                itemsOf(text);
                ++read;
            });
            QVERIFY2(refusal == "(accepted)" || refusal.ends_with("is never closed"), text.c_str());
        }
        QCOMPARE_GT(read, 15'000);
    }
};

SLIDESTAR_SUITE(ConfigTextTest)

} // namespace slidestar::test

#include "config_text_test.moc"
