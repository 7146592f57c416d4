#include "ui/window/board_bar.h"

#include "core/comparison/report/verdicts.h"
#include "core/game/deal.h"
#include "core/reading/text/goal_text.h"
#include "core/search/shuffle/shuffle.h"
#include "ui/parts/dialogs/board_text.h"
#include "ui/parts/dialogs/questions.h"
#include "ui/parts/widgets/layout.h"
#include "ui/session/presets.h"
#include "ui/text/wording.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

BoardBar::BoardBar(Session& session)
    : session_(session), shuffle_(makeAction(tr("&Shuffle"), {}, this,
                                             [this] { deal(session_.current.goal()); }, {QKeySequence::New})),
      enter_(makeAction(tr("&Enter board…"), {}, this, [this] { enter(false); }, {Qt::CTRL | Qt::Key_E})),
      menus_{shuffleMenu(), presetMenu(), sizeMenu(), goalMenu(), costsMenu()},
      presets_(menuButton(menus_[1])), size_(named(menuButton(menus_[2]), tr("Size"))),
      goal_(named(menuButton(menus_[3]), tr("Goal"))), costs_(named(menuButton(menus_[4]), tr("Costs"))) {
    enter_->setIconText(tr("Enter board…")); // which newer versions of Qt would cut short
    QToolButton* shuffle = menuButton(menus_[0]);
    shuffle->setText(shuffle_->iconText());
    shuffle->setToolTip(shuffle_->toolTip());
    shuffle->setPopupMode(QToolButton::MenuButtonPopup);
    size_->setToolTip(tr("Size"));
    goal_->setToolTip(tr("Goal"));
    costs_->setIcon(themedIcon("tag"));
    costs_->setIconSize(QSize(1, 1) * lineHeight() * 0.9);
    setLayout(
        row({shuffle, actionButton(enter_, Qt::ToolButtonTextOnly), presets_, size_, goal_, costs_}, 6));

    connect(shuffle, &QToolButton::clicked, this, [this] {
        if (dealer_.running()) {
            dealer_.cancel();
        } else {
            shuffle_->trigger();
        }
    });
    auto* slow = new QTimer(this);
    slow->setSingleShot(true);
    connect(slow, &QTimer::timeout, shuffle, [shuffle] { shuffle->setText(tr("Stop")); });
    connect(&dealer_, &Job::runningChanged, shuffle, [this, shuffle, slow](bool running) {
        shuffle->setText(shuffle_->iconText());
        if (running) {
            slow->start(300);
        } else {
            slow->stop();
        }
    });
    connect(&session.current, &CurrentGame::replaced, this, &BoardBar::showGame);
    connect(&session, &Session::dealRequested, shuffle_, &QAction::trigger);
    showGame();
}

void BoardBar::setNarrow(bool narrow) {
    layout()->setContentsMargins(0, 0, 0, narrow ? 6 : 0); // the tabs no longer give the header its height
    presets_->setVisible(!narrow);
    goal_->setVisible(!narrow);
    costs_->setVisible(!narrow);
}

void BoardBar::setCrowded(bool crowded) {
    layout()->setSpacing(crowded ? 3 : 6);
    costs_->setToolButtonStyle(crowded ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextOnly);
}

QMenu* BoardBar::shuffleMenu() {
    auto* menu = new QMenu(tr("&Difficulty"), this);
    const auto chosen = [this](const QString& word) {
        return [this, word] {
            const QString recipe = session_.settings.get(setting::shuffle);
            return recipe.isEmpty() ? word == "medium" : recipe.section(' ', 0, 0) == word;
        };
    };
    for (const char* name : difficultyNames) {
        QAction* action = addChoice(menu, difficultyTitle(name), chosen(name),
                                    [this, name] { deal(session_.current.goal(), name); });
        connect(menu, &QMenu::aboutToShow, action, [this, action, name] {
            action->setText(difficultyTitle(name) + '\t' +
                            movesText(dealOf(name, session_.current.goal().shape()).kind.amount));
        });
    }
    addChoice(menu, difficultyTitle("full"), chosen("full"),
              [this] { deal(session_.current.goal(), "full"); });
    menu->addSeparator();
    const auto addAsked = [&](const QString& title, const QString& word, const QString& what, int most,
                              int usual) {
        addChoice(menu, title, chosen(word), [=, this] {
            askForNumber(this, tr("Shuffle"), what, 1, most, usual, [this, word](int amount) {
                deal(session_.current.goal(), word + ' ' + QString::number(amount));
            });
        });
    };
    addAsked(tr("A number of moves from the goal…"), "depth", tr("Moves in the shortest solution"), 999, 12);
    addAsked(tr("A random walk…"), "walk", tr("Random moves"), longestWalk, 30);
    addAsked(tr("Tiles out of place…"), "misplaced", tr("Tiles out of place"), maxCells - 1, 4);
    return menu;
}

