#pragma once

#include "core/classroom/marking/count_range.h"
#include "core/classroom/marking/printed_solution.h"
#include "core/comparison/setup/setup.h"
#include "core/system/language.h"

#include <filesystem>
#include <map>

namespace slidestar {

enum class ReadAs : std::uint8_t { Auto, Solution, Trace };

/// Judges what students' programs printed for one assignment. It keeps the true answers from one to the next.
/// Every call throws Interrupted on a stop request.
class Marker {
public:
    /// The assignment is the set-up's board, goal, algorithm, heuristic and weight; it must have its tables.
    /// With no board, each text's first is the start. Throws InputError.
    Marker(Setup setup, ReadAs as, const Language& language, std::stop_token stop = {});

    /// Whatever is wrong with the bytes or the file is the verdict "unreadable".
    [[nodiscard]] Verdict markText(std::string_view bytes);
    [[nodiscard]] Verdict markFile(const std::filesystem::path& path);
    /// Throws InputError unless the assignment has a board, and is A* with a heuristic or uniform-cost
    /// search.
    [[nodiscard]] Verdict markCount(std::uint64_t expanded);

private:
    [[nodiscard]] Puzzle puzzleIn(Printout& printout) const;
    void mark(Printout& printout, Verdict& verdict);
    void requireSameBoard(Printout& printout, const Puzzle& puzzle) const;
    /// Returns false if the text cannot be read as a trace.
    bool markTrace(Printout& printout, Verdict& verdict);
    void markSolution(const PrintedSolution& solution, Verdict& verdict);
    void markWithoutMoves(const Printout& printout, Verdict& verdict) const;
    [[nodiscard]] std::optional<std::size_t> firstWastedMove(const Puzzle& puzzle, const Path& moves) const;
    /// The best solution that is found within the time limit.
    [[nodiscard]] const Result& bestFor(const Puzzle& puzzle);
    [[nodiscard]] CountRange rangeFor(const Puzzle& puzzle, const Method& method, std::size_t memoryBytes);

    Setup setup_;
    ReadAs as_;
    const Language& language_;
    std::stop_token stop_;
    std::optional<Puzzle> given_;
    /// By the puzzle as text; and by that with the heuristic's name and the memory allowed.
    std::map<std::string, Result> best_;
    std::map<std::string, CountRange> ranges_;
};

} // namespace slidestar
