#include "ui/parts/widgets/data_table.h"

#include "ui/text/wording.h"
#include "ui/theme/series_color.h"

#include <QEvent>
#include <QHeaderView>

#include <cmath>
#include <numeric>
#include <utility>

namespace slidestar::ui {

TableCell numberCell(std::optional<double> value) {
    return {metricText(value, Metric::Unit::Real), value};
}

TableCell contenderCell(const Contender& contender) {
    return {markedTitleOf(contender), {}, seriesColor(contender)};
}

TableColumn numberColumn(const QString& title, std::size_t rows,
                         const std::function<Measure(std::size_t)>& measure, const QString& tip) {
    constexpr int mostPlaces = 2;
    int places = 0;
    for (std::size_t row = 0; row < rows && places < mostPlaces; ++row) {
        if (const auto [value, unit] = measure(row);
            value && unit != Metric::Unit::Seconds && *value != std::floor(*value)) {
            places = std::max(places, *value < 10 ? mostPlaces : 1);
        }
    }
    const auto cell = [measure, places](std::size_t row) {
        const auto [value, unit] = measure(row);
        return TableCell{value && unit != Metric::Unit::Seconds ? withPlaces(*value, places)
                                                                : metricText(value, unit),
                         value};
    };
    return {title, cell, true, tip};
}

std::vector<TableColumn>
metricColumns(std::size_t rows,
              const std::function<std::optional<double>(std::size_t, const Metric&)>& value) {
    std::vector<TableColumn> columns;
    for (const Metric* each : metricsByInterest(false)) {
        columns.push_back(numberColumn(
            translated(each->title), rows,
            [each, value](std::size_t row) { return Measure(value(row, *each), each->unit); },
            translated(each->definition)));
    }
    return columns;
}

void TableModel::setContent(std::vector<TableColumn> columns, std::size_t rows) {
    beginResetModel();
    sortedBy_ = columns.size() == columns_.size() ? sortedBy_ : -1;
    columns_ = std::move(columns);
    order_.resize(rows);
    std::iota(order_.begin(), order_.end(), 0);
    endResetModel();
    sort(sortedBy_, direction_);
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(order_.size());
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return headerData(index.column(), Qt::Horizontal, role).toInt() & ~Qt::TextWordWrap;
    }
    if (role != Qt::DisplayRole && role != Qt::DecorationRole) {
        return headerData(index.column(), Qt::Horizontal, role);
    }
    const TableCell cell = columns_[index.column()].cell(order_[index.row()]);
    return role == Qt::DisplayRole ? cell.text : cell.swatch.isValid() ? cell.swatch : QVariant();
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= std::ssize(columns_)) {
        return {};
    }
    const TableColumn& column = columns_[section];
    switch (role) {
    case Qt::DisplayRole:
        return (section != sortedBy_ ? "" : direction_ == Qt::AscendingOrder ? "↑ " : "↓ ") + column.title;
    case Qt::ToolTipRole: return column.tip.isEmpty() ? QVariant() : plainTip(column.tip);
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (column.numeric ? Qt::AlignRight : Qt::AlignLeft)).toInt() |
               Qt::TextWordWrap;
    default: return {};
    }
}

void TableModel::sort(int column, Qt::SortOrder order) {
    if (column < 0 || column >= std::ssize(columns_)) {
        return;
    }
    std::vector<TableCell> cells;
    cells.reserve(order_.size());
    for (std::size_t row = 0; row < order_.size(); ++row) {
        cells.push_back(columns_[column].cell(row));
    }
    beginResetModel();
    sortedBy_ = column;
    direction_ = order;
    std::ranges::stable_sort(order_, [&](std::size_t a, std::size_t b) {
        if (cells[a].number.has_value() != cells[b].number.has_value()) {
            return cells[a].number.has_value();
        }
        const auto key = [&](std::size_t row) { return std::tie(cells[row].number, cells[row].text); };
        return order == Qt::AscendingOrder ? key(a) < key(b) : key(b) < key(a);
    });
    endResetModel();
}

DataTable::DataTable(const QString& name) {
    setAccessibleName(name);
    setModel(&model_);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setIconSize({10, 10});
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(60);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
}

void DataTable::allowSorting() {
    setSortingEnabled(true);
    horizontalHeader()->setSortIndicatorShown(false); // it would take room from every title
    connect(&model_, &TableModel::modelReset, this, &DataTable::fitColumns);
}

void DataTable::setContent(std::vector<TableColumn> columns, std::size_t rows) {
    if (std::cmp_not_equal(columns.size(), model_.columnCount({}))) {
        horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    }
    model_.setContent(std::move(columns), rows);
    fitColumns();
}

/// QTableView would tell a screen reader that the cell has the keyboard, wherever that is.
void DataTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    if (hasFocus()) {
        QTableView::currentChanged(current, previous);
    } else {
        QAbstractItemView::currentChanged(current, previous); // NOLINT(bugprone-parent-virtual-call)
    }
}

void DataTable::refresh() {
    emit model_.dataChanged(model_.index(0, 0),
                            model_.index(model_.rowCount({}) - 1, model_.columnCount({}) - 1));
    fitColumns();
}

void DataTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void DataTable::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        fitColumns();
    }
}

std::vector<int> DataTable::columnWidths(bool folded) const {
    std::vector<int> widths;
    for (int column = 0; column < model_.columnCount({}); ++column) {
        const QString title = model_.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        int heading = fontMetrics().horizontalAdvance(title);
        for (qsizetype space = title.indexOf(' '); folded && space >= 0;
             space = title.indexOf(' ', space + 1)) {
            heading = std::min(heading, std::max(fontMetrics().horizontalAdvance(title.left(space)),
                                                 fontMetrics().horizontalAdvance(title.mid(space))));
        }
        // The hint looks only near the rows in view, and numbers that count up are widest in the last.
        const int last = sizeHintForIndex(model_.index(model_.rowCount({}) - 1, column)).width();
        widths.push_back(
            std::max({sizeHintForColumn(column), last, heading + (property("role") == "tight" ? 12 : 22)}));
    }
    return widths;
}

void DataTable::fitColumns() {
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 3 / 2);
    std::vector<int> widths = columnWidths(false);
    // Titles take two lines rather than push a column out of sight.
    bool folded = false;
    if (std::reduce(widths.begin(), widths.end()) > viewport()->width()) {
        const std::vector<int> whole = std::exchange(widths, columnWidths(true));
        folded = widths != whole;
    }
    horizontalHeader()->setFixedHeight(fontMetrics().height() * (folded ? 2 : 1) + 10);
    int spare = viewport()->width() - std::reduce(widths.begin(), widths.end());
    if (spare < 0 && !widths.empty() &&
        widths[0] + spare > fontMetrics().height() * 8) { // a long name is cut
        widths[0] += spare;
    }
    spare = std::max(0, spare);
    for (int column = 0; column < std::ssize(widths); ++column) {
        setColumnWidth(column, widths[column] + spare / static_cast<int>(widths.size()));
    }
}

} // namespace slidestar::ui
