#include "core/heuristics/patterns/table_file.h"
#include "core/heuristics/patterns/table_store.h"
#include "core/search/shuffle/shuffle.h"
#include "core/system/files.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"
#include "tests/support/reference.h"

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

#include <csignal>

namespace slidestar::test {

namespace {

namespace fs = std::filesystem;

/// The first state whose entry differs from the plain search's distance; empty if none does.
std::string firstWrongEntry(const Pattern& pattern) {
    const auto index = std::make_shared<const PatternIndex>(pattern.shape, pattern.tiles());
    const PatternTable table = buildTable(pattern, index, {.threads = 2, .deadline = {}, .progress = {}});
    const std::vector<PatternDistance> states = patternDistances(pattern.shape, pattern.blank, pattern.cells);
    const std::size_t stride = 1 + states.size() / 20'000;
    for (std::size_t number = 0; number < states.size(); number += stride) {
        const std::vector<Tile>& cells = states[number].cells;
        CellSet occupied = 0;
        std::vector<std::uint8_t> labels;
        for (int cell = 0; cell < pattern.shape.cells(); ++cell) {
            if (cells[cell] != 0 && cells[cell] != otherTile) {
                occupied |= only(cell);
                labels.push_back(cells[cell] - 1);
            }
        }
        const int blank = blankIn(cells);
        if (const int found = table.distance(table.locate(occupied, labels, blank), blank);
            found != states[number].moves) {
            return concat("state ", number, ": ", found, " for ", states[number].moves, " moves");
        }
    }
    return states.size() > 1 ? "" : "nothing was compared";
}

/// Solves a 2x7 board, the smallest kind with tables on disk, as a newly started program would.
Result solveWithCache(const fs::path& cache, const Limits& limits = {}) {
    const Method method{.threads = 2, .tableSize = TableSize::Large, .tables = openTableStore(cache, 2)};
    return solve(puzzleOf(medium2x7), method, limits);
}

bool isRight(const Result& result) {
    return result.provenOptimal && result.length() == medium2x7Moves;
}

std::vector<Pattern> patterns2x7() {
    return patternsOf(goalBoard(Goal::BlankLast, {2, 7}), TableSize::Large);
}

#ifdef Q_OS_UNIX
/// Runs `work` in a process of its own. Returns 0 if it returns true, or else 1 or the signal that ended it.
int inChildProcess(const std::function<bool()>& work) {
    const pid_t child = ::fork();
    if (child == 0) {
        ::_exit(work() ? 0 : 1);
    }
    int status = 0;
    return ::waitpid(child, &status, 0) != child ? -1
           : WIFSIGNALED(status)                 ? WTERMSIG(status)
                                                 : WEXITSTATUS(status);
}

/// From here on, a write past the first kilobyte of a file fails, and raises SIGXFSZ for `handler`.
void fillTheDisk(void (*handler)(int)) {
    const rlimit limit{kilobyte, kilobyte};
    ::setrlimit(RLIMIT_FSIZE, &limit);
    std::ignore = std::signal(SIGXFSZ, handler);
}
#endif

} // namespace

class TableTest : public QObject {
    Q_OBJECT

private slots:
    static void entriesEqualPlainSearchForEveryBlankCell() {
        Random random(1);
        for (const auto& [shape, tiles] : {std::pair{Shape(2, 3), 3},
                                           {Shape(3, 3), 4},
                                           {Shape(2, 5), 3},
                                           {Shape(3, 4), 3},
                                           {Shape(4, 4), 2}}) {
            for (int blank = 0; blank < shape.cells(); ++blank) {
                Pattern pattern{shape, blank, 0};
                while (pattern.tiles() < tiles) {
                    pattern.cells |= only(static_cast<int>(random.below(shape.cells()))) & ~only(blank);
                }
                QCOMPARE(firstWrongEntry(pattern), "");
            }
        }
    }

