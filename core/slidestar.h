#pragma once

// Everything that a program needs to solve a board. These headers stay compatible from release to release;
// all others are internal.

#include "puzzle/notation.h"
#include "reading/text/read_board.h"
#include "search/solve.h"
