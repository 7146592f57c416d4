#pragma once

#include "core/heuristics/choice.h"
#include "core/heuristics/heuristic.h"

namespace slidestar {

/// Every built-in heuristic: the admissible ones from weakest to strongest, then the others.
[[nodiscard]] const std::vector<std::shared_ptr<const HeuristicKind>>& builtinHeuristics();

/// What the choice means under these rules. Throws InputError if it does not suit them.
[[nodiscard]] const HeuristicKind& resolve(const HeuristicChoice& choice, const Rules& rules);

} // namespace slidestar
