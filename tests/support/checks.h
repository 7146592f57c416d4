#pragma once

#include "core/puzzle/notation.h"
#include "core/search/algorithms.h"
#include "core/system/os.h"
#include "core/system/strings.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

#include <filesystem>
#include <fstream>
#include <sstream>

template <>
inline char* QTest::toString(const std::string& text) {
    return qstrdup(text.c_str());
}
template <>
inline char* QTest::toString(const std::optional<bool>& content) {
    return content ? toString(*content) : qstrdup("nothing");
}
template <>
inline char* QTest::toString(const std::optional<int>& content) {
    return content ? toString(*content) : qstrdup("nothing");
}
template <>
inline char* QTest::toString(const std::optional<double>& content) {
    return content ? toString(*content) : qstrdup("nothing");
}

namespace slidestar {

// Qt Test finds these, and shows the values that differ.

inline char* toString(const Board& board) {
    return qstrdup(toText(board).c_str());
}
inline char* toString(Status status) {
    return qstrdup(statusName(status));
}
inline char* toString(Algorithm algorithm) {
    return qstrdup(info(algorithm).name);
}
inline char* toString(const Counters& counters) {
    const auto& [expanded, generated, stored, maxFrontier, reopened] = counters;
    return qstrdup(concat(expanded, ' ', generated, ' ', stored, ' ', maxFrontier, ' ', reopened).c_str());
}

} // namespace slidestar

/// Fails, showing the whole text, unless `part` is in it.
#define VERIFY_HOLDS(text, part)                                                                             \
    do {                                                                                                     \
        if (!slidestar::test::verifyHolds(text, part, __FILE__, __LINE__)) {                                 \
            return;                                                                                          \
        }                                                                                                    \
    } while (false)

namespace slidestar::test {

inline bool verifyHolds(const std::string& text, const std::string& part, const char* file, int line) {
    return QTest::qVerify(text.find(part) != std::string::npos, ("holds " + part).c_str(), text.c_str(), file,
                          line);
}

/// The message of the InputError that `action` throws.
inline std::string refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "(accepted)";
}

/// Adds a row to a data-driven test whose columns are all text.
inline void textRow(const std::string& name, std::initializer_list<std::string> values) {
    QTestData& data = QTest::newRow(name.c_str());
    for (const std::string& value : values) {
        data << value;
    }
}

inline void textColumns(std::initializer_list<const char*> names) {
    for (const char* name : names) {
        QTest::addColumn<std::string>(name);
    }
}

inline std::vector<std::string> split(const std::string& text, char separator) {
    std::vector<std::string> pieces;
    std::istringstream in(text);
    for (std::string piece; std::getline(in, piece, separator);) {
        pieces.push_back(piece);
    }
    return pieces;
}

inline std::string repeated(const std::string& text, std::size_t times) {
    return QByteArray::fromStdString(text).repeated(static_cast<qsizetype>(times)).toStdString();
}

/// As Windows saves "Unicode": little-endian, with a byte-order mark.
inline std::string utf16(const std::string& text) {
    std::string bytes = "\xFF\xFE";
    for (const QChar unit : QString::fromStdString(text)) {
        bytes += {static_cast<char>(unit.cell()), static_cast<char>(unit.row())};
    }
    return bytes;
}

inline std::string contentsOf(const std::filesystem::path& path) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    return text.str();
}

inline void writeFile(const std::filesystem::path& path, const std::string& bytes) {
    std::ofstream(path, std::ios::binary) << bytes;
}

/// A row of a file in tests/data, by the names of its columns.
using DataRow = std::map<std::string, std::string>;

inline std::vector<DataRow> dataRows(const std::string& file) {
    const std::vector<std::string> lines = split(contentsOf(TEST_DATA "/" + file), '\n');
    const std::vector<std::string> names = split(lines.at(0), '\t');
    std::vector<DataRow> rows(lines.size() - 1);
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const std::vector<std::string> cells = split(lines[index + 1], '\t');
        for (std::size_t column = 0; column < names.size(); ++column) {
            rows[index][names[column]] = column < cells.size() ? cells[column] : "";
        }
    }
    return rows;
}

/// Gives a data-driven test one column, `DataRow row`, and each row of the file.
inline void addDataRows(const std::string& file) {
    QTest::addColumn<DataRow>("row");
    int line = 1;
    for (const DataRow& row : dataRows(file)) {
        QTest::addRow("%s:%d", file.c_str(), ++line) << row;
    }
}

/// A folder that is deleted with this object.
class Scratch {
public:
    [[nodiscard]] std::filesystem::path path() const { return os::toPath(folder_.path().toStdString()); }

    /// Writes a file, and returns its path.
    [[nodiscard]] std::string file(const std::string& name, const std::string& bytes) const {
        writeFile(path() / os::toPath(name), bytes);
        return os::toText(path() / os::toPath(name));
    }

private:
    QTemporaryDir folder_;
};

} // namespace slidestar::test
