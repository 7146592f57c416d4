#include "core/comparison/script/value_file.h"

#include "core/heuristics/rounding.h"
#include "core/puzzle/notation.h"
#include "core/puzzle/packing.h"
#include "core/reading/text/parse_error.h"
#include "core/system/numbers.h"
#include "core/system/strings.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <mutex>

namespace slidestar {

namespace {

/// Boards of up to ten cells have one digit a tile, so the punctuation does not matter.
std::vector<Tile> tilesOfLine(std::string_view board) {
    std::vector<Tile> tiles;
    unsigned seen = 0;
    for (const char c : board) {
        if (isDigit(c)) {
            tiles.push_back(static_cast<Tile>(c - '0'));
            seen |= 1U << tiles.back();
        }
    }
    const bool whole =
        tiles.size() >= 4 && tiles.size() <= maxEnumerableCells && seen + 1 == 1U << tiles.size();
    return whole ? tiles : std::vector<Tile>();
}

/// The board, and the last field.
std::pair<std::string_view, std::string_view> splitValueLine(std::string_view line) {
    line = trimmed(line, " \t,;\"'()[]");
    const std::size_t cut = line.find_last_of(" \t,;:=\"'") + 1;
    return {line.substr(0, cut), line.substr(cut)};
}

} // namespace

class ValueHeuristic::Table {
public:
    Table(std::string fileName, std::string_view text) : name(std::move(fileName)) {
        for (std::size_t number = 1; !text.empty(); ++number) {
            const std::string_view line = trimmed(takeLine(text));
            const bool heading = lines_.empty() && digitsIn(line) < 4;
            if (!line.empty() && !line.starts_with('#') && !heading) {
                add(line, number);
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

private:
    struct ValueLine {
        std::uint64_t board;
        double h;
        std::size_t line;
    };

    void add(std::string_view line, std::size_t number) {
        const auto [board, value] = splitValueLine(line);
        const std::vector<Tile> tiles = tilesOfLine(board);
        if (tiles.empty()) {
            throw ParseError(number, excerpt(line),
                             tilesOfLine(line).empty()
                                 ? " is not a board of up to 10 cells with its h after it"
                                 : " has no h after its board");
        }
        const std::optional<int> whole = parseNumber<int>(value); // far quicker to read
        const std::optional<double> h = whole ? *whole : parseNumber<double>(value);
        if (!h || *h < 0) {
            throw ParseError(number, excerpt(value), " is not a number from 0 up");
        }
        if (const int before = std::exchange(cells, static_cast<int>(tiles.size()));
            before != 0 && before != cells) {
            throw ParseError(number, "this board has ", cells, " cells, and those before it have ", before);
        }
        constexpr double largest = 1e12; // beside more, g would be rounded away
        lines_.push_back({PackedBoard(tiles).word(), std::min(*h, largest), number});
    }

    /// In order of their boards.
    std::vector<ValueLine> lines_;
    mutable std::mutex mutex_;
    mutable std::map<std::string, bool> admissible_;
};

ValueHeuristic::ValueHeuristic(std::shared_ptr<const Table> table, const HeuristicContext& context)
    : table_(std::move(table)), shape_(context.goal.shape()) {
    if (shape_.cells() != table_->cells) {
        throw InputError(concat(table_->name, " has boards of ", table_->cells,
                                " cells, and the size here is ", toText(shape_)));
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
    const std::vector<Tile> tiles = tilesOfLine(splitValueLine(takeLine(text)).first);
    return !tiles.empty() && 2 * lines > solvableBoardCount(static_cast<int>(tiles.size()));
}

} // namespace slidestar
