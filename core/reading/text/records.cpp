#include "core/reading/text/records.h"

#include "core/reading/text/board_finder.h"
#include "core/reading/text/decoding.h"
#include "core/reading/text/parse_error.h"

#include <nlohmann/json.hpp>

#include <sstream>
#include <utility>

namespace slidestar {

namespace {

/// No table or object of boards has more fields. The limit keeps a refusal quick.
constexpr std::size_t mostFields = 1200;

bool couldBeBoard(std::string_view value) {
    return digitsIn(value) >= 3 && (value.size() >= 9 || holdsAny(value, " \t,;|/([")) &&
           trimmed(value, "0123456789") != ".";
}

/// The field that is called "board", or else the first that has another name for one and looks like one.
Record::iterator boardField(Record& fields) {
    const auto named = std::ranges::find_if(fields, [](const RecordField& field) {
        return field.name.size() == 5 && lowered(field.name) == "board" && couldBeBoard(field.value);
    });
    return named != fields.end() ? named : std::ranges::find_if(fields, [](const RecordField& field) {
        return couldBeBoard(field.value) && roleOf(field.name) == Role::Start;
    });
}

/// The cells of the next row of a table that has more than lines and empty cells; empty at the end. A cell in
/// quotes may hold separators and line ends, and has its quotes doubled.
Record takeTableRow(std::string_view& text, std::size_t& line, char separator) {
    while (!text.empty()) {
        Record cells{{{}, {}, line++}};
        std::size_t at = 0;
        for (bool quoted = false; at < text.size() && (quoted || text[at] != '\n'); ++at) {
            if (text[at] == '"' && (quoted || trimmed(cells.back().value).empty())) {
                const bool doubled = quoted && text.substr(at + 1).starts_with('"');
                cells.back().value.append(text.substr(at, doubled ? 1 : 0));
                at += doubled ? 1 : 0;
                quoted = !quoted || doubled;
            } else if (text[at] == separator && !quoted && cells.size() < mostFields) {
                cells.push_back({{}, {}, cells[0].line});
            } else {
                cells.back().value += text[at];
                line += text[at] == '\n' ? 1 : 0;
            }
        }
        text.remove_prefix(std::min(at + 1, text.size()));
        const bool remark = cells[0].value.starts_with("# ") || cells[0].value.starts_with("Reproduce with:");
        if (!remark && !std::ranges::all_of(cells, isRule, &RecordField::value)) {
            return cells;
        }
    }
    return {};
}

/// Reads on from a row of names, if the row below it has a board under a name for one.
bool readTable(std::string_view text, std::size_t line, char separator, const RecordVisitor& visit) {
    const Record names = takeTableRow(text, line, separator);
    const auto named = std::ssize(names) - std::ranges::count_if(names, isRule, &RecordField::value);
    std::optional<std::ptrdiff_t> column;
    for (Record cells; named > 1 && !(cells = takeTableRow(text, line, separator)).empty(); visit(cells)) {
        for (std::size_t index = 0; index < std::min(cells.size(), names.size()); ++index) {
            cells[index].name = trimmed(names[index].value);
        }
        if (!column) {
            column = boardField(cells) - cells.begin();
            // Under "Start" and "Goal", two grids may stand side by side.
            if (cells.size() != names.size() || column == std::ssize(cells) ||
                (named == 2 && !holdsBoard(cells[*column].value, {}))) {
                return false;
            }
        }
        if (cells.size() > names.size() || std::ssize(cells) <= column) {
            throw ParseError(cells[0].line, "this row has ", counted(cells.size(), "cell"),
                             ", but the table has ", names.size(), " columns");
        }
        std::swap(cells[0], cells[*column]);
    }
    return column.has_value();
}

/// Receives the JSON parser's events in order, and gathers each object's members as text.
class ObjectGatherer final : public nlohmann::json::json_sax_t {
public:
    ObjectGatherer(std::string_view text, const RecordVisitor& visit)
        : text_(text), in_(std::string(text)), visit_(visit) {}

