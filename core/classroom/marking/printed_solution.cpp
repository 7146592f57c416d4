#include "core/classroom/marking/printed_solution.h"

#include "core/classroom/marking/move_lists.h"
#include "core/reading/text/words.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <ranges>
#include <set>

namespace slidestar {

namespace {

using Form = PrintedSolution::Form;
using Fault = Verdict::Fault;

/// A way to understand the items of a list.
struct ItemReading {
    Form form;
    /// The moves that an item stands for on a board; none if it stands for nothing legal.
    std::function<Path(const MoveItem& item, const Board& board)> movesOf;
    /// Only a usual reading can find fault. Any can find a list right.
    bool usual = false;
};

Path oneMoveFrom(const Board& board, int cell) {
    const bool next =
        cell >= 0 && cell < board.shape().cells() && board.shape().distance(cell, board.blank()) == 1;
    return next ? runFrom(board, cell) : Path();
}

int cellOfTile(const Board& board, int tile) {
    return tile < board.shape().cells() ? board.cellOf(static_cast<Tile>(tile)) : board.blank();
}

std::vector<ItemReading> readingsOf(MoveList::Of of) {
    if (of == MoveList::Of::Numbers) {
        return {{Form::TileNumbers,
                 [](const MoveItem& item, const Board& board) {
                     return oneMoveFrom(board, cellOfTile(board, item.value));
                 },
                 true},
                {Form::TileNumbers,
                 [](const MoveItem& item, const Board& board) {
                     return runFrom(board, cellOfTile(board, item.value));
                 }},
                {Form::BlankCells,
                 [](const MoveItem& item, const Board& board) { return oneMoveFrom(board, item.value); }},
                {Form::BlankCells, [](const MoveItem& item, const Board& board) {
                     return oneMoveFrom(board, item.value - 1);
                 }}};
    }
    std::vector<ItemReading> readings;
    for (int MoveItem::* const times :
         {static_cast<int MoveItem::*>(nullptr), &MoveItem::after, &MoveItem::before}) {
        for (const Form form : {Form::BlankDirections, Form::TileDirections}) {
            const auto movesOf = [=](const MoveItem& item, const Board& /*board*/) {
                const auto move = static_cast<Move>(item.value);
                return Path(times == nullptr ? 1 : std::min(item.*times, maxSide),
                            form == Form::TileDirections ? move : opposite(move));
            };
            readings.push_back({form, movesOf, times == nullptr});
        }
    }
    return readings;
}

template <class Items>
PrintedSolution replay(const Items& items, const ItemReading& reading, const Puzzle& puzzle) {
    PrintedSolution solution{reading.form, std::min(items.front().line, items.back().line), items.size()};
    Board board = puzzle.start();
    std::uint32_t line = UINT32_MAX;
    for (const MoveItem& item : items) {
        if (reading.form == Form::BlankCells && &item == &items.front() &&
            reading.movesOf(item, board).empty()) {
            continue; // where the blank starts
        }
        const Path moves = reading.movesOf(item, board);
        const std::size_t before = solution.moves.size();
        for (auto move = moves.begin(); move != moves.end() && board.allows(*move); ++move) {
            board = board.after(solution.moves.emplace_back(*move));
        }
        if (moves.empty() && board == puzzle.goal() && item.line > line) {
            break; // some other number, below the moves
        }
        line = item.line;
        if (moves.empty() || solution.moves.size() < before + moves.size()) {
            solution.fault = Fault::IllegalMove;
            solution.culprit = item.value;
            return solution;
        }
        ++solution.itemsUsed;
    }
    solution.length = solution.moves.size();
    solution.fault = board == puzzle.goal() ? std::nullopt : std::optional(Fault::NotAtGoal);
    return solution;
}

/// Whether the directions solve the puzzle if their names are exchanged, as by a program whose rows are
/// columns.
bool solvesIfRenamed(const MoveList& list, const Puzzle& puzzle) {
    std::array meanings = allMoves;
    const ItemReading renamed{Form::TileDirections, [&](const MoveItem& item, const Board& /*board*/) {
                                  return Path{meanings[item.value]};
                              }};
    while (std::ranges::next_permutation(meanings).found) {
        if (!replay(list.items, renamed, puzzle).fault) {
            return true;
        }
    }
    return false;
}

/// Whether a list that is no solution was surely meant for one.
bool isConvincing(const MoveList& list, const PrintedSolution& solution, const ItemReading& reading,
                  const Puzzle& puzzle) {
    const std::size_t size = list.items.size();
    if (!list.regular || !reading.usual || size < 3) {
        return false;
    }
    if (list.of == MoveList::Of::Directions) {
        const bool varied = std::ranges::count(list.items, list.items.front()) < std::ssize(list.items);
        // The same arrow over and over only joins other things.
        const MoveItem& first = list.items.front();
        return (varied ||
                (first.line == list.items.back().line && static_cast<Move>(first.value) != Move::Right)) &&
               (solution.fault == Fault::NotAtGoal ? list.others == 0 : list.others * 3 <= size);
    }
    // Any numbers could be tiles. So most must be legal: from the start, or back from the goal.
    const auto isTile = [&](const MoveItem& item) {
        return item.value > 0 && item.value < puzzle.shape().cells();
    };
    const auto skips = [](const MoveItem& item, const MoveItem& next) {
        return next.value != item.value + 1;
    };
    const std::size_t legal =
        solution.moves.size() +
        (solution.moves.size() < size
             ? replay(std::views::reverse(list.items), reading, {puzzle.goal(), puzzle.start()}).moves.size()
             : 0);
    // A column of some table has the same number over and over, and a tile can always go back.
    const auto repeats = std::inner_product(list.items.begin() + 1, list.items.end(), list.items.begin(),
                                            std::size_t{0}, std::plus(), std::equal_to());
    return std::ranges::all_of(list.items, isTile) && 3 * repeats <= size &&
           std::ranges::adjacent_find(list.items, skips) != list.items.end() &&
           legal >= std::max<std::size_t>(4, (size + 1) / 2);
}

void addListReadings(const MoveList& list, std::span<const ItemReading> readings, const Puzzle& puzzle,
                     std::vector<PrintedSolution>& found) {
    if (list.items.size() < 4 && list.others > list.items.size()) { // a few words of prose, among more
        return;
    }
    // A lone number, or the "s" of a time, stands in any text, and may well be a legal move by chance.
    if (list.items.size() == 1 && (list.of == MoveList::Of::Numbers || list.items.front().unit)) {
        return;
    }
    std::optional<std::pair<PrintedSolution, const ItemReading*>> furthest;
    for (const ItemReading& reading : readings) {
        PrintedSolution solution = replay(list.items, reading, puzzle);
        solution.guessed = !list.regular || !reading.usual;
        if (!solution.fault) {
            found.push_back(std::move(solution));
        } else if (PrintedSolution back = replay(std::views::reverse(list.items), reading, puzzle);
                   !back.fault) {
            back.fault = Fault::Backwards;
            found.push_back(std::move(back));
        } else if (!furthest || solution.itemsUsed > furthest->first.itemsUsed + (reading.usual ? 0 : 1)) {
            furthest = {std::move(solution), &reading};
        }
    }
    if (furthest && isConvincing(list, furthest->first, *furthest->second, puzzle)) {
        found.push_back(std::move(furthest->first));
        if (list.of == MoveList::Of::Directions && solvesIfRenamed(list, puzzle)) {
            found.back().fault = Fault::Unreadable;
        }
    }
}

/// Reads printed boards as a path.
class BoardPath {
public:
    BoardPath(Printout& printout, const Puzzle& puzzle, std::size_t skipped)
        : printout_(printout), start_(printout.states.add(puzzle.start().cells())),
          goal_(printout.states.add(puzzle.goal().cells())) {
        const std::size_t count = printout.boards().size();
        for (std::size_t index = skipped; index < count; ++index) {
            const bool announced = index < skipped + 2 && announcesGoal(index);
            if (!announced && (order_.empty() || stateAt(order_.back()) != stateAt(index))) {
                order_.push_back(index);
            }
            if (!announced || index == skipped) { // a path that is printed from its end begins with the goal
                all_.push_back(index);
            }
        }
        std::ranges::reverse(all_);
    }

