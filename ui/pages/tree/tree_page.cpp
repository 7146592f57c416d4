#include "ui/pages/tree/tree_page.h"

#include "core/classroom/marking/verdict_words.h"
#include "ui/parts/tree/narration.h"
#include "ui/parts/tree/tree_slides.h"
#include "ui/parts/widgets/layout.h"
#include "ui/parts/widgets/speech.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QEvent>

namespace slidestar::ui {

TreePage::TreePage(Session& session)
    : Page(session, PageKind::Tree, tr("Search")), heuristic_(new HeuristicPicker(session, "manhattan")),
      method_(new MethodPicker(session, MethodPicker::Offer::WithOneTree, usualSeconds(PageKind::Tree))),
      counts_(named(paragraph({}, "heading"), tr("Counts"))),
      conventions_(named(paragraph({}, "muted"), tr("Conventions in force"))),
      openList_(new DataTable(tr("Open list"))), stage_(new QStackedWidget),
      board_(new BoardView(session.current.subject())), placeholder_(placeholder({})),
      legend_(new TreeLegend), view_(new TreeView), narration_(named(paragraph(), tr("Why this state"))),
      choosing_(new QCheckBox(tr("Let me choose"))),
      transport_(new Transport({1, 2, 5, 20, 100, 500}, 1, tr("Expansions: %1/s"))),
      export_(
          new ExportButton(session, "tree", [this] { return treeDrawing(tree_, transport_->position()); })) {
    narration_->setMinimumHeight(lineHeight() * 2);
    QFrame* card = framed(column({viewControls(), {view_, 1}}, 4, 8), "card");
    stage_->addWidget(framed(column({Stretch(), {board_, 3}, placeholder_, Stretch()})));
    stage_->addWidget(framed(column({{card, 1}, row({{narration_, 1}, choosing_}, 14), transport_}, 6)));
    QLayout* side =
        column({heuristic_, method_, mainButton(), counts_, conventions_, {openList_, 1}}, 10, 14);
    setLayout(row({framed(side, "side"), {stage_, 1}}, 14, 14));

    export_->addSteps([this] {
        return treeSlides(tree_, transport_->position() > 0 ? transport_->position() : transport_->steps());
    });

    choosing_->setFocusPolicy(Qt::TabFocus);
    connect(choosing_, &QCheckBox::toggled, this, [this] {
        if (!tree_) {
            return;
        }
        transport_->jumpTo(transport_->position() == transport_->steps() ? 0 : transport_->position());
        showAfter(transport_->position());
    });
    connect(transport_, &Transport::moved, this, [this](qint64 steps) {
        showAfter(steps);
        view_->followIfLost(!transport_->playing());
    });
    connect(view_, &TreeView::stateClicked, this, &TreePage::judge);
    const auto pick = [this](const QModelIndex& index) {
        if (!index.isValid()) {
            return;
        }
        if (picture_->asking()) {
            judge(listed_[index.row()]);
        } else {
            view_->lookAt(listed_[index.row()]);
        }
    };
    connect(openList_, &QTableView::clicked, this, pick);
    // Enter, which a platform may or may not take for activating a row.
    openList_->addAction(makeAction({}, {}, openList_, [this, pick] { pick(openList_->currentIndex()); },
                                    {Qt::Key_Return, Qt::Key_Enter}));
    openList_->actions().back()->setShortcutContext(Qt::WidgetShortcut);
    connect(heuristic_, &HeuristicPicker::chosen, this, &TreePage::noteEdit);
    connect(method_, &MethodPicker::changed, this, &TreePage::noteEdit);
    connect(&job(), &Job::gaveUp, this, &TreePage::showInstructions);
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
    return row({{legend_, 1},
                actionButton(makeAction(tr("Zoom out"), "minus", this, [this] { view_->zoomBy(1 / 1.5); },
                                        {Qt::Key_Minus})),
                actionButton(makeAction(tr("Zoom in"), "plus", this, [this] { view_->zoomBy(1.5); },
                                        {Qt::Key_Plus, Qt::Key_Equal})),
                actionButton(fit, Qt::ToolButtonTextBesideIcon),
                actionButton(follow, Qt::ToolButtonTextBesideIcon),
                export_},
               4);
}

void TreePage::subjectChanged() {
    job().cancel();
    board_->jumpTo(session().current.subject());
    showInstructions();
}

/// The picture is laid out by the size of the type.
void TreePage::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange && picture_ && stage_->currentIndex() > 0) {
        showAfter(transport_->position());
    }
}

