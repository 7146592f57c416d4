#include "ui/parts/exports/paper.h"

#include "ui/theme/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QFontMetricsF>
#include <QLocale>
#include <QPdfWriter>
#include <QTextTable>

namespace slidestar::ui {

namespace {

/// The document is laid out in units of which the type has so many, and is then scaled to the page.
constexpr double typeSize = 40;
constexpr double unitsPerPoint = typeSize / 10;
constexpr double pageMargin = 50 * unitsPerPoint;

QTextTableFormat plainTable() {
    QTextTableFormat format;
    format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
    format.setBorder(0);
    format.setBottomMargin(1.2 * typeSize);
    format.setCellSpacing(0);
    format.setCellPadding(0.2 * typeSize);
    return format;
}

} // namespace

QPageSize usualPage() {
    return {QLocale().measurementSystem() == QLocale::ImperialUSSystem ? QPageSize::Letter : QPageSize::A4};
}

Paper::Paper(const QString& title, const QString& family) {
    QFont font(family);
    font.setPixelSize(qRound(typeSize));
    font.setHintingPreference(QFont::PreferNoHinting);
    // Shaping picks other forms of ×, = and +, which a PDF cannot give back as text.
    font.setStyleStrategy(QFont::PreferNoShaping);
    document_.setDefaultFont(font);
    document_.setUseDesignMetrics(true);
    document_.setDocumentMargin(0);
    document_.setUndoRedoEnabled(false);
    document_.setPageSize(usualPage().size(QPageSize::Point) * unitsPerPoint -
                          2 * QSizeF(pageMargin, pageMargin));
    document_.setMetaInformation(QTextDocument::DocumentTitle, title);
    write(title, 1.8, QFont::DemiBold);
}

void Paper::beginBlock(double above, double below) {
    QTextBlockFormat format;
    format.setTopMargin(above * typeSize);
    format.setBottomMargin(below * typeSize);
    // A table leaves an empty block behind it.
    if (cursor_.block().length() > 1) {
        cursor_.insertBlock(format);
    } else {
        cursor_.setBlockFormat(format);
    }
}

void Paper::write(const QString& text, double size, QFont::Weight weight) {
    QFont font = document_.defaultFont();
    font.setPixelSize(qRound(size * typeSize));
    font.setWeight(weight);
    QTextCharFormat format;
    format.setFont(font);
    cursor_.insertText(text, format);
}

void Paper::keepTogether(int position) {
    position = std::exchange(heading_, std::nullopt).value_or(position);
    const QAbstractTextDocumentLayout& layout = *document_.documentLayout();
    const double height = document_.pageSize().height();
    std::ignore = document_.pageCount(); // this call lays the document out
    const double top = layout.blockBoundingRect(document_.findBlock(position)).top();
    const double bottom = layout.blockBoundingRect(cursor_.block()).bottom() - 1;
    if (qFloor(top / height) != qFloor(bottom / height) && document_.findBlock(position) != cursor_.block()) {
        QTextCursor first(document_.findBlock(position));
        QTextBlockFormat format;
        format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
        first.mergeBlockFormat(format);
    }
}

void Paper::addHeading(const QString& text) {
    beginBlock(1.4, 0.3);
    heading_ = cursor_.position();
    write(text, 1.3, QFont::DemiBold);
}

void Paper::addPage(const QString& title) {
    QTextBlockFormat format;
    format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
    cursor_.insertBlock(format);
    write(title, 1.8, QFont::DemiBold);
}

void Paper::addText(const QString& text, const QString& term) {
    beginBlock(0.35);
    const int position = cursor_.position();
    write(term.isEmpty() ? term : term + ": ", 1, QFont::DemiBold);
    write(text);
    keepTogether(position);
}

void Paper::addCode(const QString& text) {
    beginBlock(0.5);
    QFont font("monospace");
    font.setStyleHint(QFont::Monospace);
    const QStringList lines = text.split('\n');
    for (const QString& line : lines) {
        font.setPixelSize(qRound(0.9 * typeSize));
        const double fitting = 0.97 * font.pixelSize() * document_.pageSize().width() /
                               std::max(1.0, QFontMetricsF(font).horizontalAdvance(line));
        font.setPixelSize(std::clamp(qFloor(fitting), qRound(0.45 * typeSize), font.pixelSize()));
        QTextCharFormat format;
        format.setFont(font);
        cursor_.insertText(&line == &lines.back() ? line : line + QChar::LineSeparator, format);
    }
}

void Paper::addTable(const QString& caption, const Rows& rows) {
    beginBlock(1, 0.4);
    const int position = cursor_.position();
    write(caption, 1, QFont::DemiBold);
    QTextTableFormat format = plainTable();
    format.setHeaderRowCount(1);
    const auto columns = static_cast<int>(rows.front().size());
    cursor_.beginEditBlock();
    QTextTable* const table = cursor_.insertTable(static_cast<int>(rows.size()), columns, format);
    for (int row = 0; row < std::ssize(rows); ++row) {
        for (int column = 0; column < columns; ++column) {
            QTextTableCell cell = table->cellAt(row, column);
            QTextCharFormat ground;
            ground.setBackground(row == 0       ? QColor(0xdd, 0xe2, 0xee)
                                 : row % 2 == 0 ? QColor(0xf3, 0xf4, 0xf8)
                                                : Qt::white);
            cell.setFormat(ground);
            cursor_ = cell.firstCursorPosition();
            QTextBlockFormat aligned;
            aligned.setAlignment(column == 0 ? Qt::AlignLeft : Qt::AlignRight);
            cursor_.setBlockFormat(aligned);
            write(rows[row].value(column), columns > 7 ? 0.8 : 0.95,
                  row == 0 ? QFont::DemiBold : QFont::Normal);
        }
    }
    cursor_.endEditBlock();
    constexpr std::size_t shortTable = 20;
    cursor_ = table->cellAt(static_cast<int>(rows.size() <= shortTable ? rows.size() - 1 : 1), 0)
                  .firstCursorPosition();
    keepTogether(position);
    cursor_.movePosition(QTextCursor::End);
}

void Paper::addGrid(const QString& caption, const QStringList& items, const Drawing& picture) {
    constexpr int across = 4;
    constexpr double pictureShare = 0.24;
    beginBlock(0.6, 0.3);
    const int position = cursor_.position();
    write(caption, 1, QFont::DemiBold);
    QTextTableFormat format = plainTable();
    QList<QTextLength> widths(across,
                              QTextLength(QTextLength::PercentageLength, 100 * (1 - pictureShare) / across));
    format.setColumnWidthConstraints(widths
                                     << QTextLength(QTextLength::PercentageLength, 100 * pictureShare));
    const int rows =
        static_cast<int>(items.size() + across - 1) / across + 1; // the last takes up what the picture leaves
    cursor_.beginEditBlock();
    QTextTable* const table = cursor_.insertTable(rows, across + 1, format);
    for (int index = 0; index < items.size(); ++index) {
        cursor_ = table->cellAt(index / across, index % across).firstCursorPosition();
        write(items[index]);
    }
    table->mergeCells(0, across, rows, 1);
    cursor_ = table->cellAt(0, across).firstCursorPosition();
    insertPicture(picture, 0.92 * pictureShare, 1);
    cursor_.endEditBlock();
    cursor_.movePosition(QTextCursor::End);
    keepTogether(position);
}

void Paper::addPicture(const Drawing& picture, double width, double height) {
    beginBlock(0.8, 0.4);
    const int position = cursor_.position();
    insertPicture(picture, width, height);
    keepTogether(position);
}

void Paper::insertPicture(const Drawing& picture, double width, double height) {
    const QSizeF page = document_.pageSize();
    pictures_.insert(cursor_, picture, {width * (page.width() - 1), height * page.height()});
}

std::string Paper::toPdf() {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setTitle(document_.metaInformation(QTextDocument::DocumentTitle));
    writer.setCreator("Slidestar " SLIDESTAR_VERSION);
    writer.setPageLayout({usualPage(), QPageLayout::Portrait, {}});
    writer.setResolution(qRound(72 * unitsPerPoint));
    print(writer);
    return bytes.data().toStdString();
}

bool Paper::print(QPagedPaintDevice& device) {
    QPainter painter;
    if (!painter.begin(&device)) {
        return false;
    }
    const UsingColors light(paperColors());
    const QSizeF sheet = usualPage().size(QPageSize::Point) * unitsPerPoint;
    const double scale = std::min(device.width() / sheet.width(), device.height() / sheet.height());
    painter.scale(scale, scale);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    const QSizeF size = document_.pageSize();
    for (int page = 0; page < document_.pageCount(); ++page) {
        if (page > 0) {
            device.newPage();
        }
        painter.save();
        painter.translate(pageMargin, pageMargin);
        painter.setFont(document_.defaultFont());
        painter.setPen(Qt::darkGray);
        painter.drawText(QRectF(0, size.height(), size.width(), pageMargin), Qt::AlignCenter,
                         QObject::tr("%1 of %2").arg(page + 1).arg(document_.pageCount()));
        painter.translate(0, -page * size.height());
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF({0, page * size.height()}, size);
        context.palette.setColor(QPalette::Text, Qt::black);
        painter.setClipRect(context.clip);
        document_.documentLayout()->draw(&painter, context);
        painter.restore();
    }
    return painter.end();
}

} // namespace slidestar::ui
