#include "tests/benchmarks/settings.h"

#include "core/reading/text/board_reader.h"
#include "core/reading/text/goal_text.h"
#include "core/search/shuffle/shuffle.h"
#include "core/system/numbers.h"
#include "core/system/strings.h"

#include <map>

namespace slidestar::bench {

namespace {

/// Flags written `--name value` or `--name=value`.
class Flags {
public:
    explicit Flags(std::span<char* const> arguments) {
        for (std::size_t index = 0; index < arguments.size(); ++index) {
            const std::string flag = arguments[index];
            if (const std::size_t equals = flag.find('='); equals != std::string::npos) {
                values_[flag.substr(0, equals)] = flag.substr(equals + 1);
            } else {
                values_[flag] = ++index < arguments.size() ? arguments[index] : "";
            }
        }
    }

    std::optional<std::string> take(const std::string& name) {
        const auto entry = values_.extract(name);
        return entry ? std::optional(entry.mapped()) : std::nullopt;
    }

    template <class Number>
    std::optional<Number> takeNumber(const std::string& name, Number least) {
        const std::optional<std::string> text = take(name);
        if (!text) {
            return std::nullopt;
        }
        if (const std::optional<Number> number = parseNumber<Number>(*text); number >= least) {
            return number;
        }
        throw InputError(concat(name, " needs a number of at least ", least, ", not ", excerpt(*text)));
    }

    void refuseTheRest() const {
        if (!values_.empty()) {
            throw InputError(concat("there is no flag ", excerpt(values_.begin()->first), "; see --help"));
        }
    }

private:
    std::map<std::string, std::string> values_;
};

BoardSet seededSet(const Board& goal, std::size_t count, std::uint64_t seed) {
    BoardSet set{toText(goal.shape()), {}};
    Random random(seed);
    while (set.puzzles.size() < count) {
        set.puzzles.emplace_back(uniformShuffle(goal, random), goal);
    }
    return set;
}

/// One set for each shape in the file.
std::vector<BoardSet> fileSets(const std::string& file, std::optional<Shape> shape, const std::string& goal,
                               std::size_t count) {
    BoardList boards;
    try {
        boards = readBoards(readFile(file, boardFileLimit), shape);
    } catch (const InputError& error) {
        throw InputError(concat(file, ": ", error.what()));
    }
    std::vector<BoardSet> sets;
    for (std::size_t index = 0; index < std::min(count, boards.size()); ++index) {
        const BoardList::Entry entry = boards[index];
        const std::string name = toText(entry.board.shape());
        const auto known = std::ranges::find(sets, name, &BoardSet::name);
        BoardSet& set = known != sets.end() ? *known : sets.emplace_back(BoardSet{name, {}});
        set.puzzles.emplace_back(entry.board, entry.goal ? *entry.goal : readGoal(goal, entry.board.shape()));
        if (!set.puzzles.back().solvable()) {
            throw InputError(
                concat(file, ": the board on line ", entry.line, " cannot reach its goal; see --goal"));
        }
    }
    return sets;
}

} // namespace

Settings readSettings(std::span<char* const> arguments) {
    Flags flags(arguments);
    Settings settings;
    settings.secondsPerBoard = flags.takeNumber("--time-limit", 0.0).value_or(settings.secondsPerBoard);
    settings.threads = flags.takeNumber("--threads", 0).value_or(settings.threads);
    const std::optional<std::size_t> count = flags.takeNumber<std::size_t>("--count", 1);
    const std::uint64_t seed = flags.takeNumber<std::uint64_t>("--seed", 0).value_or(1);
    const std::string goal = flags.take("--goal").value_or(goalName(Goal::BlankLast));
    const std::optional<std::string> size = flags.take("--size");
    const std::optional<std::string> file = flags.take("--file");
    flags.refuseTheRest();

    const std::optional<Shape> shape = size ? readShape(*size) : shapeOfGoal(goal);
    if (file) {
        settings.sets = fileSets(*file, shape, goal, count.value_or(SIZE_MAX));
        return settings;
    }
    for (const Shape each :
         shape ? std::vector{*shape} : std::vector<Shape>{{3, 3}, {4, 4}, {5, 5}, {10, 10}}) {
        const std::size_t usual = each.cells() <= 10 ? 1000 : each.cells() <= 16 ? 10 : 2;
        settings.sets.push_back(seededSet(readGoal(goal, each), count.value_or(usual), seed));
    }
    return settings;
}

} // namespace slidestar::bench