void TreePage::showInstructions() {
    showText(tr("Press Search to watch the tree grow from this board, one expansion at a time."));
}

Setup TreePage::chosen() const {
    return asDrawn(method_->search(session().current.subject(), heuristic_->choice()));
}

void TreePage::choose(const LessonStep& step) {
    heuristic_->choose(toQt(step.setup.method.heuristic.name()));
    method_->choose(step.setup);
    choosing_->setChecked(false);
    showInstructions();
}

void TreePage::run() {
    if (!session().current.subject().solvable()) {
        showText(unsolvableText());
        return;
    }
    session().current.markAssisted();
    showText(tr("Searching…"));
    const Setup shown = setup();
    const QString conventions = conventionsText(method_->method(), std::array{shown.method.algorithm});
    job().start(
        [shown](const Job::Link& link) {
            return std::make_shared<const SearchTree>(puzzleFrom(shown), shown.method, shown.limits,
                                                      link.stop);
        },
        [this, shown, conventions](const std::shared_ptr<const SearchTree>& tree) {
            // Printing a trace is much slower than searching, so a time limit that was not met is left out.
            Setup traced = shown;
            traced.limits.seconds = tree->result().endedByTheClock ? shown.limits.seconds : std::nullopt;
            showTree(tree, commandFor(traced) + " --trace", conventions);
            transport_->setPlaying(playsByItself() && !choosing_->isChecked());
        });
}

void TreePage::showTrace(const Verdict& verdict) {
    turnTo(*verdict.puzzle, verdict.trace->method);
    showText(tr("Drawing the trace…"));
    job().start(
        [trace = verdict.trace](const Job::Link& link) {
            return std::make_shared<const SearchTree>(recordingOf(trace), link.stop);
        },
        [this, verdict](const std::shared_ptr<const SearchTree>& tree) {
            finding_ = withRowsWhole(verdict.says);
            showTree(tree, verifyCommand(verdict), {});
            transport_->jumpTo(transport_->steps());
        });
}

void TreePage::showTree(const std::shared_ptr<const SearchTree>& tree, const std::string& origin,
                        const QString& conventions) {
    tree_ = tree;
    conventions_->setText(conventions);
    conventions_->setVisible(!conventions.isEmpty());
    export_->setOrigin(origin);
    stage_->setCurrentIndex(1);
    view_->setFraming(TreeView::Framing::Follow);
    view_->setFocus();
    transport_->reset(static_cast<qint64>(tree->steps()));
    showAfter(0);
}

QString TreePage::sentenceFor(const SearchTree::Moment& moment) const {
    const bool last = transport_->position() == transport_->steps();
    if (picture_->asking()) {
        return tr("Which state comes next? Click it, here or in the open list.");
    }
    if (last && tree_->isTrace()) {
        return (tree_->cutShort() ? tr("The drawing stops at %1 states.").arg(countText(moment.states.size()))
                                  : narrate(*tree_, moment)) +
               '\n' + finding_;
    }
    if (last && moment.solution.empty() && tree_->cutShort()) {
        return tr("The drawing stops at %1 states. The search went on, to %2 expansions: %3.")
            .arg(countText(SearchTree::mostStates), countText(tree_->result().counters.expanded),
                 verdictText(tree_->result()));
    }
    return last && moment.solution.empty() && !moment.open.empty() ? verdictText(tree_->result()) + '.'
                                                                   : narrateStep(*tree_, moment);
}

void TreePage::showAfter(qint64 steps, bool revealed) {
    picture_ = std::make_shared<const TreePicture>(tree_, steps, choosing_->isChecked() && !revealed);
    view_->setPicture(picture_);
    legend_->setPicture(picture_);
    const SearchTree::Moment& moment = picture_->moment();
    setRole(narration_, "");
    narration_->setText(sentenceFor(moment));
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

void TreePage::judge(std::uint32_t state) {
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
    transport_->setPlaying(false);
    placeholder_->setText(text);
    stage_->setCurrentIndex(0);
    counts_->clear();
    conventions_->hide();
    openList_->setContent({}, 0);
}

} // namespace slidestar::ui
