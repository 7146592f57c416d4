#pragma once

#include "core/comparison/experiment/batch.h"
#include "core/comparison/script/user_heuristic.h"

namespace slidestar {

/// Everything that decides what a search or an experiment gives: its boards, searches, conventions and
/// limits. A page of the window, the terminal's flags and a config file each describe one. flags.h names its
/// members, and report/command_line.h writes the command that runs it.
struct Setup {
    // The boards are one typed board, a file, or shuffles. They are kept as text, since how a board or a goal
    // is read depends on the size.
    std::optional<std::string> board = {};
    /// "-" is standard input.
    std::optional<std::string> file = {};
    /// The boards are starts and goals in turn.
    bool pairs = false;
    /// The file's puzzles, if they have been read already.
    std::shared_ptr<const std::vector<Puzzle>> puzzles = {};
    /// The files that a lesson holds. A file's name is looked up here first, and then on disk.
    std::shared_ptr<const Attachments> attachments = std::make_shared<const Attachments>();
    std::optional<std::string> size = {};
    std::optional<std::string> goal = {};
    /// They hold for every board.
    Costs costs = {};

    std::optional<std::size_t> count = {};
    std::optional<std::uint64_t> seed = {};
    std::optional<int> walk = {};
    std::optional<int> misplaced = {};
    std::vector<int> depths = {};
    bool distinct = false;

    /// For a comparison. With no heuristics, it takes defaultRivals().
    Lineup lineup = {.heuristics = {}};
    /// One search, or what the searches of a comparison share.
    Method method = {};
    Limits limits = {};

    void setPuzzle(const Puzzle& puzzle);
    /// The goal and its size.
    void setGoal(const Board& goalBoard);
    /// The plan has one kind, or only depths.
    void setShuffles(const ShufflePlan& plan);
};

// From a set-up to what the searches take. Each throws InputError.

[[nodiscard]] std::optional<Shape> sizeFrom(const Setup& setup);
/// A goal's name or board. If the set-up names a file, that is read.
[[nodiscard]] std::string goalTextFrom(const Setup& setup);
/// The goal, where no board gives the size.
[[nodiscard]] Board goalFrom(const Setup& setup, Shape defaultShape = Shape(3, 3));
/// Of a set-up whose `board` is one board.
[[nodiscard]] Puzzle puzzleFrom(const Setup& setup);
/// The goal of its first board, in whichever way its boards are given. Those of a file must have been read.
[[nodiscard]] Board firstGoalOf(const Setup& setup);
/// The rules of the set-up's first board.
[[nodiscard]] Rules rulesOf(const Setup& setup);
/// If the set-up has no seed, one is drawn.
[[nodiscard]] ShufflePlan shufflesFrom(const Setup& setup, std::size_t defaultCount = 1);
/// The rules are those of the first board.
[[nodiscard]] Lineup lineupFrom(const Setup& setup, const Rules& rules);
/// The experiment on the set-up's `puzzles`, or else on its shuffles. Also throws Interrupted.
[[nodiscard]] Batch batchFrom(const Setup& setup, const std::stop_token& stop = {});

} // namespace slidestar
