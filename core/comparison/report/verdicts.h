#pragma once

#include "core/comparison/check/heuristic_check.h"
#include "core/system/language.h"

namespace slidestar {

// What results are called, in the terminal and in the window.

/// "31 moves"; or with costs, "31 moves, cost 136".
[[nodiscard]] std::string pathText(int length, Cost cost, const Costs& costs, const Language& language);
/// "31 moves"; or with costs, "a cost of 136".
[[nodiscard]] std::string distanceText(Cost distance, const Costs& costs, const Language& language);
/// The costs in sentences, for a reader who does not know how they are written.
[[nodiscard]] std::string costsSpeltOut(const Costs& costs, Shape shape, const Language& language);

/// "31 moves, shortest possible", "104 moves, not proven shortest; at least 88", "stopped at the time limit".
[[nodiscard]] std::string verdict(const Result& result, const Language& language);
/// Of the best solution so far, which it must have.
[[nodiscard]] std::string unprovenVerdict(const Progress& progress, const Costs& costs,
                                          const Language& language);

/// For a search that is circling: why, how far its bound has come, and what to do.
[[nodiscard]] std::string circlingText(const Progress& progress, const Language& language);

/// The name of the method's set of conventions, or those that are not the usual ones and apply to one of the
/// algorithms. Empty if there are none.
[[nodiscard]] std::string conventionsInForce(const Method& method, std::span<const Algorithm> algorithms,
                                             const Language& language);

/// Every convention that applies to one of the algorithms, usual or not, as a sentence.
[[nodiscard]] std::string conventionsSpeltOut(const Method& method, std::span<const Algorithm> algorithms,
                                              const Language& language);

/// A sentence for each, on a line of its own.
[[nodiscard]] std::string warningsText(std::span<const ScriptWarning> warnings, const Language& language);
/// What the script printed, and a last line if that was cut off.
[[nodiscard]] std::string printedText(const DryRun& run, const Language& language);

/// A check's report in words. The sentences that do not apply are empty.
struct CheckWording {
    std::string headline;
    /// What was checked on which boards.
    std::string scope;
    /// Titles and values.
    std::vector<std::pair<std::string, std::string>> facts = {};
    std::string dominance = {};
    /// Of the counterexample, or else of the move on which h drops.
    std::string example = {};
    std::string unrepeatable = {};
    std::string warnings = {};
};

/// `title` is the checked heuristic's, and `titleOf` gives a built-in one's from its name.
[[nodiscard]] CheckWording wordCheck(const CheckReport& report, const std::string& title,
                                     const std::string& shape,
                                     const std::function<std::string(const std::string&)>& titleOf,
                                     const Language& language);

} // namespace slidestar
