#include "core/reading/text/records.h"

#include "core/reading/text/board_finder.h"
#include "core/reading/text/labels.h"

namespace slidestar {

namespace {

using RecordVisitor = std::function<void(const Record&)>;

bool holdsBoard(const RecordField& field) {
    return couldBeBoard(field.value) && roleOf(field.name) == Role::Start;
}

/// The cells of the next row of a table that has more than lines and empty cells; empty at the end. A cell in
/// quotes may hold separators and line ends, and has its quotes doubled.
Record takeCells(std::string_view& text, std::size_t& line, char separator) {
    while (!text.empty()) {
        Record cells{{{}, {}, line++}};
        std::size_t at = 0;
        for (bool quoted = false; at < text.size() && (quoted || text[at] != '\n'); ++at) {
            if (at == longestLine || cells.size() > longestRow) {
                throw ParseError(cells[0].line, lineTooLong);
            }
            if (text[at] == '"' && (quoted || trimmed(cells.back().value).empty())) {
                const bool doubled = quoted && text.substr(at + 1).starts_with('"');
                cells.back().value.append(text.substr(at, doubled ? 1 : 0));
                at += doubled ? 1 : 0;
                quoted = !quoted || doubled;
            } else if (text[at] == separator && !quoted) {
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

/// Reads on from a row of names, if the row below it has a board under such a name.
bool readTable(std::string_view text, std::size_t line, char separator, const RecordVisitor& visit) {
    const Record names = takeCells(text, line, separator);
    std::optional<std::ptrdiff_t> column;
    for (Record cells; !(cells = takeCells(text, line, separator)).empty(); visit(cells)) {
        for (std::size_t index = 0; index < std::min(cells.size(), names.size()); ++index) {
            cells[index].name = trimmed(names[index].value);
        }
        if (!column) {
            column = std::ranges::find_if(cells, holdsBoard) - cells.begin();
            const auto named = std::ssize(names) - std::ranges::count_if(names, isRule, &RecordField::value);
            if (cells.size() != names.size() || column == std::ssize(cells) || named < 2 ||
                (named == 2 && placeOfGoal(join(names, " ", std::mem_fn(&RecordField::value))) &&
                 findBoards(cells[*column].value).empty())) {
                return false; // in the last case, two grids stand side by side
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

/// An object of JSON, or a dictionary of Python, as far as it has been read.
struct Object {
    Record fields;
    /// The text since the last comma, without its quotes, and the brackets that it leaves open.
    RecordField member = {};
    int depth = 0;

    void add(char c, std::size_t line) {
        const std::string_view text = member.value;
        if (c != '}' && (c != ',' || depth > 0)) {
            depth += c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
            member.line = c == ':' ? line : member.line;
            member.value += c;
            return;
        }
        if (const std::size_t colon = text.find(':'); member.line > 0 && fields.size() < longestRow) {
            fields.push_back({std::string(trimmed(text.substr(0, colon))),
                              std::string(text.substr(colon + 1)), member.line});
        }
        member = {};
    }

    /// Takes what follows an opening quote off the front of `text`.
    void addString(std::string_view& text, char quote, std::size_t& line) {
        std::size_t at = 0;
        for (; at < text.size() && text[at] != quote; ++at) {
            line += text[at] == '\n' ? 1 : 0;
            member.value += text[at] != '\\' ? text[at] : text.substr(++at).starts_with('n') ? '\n' : ' ';
        }
        member.value += ' ';
        text.remove_prefix(std::min(at + 1, text.size()));
    }

    /// The stages of a result, and the parts of an explanation, have "tiles" that are no boards.
    [[nodiscard]] bool isInDetails() const {
        const std::string_view name = trimmed(std::string_view(member.value).substr(0, 40));
        return (name.starts_with("stages") || name.starts_with("parts")) &&
               std::ranges::any_of(fields, holdsBoard);
    }
};

bool readObjects(std::string_view text, const RecordVisitor& visit) {
    constexpr std::size_t deepest = 16;
    const auto holdsGoal = [](const RecordField& field) {
        return roleOf(field.name) == Role::Goal && !isNull(field.value);
    };
    std::vector<Object> open(1);
    std::size_t line = 1;
    std::size_t goalAlone = 0;
    bool any = false;
    while (!text.empty()) {
        const char c = text.front();
        text.remove_prefix(1);
        line += c == '\n' ? 1 : 0;
        if ((c == '"' || c == '\'') && open.size() > 1) {
            open.back().addString(text, c, line);
            continue;
        }
        open.back().add(c, line);
        if (c == '{') {
            if (open.emplace_back(); open.size() > deepest) {
                throw ParseError(line, "too many opening brackets");
            }
        } else if (c == '}' && open.size() > 1) {
            Record fields = std::move(open.back().fields);
            open.pop_back();
            if (const auto board = std::ranges::find_if(fields, holdsBoard); board == fields.end()) {
                goalAlone = std::ranges::any_of(fields, holdsGoal) ? fields[0].line : goalAlone;
            } else if (!open.back().isInDetails()) {
                std::iter_swap(fields.begin(), board);
                visit(fields);
                any = true;
            }
        }
    }
    if (open.size() > 1 || (any && goalAlone > 0)) {
        throw open.size() > 1 ? ParseError(line, unclosedBracket) : ParseError(goalAlone, sharedGoal);
    }
    return any;
}

} // namespace

bool couldBeBoard(std::string_view value) {
    return digitsIn(value) >= 3 && (value.size() >= 9 || holdsAny(value, " \t,;|/([")) &&
           !holdsAny(value, "{");
}

bool forEachRecord(std::string_view text, const RecordVisitor& visit) {
    const std::string_view front = trimmed(text.substr(0, longestLine), "[ \t\n");
    if (front.starts_with('{') && holdsAny(trimmed(front, "{ \t\n").substr(0, 1), "\"'")) {
        return readObjects(text, visit);
    }
    // A few lines of title may stand above a table's names.
    constexpr std::size_t mostLinesAbove = 10;
    constexpr std::size_t longestNames = 4096;
    for (std::size_t number = 1, above = 0; above < mostLinesAbove && !text.empty();
         ++number, takeLine(text)) {
        const std::string_view line = text.substr(0, text.find('\n'));
        if (isRule(line)) {
            continue;
        }
        ++above;
        if (Rows rows{Tokenizer(line, Dialect::MarkIsBlank)};
            line.size() > longestNames ||
            (digitsIn(line) > 0 && rows.peek() != nullptr && !rows.peek()->cells.empty())) {
            break;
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