    static void entriesEqualPlainSearchForLargePatterns() {
        QCOMPARE(firstWrongEntry({{2, 4}, 0, 0b1110'1100}), "");
        QCOMPARE(firstWrongEntry({{3, 3}, 4, 0b111'100'011}), "");
        QCOMPARE(firstWrongEntry({{2, 4}, 1, 0b1111'1101}), "");
        QCOMPARE(firstWrongEntry({{3, 3}, 0, 0b111'111'110}), "");
        QCOMPARE(firstWrongEntry({{3, 4}, 0, 0b0000'0011'0110}), ""); // the blank is walled in at its goal
    }

    static void everyTileIsInExactlyOnePattern() {
        for (int rows = minSide; rows <= maxSide; ++rows) {
            for (int cols = minSide; cols <= maxSide && rows * cols <= maxPatternCells; ++cols) {
                for (int blank = 0; blank < rows * cols; ++blank) {
                    const Board goal = goalBoard(Goal::BlankFirst, {rows, cols}).swapped(0, blank);
                    for (const TableSize tableSize : {TableSize::Small, TableSize::Large}) {
                        for (const Partition& partition : partitions(goal, tableSize, Views::Two)) {
                            for (int cell = 0; cell < rows * cols; ++cell) {
                                const auto holds = [&](const PlacedPattern& pattern) {
                                    return (pattern.standard.cells & only(pattern.turn.at(cell))) != 0;
                                };
                                QCOMPARE(std::ranges::count_if(partition, holds), cell == blank ? 0 : 1);
                            }
                        }
                    }
                }
            }
        }
    }

    static void sevenTablesGiveTwoViewsOfEvery5x5Goal() {
        const Board corner = goalBoard(Goal::BlankFirst, {5, 5});
        const std::vector<Pattern> all = largePatternsForBothEnds(corner);
        QCOMPARE(all.size(), 7U);
        QCOMPARE(patternsOf(corner, TableSize::Large).size(), 2U);
        QVERIFY(std::ranges::all_of(all, isStandard));
        for (int blank = 0; blank < 25; ++blank) {
            QCOMPARE(partitions(corner.swapped(0, blank), TableSize::Large, Views::Two).size(), 2U);
        }
    }

    static void theBlankMayBelongAnywhere() {
        Random random(2);
        for (const Shape shape : {Shape(6, 2), Shape(3, 4), Shape(4, 4)}) {
            for (int blank = 0; blank < shape.cells(); ++blank) {
                const Board goal = goalBoard(Goal::BlankFirst, shape).swapped(0, blank);
                const Puzzle puzzle(walkShuffle(goal, 35, random), goal);
                QCOMPARE(solve(puzzle, methodOf(Algorithm::Ida, "pattern-database")).length(),
                         solve(puzzle, methodOf(Algorithm::Ida, "linear-conflict")).length());
            }
        }
    }
};

SLIDESTAR_SUITE(TableTest)

class CacheTest : public QObject {
    Q_OBJECT

    Scratch sound_;

    /// A folder with a copy of the sound tables.
    [[nodiscard]] std::unique_ptr<Scratch> filledCache() const {
        auto cache = std::make_unique<Scratch>();
        fs::copy(sound_.path(), cache->path());
        return cache;
    }

    [[nodiscard]] bool holdsTheSoundTables(const fs::path& cache) const {
        return std::ranges::all_of(listTables(sound_.path()), [&](const TableFileInfo& file) {
            return contentsOf(cache / file.path.filename()) == contentsOf(file.path);
        });
    }

private slots:
    void initTestCase() {
        QCOMPARE(solve(puzzleOf(medium2x7), methodOf(Algorithm::Ida, "linear-conflict")).length(),
                 medium2x7Moves);
        QVERIFY(isRight(solveWithCache(sound_.path())));
        QCOMPARE(listTables(sound_.path()).size(), 2U);
    }

    void soundFilesAreLoadedAndLeftAlone() {
        const fs::path file = listTables(sound_.path()).front().path;
        const fs::file_time_type longAgo = fs::last_write_time(file) - std::chrono::hours(1);
        fs::last_write_time(file, longAgo);
        QVERIFY(isRight(solveWithCache(sound_.path())));
        QCOMPARE(fs::last_write_time(file), longAgo);
    }

    void aFaultyFileIsRebuilt_data() {
        textColumns({"bytes"});
        const std::vector<TableFileInfo> files = listTables(sound_.path());
        const std::string sound = contentsOf(files.front().path);
        const auto withBitFlipped = [&](std::size_t place) {
            std::string bytes = sound;
            bytes.at(place) ^= 2;
            return bytes;
        };
        textRow("empty", {""});
        textRow("truncated", {sound.substr(0, sound.size() / 2)});
        textRow("too long", {sound + "x"});
        textRow("corrupt at the end", {withBitFlipped(sound.size() - 1)});
        textRow("another version", {withBitFlipped(12)});
        textRow("another table", {contentsOf(files.back().path)});
        textRow("another program's", {std::string(sound.size(), 'x')});
    }
    void aFaultyFileIsRebuilt() {
        QFETCH(const std::string, bytes);
        const auto cache = filledCache();
        writeFile(listTables(cache->path()).front().path, bytes);
        QVERIFY(isRight(solveWithCache(cache->path())));
        QVERIFY(holdsTheSoundTables(cache->path()));
    }

    static void aCacheThatCannotBeWrittenIsDoneWithout() {
        // Permissions do not bind root, but nobody can make a folder inside a file.
        const Scratch scratch;
        const auto store = openTableStore(fs::path(scratch.file("file", "")) / "cache", 2);
        QVERIFY(isRight(solve(puzzleOf(medium2x7), {.tableSize = TableSize::Large, .tables = store})));
        VERIFY_HOLDS(store->patterns(patterns2x7(), TableSize::Large, {}).saveError, "cannot write");
    }

    void tooLittleMemoryMeansSmallTables() {
        const Scratch cache;
        const Limits little{.memoryBytes = 100 * kilobyte};
        QVERIFY(isRight(solveWithCache(cache.path(), little)));
        QVERIFY(fs::is_empty(cache.path()));
        QVERIFY(isRight(solveWithCache(sound_.path(), little)));
    }

#ifdef Q_OS_UNIX
    static void aFullDiskLeavesNothingBehind() {
        const Scratch cache;
        const auto solveOnFullDisk = [&] {
            fillTheDisk(SIG_IGN);
            return isRight(solveWithCache(cache.path()));
        };
        QCOMPARE(inChildProcess(solveOnFullDisk), 0);
        QVERIFY(fs::is_empty(cache.path()));
    }

    void aKillInMidBuildOrMidWriteDoesNoHarm() {
        const Scratch cache;
        const auto die = [](auto /*when*/) { std::ignore = std::raise(SIGKILL); };
        const auto dieBuilding = [&] {
            return TableStore(cache.path()).patterns(patterns2x7(), TableSize::Large, {1, {}, die}).bytes() >
                   0;
        };
        QCOMPARE(inChildProcess(dieBuilding), SIGKILL);
        QVERIFY(fs::is_empty(cache.path()));

        const auto dieWriting = [&] {
            fillTheDisk(die);
            return isRight(solveWithCache(cache.path()));
        };
        QCOMPARE(inChildProcess(dieWriting), SIGKILL);
        const std::vector<TableFileInfo> left = listTables(cache.path());
        QCOMPARE(left.size(), 1);
        QVERIFY(!left.front().pattern);

        fs::last_write_time(left.front().path,
                            fs::last_write_time(left.front().path) - std::chrono::hours(1));
        QVERIFY(isRight(solveWithCache(cache.path())));
        QVERIFY(holdsTheSoundTables(cache.path()));
        QVERIFY(!fs::exists(left.front().path));
    }
#endif

    static void aBuildShowsProgressAndCanBeStopped() {
        const Scratch cache;
        TableStore store(cache.path());
        std::stop_source stop;
        const TableWork stopping{2, Deadline(stop.get_token()),
                                 [&](double /*done*/) { stop.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Interrupted,
                                 std::ignore = store.patterns(patterns2x7(), TableSize::Large, stopping));
        QCOMPARE(store.readiness(patterns2x7()), TableStore::Readiness::Unbuilt);

        std::vector<double> shares;
        std::ignore = store.patterns(patterns2x7(), TableSize::Large,
                                     {2, {}, [&](double done) { shares.push_back(done); }});
        QVERIFY(std::ranges::is_sorted(shares));
        QCOMPARE_GT(shares.back(), 0.9);
        QCOMPARE_LE(shares.back(), 1);
        store.forget();
        QCOMPARE(store.readiness(patterns2x7()), TableStore::Readiness::OnDisk);
    }

    void aTableThatAnImageOfItReplacesIsDeleted() {
        const Scratch cache;
        const Pattern unturned{{2, 7}, 0, 0b110};
        const auto index = std::make_shared<const PatternIndex>(unturned.shape, unturned.tiles());
        saveTable(tablePath(cache.path(), unturned), buildTable(unturned, index, {}));
        QCOMPARE(listTables(cache.path()).size(), 1U);
        QVERIFY(isRight(solveWithCache(cache.path())));
        QVERIFY(!fs::exists(tablePath(cache.path(), unturned)));
        QVERIFY(holdsTheSoundTables(cache.path()));
    }

    void clearingSparesOtherFiles() {
        const auto cache = filledCache();
        const std::string notes = cache->file("notes.txt", "mine");
        const std::vector<TableFileInfo> files = listTables(cache->path());
        QCOMPARE(clearTables(cache->path()), files.at(0).bytes + files.at(1).bytes);
        QVERIFY(listTables(cache->path()).empty());
        QVERIFY(fs::exists(notes));
    }
};

SLIDESTAR_SUITE(CacheTest)

} // namespace slidestar::test

#include "table_test.moc"