    /// Returns false if the text has no record before its end or its first fault.
    bool read() {
        while (!(in_ >> std::ws).eof()) {
            if (!nlohmann::json::sax_parse(in_, this, nlohmann::json::input_format_t::json, false)) {
                return any_ ? throw ParseError(line(), "this is not valid JSON") : false;
            }
        }
        if (any_ && goalAlone_ > 0) {
            throw ParseError(goalAlone_, sharedGoal);
        }
        return any_;
    }

    bool null() override { return add("null"); }
    bool boolean(bool value) override { return add(value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return add(std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return add(std::to_string(value)); }
    bool number_float(number_float_t /*value*/, const string_t& written) override { return add(written); }
    bool string(string_t& value) override { return add(withPlainPunctuation(value)); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_array(std::size_t /*size*/) override { return add("["); }
    bool end_array() override { return add("]"); }
    bool parse_error(std::size_t /*place*/, const std::string& /*word*/,
                     const nlohmann::json::exception& /*error*/) override {
        return false;
    }

    bool start_object(std::size_t /*size*/) override {
        open_.emplace_back();
        return open_.size() < mostFields;
    }
    bool key(string_t& name) override {
        open_.back().push_back({name, {}, line()});
        return true;
    }
    bool end_object() override {
        Record fields = std::move(open_.back());
        open_.pop_back();
        const auto isGoal = [](const RecordField& field) {
            return roleOf(field.name) == Role::Goal && field.value != "null";
        };
        // Within a result, the stages and the parts of an explanation have "tiles" that are no boards.
        const bool inDetails = !open_.empty() && isAmong(open_.back().back().name, {"stages", "parts"});
        if (const auto board = boardField(fields); board != fields.end() && !inDetails) {
            std::iter_swap(fields.begin(), board);
            visit_(fields);
            any_ = true;
        } else if (std::ranges::any_of(fields, isGoal)) {
            goalAlone_ = fields[0].line;
        }
        return true;
    }

private:
    bool add(std::string_view part) {
        if (!open_.empty()) {
            std::string& value = open_.back().back().value;
            value += value.empty() || value.ends_with('[') || part == "]" ? "" : ",";
            value += part;
        }
        return true;
    }

    /// The line that the parser has reached.
    std::size_t line() {
        const std::streamoff place = in_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in);
        line_ += std::count(text_.begin() + std::exchange(counted_, place), text_.begin() + place, '\n');
        return line_;
    }

    std::string_view text_;
    std::istringstream in_;
    const RecordVisitor& visit_;
    std::vector<Record> open_;
    std::streamoff counted_ = 0;
    std::size_t line_ = 1;
    /// The line of an object that has a goal but no board.
    std::size_t goalAlone_ = 0;
    bool any_ = false;
};

} // namespace

bool holdsBoard(std::string_view value, std::optional<Shape> shape) {
    const std::optional<Block> block =
        couldBeBoard(value) ? BoardFinder(value, shape).nextBoard() : std::nullopt;
    return block && (block->board->cells().size() > 4 || !block->isList || shape);
}

bool forEachJsonRecord(std::string_view text, const RecordVisitor& visit) {
    const std::string_view front = trimmed(text, "[ \t\n");
    return front.starts_with('{') && ObjectGatherer(text, visit).read();
}

bool forEachTableRecord(std::string_view text, const RecordVisitor& visit) {
    // A few lines of title may stand above the names.
    constexpr std::size_t mostLinesAbove = 10;
    constexpr std::size_t longestNames = 4096;
    const std::string_view whole = text;
    for (std::size_t number = 1, above = 0; above < mostLinesAbove && !text.empty();
         ++number, takeLine(text)) {
        const std::string_view line = text.substr(0, text.find('\n'));
        above += isRule(line) ? 0 : 1;
        // No cells may be lost above the table.
        if (const std::string_view top = spanning(whole, line);
            top.size() > longestNames || (digitsIn(top) > 0 && BoardFinder(top).next())) {
            return false;
        }
        for (const char separator : {',', ';', '\t', '|'}) {
            if (holdsAny(line, {&separator, 1}) && readTable(text, number, separator, visit)) {
                return true;
            }
        }
    }
    return false;
}

} // namespace slidestar
