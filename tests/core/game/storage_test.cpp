#include "core/game/storage/saved_game.h"
#include "core/game/storage/saved_records.h"
#include "core/puzzle/notation.h"
#include "core/system/files.h"
#include "tests/support/checks.h"
#include "tests/support/examples.h"

namespace slidestar::test {

namespace {

std::string gameSample() {
    return contentsOf(TEST_DATA "/game-v1.json");
}

std::string recordsSample() {
    return contentsOf(TEST_DATA "/records-v1.json");
}

std::string replaced(std::string text, const std::string& part, const std::string& by) {
    return text.replace(text.find(part), part.size(), by);
}

/// Adds a game of the category "hard" on 3x3.
Achievement addHardGame(Records& records, double seconds, std::size_t moves, bool timed = true) {
    return records.add(
        {{"name", {"date", {puzzleOf(hardest3x3), "hard", Path(moves), seconds, true, timed}}}});
}

std::string gameRefusal(const std::string& text) {
    return refusalOf([&] { std::ignore = readSavedGames(text); });
}

std::string recordsRefusal(const std::string& text) {
    return refusalOf([&] { std::ignore = readBestGames(text); });
}

} // namespace

class StorageTest : public QObject {
    Q_OBJECT

private slots:
    static void theKeptGameOpens() {
        const SavedGames games = readSavedGames(gameSample());
        const PlayedGame& current = games.current.value();
        QCOMPARE(toText(current.game.board()), "1 2 0/4 6 3/7 5 8");
        QCOMPARE(toText(current.game.undone()), "R");
        QCOMPARE(current.difficulty, "easy");
        QCOMPARE(current.seconds, 12.5);
        QVERIFY(current.assisted);
        QVERIFY(!current.finished);
        QCOMPARE(games.earlier.size(), 1U);
        QVERIFY(games.earlier[0].game.solved());
        QVERIFY(games.earlier[0].finished);
        QVERIFY(readSavedGames(toJson(games)) == games);
        QVERIFY(readSavedGames(utf16(gameSample())) == games);
    }

    static void aGameOfAnyLengthReadsBack() {
        PlayedGame played{Game(puzzleOf("1 2 3/4 0 6/7 5 8"))};
        while (played.game.position() < 2'000'000) {
            played.game.play(Move::Down);
            played.game.play(Move::Up);
        }
        played.solutions = {Solution::onwardFrom(played.game, Path{Move::Up, Move::Left})};
        played.game.seek(7);
        const SavedGames games{played, "", SharedList(std::vector{played})};
        QVERIFY(readSavedGames(toJson(games)) == games);
    }

    static void everyBoardReadsBackAndNoOtherFormIsTaken() {
        Random random(3);
        for (int round = 0; round < 500; ++round) {
            const Board board = randomGoal(random);
            QCOMPARE(parseBoard(toText(board)), board);
        }
        for (const char* loose :
             {"", "1 2 3 0", "1 2/3", "1 2 3/0", "1  2/3 0", "1 2/3 0/", "1 2/3 256", "spiral"}) {
            QVERIFY2(refusalOf([&] { std::ignore = parseBoard(loose); }) != "(accepted)", loose);
        }
    }

    static void theKeptRecordsOpen() {
        const BestGames games = readBestGames(recordsSample());
        QCOMPARE(games.size(), 2U);
        QVERIFY(games.at({"3x3", "hard"}) == Best(41.25, 34, 3));
    }

    static void version2Opens() {
        const std::string game = contentsOf(TEST_DATA "/game-v2.json");
        const SavedGames games = readSavedGames(game);
        QCOMPARE(toText(games.current->solutions.at(0).path()), "RUL");
        QCOMPARE(toText(games.later[0].game.undone()), "L");
        QVERIFY(readSavedGames(toJson(games)) == games);
        VERIFY_HOLDS(gameRefusal(replaced(game, "RUL", "RU")), "a solution does not reach the goal");

        Records records{readBestGames(contentsOf(TEST_DATA "/records-v2.json"))};
        QVERIFY(!records.best.at({"3x3", "hard"}).seconds);
        QVERIFY(!addHardGame(records, 5, 40, false).bestTime);
        QVERIFY(addHardGame(records, 900, 40).bestTime);
    }

    static void version3KeepsEachGamesCosts() {
        const std::string game = contentsOf(TEST_DATA "/game-v3.json");
        const SavedGames games = readSavedGames(game);
        QCOMPARE(games.current->game.puzzle().costs().text(), "tile,5=30,U=3");
        QVERIFY(!games.later[0].game.puzzle().costs().given());
        VERIFY_HOLDS(gameRefusal(replaced(game, "5=30", "55=3")), "\"55=3\" of the costs");
    }

