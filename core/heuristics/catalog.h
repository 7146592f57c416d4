#pragma once

#include "core/heuristics/choice.h"
#include "core/heuristics/heuristic.h"

namespace slidestar {

/// Every built-in heuristic: the admissible ones from weakest to strongest, then the others.
[[nodiscard]] const std::vector<std::shared_ptr<const HeuristicKind>>& builtinHeuristics();

/// What the choice means on this shape. Throws InputError if it does not fit the shape.
[[nodiscard]] const HeuristicKind& resolve(const HeuristicChoice& choice, Shape shape);

} // namespace slidestar
