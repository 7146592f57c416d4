#pragma once

#include "../heuristics/choice.h"
#include "../heuristics/patterns/table_size.h"
#include "../puzzle/puzzle.h"

#include <filesystem>
#include <stop_token>

namespace slidestar {

enum class Algorithm : std::uint8_t {
    Auto,               ///< AStar up to 10 cells, Ida up to 16 if there are no costs, else Anytime
    AStar,              ///< best-first on g + h; ties go to the larger g
    Weighted,           ///< best-first on g + weight * h
    Greedy,             ///< best-first on h
    Ida,                ///< iterative-deepening A*
    RecursiveBestFirst, ///< best-first on g + h, keeping only one path
    Anytime,            ///< a solution at once, then shorter ones, beside IDA*; 10 seconds by default
    BreadthFirst,       ///< first in, first out
    UniformCost,        ///< best-first on g
    DepthFirst,         ///< last in, first out; not the shortest path
    IterativeDeepening, ///< depth-first search to depth 0, then 1, and so on
    Bidirectional,      ///< breadth-first from both ends
    ByHand              ///< line by line, as people are taught to; not the shortest path
};

/// Keeps tables between solves; share one between threads freely.
class TableStore;

/// A store whose large tables live in `directory`; with an empty path, only in memory. It builds them on
/// `threads` threads, or with 0 on every core.
[[nodiscard]] std::shared_ptr<TableStore> openTableStore(const std::filesystem::path& directory,
                                                         int threads = 0);

/// A store in the user's cache folder, such as ~/.cache/slidestar.
[[nodiscard]] std::shared_ptr<TableStore> openTableStore();

/// Which of the states that share the lowest priority is taken first.
enum class Ties : std::uint8_t {
    Deepest, ///< the larger g, and then the newest; but in greedy search, where h ties, the smaller g
    Oldest,  ///< the one that entered the frontier first
    Newest   ///< the one that entered it last
};

/// When a state is tested for being the goal: as it leaves the frontier, or as it is made.
enum class GoalTest : std::uint8_t { Removal, Generation };

/// Choices that textbooks make differently, and that change the counters. One that is set but cannot apply to
/// the algorithm is refused.
struct Conventions {
    /// The order in which children are made, as the four ways that the *blank* goes. "DURL" by default.
    std::optional<std::string> blankOrder = {};
    /// Deepest by default.
    std::optional<Ties> ties = {};
    /// Removal by default. Generation is for BreadthFirst and DepthFirst.
    std::optional<GoalTest> goalTest = {};
    /// Best-first search keeps no record of the states that it has seen.
    bool treeSearch = false;

    bool operator==(const Conventions&) const = default;
};

struct Method {
    Algorithm algorithm = Algorithm::Auto;
    HeuristicChoice heuristic = {};
    /// For Algorithm::Weighted; at least 1.
    double weight = 2;
    /// Never make the move that undoes the last.
    bool parentPruning = true;
    /// In IDA*, also skip longer sequences of moves that only repeat or mirror others. Needs parentPruning.
    bool sequencePruning = true;
    /// 0 uses every core. With 1 and no time limit (Anytime always has one), the same input gives the same
    /// path and counters on every run.
    int threads = 0;
    TableSize tableSize = TableSize::Auto;
    /// If null, this solve opens the default store for itself.
    std::shared_ptr<TableStore> tables = {};
    Conventions conventions = {};
};

struct Limits {
    /// For the whole solve, tables included.
    std::optional<double> seconds = {};
    /// By default 2 GB, or a quarter of the machine's memory if that is less.
    std::optional<std::size_t> memoryBytes = {};
    /// The most moves that a solution may have.
    std::optional<int> depth = {};
};

enum class Status : std::uint8_t { Solved, Unsolvable, TimeLimit, MemoryLimit, DepthLimit, Cancelled };

struct Counters {
    std::uint64_t expanded = 0;    ///< times a state's successors were generated; the goal is not expanded
    std::uint64_t generated = 0;   ///< successors made, duplicates included, the start not
    std::uint64_t stored = 0;      ///< distinct states held; with no open list, those on the deepest path
    std::uint64_t maxFrontier = 0; ///< most distinct states in the open list at once
    std::uint64_t reopened = 0;    ///< closed states put back in the open list

