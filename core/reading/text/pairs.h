#pragma once

#include "core/reading/text/board_list.h"

namespace slidestar {

/// The boards taken two by two, as a start and its goal. Throws InputError for an odd count, for a pair of
/// two shapes, and for boards that name goals already.
[[nodiscard]] BoardList inPairs(const BoardList& boards);

/// Sets `looksLikePairs`, with a note, if the boards can be paired and something suggests it: there are two,
/// every second one is the same, they stand closer within the pairs than between them, or `counted` says that
/// the text counts them in pairs.
void notePairs(BoardList& boards, bool counted);

} // namespace slidestar
