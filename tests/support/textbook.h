#pragma once

#include "core/puzzle/notation.h"
#include "core/search/solve.h"
#include "core/system/strings.h"

#include <cmath>
#include <map>
#include <set>

namespace slidestar::test {

/// The searches as a student would write them from docs/searches.md, with whole boards, paths and standard
/// containers. They share no code with the solver. h is Manhattan's; or, for a search with an open list,
/// Euclidean if the method names it.
class Textbook {
public:
    Textbook(Puzzle puzzle, Method method, const Limits& limits)
        : puzzle_(std::move(puzzle)), method_(std::move(method)), limit_(limits.depth.value_or(1'000'000)) {}

    /// The path and the counts, as describe() gives them.
    std::string run() {
        const std::optional<Path> path = method_.algorithm == Algorithm::IterativeDeepening   ? deepen(false)
                                         : method_.algorithm == Algorithm::Ida                ? deepen(true)
                                         : method_.algorithm == Algorithm::RecursiveBestFirst ? rbfs()
                                         : method_.algorithm == Algorithm::Bidirectional      ? fromBothEnds()
                                                                                              : bestFirst();
        result_.status = path ? Status::Solved : Status::DepthLimit;
        result_.moves = path.value_or(Path());
        return describe(result_);
    }

    /// For a search with an open list: after each of its first expansions, the board expanded and the list.
    std::vector<std::string> firstExpansions(std::size_t count) {
        wanted_ = count;
        bestFirst();
        return log_;
    }

    static std::string describe(const Result& result) {
        return concat("expanded ", result.counters.expanded, ", generated ", result.counters.generated,
                      ", depth ", result.maxDepth, ", path ",
                      result.solved() ? toText(result.moves) : "none");
    }

private:
    struct Node {
        Board board;
        Path path = {};

        [[nodiscard]] int g() const { return static_cast<int>(path.size()); }
        [[nodiscard]] std::string key() const { return {board.cells().begin(), board.cells().end()}; }
    };

    [[nodiscard]] int h(const Node& node) const {
        int sum = 0;
        for (int cell = 0; cell < puzzle_.shape().cells(); ++cell) {
            const Tile tile = node.board.at(cell);
            sum += tile == 0 ? 0 : puzzle_.shape().distance(cell, puzzle_.goal().cellOf(tile));
        }
        return sum;
    }

    std::vector<Node> expand(const Node& node) {
        const std::map<char, Move> tileMoves{
            {'U', Move::Down}, {'D', Move::Up}, {'L', Move::Right}, {'R', Move::Left}};
        std::vector<Node> children;
        for (const char letter : method_.conventions.blankOrder.value_or("DURL")) {
            const Move move = tileMoves.at(letter);
            const bool pruned = method_.parentPruning && node.g() > 0 && node.path.back() == opposite(move);
            if (node.board.allows(move) && !pruned) {
                children.push_back({node.board.after(move), node.path});
                children.back().path.push_back(move);
            }
        }
        ++result_.counters.expanded;
        result_.counters.generated += children.size();
        return children;
    }

    /// Notes how deep the search has gone.
    bool visitIsGoal(const Node& node) {
        result_.maxDepth = std::max(result_.maxDepth, node.g());
        return node.board == puzzle_.goal();
    }

    /// A hundred times g + weight * h, in exact arithmetic: as whole multiples of the roots of numbers that
    /// no square divides. Two such sums are equal only if every multiple is, and they then give the same
    /// digits.
    [[nodiscard]] long double priority(const Node& node, int g, double weight) const {
        const Shape shape = puzzle_.shape();
        const long hundredths = std::lround(100 * weight);
        std::map<int, long> multiples{{1, 100L * g}};
        for (int cell = 0; cell < shape.cells(); ++cell) {
            const int home = puzzle_.goal().cellOf(node.board.at(cell));
            if (node.board.at(cell) == 0 || home == cell) {
                continue;
            }
            const int rows = std::abs(shape.rowOf(cell) - shape.rowOf(home));
            const int cols = std::abs(shape.colOf(cell) - shape.colOf(home));
            const int square = method_.heuristic.name() == "euclidean" ? rows * rows + cols * cols
                                                                       : (rows + cols) * (rows + cols);
            int factor = rows + cols;
            while (square % (factor * factor) != 0) {
                --factor;
            }
            multiples[square / (factor * factor)] += hundredths * factor;
        }
        long double sum = 0;
        for (const auto& [underRoot, multiple] : multiples) {
            sum += static_cast<long double>(multiple) * std::sqrt(static_cast<long double>(underRoot));
        }
        return sum;
    }

    using Rank = std::tuple<long double, int, int>;
    [[nodiscard]] Rank rankOf(const Node& node, int turn) const {
        const Algorithm algorithm = method_.algorithm;
        if (algorithm == Algorithm::BreadthFirst || algorithm == Algorithm::DepthFirst) {
            return {0, 0, algorithm == Algorithm::BreadthFirst ? turn : -turn};
        }
        const double weight = algorithm == Algorithm::Weighted      ? method_.weight
                              : algorithm == Algorithm::UniformCost ? 0
                                                                    : 1;
        const long double f = priority(node, algorithm == Algorithm::Greedy ? 0 : node.g(), weight);
        const Ties ties = method_.conventions.ties.value_or(Ties::Deepest);
        return {f,
                ties != Ties::Deepest            ? 0
                : algorithm == Algorithm::Greedy ? node.g()
                                                 : -node.g(),
                ties == Ties::Oldest ? turn : -turn};
    }

