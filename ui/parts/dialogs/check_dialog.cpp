#include "ui/parts/dialogs/check_dialog.h"

#include "core/classroom/marking/hand_ins.h"
#include "core/classroom/marking/marker.h"
#include "core/classroom/marking/verdict_words.h"
#include "core/reading/text/goal_text.h"
#include "core/system/numbers.h"
#include "ui/parts/board/board_view.h"
#include "ui/parts/exports/export_button.h"
#include "ui/parts/pickers/heuristic_picker.h"
#include "ui/parts/widgets/data_table.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/number_box.h"
#include "ui/parts/widgets/speech.h"
#include "ui/parts/widgets/text_box.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QDir>
#include <QFileInfo>
#include <QFontDatabase>
#include <QMimeData>
#include <QPushButton>

namespace slidestar::ui {

namespace {

/// Holds output against the current board; or if it says nothing of that, against the board that it begins
/// with.
class WindowMarker {
public:
    WindowMarker(const Setup& setup, const Puzzle& current, const std::stop_token& stop)
        : own_(withGoal(setup, current.goal()), ReadAs::Auto, usersLanguage(), stop),
          given_(withPuzzle(setup, current), ReadAs::Auto, usersLanguage(), stop) {}

    template <class Mark>
    Verdict operator()(Mark mark) {
        Verdict verdict = mark(given_);
        if (!verdict.kind) {
            if (Verdict other = mark(own_); other.puzzle && other.puzzle != verdict.puzzle) {
                return other;
            }
        }
        return verdict;
    }

private:
    static Setup withGoal(Setup setup, const Board& goal) {
        if (standardGoalOf(goal) != Goal::BlankLast) {
            setup.goal = goalText(goal);
        }
        return setup;
    }

    static Setup withPuzzle(Setup setup, const Puzzle& puzzle) {
        setup.setPuzzle(puzzle);
        return setup;
    }

    Marker own_;
    Marker given_;
};

QString headlineText(const Verdict& verdict) {
    return toQt(headlineOf(verdict, usersLanguage()));
}

} // namespace

CheckDialog::CheckDialog(QWidget* parent, Session& session)
    : Dialog(parent, tr("Check my program")), session_(session), algorithm_(comboBox(tr("Algorithm"))),
      weight_(decimalBox(tr("Weight"), 1, 100, Method().weight)),
      heuristic_(new HeuristicList(session, tr("Heuristic"), {tr("whichever heuristic fits")})),
      input_(new QStackedWidget), text_(named(new TextBox, tr("Output"))),
      table_(new DataTable(tr("Verdicts"))), board_(new BoardView(session.current.subject())),
      headline_(named(paragraph({}, "title"), tr("Verdict"))), says_(named(paragraph(), tr("Why"))),
      paste_(button(tr("Paste instead"), this, [this] { openPaths({}); })),
      saveTable_(button(tr("Save as CSV…"), this, [this] {
          askAndSave(this, session_, "verdicts.csv", [verdicts = verdicts_](const std::stop_token& /*stop*/) {
              return concat(fileOpening(Format::Csv), formatHeader(verdictRow({}), Format::Csv)) +
                     join(*verdicts, "",
                          [](const Verdict& verdict) { return formatRow(verdictRow(verdict), Format::Csv); });
          });
      })) {
    setAttribute(Qt::WA_DeleteOnClose, false);
    takeDrops(*this, [this](const QMimeData& dropped) { takeDrop(dropped); });
    for (const AlgorithmInfo* each : algorithms().subspan(1)) {
        algorithm_->addItem(titleOf(each->algorithm), static_cast<int>(each->algorithm));
    }
    text_->setAcceptDrops(false);
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->setPlaceholderText(
        tr("Paste or drop what it printed: a solution, the boards that it expanded, or only how many."));
    table_->allowSorting();
    input_->addWidget(text_);
    input_->addWidget(table_);
    board_->setFixedSize(lineHeight() * 7, lineHeight() * 7);
    says_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    says_->setAlignment(Qt::AlignTop);
    const auto choice = [this](const QString& title, void (CheckDialog::*wanted)(const Verdict&)) {
        return addChoice(title, [this, wanted] {
            lastShown_ = selected()->puzzle;
            emit(this->*wanted)(*selected());
        });
    };
    show_ = choice({}, &CheckDialog::showWanted);
    race_ = choice(tr("Race on Compare"), &CheckDialog::raceWanted);

    const auto opened = [this](const QString& path) { openPaths({path}); };
    QPushButton* file = button(tr("Open a file…"), this, [this, opened] {
        askToOpen(this, tr("Open a program's output"), {tr("All files (*)")}, opened);
    });
    QPushButton* folder = button(tr("Open a folder…"), this, [this, opened] {
        askForFolder(this, tr("Open a folder of outputs"), opened);
    });
    setBody(column({row({label(tr("It is meant to be")),
                         algorithm_,
                         weight_,
                         label(tr("with")),
                         {heuristic_->box(), 1}}),
                    {input_, 1},
                    row({file, folder, paste_, Stretch(), saveTable_}),
                    row({board_, {column({headline_, {scrolled(column({says_})), 1}}, 4), 1}}, 14)},
                   10));
    resize(QSize(lineHeight() * 46, lineHeight() * 32).boundedTo(parent->size()));

    pause_.setSingleShot(true);
    pause_.setInterval(200);
    connect(&pause_, &QTimer::timeout, this, &CheckDialog::mark);
    connect(text_, &TextBox::textChanged, &pause_, qOverload<>(&QTimer::start));
    connect(weight_, &QDoubleSpinBox::valueChanged, this, &CheckDialog::mark);
    connect(algorithm_, &QComboBox::currentIndexChanged, this, &CheckDialog::mark);
    connect(heuristic_, &HeuristicList::chosen, this, &CheckDialog::mark);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &CheckDialog::showSelected);
    connect(&marker_, &Job::failed, this, [this](const QString& message) {
        headline_->setText(tr("No verdict"));
        says_->setText(message);
    });
}

