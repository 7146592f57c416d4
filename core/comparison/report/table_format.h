#pragma once

#include "core/puzzle/board.h"
#include "core/puzzle/costs.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace slidestar {

/// One cell of a report; the first alternative is null.
using FieldValue = std::variant<std::monostate, bool, std::uint64_t, double, std::string, std::vector<int>>;

struct Field {
    /// In JSON, "a.b" is the member b of an object a, which is null if all its members are.
    std::string name;
    FieldValue value;
    /// If given, the field is this list of objects, and only JSON has it.
    std::shared_ptr<const std::vector<std::vector<Field>>> list = {};
};
using ReportRow = std::vector<Field>;

enum class Format : std::uint8_t { Text, Json, Csv, Markdown };

/// The words on one line, with nothing that Markdown would obey.
[[nodiscard]] std::string markdownText(const std::string& text);

/// A whole number if `value` is one, and null if there is none.
[[nodiscard]] FieldValue numberField(std::optional<double> value);

/// The field "costs": the list, or null for the ordinary puzzle.
[[nodiscard]] Field costsField(const Costs& costs);
/// With that field, unless it is null.
[[nodiscard]] ReportRow withCosts(ReportRow row, const Costs& costs);

[[nodiscard]] Field listField(const std::string& name, std::vector<ReportRow> rows);

/// What a saved file begins with. Excel takes a CSV file for UTF-8 only if it has a byte-order mark.
[[nodiscard]] constexpr std::string_view fileOpening(Format format) {
    return format == Format::Csv ? "\xEF\xBB\xBF" : "";
}

/// The lines that come before the rows: none in JSON. `format` is not Text, here or below.
[[nodiscard]] std::string formatHeader(const ReportRow& row, Format format);

/// One line. A user's words stay words: a spreadsheet sees no formula in them, and Markdown no mark-up.
[[nodiscard]] std::string formatRow(const ReportRow& row, Format format);

/// A whole document, as it is saved: in JSON one array, and in Markdown with rounded numbers. `origin` says
/// how to make the same rows again: in JSON and CSV it is a field of each, and in Markdown a line below the
/// table.
[[nodiscard]] std::string formatDocument(std::span<const ReportRow> rows, Format format,
                                         const std::string& origin);

/// Boards side by side, each under its caption.
[[nodiscard]] std::string drawn(std::span<const std::pair<std::string, Board>> boards);

} // namespace slidestar
