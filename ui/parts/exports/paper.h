#pragma once

#include "ui/parts/exports/drawing.h"

#include <QPagedPaintDevice>
#include <QTextCursor>
#include <QTextDocument>

namespace slidestar::ui {

/// A document to print, written from top to bottom. Whatever it is given stays text. It may be made on any
/// thread.
class Paper {
public:
    /// The first row has the titles, and comes again on each page.
    using Rows = std::vector<QStringList>;

    /// `family` is the font's.
    Paper(const QString& title, const QString& family);

    void addHeading(const QString& text);
    /// With `term`, that goes first, in bold.
    void addText(const QString& text, const QString& term = {});
    void addCode(const QString& text);
    /// The first column to the left, and the others to the right. A short one is not split between pages.
    void addTable(const QString& caption, const Rows& rows);
    /// Items in rows of four, with a picture beside them.
    void addGrid(const QString& caption, const QStringList& items, const QImage& picture);
    /// `share` is of the width of the page.
    void addPicture(const QImage& picture, double share = 1);

    [[nodiscard]] const QTextDocument& document() const { return document_; }
    /// On the paper that is usual where the user lives, with page numbers.
    [[nodiscard]] std::string toPdf();
    /// Scaled to fit the device's pages. Returns false if it takes none.
    bool print(QPagedPaintDevice& device);

private:
    void insertPicture(const QImage& picture, double share);
    void beginBlock(double above, double below = 0);
    void write(const QString& text, double size = 1, QFont::Weight weight = QFont::Normal);
    /// Moves all from `position` on to the next page, if it would be split and could be whole there.
    void keepTogether(int position);

    QTextDocument document_;
    QTextCursor cursor_{&document_};
    /// The position of a heading that has nothing below it yet.
    std::optional<int> heading_;
};

/// In the light colours, and fine enough to print. For the interface thread.
[[nodiscard]] QImage forPaper(const Drawing& drawing, int width = 1800);

} // namespace slidestar::ui
