#include "tests/support/checks.h"
#include "tests/support/player.h"

namespace slidestar::test {

class PlayModelTest : public QObject {
    Q_OBJECT

    static constexpr const char* twoAway = "1 2 3/4 0 6/7 5 8";
    static constexpr const char* twisty = "12 1 10 2/7 11 4 14/5 0 9 15/8 13 6 3"; // 51 moves

    /// A legal move that goes neither on along the path nor back.
    static Move strayFrom(const Player& player) {
        return *std::ranges::find_if(allMoves, [&](Move move) {
            return player.game().board().allows(move) && move != player.view().marks.arrow &&
                   move != opposite(player.game().played().back());
        });
    }

private slots:
    static void oneKindOfHelpEndsTheOther() {
        Player player(puzzleOf(depth24));
        player.run(PlayCommand::Teach);
        player.run(PlayCommand::Hint);
        QCOMPARE(player.card().headline, "Slide tile 7 left");
        QVERIFY(player.view().marks == BoardMarks{Move::Left});

        player.run(PlayCommand::Teach);
        player.run(event::Solve());
        QVERIFY(!player.view().card);
        QVERIFY(player.view().marks == BoardMarks());

        player.run(event::Seek{3});
        player.run(PlayCommand::Review);
        QVERIFY(player.view().review);
        player.run(PlayCommand::Teach);
        QVERIFY(!player.view().review);
        VERIFY_HOLDS(player.card().title, "Stage");
    }

    static void theCoachIsSilentWhileTheTutorSpeaks() {
        Player player(puzzleOf("0 12 15 9/5 8 13 6/2 4 11 7/10 14 1 3"));
        player.run(event::Coach{true});
        player.run(PlayCommand::Teach);
        for (int move = 0; move < 2; ++move) {
            player.run(event::Slide{{*player.view().marks.arrow}});
            VERIFY_HOLDS(player.card().detail, "Finish one row at a time");
        }
        player.run(PlayCommand::Close);
        QCOMPARE(player.card().title, "Coach");
        QCOMPARE(player.card().detail.find("That move"), std::string::npos);
    }

    static void theTutorNamesTheAimAndDrawsTheBlanksRoute() {
        Player player(puzzleOf(twisty));
        player.run(PlayCommand::Teach);
        QCOMPARE(player.card().headline, "Bring the blank to the left of tile 1");
        QCOMPARE(player.card().smallPrint, "The dots are the blank's route.\nNext move: slide tile 11 down.");
        QCOMPARE(player.view().marks.blankRoute, std::vector({9, 5, 4, 0}));
    }

    static void letMeTryGivesOnlyTheAimUntilItIsReached() {
        Player player(puzzleOf(twisty));
        player.run(PlayCommand::Teach);
        player.run(PlayCommand::LetMeTry);
        for (const char* move : {"R", "L", "R", "D", "D", "L"}) {
            QCOMPARE(player.card().headline, "Bring tile 1 home");
            QVERIFY(player.view().marks == BoardMarks({}, {{1, 0}}));
            player.slide(move);
        }
        QCOMPARE(player.card().headline, "Bring tile 2 home");
        VERIFY_HOLDS(player.card().smallPrint, "Well done");
        player.run(PlayCommand::ShowMe);
        QVERIFY(player.view().marks.arrow);
    }

    static void anAimBesideAWaitingTileEndsWhenThatTileMoves() {
        Player player(puzzleOf("1 2 7 3/5 6 11 8/9 10 4 12/14 13 0 15"));
        player.run(PlayCommand::Teach);
        player.run(PlayCommand::LetMeTry);
        QCOMPARE(player.card().headline, "Bring tile 4 below tile 3");
        player.slide("LDDD");
        QCOMPARE(player.card().headline, "Bring tile 3 to the end of the row");
    }

    static void theSolversMovesAreNotThePlayersWin() {
        Player player(puzzleOf(twoAway), "easy");
        player.slide("DUUL");
        player.run(PlayCommand::Undo, 4);
        player.run(PlayCommand::Follow);
        player.run(PlayCommand::Next, 2);
        player.run(PlayCommand::Close);
        QCOMPARE(player.card().headline, "This is the goal");
    }

    static void aTimedGameIsCoveredUntilItsClockRunsAgain() {
        Player player(puzzleOf(depth24), "hard");
        player.slide("U");
        player.run(event::Replay{puzzleOf(twoAway), {Move::Up, Move::Left}, true});
        QCOMPARE(player.records.size(), 0U);
        player.reopen();
        QCOMPARE(toText(player.game().played()), "U");
        QVERIFY(player.view().paused);
        player.slide("U");
        QVERIFY(player.view().clockRunning);
    }

    static void theTutorNoticesABrokenRow() {
        Player player(puzzleOf("1 2 3 4/7 0 5 8/14 15 13 12/11 10 9 6"));
        player.run(PlayCommand::Teach);
        player.slide("D");
        VERIFY_HOLDS(player.card().detail, "That broke a finished row: tile 2");
        player.run(event::Slide{{*player.view().marks.arrow}});
        QCOMPARE(player.card().title, "Stage 4 of 9");
        QCOMPARE(player.card().tone, Card::Tone::Info);
    }

    static void anUnsolvableBoardKeepsItsMarks() {
        Player player(puzzleOf("1 2 3/4 5 6/8 7 0"));
        for (const PlayCommand command :
             {PlayCommand::Teach, PlayCommand::Close, PlayCommand::Follow, PlayCommand::Hint}) {
            player.run(command);
            QCOMPARE(player.view().marks.aims.size(), 2U);
        }
    }

