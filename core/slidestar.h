#pragma once

// Everything that a program needs to solve a board. These headers stay compatible from release to release;
// all others are internal.

#include "search/solve.h"
#include "text/notation.h"
