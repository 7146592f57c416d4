#include "ui/pages/tree/tree_page.h"

#include "core/report/command_line.h"
#include "ui/pages/tree/narration.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QEvent>

namespace slidestar::ui {

namespace {

/// Printing a trace is much slower than searching, so a time limit that the search did not meet is left out.
std::string traceCommand(Setup setup, const Result& result) {
    if (!endedByTheClock(result)) {
        setup.limits.seconds.reset();
    }
    return commandLine(Command::Solve, setup) + " --trace";
}

} // namespace

TreePage::TreePage(Session& session)
    : Page(session, tr("Search")), heuristic_(new HeuristicPicker(session, "manhattan")),
      method_(new MethodPicker(session, MethodPicker::Offer::WithOneTree, 2)),
      counts_(named(paragraph({}, "heading"), tr("Counts"))),
      conventions_(named(paragraph({}, "muted"), tr("Conventions in force"))),
      openList_(new DataTable(tr("Open list"))), stage_(new QStackedWidget), placeholder_(placeholder({})),
      view_(new TreeView), narration_(named(paragraph(), tr("Why this state"))),
      choosing_(new QCheckBox(tr("Let me choose"))),
      transport_(new Transport({1, 2, 5, 20, 100, 500}, 1, tr("Expansions: %1/s"))),
      export_(new ExportButton(session)) {
    narration_->setMinimumHeight(lineHeight() * 2);
    QFrame* card = framed(column({viewControls(), {view_, 1}}, 4, 8), "card");
    stage_->addWidget(placeholder_);
    stage_->addWidget(framed(column({{card, 1}, row({{narration_, 1}, choosing_}, 14), transport_}, 6)));
    QLayout* side =
        column({heuristic_, method_, mainButton(), counts_, conventions_, {openList_, 1}}, 10, 14);
    setLayout(row({framed(side, "side"), {stage_, 1}}, 14, 14));

    export_->addDrawing(tr("Tree"), "tree", [this] {
        // A tree too wide for any page is drawn as dots.
        const QSizeF size = picture_->size();
        const double zoom = std::max(size.width(), size.height()) < 9000
                                ? 1
                                : std::min({0.3, 1800 / size.width(), 4000 / size.height()});
        const TreePicture::Lens lens{zoom,
                                     zoom == 1 ? 1 : std::max(zoom, std::min(1.0, 1000 / size.height()))};
        const QRectF area(QPointF(), lens({size.width(), size.height()}));
        return Drawing{area.size().toSize(), [area, lens, picture = picture_](QPainter& painter) {
                           picture->paint(painter, area, lens);
                       }};
    });
    choosing_->setFocusPolicy(Qt::TabFocus);
    connect(choosing_, &QCheckBox::toggled, this, [this] {
        transport_->jumpTo(transport_->position() == transport_->steps() ? 0 : transport_->position());
        showAfter(transport_->position());
    });
    connect(transport_, &Transport::moved, this, [this](qint64 steps) { showAfter(steps); });
    connect(view_, &TreeView::stateClicked, this, &TreePage::choose);
    const auto pick = [this](const QModelIndex& index) {
        if (!index.isValid()) {
            return;
        }
        if (picture_->asking()) {
            choose(listed_[index.row()]);
        } else {
            view_->lookAt(listed_[index.row()]);
        }
    };
    connect(openList_, &QTableView::clicked, this, pick);
    // Enter, which a platform may or may not take for activating a row.
    openList_->addAction(makeAction({}, {}, openList_, [this, pick] { pick(openList_->currentIndex()); },
                                    {Qt::Key_Return, Qt::Key_Enter}));
    openList_->actions().back()->setShortcutContext(Qt::WidgetShortcut);
    connect(&job(), &Job::failed, this, &TreePage::showInstructions);
}

QLayout* TreePage::viewControls() {
    using enum TreeView::Framing;
    QAction* fit = makeAction(tr("Fit"), "fit", this, [this] { view_->setFraming(Fit); }, {Qt::Key_0});
    QAction* follow = makeAction(tr("Follow"), "follow", this, [this] { view_->setFraming(Follow); });
    follow->setToolTip(tr("Keep the next state in view"));
    fit->setCheckable(true);
    follow->setCheckable(true);
    connect(view_, &TreeView::framingChanged, this, [fit, follow](TreeView::Framing framing) {
        fit->setChecked(framing == Fit);
        follow->setChecked(framing == Follow);
    });
    return row({new TreeLegend, Stretch(),
                actionButton(makeAction(tr("Zoom out"), "minus", this, [this] { view_->zoomBy(1 / 1.5); },
                                        {Qt::Key_Minus})),
                actionButton(makeAction(tr("Zoom in"), "plus", this, [this] { view_->zoomBy(1.5); },
                                        {Qt::Key_Plus, Qt::Key_Equal})),
                actionButton(fit, Qt::ToolButtonTextBesideIcon),
                actionButton(follow, Qt::ToolButtonTextBesideIcon), export_},
               4);
}

void TreePage::subjectChanged() {
    job().cancel();
    showInstructions();
}

/// The picture is laid out by the size of the type.
void TreePage::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange && picture_ && stage_->currentWidget() != placeholder_) {
        showAfter(transport_->position());
    }
}