void CheckDialog::openPaths(const QStringList& paths) {
    paths_ = paths;
    mark();
}

/// The game that showing a verdict began is no new assignment.
void CheckDialog::showEvent(QShowEvent* event) {
    Dialog::showEvent(event);
    if (const Puzzle current = session_.current.subject();
        current != lastShown_ && std::exchange(assignment_, current) != current) {
        mark();
    }
    (paths_.empty() ? static_cast<QWidget*>(text_) : table_)->setFocus();
}

void CheckDialog::takeDrop(const QMimeData& dropped) {
    QStringList paths;
    for (const QUrl& url : dropped.urls()) {
        paths << url.toLocalFile();
    }
    paths.removeAll(QString());
    if (!paths.empty()) {
        openPaths(paths);
    } else if (dropped.hasText()) {
        text_->setText(dropped.text());
        openPaths({});
    }
}

void CheckDialog::mark() {
    const auto algorithm = static_cast<Algorithm>(algorithm_->currentData().toInt());
    weight_->setVisible(info(algorithm).usesWeight());
    heuristic_->box()->setEnabled(info(algorithm).usesHeuristic);
    input_->setCurrentIndex(paths_.empty() ? 0 : 1);
    paste_->setVisible(!paths_.empty());
    pause_.stop();
    marker_.cancel();
    showVerdicts({});
    if (!assignment_ || (paths_.empty() && text_->text().trimmed().isEmpty())) {
        return;
    }
    const Setup setup{.costs = assignment_->costs(),
                      .method = {.algorithm = algorithm,
                                 .heuristic = heuristic_->choice(),
                                 .weight = weight_->value(),
                                 .tables = session_.tables}};
    headline_->setText(tr("Checking…"));
    says_->clear();
    const auto work = [this, setup, current = *assignment_, paths = paths_,
                       text = text_->text().toStdString()](const Job::Link& link) {
        WindowMarker judge(setup, current, link.stop);
        std::vector<Verdict> verdicts;
        if (const auto count =
                trimmed(text).size() < 9 ? parseNumber<std::uint64_t>(trimmed(text)) : std::nullopt;
            paths.empty()) {
            verdicts.push_back(judge(
                [&](Marker& marker) { return count ? marker.markCount(*count) : marker.markText(text); }));
        }
        for (const QString& path : paths) {
            for (const std::filesystem::path& file : handInsAt(toPath(path))) {
                verdicts.push_back(judge([&](Marker& marker) { return marker.markFile(file); }));
                link.post([this, done = verdicts.size()] {
                    says_->setText(tr("Files so far: %1").arg(countText(done)));
                });
            }
        }
        return verdicts;
    };
    marker_.start(work, [this](std::vector<Verdict> verdicts) { showVerdicts(std::move(verdicts)); });
}

void CheckDialog::showVerdicts(std::vector<Verdict> verdicts) {
    const auto all = verdicts_ = std::make_shared<const std::vector<Verdict>>(std::move(verdicts));
    const QString folder =
        paths_.size() == 1 && QFileInfo(paths_.front()).isDir() ? paths_.front() : QString();
    const auto name = [all, folder](std::size_t index) {
        const QString file = toQt((*all)[index].file);
        return TableCell{folder.isEmpty() ? QFileInfo(file).fileName() : QDir(folder).relativeFilePath(file)};
    };
    const auto number = [all](auto member) {
        return [all, member](std::size_t index) {
            return numberCell(std::optional<double>((*all)[index].*member));
        };
    };
    const bool priced = assignment_ && assignment_->costs().given();
    table_->setContent(
        {{tr("File"), name, false},
         {tr("Verdict"), [all](std::size_t index) { return TableCell{headlineText((*all)[index])}; }, false},
         priced ? TableColumn{tr("Cost"), number(&Verdict::cost)}
                : TableColumn{tr("Moves"), number(&Verdict::length)},
         {priced ? tr("Cheapest") : tr("Shortest"), number(&Verdict::shortest)},
         {tr("Expanded"), number(&Verdict::expanded)}},
        all->size());
    table_->selectRow(0);
    saveTable_->setVisible(!paths_.empty() && !all->empty());
    showSelected();
}

const Verdict* CheckDialog::selected() const {
    return verdicts_->empty() ? nullptr : &(*verdicts_)[table_->currentRow().value_or(0)];
}

void CheckDialog::showSelected() {
    const Verdict none{
        .puzzle = assignment_,
        .says = tr("Output that shows no board of its own is held against this one, the current board.")
                    .toStdString()};
    const Verdict& verdict = selected() != nullptr ? *selected() : none;
    if (verdict.puzzle) {
        board_->jumpTo(*verdict.puzzle);
    }
    headline_->setText(selected() == nullptr ? tr("Nothing to check yet")
                                             : (verdict.fault ? "✗ " : "✓ ") + headlineText(verdict));
    says_->setText(withRowsWhole(verdict.says));
    show_->setText(verdict.trace ? tr("Show in Search tree") : tr("Show on Play"));
    show_->setEnabled(verdict.trace || !verdict.moves.empty());
    race_->setEnabled(verdict.trace && verdict.puzzle->solvable());
    if (selected() != nullptr) {
        announce(headlineText(verdict) + ". " + says_->text());
    }
}

} // namespace slidestar::ui
