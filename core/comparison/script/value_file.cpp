#include "core/comparison/script/value_file.h"

#include "core/heuristics/rounding.h"
#include "core/puzzle/notation.h"
#include "core/puzzle/packing.h"
#include "core/reading/text/board_finder.h"
#include "core/reading/text/decoding.h"
#include "core/reading/text/parse_error.h"
#include "core/system/numbers.h"
#include "core/system/strings.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>
#include <utility>

namespace slidestar {

namespace {

/// Reads the boards that lines begin with. One program wrote all the lines of a file, so the finder is asked
/// only about a line that differs from the last one in more than its digits.
class LineReader {
public:
    /// Takes the board off the front of the line, if it has one and more follows it.
    std::optional<PackedBoard> takeBoard(std::string_view& line) {
        std::optional<PackedBoard> board = boardLikeLast(line);
        board = board ? board : findBoard(line);
        line.remove_prefix(board ? pattern_.size() : 0);
        return board;
    }

    /// The last board that the finder found.
    std::optional<Block> last;

private:
    /// In a file of values a tile is one digit, so the last digits of the pattern are the tiles.
    [[nodiscard]] std::optional<PackedBoard> boardLikeLast(std::string_view line) const {
        if (!last || line.size() <= pattern_.size() || isDigit(line[pattern_.size()])) {
            return std::nullopt;
        }
        const auto cells = static_cast<std::size_t>(last->board->shape().cells());
        const std::size_t begin = pattern_.size() - last->text.size();
        std::array<Tile, maxEnumerableCells + 1> tiles{};
        std::size_t count = 0;
        unsigned seen = 0;
        for (std::size_t place = 0; place < pattern_.size() && count <= cells; ++place) {
            if (isDigit(line[place]) ? !isDigit(pattern_[place]) : line[place] != pattern_[place]) {
                return std::nullopt;
            }
            if (isDigit(line[place]) && place >= begin) {
                tiles[count] = static_cast<Tile>(line[place] - '0');
                seen |= 1U << tiles[count++];
            }
        }
        return count == cells && seen + 1 == 1U << cells
                   ? std::optional(PackedBoard(std::span(tiles).first(cells)))
                   : std::nullopt;
    }

    /// A small h would pass for one more tile, so the line is cut before each number in turn, from its end.
    std::optional<PackedBoard> findBoard(std::string_view line) {
        constexpr std::size_t longestLine = 200;
        for (std::size_t cut = std::min(line.size(), longestLine); cut-- > 1;) {
            if (!isDigit(line[cut]) || !holdsAny(line.substr(cut - 1, 1), " \t,;:=\"'-")) {
                continue;
            }
            const std::optional<Block> block = BoardFinder(line.substr(0, cut - 1)).nextBoard();
            if (!block || block->board->shape().cells() > maxEnumerableCells ||
                (block->numberBeside && block->text.data() == trimmed(line, " \t,;\"'([").data())) {
                continue;
            }
            const std::string_view pattern(line.data(), block->text.data() + block->text.size());
            if (!trimmed(line.substr(pattern.size()), " ").starts_with('/')) {
                last = block;
                pattern_ = pattern;
                return PackedBoard(block->board->cells());
            }
        }
        return std::nullopt;
    }

    /// That board's line, up to the board's end.
    std::string_view pattern_;
};

/// The fields of a heading, or of what follows a board. Only where commas divide them is none a decimal
/// comma.
void splitFields(std::string_view line, std::vector<std::string_view>& fields) {
    constexpr std::string_view padding = " \t,;:=|\"'()[]{}";
    const std::string_view first = line.substr(0, line.find_first_not_of(padding));
    const bool byCommas = holdsAny(first, ",") && !holdsAny(first, ";\t");
    fields.clear();
    while (!(line = line.substr(std::min(line.find_first_not_of(padding), line.size()))).empty()) {
        const bool quoted = !first.empty() && *(line.data() - 1) == '"';
        fields.push_back(line.substr(0, line.find_first_of(quoted                          ? "\""
                                                           : byCommas || !isDigit(line[0]) ? padding
                                                                                           : " \t;|\"')]}")));
        line.remove_prefix(fields.back().size());
    }
}

std::optional<double> numberIn(std::string_view field) {
    if (const std::optional<int> whole = parseNumber<int>(field)) { // This is far quicker to read.
        return *whole;
    }
    std::string decimal(trimmed(field, ","));
    std::ranges::replace(decimal, ',', '.');
    return parseNumber<double>(decimal);
}

} // namespace

class ValueHeuristic::Table {
public:
    Table(std::string fileName, std::string_view text) : name(std::move(fileName)) {
        const std::string plain = withPlainPunctuation(text);
        LineReader reader;
        std::vector<std::string_view> fields;
        text = plain;
        for (std::size_t number = 1; !text.empty(); ++number) {
            const std::string_view line = takeLine(text);
            std::string_view rest = line;
            if (trimmed(line).starts_with('#')) {
                continue;
            }
            if (const std::optional<PackedBoard> board = reader.takeBoard(rest)) {
                splitFields(rest, fields);
                add(*board, *reader.last, fields, number);
            } else if (const std::optional<Block> block = BoardFinder(line).next();
                       block || (!lines_.empty() && digitsIn(line) > 0)) {
                const bool lacksValue =
                    block && block->board && block->board->shape().cells() <= maxEnumerableCells;
                throw ParseError(number, excerpt(trimmed(line)),
                                 lacksValue ? " has no h after its board"
                                            : " is not a board of up to 10 cells with its h after it");
            } else if (lines_.empty() && !isRule(line)) {
                readHeading(line);
            }
        }
        if (lines_.empty()) {
            throw InputError("it holds no board with a value");
        }
        std::ranges::stable_sort(lines_, {}, &ValueLine::board);
        const auto clash =
            std::ranges::adjacent_find(lines_, [](const ValueLine& one, const ValueLine& next) {
                return one.board == next.board && one.h != next.h;
            });
        if (clash != lines_.end()) {
            throw ParseError(clash[1].line, "line ", clash->line, " gives this board another value");
        }
    }

