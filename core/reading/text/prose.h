#pragma once

#include "core/reading/text/tokens.h"

namespace slidestar {

/// Finds the cells of a line that belong to its words, such as the 3 of "Puzzle 3:" or of "int board[3][3]",
/// and makes them Words. `depth` is the number of brackets that are open before the line. Returns a word that
/// seems to be a mistyped tile, if the line has too few words for a title.
std::string_view markProse(std::span<Token> line, int depth, const Tokenizer& tokenizer);

} // namespace slidestar
