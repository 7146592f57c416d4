#pragma once

#include "core/classroom/marking/count_range.h"
#include "core/classroom/marking/printed_solution.h"
#include "core/classroom/marking/trace_check.h"
#include "core/comparison/report/table_format.h"
#include "core/system/language.h"

namespace slidestar {

// What a verdict says: the fault, what to look at, and how the text was read.

/// `best` is the best solution known.
[[nodiscard]] std::string wordSolution(const Verdict& verdict, const PrintedSolution& solution,
                                       const Result& best, const Language& language);
/// With `guessed`, nobody named the heuristic.
[[nodiscard]] std::string wordTrace(const CheckedTrace& trace, const Printout& printout, bool guessed,
                                    const Language& language, const std::stop_token& stop);
[[nodiscard]] std::string wordCount(const Verdict& verdict, const CountRange& range,
                                    const Language& language);
[[nodiscard]] std::string wordUnreadable(const std::string& reason, const Language& language);

// Two such reasons.
[[nodiscard]] std::string wordHole(std::size_t line, const Language& language);
[[nodiscard]] std::string refusalOfTrace(Algorithm algorithm, const Language& language);

/// A few words: "Right", "Wrong h at expansion 12".
[[nodiscard]] std::string headlineOf(const Verdict& verdict, const Language& language);

/// The command that judges a trace in the same way.
[[nodiscard]] std::string verifyCommand(const Verdict& verdict);
/// The fields of docs/checking.md.
[[nodiscard]] ReportRow verdictRow(const Verdict& verdict);

} // namespace slidestar
