#pragma once

#include <QProcess>
#include <QStandardPaths>
#include <QTest>

#define SKIP_WITHOUT_PDF_READER()                                                                            \
    if (QStandardPaths::findExecutable("pdftotext").isEmpty()) {                                             \
        QSKIP("pdftotext, of poppler-utils, is not installed");                                              \
    }

namespace slidestar::test {

/// The text of each page, row by row, with single spaces. Throws if poppler finds fault with the file.
inline QStringList pdfPages(const QString& path) {
    QProcess reader;
    reader.start("pdftotext", {"-layout", "-enc", "UTF-8", path, "-"});
    if (!reader.waitForFinished(-1) || reader.exitCode() != 0) {
        throw std::runtime_error("pdftotext: " + reader.readAllStandardError().toStdString());
    }
    QStringList pages = QString::fromUtf8(reader.readAllStandardOutput()).split('\f');
    pages.removeLast(); // each page ends with a form feed
    for (QString& page : pages) {
        page = page.simplified();
    }
    return pages;
}

} // namespace slidestar::test
