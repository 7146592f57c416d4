#pragma once

#include "core/comparison/setup/setup.h"
#include "core/reading/text/board_list.h"

namespace slidestar {

/// A batch of the boards in the set-up's `board` or `file`, with its method and limits. `note` is given what
/// the reader had to decide. Throws InputError.
[[nodiscard]] Batch batchOfBoards(Setup setup, const std::function<void(const std::string&)>& note);

/// The goal of the same name on another shape. A custom goal fits only its own, and elsewhere gives
/// blank-last.
[[nodiscard]] Board goalOnShape(const Board& goal, Shape shape);
/// The entry with its own goal if it names one, and else with the chosen one.
[[nodiscard]] Puzzle puzzleOf(const BoardList::Entry& entry, const Board& chosenGoal);

} // namespace slidestar
