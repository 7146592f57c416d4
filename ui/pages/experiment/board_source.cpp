#include "ui/pages/experiment/board_source.h"

#include "core/comparison/report/verdicts.h"
#include "core/puzzle/notation.h"
#include "core/reading/text/goal_text.h"
#include "core/system/strings.h"
#include "ui/parts/dialogs/board_text.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/number_box.h"
#include "ui/session/presets.h"
#include "ui/text/wording.h"

#include <QFileInfo>

namespace slidestar::ui {

namespace {

Board textbookGoal() {
    return goalBoard(Goal::BlankFirst, {3, 3});
}

void limitBoards(std::size_t count) {
    if (count > BoardSource::mostBoards) {
        throw InputError(
            BoardSource::tr(
                "That makes %1 boards, and the window's limit is %2. slidestar-cli experiment takes more.")
                .arg(countText(count), countText(BoardSource::mostBoards))
                .toStdString());
    }
}

} // namespace

BoardSource::BoardSource(Session& session)
    : session_(session), form_(new QFormLayout),
      kind_(comboBox(tr("Boards"), {tr("Random boards"), tr("Random walks"), tr("Tiles out of place"),
                                    tr("One depth"), tr("A ladder of depths"), tr("The textbook's ladder"),
                                    tr("The presets"), tr("A file")})),
      count_(spinBox(tr("Count"), 1, mostBoards, 100)), amount_(spinBox(tr("Amount"), 1, 9999, 8)),
      from_(spinBox(tr("Least depth"), 1, 999, 2)), to_(spinBox(tr("Greatest depth"), 1, 999, 24)),
      step_(spinBox(tr("Step"), 1, 99, 2)), seed_(spinBox(tr("Seed"), 0, INT_MAX, 1)),
      ladder_(framed(row({from_, label("–"), to_}, 4))),
      chooser_(button(tr("Choose a file…"), this, [this] { chooseFile(); })),
      pairer_(button(tr("Take as pairs"), this, [this] { pairUp(); })), note_(paragraph({}, "muted")),
      gameGoal_(session.current.goal()), gameCosts_(session.current.costs()) {
    for (QSpinBox* box : {from_, to_}) {
        box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    }
    form_->setVerticalSpacing(5);
    form_->addRow(kind_);
    form_->addRow(tr("Depths"), ladder_);
    form_->addRow(tr("Step"), step_);
    form_->addRow(label(), amount_);
    form_->addRow(label(), count_);
    form_->addRow(tr("Seed"), seed_);
    form_->addRow(chooser_);
    form_->addRow(pairer_);
    setLayout(column({label(tr("Boards"), "heading"), form_, note_}, 5));
    connect(kind_, &QComboBox::currentIndexChanged, this, &BoardSource::refresh);
    connect(kind_, &QComboBox::activated, this, &BoardSource::takeGameCosts);
    for (const QSpinBox* box : {count_, amount_, from_, to_, step_, seed_}) {
        connect(box, &QSpinBox::valueChanged, this, &BoardSource::changed);
    }
    connect(&session.current, &CurrentGame::replaced, this, [this] {
        const bool otherGoal = std::exchange(gameGoal_, session_.current.goal()) != session_.current.goal();
        const bool otherCosts =
            std::exchange(gameCosts_, session_.current.costs()) != session_.current.costs();
        if (otherGoal) {
            ownGoal_.reset();
        }
        if (otherCosts) {
            ownCosts_.reset();
        }
        const QSignalBlocker unchanged(otherGoal || otherCosts ? nullptr : this);
        refresh();
    });
    refresh();
}

void BoardSource::applyTo(Setup& setup) const {
    setup.costs = rules().costs;
    if (kind() == Kind::File) {
        applyFileTo(setup);
    } else if (kind() == Kind::Presets) {
        std::vector<Puzzle> puzzles;
        std::ranges::transform(presets(), std::back_inserter(puzzles), &Preset::puzzle);
        setup.file = "-";
        setup.puzzles = std::make_shared<const std::vector<Puzzle>>(std::move(puzzles));
    } else {
        setup.setShuffles(shuffles());
    }
}

Board BoardSource::goal() const {
    return kind() == Kind::Textbook ? textbookGoal() : ownGoal_.value_or(session_.current.goal());
}

ShufflePlan BoardSource::shuffles() const {
    ShufflePlan plan{
        goal(), static_cast<std::uint64_t>(seed_->value()), static_cast<std::size_t>(count_->value()), {}};
    if (!isLadder()) {
        plan.kinds = {{static_cast<ShuffleKind::Type>(kind()), amount_->value()}};
    } else {
        const auto [least, most] = std::ranges::minmax({from_->value(), to_->value()});
        for (int depth = least; depth <= most; depth += step_->value()) {
            plan.kinds.push_back({ShuffleKind::Type::Depth, depth});
        }
    }
    limitBoards(plan.count * plan.kinds.size());
    return plan;
}

QString BoardSource::describe(const Setup& setup) const {
    return describeBoards(setup) +
           (setup.costs.given() ? ' ' + toQt(costsSpeltOut(setup.costs, rules().shape, usersLanguage()))
                                : QString());
}

QString BoardSource::describeBoards(const Setup& setup) const {
    if (kind() == Kind::Presets) {
        return tr("The %1 presets.").arg(countText(setup.puzzles->size()));
    }
    if (kind() == Kind::File) {
        return tr("%1 boards from %2. The goal of the first is %3, where 0 is the blank.")
            .arg(countText(setup.puzzles->size()), fileName(), toQt(toText(setup.puzzles->front().goal())));
    }
    const ShufflePlan plan = shufflesFrom(setup);
    limitBoards(plan.count * plan.kinds.size());
    const QString amount = numberText(amount_->value());
    const std::array kinds{
        tr("uniformly shuffled"), tr("made by %1 random moves").arg(amount),
        tr("with %1 tiles out of place").arg(amount), tr("of depth %1").arg(amount),
        tr("at each of the depths %1").arg(toQt(join(plan.kinds, ", ", [](const ShuffleKind& each) {
            return std::to_string(each.amount);
        })))};
    return tr("%1 boards of %2 %3, from the seed %4. The goal is %5, where 0 is the blank.")
        .arg(countText(plan.count), shapeText(plan.goal.shape()),
             kinds[static_cast<std::size_t>(std::min(kind(), Kind::Ladder))], QString::number(plan.seed),
             toQt(toText(plan.goal)));
}

void BoardSource::applyFileTo(Setup& setup) const {
    if (!file_) {
        throw InputError(tr("Choose a file of boards first.").toStdString());
    }
    limitBoards(file_->size());
    const Board& goal = session_.chosenGoal();
    std::vector<Puzzle> puzzles;
    std::optional<std::string> chosen;
    for (std::size_t index = 0; index < file_->size(); ++index) {
        puzzles.push_back(puzzleOf((*file_)[index], goal));
        if (!(*file_)[index].goal && !chosen) {
            chosen = goalText(puzzles.back().goal());
        }
    }
    // --goal holds for every board, and without it the goal is blank-last.
    const bool oneGoal =
        std::ranges::all_of(puzzles, [&](const Puzzle& each) { return goalText(each.goal()) == chosen; });
    if (chosen && !oneGoal && chosen != goalName(Goal::BlankLast)) {
        throw InputError(tr("The goal chosen above is not that of every board in the file. Choose “%1”, or "
                            "name the goal of each board in the file.")
                             .arg(titleOf(Goal::BlankLast))
                             .toStdString());
    }
    setup.file = path_.isEmpty() ? "-" : path_.toStdString();
    setup.pairs = file_->paired;
    setup.puzzles = std::make_shared<const std::vector<Puzzle>>(std::move(puzzles));
    setup.goal = oneGoal ? chosen : std::nullopt;
}

QString BoardSource::fileName() const {
    return path_.isEmpty() ? whence_ : QFileInfo(path_).fileName();
}

Rules BoardSource::rules() const {
    const Shape shape = kind() == Kind::Presets         ? presets().front().puzzle.shape()
                        : kind() == Kind::File && file_ ? (*file_)[0].board.shape()
                                                        : goal().shape();
    return {shape, ownCosts_.value_or(session_.current.costs()).on(shape)};
}

void BoardSource::choose(const Setup& setup) {
    ownCosts_ = setup.costs;
    if (setup.puzzles) {
        choosePuzzles(*setup.puzzles);
        return;
    }
    const ShufflePlan plan = shufflesFrom(setup);
    const auto count = static_cast<int>(std::min<std::size_t>(plan.count, mostBoards));
    const ShuffleKind first = plan.kinds.front();
    seed_->setValue(static_cast<int>(std::min<std::uint64_t>(plan.seed, INT_MAX)));
    if (plan.kinds.size() > 1) {
        useLadder(first.amount, plan.kinds.back().amount, std::abs(plan.kinds[1].amount - first.amount),
                  count);
    } else {
        count_->setValue(count);
        amount_->setValue(first.type == ShuffleKind::Type::Uniform ? amount_->value() : first.amount);
        setKind(static_cast<Kind>(first.type));
    }
    ownGoal_.reset();
    if (isLadder() && plan.goal == textbookGoal() && plan.goal != goal()) {
        setKind(Kind::Textbook);
    } else if (plan.goal != goal()) {
        ownGoal_ = plan.goal;
    }
    refresh();
}

void BoardSource::choosePuzzles(const std::vector<Puzzle>& puzzles) {
    if (std::ranges::equal(
            puzzles, presets(), {}, [](const Puzzle& each) { return each.with({}); }, &Preset::puzzle)) {
        usePresets();
        refresh();
        return;
    }
    BoardList boards;
    for (const Puzzle& puzzle : puzzles) {
        boards.add({puzzle.start(), puzzle.goal(), boards.size() + 1});
    }
    useFile(std::make_shared<const BoardList>(std::move(boards)), {});
    whence_ = tr("a saved set-up");
    refresh();
}

void BoardSource::takeGameCosts() {
    ownCosts_.reset();
    refresh();
}

void BoardSource::useShuffles(int count) {
    count_->setValue(count);
    setKind(Kind::Uniform);
}

void BoardSource::useLadder(int from, int to, int step, int count) {
    from_->setValue(from);
    to_->setValue(to);
    step_->setValue(step);
    count_->setValue(count);
    setKind(Kind::Ladder);
}

void BoardSource::useTextbook() {
    ownCosts_ = Costs(); // the book's table is about the ordinary puzzle
    useLadder(6, 24, 2, 100);
    setKind(Kind::Textbook);
    refresh();
}

void BoardSource::usePresets() {
    setKind(Kind::Presets);
}

void BoardSource::useFile(const std::shared_ptr<const BoardList>& boards, const QString& path) {
    file_ = boards;
    path_ = path;
    whence_ = tr("the clipboard");
    setKind(Kind::File);
    refresh();
}

void BoardSource::chooseFile() {
    askToOpen(this, tr("Open a file of boards"), {tr("All files (*)")}, [this](const QString& path) {
        reader_.start(
            [path, goal = goalText(session_.chosenGoal())](const Job::Link& /*link*/) {
                return readBoardSource(path, bytesOfSource(path, {}), {}, goal);
            },
            [this, path](const std::shared_ptr<const BoardList>& boards) { useFile(boards, path); });
    });
}

void BoardSource::pairUp() {
    reader_.start(
        [boards = file_](const Job::Link& /*link*/) {
            return std::make_shared<const BoardList>(inPairs(*boards));
        },
        [this, path = path_](const std::shared_ptr<const BoardList>& pairs) { useFile(pairs, path); });
}

void BoardSource::refresh() {
    const bool shuffled = kind() <= Kind::Textbook;
    const auto showRow = [this](QWidget* field, bool shown, const QString& title = {}) {
        form_->setRowVisible(field, shown);
        if (!title.isEmpty()) {
            qobject_cast<QLabel*>(form_->labelForField(field))->setText(title);
        }
    };
    showRow(ladder_, isLadder());
    showRow(step_, isLadder());
    showRow(amount_, kind() > Kind::Uniform && kind() < Kind::Ladder,
            kind() == Kind::Misplaced ? tr("Tiles") : tr("Moves"));
    showRow(count_, shuffled, isLadder() ? tr("At each") : tr("Count"));
    showRow(seed_, shuffled);
    showRow(chooser_, kind() == Kind::File);

    const bool loaded = kind() == Kind::File && file_;
    showRow(pairer_, loaded && mayBePairs(*file_));
    if (loaded) {
        const std::optional<Goal> goal = standardGoalOf(session_.chosenGoal());
        const QString boards =
            file_->paired
                ? tr("%1 pairs from %2.").arg(countText(file_->size()), fileName())
                : tr("%1 boards from %2, for the goal “%3” unless they name their own.")
                      .arg(countText(file_->size()), fileName(), goal ? titleOf(*goal) : tr("Custom"));
        note_->setText((boards + '\n' + noteOf(*file_)).trimmed());
    } else {
        note_->setText(
            kind() == Kind::Textbook ? tr("On 3×3, with the blank first.")
            : shuffled && ownGoal_
                ? tr("On %1, for the goal %2.").arg(shapeText(ownGoal_->shape()), toQt(goalText(*ownGoal_)))
                : QString());
    }
    if (const Costs costs = rules().costs; costs.given() || session_.current.costs().given()) {
        note_->setText(
            (note_->text() + '\n' + (costs.given() ? costsText(costs) : tr("Without costs."))).trimmed());
    }
    note_->setVisible(!note_->text().isEmpty());
    emit changed();
}

} // namespace slidestar::ui
