#pragma once

#include "core/comparison/setup/given_boards.h"
#include "core/puzzle/puzzle.h"
#include "core/reading/text/board_list.h"

#include <QString>

#include <memory>

namespace slidestar::ui {

// A source is a file, or with an empty path some text. Both throw InputError, which names it.
[[nodiscard]] std::string bytesOfSource(const QString& path, const QString& text);
/// Scrambles are made on `goal`.
[[nodiscard]] std::shared_ptr<const BoardList> readBoardSource(const QString& path, std::string_view bytes,
                                                               std::optional<Shape> shape,
                                                               const std::string& goal);

/// Whether it is worth offering to take them as pairs of a start and its goal.
[[nodiscard]] bool mayBePairs(const BoardList& boards);
/// The reader's note, which names the window's button in place of the terminal's flag.
[[nodiscard]] QString noteOf(const BoardList& boards);

} // namespace slidestar::ui