    static void version4IsTwoFilesAndIsWrittenAsItWasRead() {
        GameFiles files;
        for (const std::string name : {"01798900000000-5f3a9c01.json", "01798900000001-c2d47e88.json"}) {
            const std::string json = contentsOf(TEST_DATA "/games-v4/" + name);
            QCOMPARE(toJson(files.emplace_back(name, readSavedGames(json)).second), json);
        }
        const SavedGames same = readSavedGames(contentsOf(TEST_DATA "/game-v3.json"));
        const PlayedGame fresh{Game(puzzleOf(hardest3x3))};
        QVERIFY(gamesOf(files, fresh) == GameList(*same.current, same.earlier, same.later));
        files.pop_back();
        QVERIFY(gamesOf(files, fresh) == GameList(fresh, same.later, {}));
    }

    static void version3OfTheRecordsIsWrittenAsItWasRead() {
        const std::string json = contentsOf(TEST_DATA "/records-v3.json");
        QCOMPARE(toJson(readAttempts(json)), json);
        Records records;
        records.add(readAttempts(json));
        QVERIFY(records.best.at({"3x3", "easy"}) == Best(6.5, 2, 2));
        QCOMPARE(records.history.entries.size(), 1U);
    }

    static void timeAndMovesAreSeparateRecords() {
        Records records{readBestGames(recordsSample())};
        const Achievement faster = addHardGame(records, 30, 34);
        QVERIFY(faster.bestTime && !faster.fewestMoves);
        QVERIFY(records.best.at({"3x3", "hard"}) == Best(30, 34, 4));
        records = {};
        const Achievement first = addHardGame(records, 500, 90);
        QVERIFY(first.bestTime && first.fewestMoves);
    }

    static void aDamagedGameIsRefused_data() {
        textColumns({"text", "cause"});
        const std::string sound = gameSample();
        textRow("zeros", {std::string(100, '\0'), "zero byte"});
        textRow("a list", {"[]", "array"});
        textRow("no version", {replaced(sound, "version", "edition"), "'version' not found"});
        textRow("version 0", {replaced(sound, ": 1,", ": 0,"), "no valid version"});
        textRow("bad board", {replaced(sound, "4 0 6", "4 0 4"), "tile 4 appears twice"});
        textRow("goal of another shape",
                {replaced(sound, "1 2 3/4 5 6/7 8 0", "1 2/3 0"), "the goal is 2x2"});
        textRow("impossible move", {replaced(sound, "LD", "LL"), "move 2 is impossible"});
        textRow("wrong type", {replaced(sound, "true", "\"yes\""), "must be boolean"});
        textRow("negative time", {replaced(sound, "12.5", "-1"), "not a playing time"});
        textRow("endless time", {replaced(sound, "12.5", "1e999"), "overflow"});
        textRow("deep nesting", {repeated("[", 100'000) + repeated("]", 100'000), "nested too deeply"});
    }
    static void aDamagedGameIsRefused() {
        QFETCH(const std::string, text);
        QFETCH(const std::string, cause);
        VERIFY_HOLDS(gameRefusal(text), "is damaged");
        VERIFY_HOLDS(gameRefusal(text), cause);
    }

    static void damagedRecordsAreRefused() {
        for (const char* moves : {"-3", "3.5", "99999999999", "null"}) {
            VERIFY_HOLDS(recordsRefusal(replaced(recordsSample(), "34", moves)), "is damaged");
        }
        VERIFY_HOLDS(recordsRefusal(gameSample()), "is damaged");
    }

    static void aFileCutOffAnywhereIsRefused() {
        const std::string game = gameSample();
        const std::string records = recordsSample();
        for (std::size_t length = 0; length < game.rfind('}'); ++length) {
            VERIFY_HOLDS(gameRefusal(game.substr(0, length)), "is damaged");
        }
        for (std::size_t length = 0; length < records.rfind('}'); ++length) {
            VERIFY_HOLDS(recordsRefusal(records.substr(0, length)), "is damaged");
        }
    }

    static void aNewerFileIsNotCalledDamaged() {
        const std::string newer = R"({"version": 5, "anything": []})";
        QCOMPARE(gameRefusal(newer), "comes from a newer Slidestar (its format is version 5)");
        QCOMPARE(recordsRefusal(newer), gameRefusal(newer));
    }
};

SLIDESTAR_SUITE(StorageTest)

} // namespace slidestar::test

#include "storage_test.moc"
