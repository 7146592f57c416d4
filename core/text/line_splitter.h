#pragma once

#include "core/text/row.h"
#include "core/text/spelling.h"

namespace slidestar {

/// Cuts one line of tiles into rows, whatever separates them. Throws Refusal.
[[nodiscard]] std::vector<Row> splitLine(std::string_view text, std::size_t line, Spelling spelling);

} // namespace slidestar
