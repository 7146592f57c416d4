#include "ui/parts/tree/tree_slides.h"

#include "ui/parts/tree/narration.h"
#include "ui/parts/tree/tree_picture.h"
#include "ui/text/wording.h"
#include "ui/theme/theme.h"

#include <QObject>

namespace slidestar::ui {

namespace {

/// Pictures over a legend, and if they are `told`, a sentence.
Slides slidesOf(const std::vector<std::shared_ptr<const TreePicture>>& pictures, const QStringList& told) {
    QSizeF whole;
    for (const auto& picture : pictures) {
        whole = whole.expandedTo(picture->size());
    }
    // A tree too large for any page is drawn as dots.
    const double zoom = std::max(whole.width(), whole.height()) < 9000
                            ? 1
                            : std::min({0.3, 1800 / whole.width(), 4000 / whole.height()});
    const TreePicture::Lens lens{zoom, zoom == 1 ? 1 : std::max(zoom, std::min(1.0, 1000 / whole.height()))};
    const QPointF corner = lens({whole.width(), whole.height()});
    // The words grow with the tree, so that they can be read wherever all of it can be seen.
    const double line = std::max({1.0 * lineHeight(), corner.x() / 55, corner.y() / 36});
    const double width = std::max(corner.x(), line * (told.empty() ? 27 : 40));
    const QSize size(qCeil(width), qCeil(corner.y() + line * (told.empty() ? 1.6 : 4.4)));
    return {size, pictures.size(), [=](QPainter& painter, std::size_t step) {
                TreePicture::Lens centred = lens;
                centred.shift.setX((width - pictures[step]->size().width() * zoom) / 2);
                pictures[step]->paint(painter, QRectF({}, size), centred);
                pictures[step]->paintLegend(painter, {0, size.height() - line * 1.2}, line);
                painter.setPen(colors().text);
                painter.setFont(fontOfSize(line * 0.85));
                painter.drawText(QRectF(0, corner.y(), width, line * 3), Qt::AlignVCenter | Qt::TextWordWrap,
                                 told.value(static_cast<qsizetype>(step)));
            }};
}

} // namespace

Drawing treeDrawing(const std::shared_ptr<const SearchTree>& tree, std::size_t steps) {
    return slidesOf({std::make_shared<const TreePicture>(tree, steps)}, {}).at(0);
}

Slides treeSlides(const std::shared_ptr<const SearchTree>& tree, std::size_t last) {
    constexpr std::size_t mostSteps = 100;
    std::vector<std::shared_ptr<const TreePicture>> pictures(std::min(last, mostSteps) + 1);
    QStringList told;
    for (std::size_t step = pictures.size(); step-- > 0;) {
        const auto picture = std::make_shared<TreePicture>(tree, step);
        if (step + 1 < pictures.size() && !tree->forgets() &&
            pictures[step + 1]->moment().iteration == picture->moment().iteration) {
            picture->placeAs(*pictures[step + 1]);
        }
        pictures[step] = picture;
        told.prepend(narrateStep(*tree, picture->moment()));
    }
    Slides slides = slidesOf(pictures, told);
    if (pictures.size() <= tree->steps()) {
        slides.remark = QObject::tr("Its pages end at step %1 of %2.")
                            .arg(countText(pictures.size() - 1), countText(tree->steps()));
    }
    return slides;
}

} // namespace slidestar::ui
