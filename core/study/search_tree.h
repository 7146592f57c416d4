#pragma once

#include "core/search/conventions.h"

namespace slidestar {

/// The beginning of a real best-first search, which can be looked at after any number of expansions.
class SearchTree {
public:
    static constexpr std::size_t mostStates = 2000;

    /// Throws InputError unless the algorithm has one open list.
    SearchTree(const Puzzle& puzzle, const Method& method, const Limits& limits,
               const std::stop_token& stop = {});

    struct State {
        /// The start is its own parent.
        std::uint32_t parent;
        int g;
        double h;
        double f;
        bool open;
    };

    struct Moment {
        /// By number, in order of discovery.
        std::vector<State> states;
        /// The open list, the next to be taken first.
        std::vector<std::uint32_t> open;
        /// From the goal back to the start, once the goal is next, or has been generated and tested.
        std::vector<std::uint32_t> solution;
    };

    [[nodiscard]] Moment after(std::size_t expansions) const;

    [[nodiscard]] const Board& board(std::uint32_t state) const { return boards_[state]; }
    /// The states that were expanded, in order.
    [[nodiscard]] std::span<const std::uint32_t> expansions() const { return expansions_; }
    /// Whether the search went on beyond what was recorded.
    [[nodiscard]] bool cutShort() const { return cutShort_; }
    [[nodiscard]] const Ordering& ordering() const { return ordering_; }
    [[nodiscard]] bool testsChildren() const { return testsChildren_; }
    /// Of the whole search.
    [[nodiscard]] const Result& result() const { return result_; }

private:
    class Recorder;

    /// A state entering the open list, when so many expansions had begun.
    struct Opening {
        std::size_t expansions;
        std::uint32_t number;
        State state;
    };

    Board goal_;
    Ordering ordering_;
    bool testsChildren_;
    int depthLimit_;
    std::vector<Board> boards_;
    std::vector<Opening> openings_;
    std::vector<std::uint32_t> expansions_;
    bool cutShort_ = false;
    Result result_;
};

} // namespace slidestar