    void addReadings(std::vector<PrintedSolution>& found) const {
        addWholePaths(order_, std::nullopt, found);
        addWholePaths(all_, Fault::Backwards, found);
        if (std::optional<PrintedSolution> broken = brokenPath()) {
            found.push_back(std::move(*broken));
        }
    }

private:
    [[nodiscard]] StateId stateAt(std::size_t index) const { return printout_.boards()[index].state; }
    [[nodiscard]] bool isEnd(std::size_t index) const {
        return stateAt(index) == start_ || stateAt(index) == goal_;
    }

    [[nodiscard]] bool announcesGoal(std::size_t index) const {
        const bool last = index + 1 == printout_.boards().size();
        return stateAt(index) == goal_ && roleOfLabel(printout_.heading(index), !last) == Role::Goal &&
               (last || stateAt(index + 1) != goal_);
    }

    /// Goes from the start along the boards for as long as each is a move from the last, and takes those.
    [[nodiscard]] PrintedSolution follow(std::span<const std::size_t>& boards) const {
        PrintedSolution solution{Form::Boards, printout_.boards()[boards.front()].line, 0};
        StateId state = start_;
        std::size_t toGoal = 0;
        for (; !boards.empty(); boards = boards.subspan(1)) {
            const StateId next = stateAt(boards.front());
            const std::optional<Move> move = printout_.states.moveBetween(state, next);
            if (move && (state != goal_ || next != start_)) {
                solution.moves.push_back(*move);
            } else if (next != state) {
                break;
            }
            state = next;
            toGoal = state == goal_ ? solution.moves.size() : toGoal;
            solution.line = std::min<std::size_t>(solution.line, printout_.boards()[boards.front()].line);
        }
        if (state == start_ && toGoal > 0) { // the path is printed again, from its end
            solution.moves.resize(toGoal);
            state = goal_;
        }
        solution.length = solution.moves.size();
        solution.fault = state == goal_ ? std::nullopt : std::optional(Fault::NotAtGoal);
        return solution;
    }

