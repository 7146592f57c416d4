#include "core/classroom/lesson/lesson_text.h"
#include "core/search/shuffle/shuffle.h"
#include "tests/ui/desk.h"
#include "ui/session/open_lesson.h"
#include "ui/session/record_book.h"
#include "ui/text/wording.h"

#include <QPlainTextEdit>

namespace slidestar::test {

/// What must still be there, whatever a player does in one or two windows.
class WorkModel {
public:
    /// A move or a solution took the place of the moves that had been undone, as it does in any editor.
    void edited(const Game& before, const PlayedGame& after) {
        std::erase_if(games_, [&](const Game& each) { return holds(before, each); });
        if (!after.game.moves().empty()) {
            games_.push_back(after.game);
        }
        for (const Solution& solution : after.solutions) {
            solutions_.emplace_back(after.game.puzzle(), solution);
        }
    }

    [[nodiscard]] std::string missingFrom(const std::vector<PlayedGame>& found) const {
        for (const Game& game : games_) {
            if (std::ranges::none_of(found, [&](const PlayedGame& each) { return holds(each.game, game); })) {
                return "the game " + toText(game.moves());
            }
        }
        for (const auto& solution : solutions_) {
            if (std::ranges::none_of(found, [&](const PlayedGame& each) {
                    return each.game.puzzle() == solution.first &&
                           std::ranges::count(each.solutions, solution.second) > 0;
                })) {
                return "the solution " + toText(solution.second.moves);
            }
        }
        return {};
    }

    /// Each stands in a script and a lesson.
    std::vector<std::string> words;
    int wins = 0;

private:
    static bool holds(const Game& game, const Game& part) {
        return game.puzzle() == part.puzzle() && toText(game.moves()).starts_with(toText(part.moves()));
    }

    std::vector<Game> games_;
    std::vector<std::pair<Puzzle, Solution>> solutions_;
};

/// All of a window that saves, with no widgets.
struct BareWindow {
    BareWindow() {
        QObject::connect(&session, &ui::Session::warned, complain);
        if (const std::vector<ui::SharedFolder::File> drafts = draft.others(); !drafts.empty()) {
            draft.takeUp(drafts.front());
            script = drafts.front().bytes;
        }
    }

    static void complain(const QString& warning) { qFatal("%s", qPrintable(warning)); }

    void write(const std::string& word) {
        draft.keep(script += word);
        LessonStep step{.title = word};
        lesson.add(step);
    }

    ui::Session session;
    ui::CurrentGame& game = session.current;
    ui::OpenLesson lesson{session.saves, complain};
    ui::Draft draft{session.saves, {"drafts/*.lua", {}, complain}, [](const auto& /*file*/) {}};
    std::string script;
};

/// One or two windows in which random things are done, and which are closed or killed at random moments.
class RandomWork {
public:
    RandomWork(std::uint64_t seed, const Desk& desk) : desk_(desk), random_(seed), windows_(1 + seed % 2) {
        std::ranges::generate(windows_, [] { return std::make_unique<BareWindow>(); });
    }

    void step() {
        std::unique_ptr<BareWindow>& window = windows_[random_.below(windows_.size())];
        const std::size_t action = random_.below(24);
        if (action < 18) {
            play(window->game, action);
        } else if (action < 20) {
            window->write(model_.words.emplace_back(concat("word", model_.words.size(), ";")));
        } else if (action == 20) { // a second passes
            window->session.saveNow();
        } else {
            if (action > 21) {
                killWhileSaving(window);
            }
            window.reset();
            window = std::make_unique<BareWindow>();
        }
    }

    /// Kills the windows, and returns what a new one cannot find.
    std::string lostAtTheEnd() {
        for (; !windows_.empty(); windows_.pop_back()) {
            killWhileSaving(windows_.back());
        }
        BareWindow window;
        std::string scripts = window.script;
        for (const ui::SharedFolder::File& file : window.draft.others()) {
            scripts += file.bytes;
        }
        std::string lessons = lessonText(window.lesson.lesson());
        for (const ui::SharedFolder::File& file : window.lesson.othersUnsaved()) {
            lessons += file.bytes;
        }
        for (const std::string& word : model_.words) {
            if (scripts.find(word) == std::string::npos || lessons.find(word) == std::string::npos) {
                return "the script or lesson with " + word;
            }
        }
        if (const int wins = ui::readRecords(BareWindow::complain).best[{"2x2", "easy"}].games;
            wins != model_.wins) {
            return concat("records: ", wins, " of ", model_.wins);
        }
        return model_.missingFrom(reachableGames(window.game));
    }

private:
    /// All that Undo and Redo lead to.
    static std::vector<PlayedGame> reachableGames(ui::CurrentGame& window) {
        const auto can = [&](PlayCommand command) {
            return window.model().view(ui::usersLanguage()).enabled.contains(command);
        };
        while (can(PlayCommand::Undo)) {
            window.apply(PlayCommand::Undo);
        }
        std::vector<PlayedGame> games{window.played()};
        QObject::connect(&window, &ui::CurrentGame::replaced, [&] { games.push_back(window.played()); });
        while (can(PlayCommand::Redo)) {
            window.apply(PlayCommand::Redo);
        }
        return games;
    }