    std::optional<Path> bestFirst() {
        const bool stack = method_.algorithm == Algorithm::DepthFirst;
        const bool reopens = (!stack && method_.algorithm != Algorithm::Greedy) || limit_ < 1'000'000;
        std::map<Rank, Node> open;
        std::map<std::string, std::pair<int, Rank>> reached;
        int turn = 0;
        const auto push = [&](const Node& node) {
            const Rank rank = rankOf(node, ++turn);
            open.emplace(rank, node);
            reached[node.key()] = {node.g(), rank};
            visitIsGoal(node);
        };
        for (push({puzzle_.start()}); !open.empty();) {
            const Node node = open.extract(open.begin()).mapped();
            if (node.board == puzzle_.goal()) {
                return node.path;
            }
            std::vector<Node> children = node.g() < limit_ ? expand(node) : std::vector<Node>();
            for (std::size_t made = 1; made <= children.size(); ++made) {
                const Node& child = children[stack ? children.size() - made : made - 1];
                if (method_.conventions.goalTest == GoalTest::Generation && child.board == puzzle_.goal()) {
                    result_.counters.generated -= children.size() - made;
                    return child.path;
                }
                const auto known = reached.find(child.key());
                if (method_.conventions.treeSearch || known == reached.end() ||
                    (child.g() < known->second.first && (open.erase(known->second.second) > 0 || reopens))) {
                    push(child);
                }
            }
            if (wanted_ > 0) {
                const auto entry = [&](const Node& each) {
                    return concat(toText(each.board), " g", each.g(), ';');
                };
                log_.push_back(entry(node) +
                               join(open, "", [&](const auto& each) { return entry(each.second); }));
                if (log_.size() == wanted_) {
                    break;
                }
            }
        }
        return std::nullopt;
    }

    std::optional<Path> deepen(bool informed) {
        const Node start{puzzle_.start()};
        for (int bound = informed ? h(start) : 0; bound <= limit_; bound += informed ? 2 : 1) {
            if (std::optional<Path> path = descend(start, bound, informed)) {
                return path;
            }
        }
        return std::nullopt;
    }

    std::optional<Path> descend(const Node& node, int bound, bool informed) {
        if (visitIsGoal(node)) {
            return node.path;
        }
        for (const Node& child : informed || node.g() < bound ? expand(node) : std::vector<Node>()) {
            if (!informed || child.g() + h(child) <= bound) {
                if (std::optional<Path> path = descend(child, bound, informed)) {
                    return path;
                }
            }
        }
        return std::nullopt;
    }

    std::optional<Path> rbfs() {
        int f = h({puzzle_.start()});
        return rbfs({puzzle_.start()}, f, limit_);
    }

    std::optional<Path> rbfs(const Node& node, int& f, int fLimit) {
        if (visitIsGoal(node)) {
            return node.path;
        }
        const std::vector<Node> children = expand(node);
        std::set<std::pair<int, std::size_t>> byF;
        for (std::size_t index = 0; index < children.size(); ++index) {
            byF.emplace(std::max(f, children[index].g() + h(children[index])), index);
        }
        while (byF.begin()->first <= fLimit) {
            auto [bestF, best] = byF.extract(byF.begin()).value();
            if (std::optional<Path> path = rbfs(
                    children[best], bestF, byF.empty() ? fLimit : std::min(fLimit, byF.begin()->first))) {
                return path;
            }
            byF.emplace(bestF, best);
        }
        f = byF.begin()->first;
        return std::nullopt;
    }

    std::optional<Path> fromBothEnds() {
        std::array<std::vector<Node>, 2> nodes{{{{puzzle_.start()}}, {{puzzle_.goal()}}}};
        std::array<std::map<std::string, Path>, 2> reached{
            {{{nodes[0][0].key(), {}}}, {{nodes[1][0].key(), {}}}}};
        std::array<std::size_t, 2> next{};
        std::optional<Path> path = puzzle_.start() == puzzle_.goal() ? std::optional(Path()) : std::nullopt;
        while (!path) {
            const std::size_t side = nodes[0][next[0]].g() < nodes[1][next[1]].g() ? 0 : 1;
            for (const Node& child : expand(nodes[side][next[side]++])) {
                if (!reached[side].emplace(child.key(), child.path).second) {
                    continue;
                }
                nodes[side].push_back(child);
                visitIsGoal(child);
                if (!path && reached[1 - side].contains(child.key())) {
                    path = reached[0][child.key()];
                    const Path& rest = reached[1][child.key()];
                    std::transform(rest.rbegin(), rest.rend(), std::back_inserter(*path), opposite);
                }
            }
        }
        return path;
    }

    Puzzle puzzle_;
    Method method_;
    int limit_;
    Result result_;
    std::size_t wanted_ = 0;
    std::vector<std::string> log_;
};

} // namespace slidestar::test