    /// A path begins with the start, or leaves it out and has only the start and the goal before it.
    void addWholePaths(std::span<const std::size_t> boards, std::optional<Fault> fault,
                       std::vector<PrintedSolution>& found) const {
        for (bool first = true; !boards.empty();) {
            const std::size_t before = boards.size();
            if (first || stateAt(boards.front()) == start_) {
                first = first && isEnd(boards.front());
                if (PrintedSolution path = follow(boards); !path.fault && !path.moves.empty()) {
                    path.fault = fault;
                    found.push_back(std::move(path));
                }
            }
            boards = boards.subspan(boards.size() == before ? 1 : 0);
        }
    }

    /// The boards as a path with a fault, if most are one move apart.
    [[nodiscard]] std::optional<PrintedSolution> brokenPath() const {
        std::span<const std::size_t> boards = order_;
        while (boards.size() > 1 && (stateAt(boards[0]) == goal_ || (isEnd(boards[0]) && isEnd(boards[1])))) {
            boards = boards.subspan(1);
        }
        std::size_t joined = 0;
        for (std::size_t index = 1; index < boards.size(); ++index) {
            joined +=
                printout_.states.moveBetween(stateAt(boards[index - 1]), stateAt(boards[index])) ? 1 : 0;
        }
        if (boards.size() < 3 || 2 * joined < boards.size() - 1) {
            return std::nullopt;
        }
        const std::size_t first = boards.front();
        PrintedSolution path = follow(boards);
        if (!path.fault || (path.moves.empty() && stateAt(first) != start_)) {
            return std::nullopt;
        }
        if (!boards.empty()) {
            const Board last = printout_.states.board(start_).after(path.moves);
            const Board next = printout_.states.board(stateAt(boards.front()));
            const std::optional<std::size_t> hole = printout_.holeBetween(first, boards.back());
            path.fault = hole                                               ? Fault::Unreadable
                         : last.swapped(last.blank(), next.blank()) == next ? Fault::IllegalMove
                                                                            : Fault::SkippedBoard;
            path.culprit = static_cast<int>(hole.value_or(printout_.boards()[boards.front()].line));
            path.length += boards.size();
        }
        return path;
    }

    const Printout& printout_;
    StateId start_;
    StateId goal_;
    /// Indexes of printed boards: those that could be the path, and all of them from the last.
    std::vector<std::size_t> order_;
    std::vector<std::size_t> all_;
};

/// Whether a reading that reaches the goal does so by chance, or is only a piece of a longer one.
bool givesWayTo(const PrintedSolution& part, const PrintedSolution& whole) {
    // A stray number after tiles' numbers can pass for one more move.
    const bool overshoots = whole.fault == Fault::NotAtGoal && whole.form != Form::TileNumbers;
    if (part.fault || whole.guessed || whole.length <= part.length || (whole.fault && !overshoots)) {
        return false;
    }
    const std::span moves = whole.moves;
    return std::ranges::equal(moves.first(part.length), part.moves) ||
           (!whole.fault &&
            (std::ranges::equal(moves.last(part.length), part.moves) || (part.guessed && part.length < 4)));
}

} // namespace

std::optional<PrintedSolution> solutionIn(Printout& printout, const Puzzle& puzzle, std::size_t skipped) {
    std::vector<PrintedSolution> found;
    BoardPath(printout, puzzle, skipped).addReadings(found);
    const std::array readings{readingsOf(MoveList::Of::Directions), readingsOf(MoveList::Of::Numbers)};
    for (const MoveList& list : moveListsIn(printout, skipped)) {
        addListReadings(list, readings[static_cast<std::size_t>(list.of)], puzzle, found);
    }
    constexpr std::size_t mostRivals = 32; // a text can have any number of readings
    std::vector<PrintedSolution> longest(std::min(found.size(), mostRivals));
    std::ranges::partial_sort_copy(found, longest, std::greater(), &PrintedSolution::length,
                                   &PrintedSolution::length);
    std::vector<PrintedSolution> wholes;
    std::ranges::copy_if(found, std::back_inserter(wholes), [&](const PrintedSolution& each) {
        return each.length > 0 && std::ranges::none_of(longest, std::bind_front(givesWayTo, std::cref(each)));
    });
    // The shortest that reaches the goal; then any doubt; and else the longest, read so that it gets
    // furthest.
    const auto merit = [](const PrintedSolution& each) {
        const bool whole = !each.fault || each.fault == Fault::Backwards;
        const auto length = static_cast<std::ptrdiff_t>(each.length);
        return std::tuple(!each.fault, whole, each.fault == Fault::Unreadable, whole ? -length : length,
                          each.moves.size());
    };
    if (wholes.empty()) {
        return std::nullopt;
    }
    PrintedSolution best = std::ranges::max(wholes, {}, merit);
    best.oneOfSeveral = !best.fault && std::ranges::any_of(wholes, [&](const PrintedSolution& each) {
        return !each.fault && !each.guessed && each.length > best.length;
    });
    return best;
}

} // namespace slidestar
