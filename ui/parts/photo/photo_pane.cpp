#include "ui/parts/photo/photo_pane.h"

#include "core/reading/text/goal_text.h"
#include "ui/parts/dialogs/dialog.h"
#include "ui/parts/widgets/layout.h"

namespace slidestar::ui {

PhotoPane::PhotoPane(const Board& goal)
    : goal_(goal), view_(new CornerView(tr("Picture"))),
      finishedView_(new CornerView(tr("Finished picture"))),
      kind_(comboBox(tr("The tiles show"), {tr("Numbers"), tr("Pieces of a picture")})),
      closeUp_(new QCheckBox(tr("Close up"))), which_(comboBox(tr("Board to use"))) {
    QPushButton* chooser = button(tr("Open the finished picture…"), this, [this] {
        askToOpen(this, tr("Open the finished picture"), {tr("Pictures (%1)").arg(picturePatterns())},
                  [this](const QString& path) { open(path); });
    });
    invitation_ =
        framed(column({Stretch(), placeholder(tr("Paste or drop the finished picture.")), chooser, Stretch()},
                      8, 12),
               "card");
    setLayout(column({{row({{view_, 1}, {finishedView_, 1}, {invitation_, 1}}), 1},
                      row({label(kind_->accessibleName()), kind_, Stretch(), closeUp_, which_})}));
    finishedView_->hide();
    invitation_->hide();

    for (const CornerView* view : {view_, finishedView_}) {
        connect(view, &CornerView::moved, this, &PhotoPane::readAgain);
    }
    for (const Job* job : {&loader_, &reader_}) {
        connect(job, &Job::failed, this, &PhotoPane::failed);
    }
    connect(view_, &CornerView::otherClicked, this,
            [this](std::size_t index) { pick(static_cast<int>(index)); });
    connect(closeUp_, &QCheckBox::toggled, view_, &CornerView::setCloseUp);
    connect(which_, &QComboBox::currentIndexChanged, this, &PhotoPane::pick);
    connect(kind_, &QComboBox::currentIndexChanged, this, [this](int index) { askForPieces(index == 1); });
}

void PhotoPane::open(const PictureSource& source) {
    emit reading();
    if (kind_->currentIndex() == 0) {
        loader_.start([source](const Job::Link& link) { return readPhoto(source, link.stop); },
                      [this](Photo photo) { setPhoto(std::move(photo)); });
        return;
    }
    loader_.start([source](const Job::Link& /*link*/) { return loadPhoto(source); },
                  [this](Photo photo) {
                      finished_ = std::move(photo);
                      finishedView_->setImage(finished_->image, finished_->pixels->level(0).corners());
                      askForPieces(true);
                  });
}

void PhotoPane::setPhoto(Photo photo) {
    photo_ = std::move(photo);
    const std::vector<vision::SeenBoard>& boards = photo_->seen.boards;
    std::vector<vision::Corners> outlines;
    const QSignalBlocker quiet(which_);
    which_->clear();
    for (const vision::SeenBoard& board : boards) {
        outlines.push_back(board.corners);
        which_->addItem(tr("Board %1 of %2").arg(outlines.size()).arg(boards.size()));
    }
    which_->setVisible(boards.size() > 1);
    closeUp_->setChecked(false);
    view_->setImage(photo_->image, photo_->pixels->level(0).corners());
    view_->setShape(goal_.shape());
    view_->setOthers(boards.size() > 1 ? outlines : std::vector<vision::Corners>());
    if (boards.empty()) {
        reader_.cancel();
        emit read({.board = {},
                   .advice = tr("No numbered board was found. If there is one, give its size, and drag the "
                                "four corners onto those of its tiles.")});
    } else { // a goal may be shown first
        pick(boards.size() == 2 && standardGoalOf(boards[0].board) && !standardGoalOf(boards[1].board) ? 1
                                                                                                       : 0);
        closeUp_->setChecked(true);
    }
}

void PhotoPane::setGoal(const Board& goal) {
    const Board before = std::exchange(goal_, goal);
    view_->setShape(goal.shape());
    finishedView_->setShape(goal.shape());
    if (photo_ && (goal.shape() != before.shape() || (finished_ && goal != before))) {
        readAgain();
    }
}

void PhotoPane::pick(int index) {
    reader_.cancel();
    const QSignalBlocker quiet(which_);
    which_->setCurrentIndex(index);
    const vision::SeenBoard& picked = photo_->seen.boards[index];
    Reading found{.board = picked, .incomplete = photo_->seen.incomplete};
    for (int other = 0; other < std::ssize(photo_->seen.boards); ++other) {
        if (other != index && photo_->seen.boards[other].board.shape() == picked.board.shape()) {
            found.goals.emplace_back(other + 1, photo_->seen.boards[other]);
        }
    }
    goal_ = picked.board; // until a goal of this shape is set
    view_->setShape(goal_.shape());
    view_->setCorners(picked.corners);
    emit read(found);
}

void PhotoPane::askForPieces(bool pieces) {
    if (!pieces) {
        finished_.reset();
    }
    finishedView_->setVisible(finished_.has_value());
    finishedView_->setShape(goal_.shape());
    invitation_->setVisible(pieces && !finished_);
    readAgain();
}

void PhotoPane::readAgain() {
    if (kind_->currentIndex() == 1 && !finished_) {
        reader_.cancel();
        emit read({.board = {},
                   .advice = tr("Give the finished picture and the size. Where a picture shows more than the "
                                "tiles, drag its corners onto theirs.")});
        return;
    }
    emit reading();
    const auto work = [pixels = photo_->pixels, corners = view_->corners(), finished = finished_,
                       whole = finishedView_->corners(), goal = goal_](const Job::Link& link) -> Reading {
        if (!finished) {
            return {vision::readBoardAt(*pixels, corners, goal.shape(), link.stop)};
        }
        return {vision::readPieces({*pixels, corners}, {*finished->pixels, whole}, goal, link.stop),
                {},
                straightened(finished->image, whole, goal.shape()),
                tr("The tiles do not match the pieces of that picture. Check the size, and the corners on "
                   "both.")};
    };
    reader_.start(work, [this](const Reading& found) {
        if (found.board && !finished_) { // it may lie on its side
            goal_ = found.board->board;
            view_->setShape(goal_.shape());
            view_->setCorners(found.board->corners);
        }
        emit read(found);
    });
}

} // namespace slidestar::ui
