#pragma once

#include "core/classroom/marking/printout.h"
#include "core/classroom/marking/verdict.h"

namespace slidestar {

/// One reading of a program's output as a solution, replayed.
struct PrintedSolution {
    enum class Form : std::uint8_t { BlankDirections, TileDirections, TileNumbers, BlankCells, Boards };

    Form form;
    /// Where it begins.
    std::size_t line;
    /// How many moves were printed, and those of them that are legal.
    std::size_t length;
    Path moves = {};
    /// Unreadable where the reading is doubtful. Whether the path is a shortest one is not judged here.
    std::optional<Verdict::Fault> fault = {};
    /// The move that cannot be made: a direction as it was printed, or a tile. For boards, the line of the
    /// one that cannot be reached.
    int culprit = 0;
    /// How many items of its list could be followed.
    std::size_t itemsUsed = 0;
    /// Its list is only a guess, or is read in an unusual way, so it may fit by chance.
    bool guessed = false;
    /// The text has longer solutions too, as of several runs.
    bool oneOfSeveral = false;
};

/// The reading of the text after the first `skipped` boards that gets furthest. Nothing if none is
/// convincing.
[[nodiscard]] std::optional<PrintedSolution> solutionIn(Printout& printout, const Puzzle& puzzle,
                                                        std::size_t skipped = 0);

} // namespace slidestar
