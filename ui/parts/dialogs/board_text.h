#pragma once

#include "core/puzzle/puzzle.h"
#include "core/text/board_list.h"

#include <QString>

#include <memory>

namespace slidestar::ui {

/// The boards in a file, or with an empty path in `text`. Scrambles are made on `goal`. Throws InputError,
/// which names the source.
[[nodiscard]] std::shared_ptr<const BoardList> readBoardSource(const QString& path, const QString& text,
                                                               std::optional<Shape> shape,
                                                               const std::string& goal);

/// Whether it is worth offering to take them as pairs of a start and its goal.
[[nodiscard]] bool mayBePairs(const BoardList& boards);
/// The reader's note, which names the window's button in place of the terminal's flag.
[[nodiscard]] QString noteOf(const BoardList& boards);

/// The goal of the same name on another shape. A custom goal fits only its own, and elsewhere gives
/// blank-last.
[[nodiscard]] Board goalOnShape(const Board& goal, Shape shape);

/// The entry with its own goal if it names one, and else with the chosen one.
[[nodiscard]] Puzzle puzzleOf(const BoardList::Entry& entry, const Board& chosenGoal);

} // namespace slidestar::ui
