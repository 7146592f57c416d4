#pragma once

#include "core/classroom/marking/verdict.h"
#include "core/puzzle/notation.h"
#include "core/puzzle/random.h"
#include "core/search/solve.h"
#include "core/system/strings.h"

#include <map>
#include <set>

namespace slidestar::test {

/// A student's best-first search with Manhattan distance, right or with one slip. It has its own order of
/// moves, random ties, and one of the usual ways with duplicates. It shares no code with the solver or the
/// marker.
class Student {
public:
    enum class Duplicates : std::uint8_t { Ignored, DroppedIfExpanded, DroppedUnlessBetter, ExpandedAgain };
    static constexpr int traceForms = 8;

    struct Expansion {
        Board board;
        int g;
        int h;
        Path path;
    };

    Student(Puzzle puzzle, Random& random, std::optional<Verdict::Cause> slip = {},
            Algorithm algorithm = Algorithm::AStar)
        : puzzle_(std::move(puzzle)), random_(random), slip_(slip), algorithm_(algorithm),
          duplicates_(static_cast<Duplicates>(random.below(4))) {
        random.shuffle(std::span<Move>(order_));
    }

    /// The last is the goal, if that is reached.
    std::vector<Expansion> search(std::size_t most) {
        std::vector<Expansion> expanded;
        for (push({puzzle_.start(), 0, hOf(puzzle_.start()), {}});
             !open_.empty() && expanded.size() < most;) {
            const Expansion next = open_.extract(open_.begin()).mapped();
            const std::string key = toText(next.board);
            const bool stale = duplicates_ == Duplicates::DroppedUnlessBetter
                                   ? next.g > bestG_[key]
                                   : duplicates_ == Duplicates::DroppedIfExpanded && closed_.contains(key);
            if (stale) {
                continue;
            }
            closed_.insert(key);
            expanded.push_back(next);
            if (next.board == puzzle_.goal()) {
                break;
            }
            for (const Move move : order_) {
                if (next.board.allows(move)) {
                    Expansion child{next.board.after(move), next.g + 1, hOf(next.board.after(move)),
                                    next.path};
                    child.path.push_back(move);
                    push(child);
                }
            }
        }
        return expanded;
    }

    /// A board as "1 2 3/4 5 6/7 8 0", with other marks between its tiles and its rows.
    static std::string spelt(const Board& board, const std::string& between, const std::string& betweenRows,
                             const std::string& blank = "0") {
        std::string text;
        for (int cell = 0; cell < board.shape().cells(); ++cell) {
            text += cell == 0 ? "" : board.shape().colOf(cell) == 0 ? betweenRows : between;
            text += board.at(cell) == 0 ? blank : std::to_string(board.at(cell));
        }
        return text;
    }

    /// Forms 0 to 4 have g and h.
    static std::string printed(std::span<const Expansion> trace, int form) {
        std::size_t step = 0;
        return join(trace, "\n",
                    [&](const Expansion& each) {
                        const auto& [board, g, h, path] = each;
                        ++step;
                        switch (form) {
                        case 0:
                            return concat("expand ", step, ": ", toText(board), "  g=", g, " h=", h,
                                          " f=", g + h);
                        case 1:
                            return concat("The best state to expand with g(n) = ", g, " and h(n) = ", h,
                                          " is...\n[", spelt(board, ", ", "]\n["), "]\n");
                        case 2:
                            return concat("Node(state=(", spelt(board, ", ", ", "), "), g=", g, ", h=", h,
                                          ".0)");
                        case 3:
                            return concat(spelt(board, " ", "\n", "_"), "\nf: ", g + h, "  g: ", g,
                                          "  h: ", h, "\n-----");
                        case 4:
                            return concat(R"({"g": )", g, R"(, "h": )", h, R"(, "board": [[)",
                                          spelt(board, ",", "],["), "]]}");
                        case 5: return spelt(board, " ", " ");
                        case 6:
                            return concat("Step ", step, "\n| ", spelt(board, " | ", " |\n| ", " "), " |");
                        default: return concat("pop [[", spelt(board, ", ", "], ["), "]]");
                        }
                    }) +
               '\n';
    }

private:
    [[nodiscard]] int hOf(const Board& board) const {
        using enum Verdict::Cause;
        const Shape shape = board.shape();
        const Board goal = slip_ == OtherGoal ? goalBoard(Goal::BlankFirst, shape) : puzzle_.goal();
        int sum = 0;
        for (int cell = 0; cell < shape.cells(); ++cell) {
            const int steps = shape.distance(cell, goal.cellOf(board.at(cell)));
            sum += board.at(cell) == 0 && slip_ != CountsBlank ? 0
                   : slip_ == OtherHeuristic                   ? std::min(1, steps)
                                                               : steps;
        }
        return sum;
    }

    void push(const Expansion& node) {
        using enum Verdict::Cause;
        const std::string key = toText(node.board);
        const auto known = bestG_.find(key);
        const bool dropped = slip_ == KeepsFirstPath ? known != bestG_.end()
                             : duplicates_ == Duplicates::DroppedUnlessBetter
                                 ? known != bestG_.end() && known->second <= node.g
                                 : duplicates_ != Duplicates::Ignored && closed_.contains(key);
        if (!dropped) {
            const int gWeight = algorithm_ == Algorithm::Greedy || slip_ == IgnoresG ? 0 : 1;
            const int hWeight = algorithm_ == Algorithm::Weighted ? 2
                                : algorithm_ == Algorithm::UniformCost ||
                                        algorithm_ == Algorithm::BreadthFirst || slip_ == IgnoresH
                                    ? 0
                                    : 1;
            bestG_[key] = node.g;
            open_.emplace(std::pair(gWeight * node.g + hWeight * node.h, random_.below(1'000'000)), node);
        }
    }

    Puzzle puzzle_;
    Random& random_;
    std::optional<Verdict::Cause> slip_;
    Algorithm algorithm_;
    Duplicates duplicates_;
    std::array<Move, 4> order_ = allMoves;
    std::multimap<std::pair<int, std::uint64_t>, Expansion> open_;
    std::map<std::string, int> bestG_;
    std::set<std::string> closed_;
};

} // namespace slidestar::test
