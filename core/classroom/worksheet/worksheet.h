#pragma once

#include "core/comparison/tree/search_tree.h"

namespace slidestar {

/// What a worksheet has beside its set-up.
struct WorksheetBrief {
    static constexpr int mostExpansions = 30;
    static constexpr std::size_t usualQuestions = 30;
    static constexpr std::size_t mostQuestions = 5000;

    int expansions = 5;
    std::string title = {};
    /// For whoever marks it, so only the key has them.
    std::string notes = {};
    /// The paper of the United States, in place of A4.
    bool letterPaper = false;
};

/// A question for each student: trace the first expansions of a search by hand.
struct Worksheet {
    WorksheetBrief brief;
    /// With its algorithm, its heuristic, its count and its seed named.
    Setup setup;
    /// Each has just the expansions that are asked for.
    std::vector<std::shared_ptr<const SearchTree>> questions = {};
};

/// Draws different boards whose questions are about equally hard. No search ends within its question, and the
/// last open lists differ in size by 2 at most. If the algorithm can do it so soon, each search also steps
/// back: it expands a state that is not a child of the one before. `setup.method.tables` must be set. Auto
/// means A* and Manhattan. Throws Interrupted, or InputError if there are too few such boards.
[[nodiscard]] Worksheet makeWorksheet(Setup setup, WorksheetBrief brief, const std::stop_token& stop = {});

} // namespace slidestar
