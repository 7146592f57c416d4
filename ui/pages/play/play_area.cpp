#include "ui/pages/play/play_area.h"

#include "ui/parts/board/picture.h"
#include "ui/parts/widgets/layout.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

namespace slidestar::ui {

namespace {

/// A fringe is a row and a column together, counted from the corner that is farthest from the blank's goal.
std::vector<int> colorGroupsOf(const Board& goal, const QString& scheme) {
    const Shape shape = goal.shape();
    const auto fromFarSide = [](int line, int blank, int lines) {
        return 2 * blank >= lines - 1 ? line : lines - 1 - line;
    };
    std::vector<int> groups(scheme == "rows" || scheme == "fringes" ? shape.cells() : 0);
    for (int cell = 0; cell < std::ssize(groups); ++cell) {
        const int row = fromFarSide(shape.rowOf(cell), shape.rowOf(goal.blank()), shape.rows());
        const int col = fromFarSide(shape.colOf(cell), shape.colOf(goal.blank()), shape.cols());
        groups[cell] = scheme == "rows" ? row : std::min(row, col);
    }
    return groups;
}

/// Empty if they are all 1.
QString pricesOfDirections(const Costs& costs) {
    QStringList lines;
    for (const Move move : allMoves) {
        lines << QString("%1 ×%2")
                     .arg(QStringView(u"↑↓←→")[static_cast<int>(move)])
                     .arg(costs.ofDirection(move));
    }
    const bool priced =
        std::ranges::any_of(allMoves, [&](Move move) { return costs.ofDirection(move) != 1; });
    return priced ? lines.join('\n') : QString();
}

} // namespace

PlayArea::PlayArea(Session& session)
    : session_(session), board_(new PlayableBoard(session.current.game().remaining())),
      goal_(named(new BoardView({session.current.goal(), session.current.goal()}), tr("Goal"))),
      caption_(label(tr("Goal"), "muted")),
      prices_(named(label({}, "heading"), tr("Prices of the directions"))) {
    for (QWidget* child : std::initializer_list<QWidget*>{board_, goal_, caption_, prices_}) {
        child->setParent(this);
    }
    goal_->setMinimumSize(1, 1);
    goal_->keepBlank();
    caption_->setAlignment(Qt::AlignCenter);
    prices_->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    prices_->setToolTip(tr("A move costs its tile's price times that of the way it slides."));
    setMinimumSize(300, 180);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);

    connect(&session.settings, &Settings::changed, this, &PlayArea::applySettings);
    connect(&session, &Session::pictureRequested, this,
            [this](const PictureSource& source) { load(source, false); });
    applySettings();
}

void PlayArea::present(const PlayView& view) {
    const Board& goal = view.puzzle.goal();
    const bool resized = goal.shape() != board_->goal().shape();
    board_->slideTo(view.puzzle);
    board_->setMarks(view.marks);
    board_->setCover(view.paused ? tr("Paused\nClick to go on") : QString());
    board_->setHoverSlides(view.hovering && session_.settings.get(setting::hoverSlides));
    goal_->slideTo({goal, goal});
    prices_->setText(pricesOfDirections(view.puzzle.costs()));
    const std::vector<int> groups = colorGroupsOf(goal, session_.settings.get(setting::tileColors));
    board_->setColorGroups(groups);
    goal_->setColorGroups(groups);
    if (resized) {
        arrange();
    }
}

void PlayArea::applySettings() {
    const Settings& settings = session_.settings;
    board_->setReducedMotion(settings.get(setting::reducedMotion));
    board_->setArrowsMoveBlank(settings.get(setting::arrowsMoveBlank));
    if (const QString path = settings.get(setting::picture); std::exchange(picturePath_, path) != path) {
        session_.picture = {};
        loader_.cancel();
        if (!path.isEmpty()) {
            load(path, true);
        }
    }
    board_->setPicture(session_.picture, settings.get(setting::numbersOverPicture));
    goal_->setPicture(session_.picture, false);
}

void PlayArea::load(const PictureSource& source, bool saved) {
    using Loaded = std::variant<std::pair<QImage, QString>, QString>; // the picture and its file, or a fault
    const auto read = [source](const Job::Link& /*link*/) -> Loaded {
        try {
            return std::pair(loadPicture(source), fileOf(source));
        } catch (const InputError& error) {
            return sentence(error);
        }
    };
    loader_.start(read, [this, saved](const Loaded& loaded) {
        if (const auto* fault = std::get_if<QString>(&loaded)) {
            if (saved) {
                emit session_.warned(*fault + ' ' + tr("The tiles show numbers instead."));
                session_.settings.set(setting::picture, {});
            } else {
                session_.complain(*fault);
            }
            return;
        }
        std::tie(session_.picture, picturePath_) = std::get<0>(loaded);
        session_.settings.set(setting::picture, picturePath_);
        applySettings();
    });
}

void PlayArea::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

/// The board takes all it can, and stays in the middle if the goal leaves room for that.
void PlayArea::arrange() {
    const Shape shape = board_->goal().shape();
    const int gap = lineHeight();
    const int goalWidth = std::min(width() / 4, std::max(width() / 7, shape.cols() * lineHeight()));
    const QSize size =
        BoardFrame(shape, QRect(0, 0, width() - goalWidth - gap, height())).tray().size().toSize() +
        QSize(2, 2);
    const int left = std::min((width() - size.width()) / 2, width() - goalWidth - gap - size.width());
    board_->setGeometry(QRect(QPoint(std::max(0, left), (height() - size.height()) / 2), size));

    const QSize small =
        BoardFrame(shape, QRect(0, 0, goalWidth, std::max(goalWidth, height() / 2))).tray().size().toSize() +
        QSize(2, 2);
    goal_->setGeometry(
        QRect(QPoint(board_->geometry().right() + gap, (height() - small.height()) / 2), small));
    caption_->setGeometry(goal_->x() - gap, goal_->y() - gap * 3 / 2, small.width() + 2 * gap, gap * 3 / 2);
    prices_->setGeometry(caption_->x(), goal_->geometry().bottom() + gap / 2, caption_->width(), gap * 5);
}

} // namespace slidestar::ui
