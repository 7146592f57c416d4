#pragma once

#include "core/puzzle/puzzle.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace slidestar {

struct CheckedTrace;

/// What a student's program is found to have done. docs/checking.md defines each value.
struct Verdict {
    enum class Kind : std::uint8_t { Solution, Trace, Count };
    enum class Fault : std::uint8_t {
        Unreadable,
        IllegalMove,
        NotAtGoal,
        Backwards,
        SkippedBoard,
        NotShortest,
        WrongH,
        NotInFrontier,
        WrongG,
        NotLowest,
        TooFew,
        TooMany
    };
    /// In the order in which they are tried.
    enum class Cause : std::uint8_t {
        CountsBlank,
        KeepsFirstPath,
        IgnoresG,
        IgnoresH,
        OtherHeuristic,
        OtherGoal,
        UnpricedH,
        IgnoresCosts
    };

    std::string file = {};
    std::optional<Puzzle> puzzle = {};
    /// Nothing if the text is unreadable.
    std::optional<Kind> kind = {};
    std::optional<Fault> fault = {};
    /// The move or the expansion of the fault, from 1.
    std::optional<std::size_t> step = {};
    std::optional<Cause> cause = {};
    std::optional<std::size_t> length = {};
    /// What those moves cost, and the least that a solution does.
    std::optional<Cost> cost = {};
    std::optional<Cost> shortest = {};
    std::optional<std::uint64_t> expanded = {};
    std::optional<std::uint64_t> fewest = {};
    std::optional<std::uint64_t> most = {};
    std::string says = {};

    /// What can be shown: a solution's moves as far as they are legal, and a trace.
    Path moves = {};
    std::shared_ptr<const CheckedTrace> trace = {};
    /// It is a trace, but the algorithm is not one whose traces can be judged.
    bool refused = false;
};

} // namespace slidestar
