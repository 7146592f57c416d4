#include "core/search/shuffle/shuffle.h"
#include "tests/ui/desk.h"
#include "ui/pages/editor/drafts.h"
#include "ui/text/wording.h"

#include <QMenu>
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
        for (const Route& route : after.solutions) {
            solutions_.emplace_back(after.game.puzzle(), route);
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

private:
    static bool holds(const Game& game, const Game& part) {
        return game.puzzle() == part.puzzle() && toText(game.moves()).starts_with(toText(part.moves()));
    }

    std::vector<Game> games_;
    std::vector<std::pair<Puzzle, Route>> solutions_;
};

class LostWorkTest : public QObject {
    Q_OBJECT

    using Window = std::unique_ptr<ui::CurrentGame>;

    static void complain(const QString& warning) { qFatal("%s", qPrintable(warning)); }

    static bool can(const ui::CurrentGame& window, PlayCommand command) {
        return window.model().view(ui::usersLanguage()).enabled.contains(command);
    }

    /// All that Undo and Redo lead to in a new window, which is then killed.
    static std::vector<PlayedGame> reachableGames(const Desk& desk) {
        const QByteArray file = desk.read("data/slidestar/game.json");
        auto window = std::make_unique<ui::CurrentGame>(complain);
        while (can(*window, PlayCommand::Undo)) {
            window->apply(PlayCommand::Undo);
        }
        std::vector<PlayedGame> games{window->played()};
        connect(window.get(), &ui::CurrentGame::replaced, [&] { games.push_back(window->played()); });
        while (can(*window, PlayCommand::Redo)) {
            window->apply(PlayCommand::Redo);
        }
        window.reset();
        desk.write("data/slidestar/game.json", file);
        return games;
    }

    static void act(Window& window, WorkModel& model, Random& random, const Desk& desk) {
        const Game before = window->game();
        const std::size_t action = random.below(20);
        if (action < 6) {
            window->apply(event::Slide{{allMoves.at(random.below(4))}});
            model.edited(before, window->played());
        } else if (action < 11) {
            for (std::size_t times = random.below(6); times > 0; --times) {
                window->apply(action < 10 ? PlayCommand::Undo : PlayCommand::Redo);
            }
        } else if (action < 15) {
            window->start({uniformShuffle(before.puzzle().goal(), random), before.puzzle().goal()}, "full");
        } else if (action == 15) {
            window->apply(PlayCommand::Restart);
        } else if (action == 16) {
            window->apply(event::Solve());
            const Game searched = window->game();
            window->apply(event::SearchEnded{searched.remaining(),
                                             std::make_shared<const Solution>(Solution{
                                                 solve(searched.remaining(), {.heuristic = "manhattan"})})});
            window->apply(event::Seek{2});
            model.edited(searched, window->played());
        } else if (action == 17) { // a second passes
            window->saveNow();
        } else { // a quit, or after a second a kill
            if (action == 19) {
                window->saveNow();
            }
            const QByteArray left = desk.read("data/slidestar/game.json");
            window.reset();
            if (action == 19 && !left.isEmpty()) {
                desk.write("data/slidestar/game.json", left);
            }
            window = std::make_unique<ui::CurrentGame>(complain);
        }
    }

private slots:
    static void noSequenceOfActionsLosesAGameOrASolution() {
        Desk desk;
        desk.close();
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            QFile::remove(desk.path("data/slidestar/game.json"));
            Random random(seed);
            WorkModel model;
            std::vector<Window> windows(1 + seed % 2);
            std::ranges::generate(windows, [] { return std::make_unique<ui::CurrentGame>(complain); });
            for (int step = 0; step < 200; ++step) {
                act(windows[random.below(windows.size())], model, random, desk);
            }
            windows.clear();
            const std::string missing = model.missingFrom(reachableGames(desk));
            QVERIFY2(missing.empty(), ("seed " + std::to_string(seed) + " loses " + missing).c_str());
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
            const ui::CurrentGame idle(complain);
            desk.arrows("L");
            desk.close();
        }
        desk.open();
        QCOMPARE(toText(desk.game().played()), "UL");
    }

    static void aSecondWindowLeavesTheFirstOnesDraftAlone() {
        const Desk desk;
        ui::Drafts first(complain);
        first.write("-- first");
        ui::Drafts second(complain);
        QCOMPARE(second.openLatest(), "-- first");
        second.write("-- second");
        QCOMPARE(desk.read("data/slidestar/draft.lua"), "-- first");
        QCOMPARE(desk.read("data/slidestar/draft-2.lua"), "-- second");
    }

    static void aGameThatAnotherWindowRewritesIsSavedAgain() {
        Desk desk;
        desk.arrows("UL");
        desk.open();
        ui::CurrentGame other(complain);
        other.apply(PlayCommand::Undo);
        other.apply(PlayCommand::Undo);
        other.apply(event::Slide{{Move::Down}});
        other.saveNow();
        EVENTUALLY(desk.read("data/slidestar/game.json").contains(R"("moves": "UL")"));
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

    static void twoWindowsKeepBothDrafts() {
        Desk desk;
        ui::Drafts other(complain);
        other.write("-- theirs");
        desk.clickTab("My heuristic");
        desk.find<QPlainTextEdit>("Script").setPlainText("-- mine");
        EVENTUALLY(desk.notice().contains("Both are kept"));
        other.write("-- theirs, longer");
        desk.open();

        const auto text = [&] { return desk.find<QPlainTextEdit>("Script").toPlainText(); };
        QStringList texts{text()};
        for (QMenu* menu : desk.window().findChildren<QMenu*>()) {
            emit menu->aboutToShow();
            for (QAction* action : menu->actions()) {
                if (action->text().startsWith("Another window's draft")) {
                    action->trigger();
                    texts << text();
                }
            }
        }
        texts.sort();
        QCOMPARE(texts, QStringList({"-- mine", "-- theirs, longer"}));
    }
};

SLIDESTAR_SUITE(LostWorkTest)

} // namespace slidestar::test

#include "lost_work_test.moc"
