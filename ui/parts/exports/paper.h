#pragma once

#include "ui/parts/exports/drawing_object.h"

#include <QPagedPaintDevice>
#include <QTextCursor>
#include <QTextDocument>

namespace slidestar::ui {

/// Letter or A4, by where the user lives.
[[nodiscard]] QPageSize usualPage();

/// A document to print, written from top to bottom. Whatever it is given stays text. It may be made on any
/// thread.
class Paper {
public:
    /// The first row has the titles, and comes again on each page.
    using Rows = std::vector<QStringList>;

    /// `family` is the font's.
    Paper(const QString& title, const QString& family);

    void addHeading(const QString& text);
    /// Begins a page, under a title like the first.
    void addPage(const QString& title);
    /// With `term`, that goes first, in bold.
    void addText(const QString& text, const QString& term = {});
    /// Type that is smaller keeps a long line whole.
    void addCode(const QString& text);
    /// The first column to the left, and the others to the right. A short one is not split between pages.
    void addTable(const QString& caption, const Rows& rows);
    /// Items in rows of four, with a picture beside them.
    void addGrid(const QString& caption, const QStringList& items, const Drawing& picture);
    /// As large as fits in those shares of the page's width and height.
    void addPicture(const Drawing& picture, double width, double height = 1);

    [[nodiscard]] const QTextDocument& document() const { return document_; }
    /// On the paper that is usual where the user lives, with page numbers.
    [[nodiscard]] std::string toPdf();
    /// Scaled to fit the device's pages. Returns false if it takes none.
    bool print(QPagedPaintDevice& device);

private:
    void insertPicture(const Drawing& picture, double width, double height);
    void beginBlock(double above, double below = 0);
    void write(const QString& text, double size = 1, QFont::Weight weight = QFont::Normal);
    /// Moves all from `position` on to the next page, if it would be split and could be whole there.
    void keepTogether(int position);

    DrawingObjects pictures_;
    QTextDocument document_;
    QTextCursor cursor_{&document_};
    /// The position of a heading that has nothing below it yet.
    std::optional<int> heading_;
};

} // namespace slidestar::ui