    static void followingRecoversFromASlipAndKeepsItsSolution() {
        Player player(puzzleOf(twisty));
        player.run(PlayCommand::Follow);
        player.run(PlayCommand::Next, 6);
        const Move next = *player.view().marks.arrow;
        const Move stray = strayFrom(player);
        player.run(event::Slide{{stray}});
        QCOMPARE(player.card().title, "That was not move 7");
        QCOMPARE(*player.view().marks.arrow, opposite(stray));
        player.run(event::Slide{{opposite(stray)}});
        QCOMPARE(player.card().title, "Move 7 of 51");
        QCOMPARE(*player.view().marks.arrow, next);

        player.run(PlayCommand::Next);
        player.run(PlayCommand::Back, 2);
        player.run(PlayCommand::Undo, 9);
        QCOMPARE(player.card().title, "Move 1 of 51");
        QCOMPARE(player.view().moves, 0U);
        player.run(PlayCommand::Next, 51);
        QVERIFY(player.game().solved());
    }

    static void followingGoesOnFromASlipAndAfterARestart() {
        Player player(puzzleOf(depth24));
        player.run(PlayCommand::Follow);
        player.run(PlayCommand::Next, 2);
        player.run(event::Slide{{strayFrom(player)}});
        const int left = solve(player.game().remaining(), methodOf(Algorithm::Auto)).length();
        player.run(PlayCommand::GoOnFromHere);
        player.run(PlayCommand::Next);
        player.reopen();
        QVERIFY(!player.send(PlayCommand::Follow).search);
        QCOMPARE(player.card().title, concat("Move 2 of ", left));
    }

    static void followingSaysThatItSearchesAndDropsNoKey() {
        Player player(puzzleOf(depth24));
        player.send(PlayCommand::Follow);
        player.send(PlayCommand::Next);
        player.send(
            event::SearchProgressed{player.game().remaining(), {.seconds = 1, .best = PathSize{108, 108}}});
        QCOMPARE(player.card().detail, "The best so far has 108 moves.");
        QVERIFY(!player.view().search);
        QCOMPARE(player.send(PlayCommand::Next).request, PlayWork::Request::StopSearch);
        player.send(player.takeLate(0));
        QCOMPARE(player.card().title, "Move 2 of 24");
    }

    static void aWonGameTakesNoMoreMoves() {
        Player player(puzzleOf(twoAway), "easy");
        player.slide("U");
        player.now = 2;
        player.slide("LRL");
        player.now = 9;
        QCOMPARE(player.view().moves, 2U);
        QCOMPARE(player.card().headline, "Solved in 0:02.00");
        QVERIFY(player.view().space == PlayCommand::NewGame);
        QCOMPARE(player.records.size(), 1U);
    }

    static void aReplayLeadsBackToTheResultAndLeavesNoGame() {
        Player player(puzzleOf(twoAway));
        player.slide("DUUL");
        player.run(PlayCommand::ReplayBest);
        player.run(event::Seek{2});
        QCOMPARE(toText(player.game().played()), "UL");
        player.run(PlayCommand::Close);
        VERIFY_HOLDS(player.card().detail, "You took 4 moves; 2 is the best possible.");
        QCOMPARE(player.model.games(0).all().size(), 1U);
    }

    static void aPlaybackIgnoresThePointerAndLendsItsFirstBoard() {
        Player player(puzzleOf(depth24));
        player.slide("U");
        const Puzzle begun = player.game().remaining();
        QVERIFY(player.view().hovering);
        player.run(event::Solve());
        player.run(event::Seek{9});
        QVERIFY(!player.view().hovering);
        QCOMPARE(player.model.subject().start(), begun.start());
    }

    static void undoSaysWhenItGoesToAnotherGame() {
        Player player(puzzleOf(depth24));
        player.run(event::Start{puzzleOf(twoAway)});
        player.slide("D");
        QVERIFY(player.send(PlayCommand::Undo).message == nullptr);
        VERIFY_HOLDS(player.send(PlayCommand::Undo).message, "the game before");
    }

    static void aTimedGameIsGivenUpByLeavingItOrByHelp() {
        for (const PlayEvent& way :
             {PlayEvent(event::Start{puzzleOf(twoAway)}), PlayEvent(PlayCommand::Restart),
              PlayEvent(PlayCommand::Hint), PlayEvent(PlayCommand::MarkAssisted)}) {
            Player untouched(puzzleOf(depth24), "hard");
            untouched.run(way);
            QCOMPARE(untouched.records.size(), 0U);

            Player player(puzzleOf(depth24), "hard");
            player.slide("U");
            player.run(way, 2);
            QCOMPARE(player.records.size(), 1U);
            QVERIFY(!player.records.front().finished);
        }
    }

    static void theClockLeavesOutPauses() {
        Player player(puzzleOf(depth24));
        player.now = 5;
        player.slide("U");
        player.now = 6;
        player.run(event::Pause{true});
        player.now = 60;
        player.slide("U");
        QCOMPARE(player.model.seconds(62), 3);

        const GameList stopped{{Game(puzzleOf(depth24)), "", 0.1}};
        QVERIFY(PlayModel(stopped).games(1234.567) == stopped); // or an idle window would seem played in
    }
};

SLIDESTAR_SUITE(PlayModelTest)

} // namespace slidestar::test

#include "play_model_test.moc"
