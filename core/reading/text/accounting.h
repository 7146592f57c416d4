#pragma once

#include "core/reading/text/board_list.h"
#include "core/reading/text/rows.h"

namespace slidestar {

/// Step 3 of the reader: takes the boards of a text, and accounts for all that stands around them. Words may
/// label a goal; a number may be a size, a count or a length. What is left gives a note, or throws
/// ParseError. `shape`, if given, is what every board must have.
[[nodiscard]] BoardList accountFor(Rows& rows, std::optional<Shape> shape);

} // namespace slidestar
