#include "core/comparison/report/table_format.h"

#include "core/system/strings.h"

#include <nlohmann/json.hpp>

#include <charconv>
#include <cmath>
#include <iomanip>

namespace slidestar {

namespace {

std::string plainText(const FieldValue& value) {
    if (const auto* const text = std::get_if<std::string>(&value)) {
        return *text;
    }
    if (const auto* const flag = std::get_if<bool>(&value)) {
        return *flag ? "true" : "false";
    }
    if (const auto* const number = std::get_if<double>(&value)) {
        std::array<char, 400> digits{};
        return {digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), *number, std::chars_format::fixed)
                    .ptr};
    }
    if (const auto* const list = std::get_if<std::vector<int>>(&value)) {
        return join(*list, " ", [](int item) { return std::to_string(item); });
    }
    const auto* const count = std::get_if<std::uint64_t>(&value);
    return count != nullptr ? std::to_string(*count) : "";
}

std::string csvCell(const FieldValue& value) {
    std::string text = plainText(value);
    // A spreadsheet takes a cell that begins with one of these for a formula, even in quotes.
    if (std::holds_alternative<std::string>(value) &&
        (text.find_first_of("\t\r") == 0 || trimmed(text).find_first_of("=+-@") == 0)) {
        text.insert(0, "'");
    }
    if (text.find_first_of(",;\"\t\r\n") == std::string::npos) {
        return text;
    }
    return '"' + join(text, "", [](char c) { return std::string(c == '"' ? 2 : 1, c); }) + '"';
}

/// As code, a command can be copied both from the page and from its source.
std::string markdownCode(std::string text) {
    std::ranges::replace_if(text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
    const std::string fence(static_cast<std::size_t>(std::ranges::count(text, '`')) + 1, '`');
    const char* const padding = fence.size() > 1 ? " " : "";
    return concat(fence, padding, text, padding, fence);
}

/// To two decimal places, or to three digits if that is finer.
void roundForReading(Field& field) {
    if (auto* const number = std::get_if<double>(&field.value); number != nullptr && *number > 1e-12) {
        const double scale = std::pow(10, std::max(2.0, 2 - std::floor(std::log10(*number))));
        *number = std::round(*number * scale) / scale;
    }
}

nlohmann::ordered_json jsonObject(const ReportRow& row) {
    nlohmann::ordered_json object = nlohmann::ordered_json::object();
    for (const Field& field : row) {
        const std::size_t dot = field.name.find('.');
        nlohmann::ordered_json& member = object[field.name.substr(0, dot)];
        if (field.list) {
            member = nlohmann::ordered_json::array();
            std::ranges::transform(*field.list, std::back_inserter(member), jsonObject);
        }
        std::visit(
            [&]<class Value>(const Value& value) {
                if constexpr (!std::is_same_v<Value, std::monostate>) {
                    (dot == std::string::npos ? member : member[field.name.substr(dot + 1)]) = value;
                }
            },
            field.value);
    }
    return object;
}

ReportRow columnsOf(ReportRow row) {
    std::erase_if(row, [](const Field& field) { return field.list != nullptr; });
    return row;
}

std::string jsonLine(const ReportRow& row) {
    return jsonObject(row).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

} // namespace

std::string markdownText(const std::string& text) {
    std::string plain = join(trimmed(text, " \t\r\n"), "", [](char c) {
        const bool markUp = std::string_view("\\`*_[]<>|&~$").find(c) != std::string_view::npos;
        return c == '\n' || c == '\r' ? " " : std::string(markUp ? "\\" : "") + c;
    });
    if (plain.size() > 1 && plain.ends_with('#')) { // which a heading would drop
        plain.insert(plain.size() - 1, "\\");
    }
    // A first word such as "#", "-" or "1." would begin a heading or a list.
    const std::string_view first = std::string_view(plain).substr(0, plain.find_first_of(" \t"));
    const std::string_view mark = first.substr(std::min(first.find_first_not_of("0123456789"), first.size()));
    if (mark == first ? !mark.empty() && trimmed(mark, "#+-=").empty() : isAmong(mark, {".", ")"})) {
        plain.insert(first.size() - mark.size(), "\\");
    }
    return plain;
}

FieldValue numberField(std::optional<double> value) {
    if (!value) {
        return {};
    }
    return *value >= 0 && *value < 1e18 && *value == std::floor(*value)
               ? FieldValue(static_cast<std::uint64_t>(*value))
               : FieldValue(*value);
}

Field costsField(const Costs& costs) {
    return {"costs", costs.given() ? costs.text() : FieldValue()};
}

ReportRow withCosts(ReportRow row, const Costs& costs) {
    if (costs.given()) {
        row.push_back(costsField(costs));
    }
    return row;
}

Field listField(const std::string& name, std::vector<ReportRow> rows) {
    return {name, {}, std::make_shared<const std::vector<ReportRow>>(std::move(rows))};
}

std::string formatHeader(const ReportRow& row, Format format) {
    const auto name = [](const Field& field) { return field.name; };
    if (format == Format::Markdown) {
        const auto rule = [](const Field& field) {
            return std::holds_alternative<std::string>(field.value) ? "---" : "---:";
        };
        return "| " + join(columnsOf(row), " | ", name) + " |\n| " + join(columnsOf(row), " | ", rule) +
               " |\n";
    }
    return format == Format::Csv ? join(columnsOf(row), ",", name) + '\n' : "";
}

std::string formatRow(const ReportRow& row, Format format) {
    if (format == Format::Markdown) {
        return "| " +
               join(columnsOf(row), " | ",
                    [](const Field& field) { return markdownText(plainText(field.value)); }) +
               " |\n";
    }
    return format == Format::Csv
               ? join(columnsOf(row), ",", [](const Field& field) { return csvCell(field.value); }) + '\n'
               : jsonLine(row);
}

std::string formatDocument(std::span<const ReportRow> rows, Format format, const std::string& origin) {
    std::string document;
    for (ReportRow row : rows) {
        if (format == Format::Markdown) {
            std::ranges::for_each(row, roundForReading);
        } else {
            row.push_back({"reproduce", origin});
        }
        document += document.empty() ? formatHeader(row, format) : format == Format::Json ? "," : "";
        document += formatRow(row, format);
    }
    if (format == Format::Json) {
        return '[' + document + "]\n";
    }
    return format == Format::Markdown ? document + "\nReproduce with: " + markdownCode(origin) + '\n'
                                      : concat(fileOpening(format), document);
}

std::string drawn(std::span<const std::pair<std::string, Board>> boards) {
    const Shape shape = boards.front().second.shape();
    const int cellWidth = shape.cells() > 10 ? 3 : 2;
    std::string text;
    for (int row = -1; row < shape.rows(); ++row) {
        std::string line;
        for (const auto& [caption, board] : boards) {
            std::string part = row < 0 ? " " + caption : "";
            for (int col = 0; row >= 0 && col < shape.cols(); ++col) {
                const Tile tile = board.at(shape.cellAt(row, col));
                part += concat(std::setw(cellWidth), tile == 0 ? "." : std::to_string(tile));
            }
            part.resize(std::max<std::size_t>(part.size(), std::max(cellWidth * shape.cols(), 10) + 3), ' ');
            line += part;
        }
        text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
    }
    return text;
}

} // namespace slidestar
