#pragma once

#include "core/comparison/lineup.h"
#include "core/comparison/metrics.h"

#include <QAbstractTableModel>
#include <QColor>
#include <QTableView>

#include <functional>

namespace slidestar::ui {

struct TableCell {
    QString text;
    /// What the cell is sorted by. Cells without a number come last, in the order of their text.
    std::optional<double> number = {};
    QColor swatch = {};
};

struct TableColumn {
    QString title;
    /// Asked only for the rows on screen, so that a table of any length opens at once.
    std::function<TableCell(std::size_t row)> cell;
    bool numeric = true;
    QString tip = {};
};

[[nodiscard]] TableCell numberCell(std::optional<double> value);
[[nodiscard]] TableCell contenderCell(const Contender& contender);

/// Its numbers all have the same decimals. Each has its own unit.
using Measure = std::pair<std::optional<double>, Metric::Unit>;
[[nodiscard]] TableColumn numberColumn(const QString& title, std::size_t rows,
                                       const std::function<Measure(std::size_t row)>& measure,
                                       const QString& tip = {});
/// A column for each metric but the cost, the ones that are looked at most first.
[[nodiscard]] std::vector<TableColumn>
metricColumns(std::size_t rows,
              const std::function<std::optional<double>(std::size_t row, const Metric&)>& value);

class TableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setContent(std::vector<TableColumn> columns, std::size_t rows);

    /// The row of the content that is shown at this place, which sorting changes.
    [[nodiscard]] std::size_t contentRow(int place) const { return order_[place]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    std::vector<TableColumn> columns_;
    std::vector<std::size_t> order_;
    int sortedBy_ = -1;
    Qt::SortOrder direction_ = Qt::AscendingOrder;
};

/// A read-only table whose columns share the width, and scroll only if their text does not fit.
class DataTable : public QTableView {
    Q_OBJECT

public:
    explicit DataTable(const QString& name);

    /// A click on a column's title then sorts by it, and so is new content with as many columns.
    void allowSorting();

    void setContent(std::vector<TableColumn> columns, std::size_t rows);

    /// The row of the content that is selected.
    [[nodiscard]] std::optional<std::size_t> currentRow() const {
        return currentIndex().isValid() ? std::optional(model_.contentRow(currentIndex().row()))
                                        : std::nullopt;
    }

    /// The cells have changed, but not their number.
    void refresh();

    /// A table asks for no more than its minimum, and scrolls.
    [[nodiscard]] QSize sizeHint() const override { return minimumSize().expandedTo(minimumSizeHint()); }

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    /// With `folded`, a title may take two lines.
    [[nodiscard]] std::vector<int> columnWidths(bool folded) const;
    void fitColumns();

    TableModel model_;
};

} // namespace slidestar::ui
