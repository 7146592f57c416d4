#pragma once

#include "core/classroom/marking/printout.h"
#include "core/puzzle/puzzle.h"

namespace slidestar {

/// A number as a program printed it.
struct PrintedValue {
    double value;
    /// The value of its last digit: 1, 0.1 and so on.
    double unit;

    /// Whether `exact` could be printed so, rounded or cut short.
    [[nodiscard]] bool fits(double exact) const;

    bool operator==(const PrintedValue&) const = default;
};

/// One reading of a program's output as the boards that it expanded.
struct PrintedTrace {
    struct Step {
        StateId state;
        /// Its index among the printout's boards.
        std::uint32_t board;
        std::optional<PrintedValue> g = {};
        std::optional<PrintedValue> h = {};

        bool operator==(const Step&) const = default;
    };

    std::vector<Step> steps;
    /// Each board is one move from the one before it, so they could be a solution too.
    bool straight = false;
};

/// Every such reading, the likeliest first. Unless they are `forced`, boards must look like a trace.
[[nodiscard]] std::vector<PrintedTrace> tracesIn(Printout& printout, const Puzzle& puzzle, bool forced);

/// Whether the boards come as each board's children together: in the order of generation, not of expansion.
[[nodiscard]] bool listsChildren(const PrintedTrace& trace, StateSet& states);

} // namespace slidestar