    void deal(ui::CurrentGame& window) {
        const Board goal = goalBoard(Goal::BlankLast, {3, 3});
        window.start({uniformShuffle(goal, random_), goal});
    }

    void play(ui::CurrentGame& window, std::size_t action) {
        const Game before = window.game();
        if (action < 6 && before.board().shape().cells() > 4) { // a game that is won may be forgotten
            window.apply(event::Slide{{allMoves.at(random_.below(4))}});
            model_.edited(before, window.played());
        } else if (action < 11) {
            for (std::size_t times = random_.below(6); times > 0; --times) {
                window.apply(action < 10 ? PlayCommand::Undo : PlayCommand::Redo);
            }
        } else if (action < 15 || before.board().shape().cells() == 4) {
            deal(window);
        } else if (action == 15) {
            window.apply(PlayCommand::Restart);
        } else if (action == 16) {
            window.apply(event::Solve());
            const Game searched = window.game();
            window.apply(event::SearchEnded{searched.remaining(),
                                            std::make_shared<const SearchOutcome>(SearchOutcome{
                                                solve(searched.remaining(), {.heuristic = "manhattan"})})});
            window.apply(event::Seek{2});
            model_.edited(searched, window.played());
        } else {
            window.start(Puzzle(readBoard("1 2/0 3")), "easy");
            window.apply(event::Slide{{Move::Left}});
            ++model_.wins;
        }
    }

    /// Saves all, does a little more, and leaves the disk as it was part of the way through saving that.
    void killWhileSaving(std::unique_ptr<BareWindow>& window) {
        for (const std::unique_ptr<BareWindow>& each : windows_) {
            each->session.saveNow();
        }
        QMap<QString, QByteArray> left = desk_.dataFiles();
        const QStringList before = left.keys();
        deal(window->game);
        window->write("unsaved;");
        window.reset();
        const QMap<QString, QByteArray> after = desk_.dataFiles();
        std::size_t steps = random_.below(9);
        for (const QString& path : after.keys()) {
            if (!left.contains(path) && steps > 0) {
                left[path] = after[path];
                --steps;
            }
        }
        for (const QString& path : before) {
            if (!after.contains(path) && steps > 0) {
                left.remove(path);
                --steps;
            }
        }
        desk_.restoreData(left);
    }

    const Desk& desk_;
    Random random_;
    WorkModel model_;
    std::vector<std::unique_ptr<BareWindow>> windows_;
};

class LostWorkTest : public QObject {
    Q_OBJECT

private slots:
    static void noSequenceOfActionsAndKillsLosesWork() {
        Desk desk;
        desk.close();
        for (std::uint64_t seed = 1; seed <= 10; ++seed) {
            desk.restoreData({});
            RandomWork work(seed, desk);
            for (int step = 0; step < 150; ++step) {
                work.step();
            }
            const std::string lost = work.lostAtTheEnd();
            QVERIFY2(lost.empty(), concat("seed ", seed, " loses ", lost).c_str());
        }
    }

    static void undoingPastTheFirstMoveLosesNothing() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        desk.arrows("DLUU");
        for (int times = 0; times < 5; ++times) {
            desk.key(Qt::Key_Z, Qt::ControlModifier);
        }
        desk.arrows("U");
        desk.open();
        for (int times = 0; times < 5; ++times) {
            desk.click("Redo");
        }
        QCOMPARE(toText(desk.game().played()), "DLUU");
    }

    static void anIdleWindowLeavesTheOthersGameInFront() {
        Desk desk;
        desk.arrows("U");
        desk.open();
        {
            const BareWindow idle;
            desk.arrows("L");
            desk.close();
        }
        desk.open();
        QCOMPARE(toText(desk.game().played()), "UL");
    }

    static void aGameThatAnotherWindowRewritesIsSavedAgain() {
        Desk desk;
        desk.arrows("UL");
        desk.open();
        BareWindow window;
        ui::CurrentGame& other = window.game;
        other.apply(PlayCommand::Undo);
        other.apply(PlayCommand::Undo);
        other.apply(event::Slide{{Move::Down}});
        window.session.saveNow();
        EVENTUALLY(desk.hasSaved(R"("moves": "UL")"));
    }

    static void goingBackToASolutionKeepsThePlayersMoves() {
        Desk desk;
        desk.paste("1 2 3/4 0 6/7 5 8");
        desk.click("Solve");
        desk.settle();
        desk.click("To the start");
        desk.arrows("DLUU");
        desk.click("Back to the solution");
        desk.click("Step forward");
        desk.click("Undo");
        desk.click("Undo");
        QCOMPARE(toText(desk.game().moves()), "DLUU");
    }

    static void twoWindowsThatGoOnFromOneDraftKeepBoth() {
        Desk desk;
        desk.clickTab("My heuristic");
        desk.find<QPlainTextEdit>("Script").setPlainText("-- shared");
        desk.open();
        {
            BareWindow other;
            other.draft.keep(other.script + ", theirs");
        }
        desk.find<QPlainTextEdit>("Script").setPlainText("-- mine");
        desk.open();
        QCOMPARE(desk.drafts(), QStringList({"-- mine", "-- shared, theirs"}));
    }
};

SLIDESTAR_SUITE(LostWorkTest)

} // namespace slidestar::test

#include "lost_work_test.moc"
