#pragma once

#include "core/comparison/lineup.h"
#include "core/comparison/metrics.h"
#include "core/comparison/report/table_format.h"
#include "core/comparison/report/verdicts.h"

namespace slidestar::cli {

// Text for people.

/// In the metric's own way: "1,234", "1.92", "3.4 ms"; "-" for nothing.
[[nodiscard]] std::string shown(std::optional<double> value, Metric::Unit unit);

/// Rows as aligned columns: the first to the left, the others to the right. Each is at least as wide as
/// `widths` says.
[[nodiscard]] std::string columns(std::span<const std::vector<std::string>> rows,
                                  std::vector<std::size_t> widths = {});

/// "manhattan"; or where algorithms are compared, "astar, manhattan", "weighted 1.5, manhattan" or "bfs".
[[nodiscard]] std::string nameOf(const Contender& contender);
/// The same, with what "auto" came to.
[[nodiscard]] std::string nameOf(Contender contender, const Result& result);

/// A line that names the costs; empty if there are none.
[[nodiscard]] std::string costsLine(const Costs& costs);

/// A line that names the conventions in force; empty if they are the usual ones.
[[nodiscard]] std::string conventionsLine(const Method& method, std::span<const Algorithm> algorithms);

/// The words in lines that fit a terminal, each after `indent`. A board is not broken.
[[nodiscard]] std::string wrapped(std::string_view text, std::string_view indent = {});

/// A name that a user chose, with nothing in it that a terminal would obey.
[[nodiscard]] std::string printable(std::string text);

} // namespace slidestar::cli