QMenu* BoardBar::presetMenu() {
    auto* menu = new QMenu(tr("Presets"), this);
    QMenu* group = nullptr;
    for (const Preset& preset : presets()) {
        if (group == nullptr || group->title() != preset.group) {
            group = menu->addMenu(preset.group);
        }
        const QString length = preset.moves ? movesText(*preset.moves) : tr("no solution");
        const bool saysLength = preset.moves && preset.title.contains(numberText(*preset.moves));
        group->addAction(saysLength ? preset.title : preset.title + '\t' + length, this,
                         [this, puzzle = preset.puzzle] { session_.current.start(puzzle); });
    }
    menu->addSeparator();
    QMenu* lessons = menu->addMenu(tr("Lessons"));
    const auto listLessons = [this, lessons] {
        for (const Lesson& lesson : shippedLessons()) {
            lessons->addAction(plainLabel(toQt(lesson.title)), this,
                               [this, lesson] { emit lessonChosen(lesson); });
        }
    };
    connect(menu, &QMenu::aboutToShow, this, listLessons, Qt::SingleShotConnection);
    return menu;
}

QMenu* BoardBar::sizeMenu() {
    auto* menu = new QMenu(tr("Si&ze"), this);
    const auto shape = [this] { return session_.current.goal().shape(); };
    const auto resize = [this](Shape wanted) {
        // A number of moves or tiles that suited one size may be impossible on another.
        const QString recipe = session_.settings.get(setting::shuffle);
        deal(goalOnShape(session_.current.goal(), wanted), recipe.contains(' ') ? QString() : recipe);
    };
    for (int side = minSide; side <= maxSide; ++side) {
        const Shape square(side, side);
        addChoice(menu, shapeText(square), [=] { return shape() == square; }, [=] { resize(square); });
    }
    menu->addSeparator();
    addChoice(
        menu, tr("Rectangle…"), [=] { return shape().rows() != shape().cols(); },
        [=, this] { askForShape(this, shape(), resize); });
    return menu;
}

QMenu* BoardBar::goalMenu() {
    auto* menu = new QMenu(tr("&Goal"), this);
    const auto standard = [this] { return standardGoalOf(session_.current.goal()); };
    for (const Goal goal : standardGoals) {
        addChoice(
            menu, titleOf(goal), [=] { return standard() == goal; },
            [this, goal] { useGoal(goalBoard(goal, session_.current.goal().shape())); });
    }
    menu->addSeparator();
    addChoice(menu, tr("Custom…"), [=] { return !standard(); }, [this] { enter(true); });
    return menu;
}

QMenu* BoardBar::costsMenu() {
    auto* menu = new QMenu(tr("&Costs"), this);
    const std::vector<std::pair<QString, Costs>> usual{
        {tr("Every move costs 1"), {}},
        {tr("A move costs its tile's number"), Costs("tile")},
        {tr("Up costs 1, down 3, sideways 2"), Costs("U=1,D=3,L=2,R=2")}};
    for (const auto& [title, costs] : usual) {
        addChoice(
            menu, title, [this, wanted = costs] { return session_.current.costs() == wanted; },
            [this, wanted = costs] { useCosts(wanted); });
    }
    menu->addSeparator();
    const auto custom = [this, usual] {
        return std::ranges::count(usual, session_.current.costs(), &std::pair<QString, Costs>::second) == 0;
    };
    addChoice(menu, tr("Other prices…"), custom, [this] {
        askForCosts(this, session_.current.rules(), [this](const Costs& costs) { useCosts(costs); });
    });
    return menu;
}

void BoardBar::deal(const Board& goal) {
    deal(goal, session_.settings.get(setting::shuffle));
}

void BoardBar::deal(const Board& goal, const QString& recipe) {
    const Deal wanted = dealOf(recipe.toStdString(), goal.shape());
    const ShufflePlan plan{goal, drawSeed(), 1, {wanted.kind}};
    dealer_.start([plan, tables = session_.tables](
                      const Job::Link& link) { return plan.puzzles(tables, link.stop).front(); },
                  [this, wanted, recipe](const Puzzle& puzzle) {
                      session_.settings.set(setting::shuffle, recipe);
                      session_.current.start(puzzle, wanted.difficulty);
                  });
}

EnterBoardDialog* BoardBar::enter(bool goal) {
    using enum EnterBoardDialog::Subject;
    session_.current.apply(event::Pause{false}); // the dialog shows the board
    auto* dialog =
        new EnterBoardDialog(this, session_, session_.current.model().onShow(), goal ? Goal : Board);
    connect(dialog, &EnterBoardDialog::entered, this,
            [this](const Puzzle& puzzle) { session_.current.start(puzzle); });
    dialog->open();
    return dialog;
}

void BoardBar::useGoal(const Board& goal) {
    if (goal != session_.current.goal()) {
        session_.current.start({session_.current.model().onShow().start(), goal});
    }
}

void BoardBar::useCosts(const Costs& costs) {
    if (costs != session_.current.costs()) {
        const Puzzle puzzle = session_.current.subject();
        session_.current.apply(event::Start{puzzle.with(costs.on(puzzle.shape()))});
    }
}

void BoardBar::showGame() {
    dealer_.cancel();
    const std::optional<Goal> goal = standardGoalOf(session_.current.goal());
    size_->setText(shapeText(session_.current.goal().shape()));
    goal_->setText(goal ? titleOf(*goal) : tr("Custom goal"));
    const Rules rules = session_.current.rules();
    const bool fits = rules.costs.text().size() <= 6;
    costs_->setText(!rules.costs.given() ? tr("No costs") : fits ? costsText(rules.costs) : tr("With costs"));
    costs_->setToolTip(plainTip(toQt(costsSpeltOut(rules.costs, rules.shape, usersLanguage()))));
}

} // namespace slidestar::ui