    bool operator==(const Counters&) const = default;
};

/// A part of a solution by hand.
struct Stage {
    /// One to three, which are home after its moves.
    std::vector<Tile> tiles;
    Path moves;
    /// What is done and why, in English.
    std::string says;
};

struct Result {
    /// A search that meets a limit with a solution in hand is Solved, and not provenOptimal.
    Status status = Status::Unsolvable;
    /// What was used: never Auto or "auto". The heuristic is empty for algorithms that use none.
    Algorithm algorithm = Algorithm::AStar;
    std::string heuristic = {};
    /// For Algorithm::Weighted.
    std::optional<double> weight = {};
    /// The pattern tables that gave startEstimate, Small or Large, if the heuristic uses any.
    std::optional<TableSize> tableSize = {};
    /// The puzzle's.
    Costs costs = {};

    Path moves = {};
    /// What the moves cost, which is their number unless the puzzle has costs.
    Cost cost = 0;
    /// For Algorithm::ByHand. Their moves join to the solution.
    std::vector<Stage> stages = {};
    /// No solution is shorter; or with costs, cheaper.
    bool provenOptimal = false;
    /// A time limit or a stop request ended the search, with or without a solution. Another run would count
    /// differently.
    bool endedByTheClock = false;
    /// No solution costs less than this. It is empty only if the board is unsolvable.
    std::optional<int> lowerBound = {};

    /// The heuristic's value at the start.
    std::optional<double> startEstimate = {};
    Counters counters = {};
    /// The most moves to any state that was put in the frontier, or visited by a depth-first search.
    int maxDepth = 0;
    /// `seconds` is the search alone. `setupSeconds` is the time to build or load tables, and to make
    /// Anytime's first solution.
    double seconds = 0;
    double setupSeconds = 0;

    [[nodiscard]] bool solved() const { return status == Status::Solved; }
    [[nodiscard]] int length() const { return static_cast<int>(moves.size()); }
};

/// The moves of a path, and what they cost.
struct PathSize {
    int length = 0;
    Cost cost = 0;
};

struct Progress {
    double seconds = 0;
    Counters counters = {};
    /// No solution costs less.
    int lowerBound = 0;
    /// Of the best solution so far.
    std::optional<PathSize> best = {};
    /// While tables are being built: the share done, from 0 to 1.
    std::optional<double> tablesBuilt = {};
    /// A search that keeps only one path is going round and round among cheap moves, where A* would end at
    /// once.
    bool circling = false;
};

/// A state as the search sees it. `cells` is valid during the call only.
struct Visit {
    Cells cells;
    /// The moves of the path to it, and what they cost, up to a billion.
    int depth = 0;
    int g = 0;
    double h = 0;
    /// What the algorithm orders by: g + h for A*, h for greedy, and so on.
    double f = 0;
    /// Best-first searches number their states from 0, in order of discovery.
    std::uint32_t id = 0;
    /// States in the open list, not counting this one.
    std::uint64_t frontier = 0;
};

/// Watches a solve. Every call comes on the thread that called solve(), so the search uses that thread's
/// stack: give it 4 MB. With no observer, any thread will do.
class Observer {
public:
    Observer() = default;
    Observer(const Observer&) = delete;
    Observer& operator=(const Observer&) = delete;
    virtual ~Observer() = default;

    /// Called some thirty times a second during long work.
    virtual void progressed(const Progress& /*progress*/) {}

    /// Return true to have the calls below. The search then runs on one thread.
    [[nodiscard]] virtual bool tracing() const { return false; }

    /// A state is about to be expanded; `counters` does not include it yet.
    virtual void expanding(const Visit& /*state*/, const Counters& /*counters*/) {}

    /// A best-first search put a state in the open list: a new one, or a known one by a better path.
    virtual void opened(const Visit& /*state*/) {}
};

/// Finds a path from the puzzle's start to its goal. Safe to call from several threads at once.
/// An unsolvable board, a reached limit and a stop request are results, not errors. A method or a limit that
/// makes no sense for the puzzle throws InputError.
[[nodiscard]] Result solve(const Puzzle& puzzle, const Method& method = {}, const Limits& limits = {},
                           std::stop_token stop = {}, Observer* observer = nullptr);

} // namespace slidestar
