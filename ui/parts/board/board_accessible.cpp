#include "ui/parts/board/board_accessible.h"

#include "core/puzzle/notation.h"
#include "ui/parts/board/board_view.h"
#include "ui/text/wording.h"

#include <QAccessibleWidget>

namespace slidestar::ui {

namespace {

class AccessibleCell final : public QAccessibleInterface {
public:
    AccessibleCell(BoardView* view, int cell) : view_(view), cell_(cell) {}

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        if (kind != QAccessible::Name || !isValid()) {
            return {};
        }
        const Tile tile = view_->board().at(cell_);
        const Shape shape = view_->board().shape();
        const QString name = tile == 0 ? BoardView::tr("Blank") : BoardView::tr("Tile %1").arg(tile);
        const QString words = tile == view_->goal().at(cell_)
                                  ? BoardView::tr("%1, row %2, column %3, in place")
                                  : BoardView::tr("%1, row %2, column %3");
        return words.arg(name).arg(shape.rowOf(cell_) + 1).arg(shape.colOf(cell_) + 1);
    }
    [[nodiscard]] QRect rect() const override {
        return view_->cellRect(cell_).translated(view_->mapToGlobal(QPoint()));
    }
    [[nodiscard]] bool isValid() const override { return cell_ < view_->board().shape().cells(); }
    [[nodiscard]] QAccessibleInterface* parent() const override {
        return QAccessible::queryAccessibleInterface(view_);
    }
    [[nodiscard]] QAccessible::Role role() const override { return QAccessible::StaticText; }
    [[nodiscard]] QAccessible::State state() const override { return {}; }
    [[nodiscard]] QObject* object() const override { return nullptr; }
    [[nodiscard]] int childCount() const override { return 0; }
    [[nodiscard]] QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    [[nodiscard]] QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    [[nodiscard]] int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

private:
    BoardView* view_;
    int cell_;
};

class AccessibleBoard final : public QAccessibleWidget {
public:
    explicit AccessibleBoard(BoardView* view) : QAccessibleWidget(view, QAccessible::Grouping), view_(view) {}
    ~AccessibleBoard() override {
        for (const auto& [index, id] : cells_) {
            QAccessible::deleteAccessibleInterface(id);
        }
    }

    [[nodiscard]] QString text(QAccessible::Text kind) const override {
        return kind == QAccessible::Description ? toQt(toText(view_->board()))
                                                : QAccessibleWidget::text(kind);
    }
    [[nodiscard]] int childCount() const override { return view_->board().shape().cells(); }
    [[nodiscard]] QAccessibleInterface* child(int index) const override {
        if (index < 0 || index >= childCount()) {
            return nullptr;
        }
        if (!cells_.contains(index)) {
            cells_[index] = QAccessible::registerAccessibleInterface(new AccessibleCell(view_, index));
        }
        return QAccessible::accessibleInterface(cells_.at(index));
    }
    [[nodiscard]] int indexOfChild(const QAccessibleInterface* child) const override {
        const auto found =
            std::ranges::find(cells_, child, [](const auto& cell) -> const QAccessibleInterface* {
                return QAccessible::accessibleInterface(cell.second);
            });
        return found == cells_.end() ? -1 : found->first;
    }

private:
    BoardView* view_;
    mutable std::map<int, QAccessible::Id> cells_;
};

QAccessibleInterface* makeAccessibleBoard(const QString& /*className*/, QObject* object) {
    auto* view = qobject_cast<BoardView*>(object);
    return view ? new AccessibleBoard(view) : nullptr;
}

} // namespace

void installBoardAccessibility() {
    QAccessible::installFactory(makeAccessibleBoard); // which ignores a second call
}

void announceBoardChange(BoardView& view) {
    const QAccessibleInterface* const board =
        QAccessible::isActive() ? QAccessible::queryAccessibleInterface(&view) : nullptr;
    for (int cell = 0; board != nullptr && view.hasFocus() && cell < board->childCount(); ++cell) {
        QAccessibleEvent event(board->child(cell), QAccessible::NameChanged);
        QAccessible::updateAccessibility(&event);
    }
}

} // namespace slidestar::ui
