#pragma once

#include "core/study/metrics.h"

namespace slidestar::cli {

// Text for people.

/// 1,234,567
[[nodiscard]] std::string grouped(double number);

/// In the metric's own way: "1,234", "1.92", "3.4 ms"; "-" for nothing.
[[nodiscard]] std::string shown(std::optional<double> value, Metric::Unit unit);

/// Boards side by side, each under its caption.
[[nodiscard]] std::string drawn(std::span<const std::pair<std::string, Board>> boards);

/// Rows as aligned columns: the first to the left, the others to the right.
[[nodiscard]] std::string columns(std::span<const std::vector<std::string>> rows);

/// "31 moves, shortest possible", or what ended the search.
[[nodiscard]] std::string verdict(const Result& result);

/// A name that a user chose, with nothing in it that a terminal would obey.
[[nodiscard]] std::string printable(std::string text);

} // namespace slidestar::cli