    [[nodiscard]] std::optional<double> valueOf(PackedBoard board) const {
        const auto found = std::ranges::lower_bound(lines_, board.word(), {}, &ValueLine::board);
        return found != lines_.end() && found->board == board.word() ? std::optional(found->h) : std::nullopt;
    }

    /// Worked out once for each goal and costs.
    [[nodiscard]] bool admissibleFor(const HeuristicContext& context) const {
        const std::scoped_lock lock(mutex_);
        const std::string goal = toText(context.goal) + ' ' + context.costs.text();
        if (!admissible_.contains(goal)) {
            const auto truth = context.tables.distances(context.goal, context.work.deadline);
            const auto least = context.tables.distances(context.goal, context.work.deadline, context.costs);
            admissible_[goal] = std::ranges::all_of(truth->boards(), [&](PackedBoard board) {
                return !isBelow(least->distance(board), valueOf(board).value_or(HUGE_VAL));
            });
        }
        return admissible_.at(goal);
    }

    const std::string name;
    int cells = 0;
    /// Nothing if the boards are lists, which do not show their rows.
    std::optional<Shape> shape;

private:
    struct ValueLine {
        std::uint64_t board;
        double h;
        std::size_t line;
    };

    /// Of several columns after the board, the h is the first, unless the heading gives another that name.
    void readHeading(std::string_view line) {
        std::vector<std::string_view> names;
        splitFields(line, names);
        const auto board = std::find_if(names.rbegin(), names.rend(),
                                        [](std::string_view one) { return roleOf(one) == Role::Start; });
        const auto h = std::find_if(board.base(), names.end(), [](std::string_view one) {
            return isAmong(lowered(one), {"h", "heuristic", "estimate", "value"});
        });
        column_ = board == names.rend() || h == names.end() ? 0 : static_cast<std::size_t>(h - board.base());
    }

    void add(PackedBoard board, const Block& block, std::span<const std::string_view> fields,
             std::size_t number) {
        const std::string_view value = column_ < fields.size() ? fields[column_] : "";
        const std::optional<double> h = numberIn(value);
        if (!h || *h < 0) {
            throw ParseError(number, excerpt(value), " is not a number from 0 up");
        }
        const Shape own = block.board->shape();
        if (const int before = std::exchange(cells, own.cells()); before != 0 && before != cells) {
            throw ParseError(number, "this board has ", cells, " cells, and those before it have ", before);
        }
        if (!block.isList && std::exchange(shape, own).value_or(own) != own) {
            throw ParseError(number, "this board is ", toText(own), ", and those before it are not");
        }
        constexpr double largest = 1e12; // beside more, g would be rounded away
        lines_.push_back({board.word(), std::min(*h, largest), number});
    }

    std::size_t column_ = 0;
    /// In order of their boards.
    std::vector<ValueLine> lines_;
    mutable std::mutex mutex_;
    mutable std::map<std::string, bool> admissible_;
};

ValueHeuristic::ValueHeuristic(std::shared_ptr<const Table> table, const HeuristicContext& context)
    : table_(std::move(table)), shape_(context.goal.shape()) {
    if (shape_.cells() != table_->cells || table_->shape.value_or(shape_) != shape_) {
        throw InputError(concat(table_->name, " has boards of ",
                                table_->shape ? toText(*table_->shape) : concat(table_->cells, " cells"),
                                ", and the size here is ", toText(shape_)));
    }
    certified_ = table_->admissibleFor(context);
}

Estimate ValueHeuristic::estimate(Cells cells) const {
    if (const std::optional<double> h = table_->valueOf(PackedBoard(cells))) {
        return {*h};
    }
    throw InputError(concat(table_->name, " has no value for the board ", toText(Board(shape_, cells))));
}

bool ValueHeuristic::covers(Cells cells) const {
    return table_->valueOf(PackedBoard(cells)).has_value();
}

HeuristicChoice valueChoice(const std::string& name, std::string text, const std::string& title) {
    const auto table = std::make_shared<const ValueHeuristic::Table>(name, text);
    return std::make_shared<const HeuristicKind>(
        HeuristicKind{.name = name,
                      .title = title.empty() ? name : title,
                      .explanation = translatable("Your own heuristic, from a file of values."),
                      .admissible = Admissible::Unknown,
                      .make =
                          [table](const HeuristicContext& context) {
                              return std::make_unique<ValueHeuristic>(table, context);
                          },
                      .wholeNumbers = false,
                      .takesCosts = true,
                      .mostCells = table->cells,
                      .source = std::make_shared<const std::string>(std::move(text))});
}

bool looksLikeValues(std::string_view text) {
    const auto lines = static_cast<std::size_t>(std::ranges::count(text, '\n'));
    takeLine(text); // perhaps a heading
    std::string_view line = takeLine(text);
    LineReader reader;
    return reader.takeBoard(line) && 2 * lines > solvableBoardCount(reader.last->board->shape().cells());
}

} // namespace slidestar
