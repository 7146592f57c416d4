#include "core/text/fields.h"

#include "core/text/goal_text.h"
#include "core/text/labels.h"
#include "core/text/refusal.h"
#include "core/text/spelling.h"

namespace slidestar {

namespace {

using FieldsVisitor = std::function<void(const BoardFields&)>;

/// A place in a text, and its line.
struct Cursor {
    std::string_view rest;
    std::size_t line = 1;

    std::string_view take(std::size_t length) {
        const std::string_view taken = rest.substr(0, length);
        rest.remove_prefix(taken.size());
        line += std::ranges::count(taken, '\n');
        return taken;
    }
    void skip(std::string_view characters) { take(rest.find_first_not_of(characters)); }
    [[nodiscard]] bool at(std::string_view characters) const {
        return holdsAny(rest.substr(0, 1), characters);
    }
};

/// An identifier or a count has fewer digits.
bool couldBeBoard(std::string_view value) {
    return digitsIn(value) >= 3 && (value.size() >= 9 || holdsAny(value, anySeparator));
}

// ---- Tables

/// The cells of one row. A cell in quotes may hold separators and line ends, and has its quotes doubled.
std::vector<std::string> takeCells(Cursor& text, char separator) {
    if (text.rest.substr(0, text.rest.find('\n')).size() > longestLine) {
        throw Refusal(text.line, lineTooLong);
    }
    std::vector<std::string> cells(1);
    for (bool quoted = false; !text.rest.empty() && cells.size() <= mostWords;) {
        const char c = text.take(1).front();
        if (c == '"' && (quoted || trimmed(cells.back()).empty())) {
            const bool doubled = quoted && text.at("\"");
            cells.back() += doubled ? text.take(1) : "";
            quoted = !quoted || doubled;
        } else if (c == '\n' && !quoted) {
            break;
        } else if (c == separator && !quoted) {
            cells.emplace_back();
        } else {
            cells.back() += c;
        }
    }
    return cells;
}

std::ptrdiff_t filled(const std::vector<std::string>& cells) {
    return std::ranges::count_if(cells, [](const std::string& cell) { return !isRule(cell); });
}

/// The next row that has more than lines and empty cells; empty at the end. `line` is where it begins.
std::vector<std::string> takeFilledRow(Cursor& text, char separator, std::size_t& line) {
    while (!text.rest.empty()) {
        line = text.line;
        if (std::vector<std::string> cells = takeCells(text, separator);
            filled(cells) > 0 && !cells.front().starts_with("# ")) {
            return cells;
        }
    }
    return {};
}

/// Reads on from a row of names, if the row below it has a board under such a name.
bool readTable(Cursor text, char separator, const FieldsVisitor& visit) {
    const std::vector<std::string> names = takeCells(text, separator);
    std::size_t line = 0;
    std::vector<std::string> cells =
        filled(names) < 2 ? std::vector<std::string>() : takeFilledRow(text, separator, line);
    std::size_t column = 0;
    while (column < cells.size() && cells.size() == names.size() &&
           (roleOf(names[column]) != Role::Start || !couldBeBoard(cells[column]))) {
        ++column;
    }
    if (cells.size() != names.size() || column == cells.size()) {
        return false;
    }
    for (; !cells.empty(); cells = takeFilledRow(text, separator, line)) {
        if (cells.front().starts_with("Reproduce with:")) { // below an exported table
            continue;
        }
        if (cells.size() > names.size() || cells.size() <= column) {
            throw Refusal(line, "this row has ", counted(cells.size(), "cell"), ", but the table has ",
                          names.size(), " columns");
        }
        BoardFields fields{line, cells[column]};
        for (std::size_t index = 0; index < cells.size(); ++index) {
            if (std::string* const field = fields.named(names[index]);
                field != nullptr && field->empty() && field != &fields.board) {
                *field = trimmed(cells[index]);
            }
        }
        visit(fields);
    }
    return true;
}

// ---- JSON, and Python's dictionaries

std::string takeString(Cursor& text) {
    const char quote = text.take(1).front();
    std::string value;
    while (!text.rest.empty() && text.rest.front() != quote) {
        const bool escaped = text.at("\\") && text.rest.size() > 1;
        const char c = text.take(escaped ? 2 : 1).back();
        value += !escaped ? c : c == 'n' ? '\n' : c == 't' || c == 'r' ? ' ' : c;
    }
    text.take(1);
    return value;
}

/// A string, a number, or a list of those. Nothing, with nothing taken, for an object or a list of objects.
std::optional<std::string> takePlainValue(Cursor& text) {
    if (text.at("\"'")) {
        return takeString(text);
    }
    int depth = 0;
    std::size_t length = 0;
    for (; length < text.rest.size() && (depth > 0 || !holdsAny(text.rest.substr(length, 1), ",}"));
         ++length) {
        const char c = text.rest[length];
        if (c == '{') {
            return std::nullopt;
        }
        depth += (c == '[' || c == '(' ? 1 : 0) - (c == ']' || c == ')' ? 1 : 0);
    }
    const std::string_view value = trimmed(text.take(length));
    return std::string(value == "null" || value == "None" ? "" : value);
}

void takeMember(Cursor& text, const std::string& name, BoardFields& fields) {
    text.skip(" \t\n");
    if (!text.at(":")) {
        return;
    }
    text.skip(": \t\n");
    std::string* const field = fields.named(name);
    const std::size_t line = text.line;
    const std::optional<std::string> value = field != nullptr ? takePlainValue(text) : std::nullopt;
    if (field == &fields.goal && (!value || !field->empty())) {
        throw Refusal(line, "a board can have only one goal, which is a name or a board", formThatWorks);
    }
    if (value && (field != &fields.board || couldBeBoard(*value))) {
        if (field == &fields.board && !field->empty()) {
            throw Refusal(line, "this object has two boards; call the second \"goal\" if it is that");
        }
        fields.line = field == &fields.board ? line : fields.line;
        *field = *value;
    }
}

bool readObjects(Cursor text, const FieldsVisitor& visit) {
    constexpr std::size_t deepest = 16;
    std::vector<BoardFields> open;
    std::optional<std::size_t> goalAlone;
    bool any = false;
    std::size_t detailed = deepest;
    for (; !text.rest.empty(); text.take(text.rest.find_first_of("{}\"'"))) {
        if (text.at("\"'") && !open.empty()) {
            const std::string name = takeString(text);
            // The stages of a result, and the parts of an explanation, have "tiles" that are no boards.
            if (open.size() <= detailed) {
                takeMember(text, name, open.back());
                detailed =
                    isAmong(name, {"stages", "parts"}) && !open.back().board.empty() ? open.size() : deepest;
            }
        } else if (const char c = text.take(1).front(); c == '{') {
            if (open.size() == deepest) {
                throw Refusal(text.line, "too many opening brackets");
            }
            open.push_back({text.line});
        } else if (c == '}' && !open.empty()) {
            if (!open.back().board.empty()) {
                visit(open.back());
                any = true;
            } else if (!open.back().goal.empty()) {
                goalAlone = open.back().line;
            }
            open.pop_back();
        }
    }
    if (!open.empty()) {
        throw Refusal(open.back().line, unclosedBracket);
    }
    if (any && goalAlone) {
        throw Refusal(*goalAlone, sharedGoal);
    }
    return any;
}

bool beginsWithObject(Cursor text) {
    text.rest = text.rest.substr(0, longestLine);
    text.skip("[ \t\n");
    if (!text.at("{")) {
        return false;
    }
    text.skip("{ \t\n");
    return text.at("\"'");
}

} // namespace

std::string* BoardFields::named(std::string_view name) {
    const std::string word = lowered(trimmed(name.substr(0, 20)));
    const Role role = roleOf(name);
    return role == Role::Start                           ? &board
           : role == Role::Goal                          ? &goal
           : isAmong(word, {"rows", "height", "size"})   ? &rows
           : isAmong(word, {"cols", "columns", "width"}) ? &cols
                                                         : nullptr;
}

std::optional<Shape> BoardFields::shape() const {
    // A size of one number may count sides, cells or tiles, and in each case the board is square.
    return !cols.empty() ? shapeIn(rows + 'x' + cols) : holdsAny(rows, "xX") ? shapeIn(rows) : std::nullopt;
}

bool forEachRecord(std::string_view text, const FieldsVisitor& visit) {
    Cursor cursor{text};
    if (beginsWithObject(cursor)) {
        return readObjects(cursor, visit);
    }
    // A few lines of title may stand above a table's names.
    constexpr std::size_t mostLinesAbove = 10;
    constexpr std::size_t longestNames = 4096;
    for (; !cursor.rest.empty() && cursor.line <= mostLinesAbove; cursor.take(1)) {
        const std::string_view line = cursor.rest.substr(0, cursor.rest.find('\n'));
        if (line.size() > longestNames ||
            !(line.starts_with('#') || isRule(line) || isTitle(line, Spelling::Plain))) {
            break;
        }
        for (const char separator : {',', ';', '\t', '|'}) {
            if (holdsAny(line, {&separator, 1}) && readTable(cursor, separator, visit)) {
                return true;
            }
        }
        cursor.take(line.size());
    }
    return false;
}

} // namespace slidestar
