#include "ui/parts/board/board_view.h"

#include "core/comparison/explanation.h"
#include "ui/parts/board/board_accessible.h"
#include "ui/parts/board/mark_art.h"
#include "ui/parts/board/picture.h"
#include "ui/parts/board/sketch_art.h"
#include "ui/text/wording.h"
#include "ui/theme/series_color.h"
#include "ui/theme/theme.h"

#include <QMouseEvent>
#include <QPainterPath>
#include <QToolTip>

#include <cmath>
#include <numbers>

namespace slidestar::ui {

namespace {

/// From 0 to 1; an animation that is not running is over.
double progressOf(const QVariantAnimation& animation) {
    return animation.state() == QAbstractAnimation::Running ? animation.currentValue().toDouble() : 1;
}

} // namespace

BoardView::BoardView(Puzzle puzzle) : puzzle_(std::move(puzzle)) {
    installBoardAccessibility();
    setAccessibleName(tr("Board"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(60, 60);
    for (QVariantAnimation* animation : {&glide_, &flourish_}) {
        animation->setStartValue(0.0);
        animation->setEndValue(1.0);
        connect(animation, &QVariantAnimation::valueChanged, this, [this] { update(); });
    }
    glide_.setDuration(120);
    glide_.setEasingCurve(QEasingCurve::OutCubic);
    flourish_.setDuration(900);
}

QRect BoardView::cellRect(int cell) const {
    return frame().square(frame().placeOf(cell)).toRect();
}

void BoardView::slideTo(const Puzzle& puzzle) {
    if (puzzle == puzzle_) {
        return;
    }
    if (puzzle.goal() != goal() || puzzle.costs() != puzzle_.costs() || reducedMotion_ || !isVisible()) {
        jumpTo(puzzle);
        return;
    }
    glideFromHere();
    constexpr qint64 tooSoon = 40; // tiles that could not keep up would pile up in the middle
    if (sinceSlide_.isValid() && sinceSlide_.elapsed() < tooSoon) {
        glide_.stop();
    }
    sinceSlide_.start();
    puzzle_ = puzzle;
    marks_ = {};
    flourish_.stop();
    if (board() == goal()) {
        flourish_.start();
    }
    announceBoardChange(*this);
}

void BoardView::jumpTo(const Puzzle& puzzle) {
    if (puzzle.goal() != goal() || puzzle.costs() != puzzle_.costs()) {
        sprites_ = {};
        parts_.clear();
        colorGroups_.clear();
        pointedAt_.reset();
    }
    puzzle_ = puzzle;
    marks_ = {};
    held_.clear();
    glide_.stop();
    flourish_.stop();
    announceBoardChange(*this);
    update();
}

void BoardView::setPicture(const QImage& picture, bool withNumbers) {
    picture_ = picture;
    numbersOverPicture_ = withNumbers;
    sprites_ = {};
    update();
}

void BoardView::setColorGroups(const std::vector<int>& groups) {
    if (std::exchange(colorGroups_, groups) != groups) {
        sprites_ = {};
        update();
    }
}

void BoardView::setMarks(const BoardMarks& marks) {
    if (std::exchange(marks_, marks) != marks) {
        update();
    }
}

void BoardView::setParts(std::vector<HeuristicPart> parts) {
    parts_ = std::move(parts);
    update();
}

QString BoardView::partsTip() const {
    QStringList lines;
    for (const HeuristicPart& part : parts_) {
        if (std::ranges::count(part.tiles, tilePointedAt()) > 0) {
            lines << tr("%1 (%3): %2")
                         .arg(toQt(tilesText(part.tiles, usersLanguage())), numberText(part.value),
                              toQt(reasonText(part, usersLanguage())));
        }
    }
    return lines.join('\n');
}

bool BoardView::event(QEvent* event) {
    if (event->type() == QEvent::MouseMove || event->type() == QEvent::Leave) {
        const auto* const move = dynamic_cast<QMouseEvent*>(event);
        const std::optional<int> cell = move != nullptr ? frame().cellAt(move->position()) : std::nullopt;
        if (std::exchange(pointedAt_, cell) != cell && !parts_.empty()) {
            update();
        }
    } else if (event->type() == QEvent::ToolTip && !partsTip().isEmpty()) {
        QToolTip::showText(QCursor::pos(), plainTip(partsTip()), this, cellRect(pointedAt_.value_or(0)));
        return true;
    }
    return QWidget::event(event);
}

void BoardView::setCover(const QString& text) {
    cover_ = text;
    update();
}

void BoardView::hold(const std::vector<Tile>& tiles, QPointF offset) {
    held_ = tiles;
    heldOffset_ = offset;
    update();
}

void BoardView::letGo() {
    glideFromHere();
    if (reducedMotion_) {
        glide_.stop();
    }
}

QPointF BoardView::placeNow(int cell) const {
    const QPointF place = frame().placeOf(cell);
    const Tile tile = board().at(cell);
    if (std::ranges::count(held_, tile) > 0) {
        return place + heldOffset_;
    }
    return place + (origins_[tile] - place) * (1 - progressOf(glide_));
}

void BoardView::glideFromHere() {
    for (int cell = 0; cell < board().shape().cells(); ++cell) {
        origins_[board().at(cell)] = placeNow(cell);
    }
    held_.clear();
    glide_.stop();
    glide_.start();
    update();
}

void BoardView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange || event->type() == QEvent::PaletteChange) {
        sprites_ = {};
    }
}

void BoardView::prepareSprites() {
    if (sprites_.pitch == frame().pitch() && sprites_.ratio == devicePixelRatio()) {
        return;
    }
    sprites_ = {frame().pitch(), devicePixelRatio()};
    if (!picture_.isNull()) {
        const QSize wanted = (frame().field().size() * sprites_.ratio).toSize();
        QRect crop({}, wanted.scaled(picture_.size(), Qt::KeepAspectRatio).expandedTo({1, 1}));
        crop.moveCenter(picture_.rect().center());
        sprites_.picture =
            picture_.copy(crop).scaled(wanted, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        sprites_.lookAlikes = lookAlikes(sprites_.picture, goal().shape(), goal().blank());
    }
}

QColor BoardView::tintOf(Tile tile) const {
    return colorGroups_.empty() ? QColor() : distinctColor(colorGroups_[goal().cellOf(tile)]);
}

bool BoardView::hasBadge(Tile tile) const {
    return numbersOverPicture_ || sprites_.lookAlikes[goal().cellOf(tile)];
}

void BoardView::repaintNumber(QPainter& painter, Tile tile) const {
    const int cell = board().cellOf(tile);
    const QRectF square = frame().square(placeNow(cell));
    if (picture_.isNull()) {
        paintNumberAgain(painter, square, tile, goal().at(cell) == tile, tintOf(tile));
    } else if (hasBadge(tile)) {
        paintNumberBadge(painter, square, tile, goal().at(cell) == tile);
    }
    paintPrice(painter, square, tile, puzzle_.costs(), goal().shape());
}

const QPixmap& BoardView::sprite(int cell) {
    const Tile tile = board().at(cell);
    const bool home = tile == goal().at(cell);
    QPixmap& pixmap = sprites_.tiles[{tile, home}];
    if (pixmap.isNull()) {
        const double side = sprites_.pitch * sprites_.ratio;
        pixmap = QPixmap(qCeil(side), qCeil(side));
        pixmap.setDevicePixelRatio(sprites_.ratio);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        const QRectF square(0, 0, sprites_.pitch, sprites_.pitch);
        if (picture_.isNull()) {
            paintNumberTile(painter, square, tile, home, tintOf(tile));
        } else {
            const QRectF piece(frame().placeOf(goal().cellOf(tile)) * side, QSizeF(side, side));
            paintPictureTile(painter, square, sprites_.picture, piece);
            if (hasBadge(tile)) {
                paintNumberBadge(painter, square, tile, home);
            }
        }
        paintPrice(painter, square, tile, puzzle_.costs(), goal().shape());
    }
    return pixmap;
}

void BoardView::paintEvent(QPaintEvent* /*event*/) {
    prepareSprites();
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    paintTray(painter, frame());
    if (covered()) {
        painter.setPen(colors().muted);
        painter.setFont(fontOfSize(lineHeight() * 1.3, QFont::DemiBold));
        painter.drawText(frame().tray(), Qt::AlignCenter | Qt::TextWordWrap, cover_);
        return;
    }
    if (!picture_.isNull()) {
        paintBlank(painter, frame().square(frame().placeOf(board().blank())));
    }
    paintTiles(painter);
    paintSketches(
        painter, frame(), goal(), parts_, [this](Tile tile) { return placeNow(board().cellOf(tile)); },
        [&](Tile tile) { repaintNumber(painter, tile); }, tilePointedAt());
    paintMarks(painter);

    if (!picture_.isNull() && board() == goal() && !keepsBlank_) {
        // The last piece fades in, and the gaps close.
        painter.setOpacity(progressOf(flourish_));
        const QRectF field = frame().field();
        QPainterPath outline;
        outline.addRoundedRect(field, frame().pitch() * 0.12, frame().pitch() * 0.12);
        QBrush whole(sprites_.picture);
        whole.setTransform(
            QTransform::fromTranslate(field.x(), field.y()).scale(1 / sprites_.ratio, 1 / sprites_.ratio));
        painter.fillPath(outline, whole);
    }
}

void BoardView::paintTiles(QPainter& painter) {
    const BoardFrame place = frame();
    const Shape shape = board().shape();
    const double flourish = picture_.isNull() ? progressOf(flourish_) : 1;
    const auto paintTile = [&](int cell) {
        // A wave runs over a solved board, from the top left corner.
        const double delay = 0.15 + 0.45 * shape.distance(0, cell) / shape.distance(0, shape.cells() - 1);
        const double phase = std::clamp((flourish - delay) / 0.4, 0.0, 1.0);
        const double dip = phase < 1 ? std::sin(phase * std::numbers::pi) * place.pitch() * 0.05 : 0;
        const QPixmap& pixmap = sprite(cell);
        const QRectF area(place.square(placeNow(cell)).topLeft(), pixmap.deviceIndependentSize());
        painter.drawPixmap(area.adjusted(dip, dip, -dip, -dip), pixmap, pixmap.rect());
    };
    for (const bool heldOnes : {false, true}) {
        for (int cell = 0; cell < shape.cells(); ++cell) {
            if (cell != board().blank() && (std::ranges::count(held_, board().at(cell)) > 0) == heldOnes) {
                paintTile(cell);
            }
        }
    }
}

void BoardView::paintMarks(QPainter& painter) const {
    const auto squareOf = [this](int cell) { return frame().square(frame().placeOf(cell)); };
    std::vector<int> marked;
    paintBlankRoute(painter, frame(), marks_.blankRoute);
    for (const auto& [tile, cell] : marks_.aims) {
        paintAim(painter, frame().square(placeNow(board().cellOf(tile))), squareOf(cell), tile,
                 distinctColor(marked.empty() ? 0 : marked.size() + 1));
        marked.push_back(board().cellOf(tile));
    }
    for (const int cell : marks_.doubts) {
        paintDoubt(painter, squareOf(cell));
    }
    if (marks_.arrow) {
        const int cell = marked.emplace_back(*board().shape().source(board().blank(), *marks_.arrow));
        paintArrow(painter, frame().square(placeNow(cell)), squareOf(board().blank()),
                   frame().placeOf(board().blank()) - frame().placeOf(cell));
    }
    if (!picture_.isNull()) { // the words that go with the marks name the tiles
        for (const int cell : marked) {
            paintNumberBadge(painter, frame().square(placeNow(cell)), board().at(cell), false);
        }
    }
}

} // namespace slidestar::ui