void TreePage::showInstructions() {
    showText(tr("Press Search to watch the tree grow from the current board, one expansion at a time.\nThe "
                "presets “To trace by "
                "hand” give trees that fit on a page."));
}

Setup TreePage::setup() const {
    return asDrawn(method_->search(session().current.subject(), heuristic_->choice()));
}

void TreePage::run() {
    if (!session().current.subject().solvable()) {
        showText(unsolvableText());
        return;
    }
    session().current.markAssisted();
    showText(tr("Searching…"));
    const Setup chosen = setup();
    const QString conventions = conventionsText(method_->method(), std::array{chosen.method.algorithm});
    job().start(
        [chosen](const Job::Link& link) {
            return std::make_shared<const SearchTree>(puzzleFrom(chosen), chosen.method, chosen.limits,
                                                      link.stop);
        },
        [this, chosen, conventions](const std::shared_ptr<const SearchTree>& tree) {
            tree_ = tree;
            conventions_->setText(conventions);
            conventions_->setVisible(!conventions_->text().isEmpty());
            export_->setOrigin(traceCommand(chosen, tree->result()));
            stage_->setCurrentIndex(1);
            view_->setFraming(TreeView::Framing::Follow);
            view_->setFocus();
            transport_->reset(static_cast<qint64>(tree->steps()));
            showAfter(0);
            transport_->setPlaying(isVisible() && !choosing_->isChecked());
        });
}

void TreePage::showAfter(qint64 steps, bool revealed) {
    picture_ = std::make_shared<const TreePicture>(tree_, steps, choosing_->isChecked() && !revealed);
    view_->setPicture(picture_);
    const SearchTree::Moment& moment = picture_->moment();
    const bool over = steps == transport_->steps() && moment.solution.empty() &&
                      (tree_->cutShort() || !moment.open.empty());
    setRole(narration_, "");
    narration_->setText(picture_->asking() ? tr("Which state comes next? Click it, here or in the open list.")
                        : !over            ? narrate(*tree_, moment)
                        : tree_->cutShort()
                            ? tr("The drawing stops at %1 states. The search went on, to %2 expansions: %3.")
                                  .arg(countText(SearchTree::mostStates),
                                       countText(tree_->result().counters.expanded),
                                       verdictText(tree_->result()))
                            : verdictText(tree_->result()) + '.');
    const QString counts =
        tr("%1 expanded, %2 open").arg(countText(moment.expanded), countText(moment.open.size()));
    const QString iteration = tree_->algorithm().usesHeuristic ? tr("Iteration %1: f up to %2")
                                                               : tr("Iteration %1: depth up to %2");
    counts_->setText(moment.bound ? iteration.arg(countText(moment.iteration), numberText(*moment.bound)) +
                                        '\n' + counts
                                  : counts);
    showOpenList();
}

void TreePage::showOpenList() {
    listed_ = picture_->moment().open;
    if (picture_->asking()) {
        std::ranges::sort(listed_);
    }
    const auto value = [this](auto member) {
        return [picture = picture_, listed = listed_, member](std::size_t row) {
            return numberCell(picture->moment().states[listed[row]].*member);
        };
    };
    const auto name = [listed = listed_](std::size_t row) { return TableCell{nameOfState(listed[row])}; };
    openList_->setContent(
        {{tr("Open list"), name, false,
          picture_->asking() ? QString()
                             : tr("In the order in which the search would take them. Click one to see it.")},
         {"g", value(&SearchTree::State::g)},
         {"h", value(&SearchTree::State::h)},
         {"f", value(&SearchTree::State::f)}},
        listed_.size());
    if (!picture_->asking()) {
        openList_->selectRow(0);
    }
}

void TreePage::choose(std::uint32_t state) {
    if (!picture_->asking()) {
        return;
    }
    const bool right = tree_->mayBeNext(picture_->moment(), state);
    QString words = judgeChoice(*tree_, picture_->moment(), state);
    transport_->setPlaying(false);
    if (right && !picture_->moment().solution.empty()) {
        showAfter(transport_->position(), true);
    } else if (right) {
        transport_->jumpTo(transport_->position() + 1);
        words += ' ' + (picture_->asking() ? tr("And now?") : narration_->text());
    }
    setRole(narration_, right ? "" : "bad");
    narration_->setText(words);
    announce(words);
}

void TreePage::showText(const QString& text) {
    placeholder_->setText(text);
    stage_->setCurrentIndex(0);
    counts_->clear();
    conventions_->hide();
    openList_->setContent({}, 0);
}

} // namespace slidestar::ui
