#pragma once

#include "core/search/solve.h"

#include <limits>

namespace slidestar::test {

/// What is untrue in a result, given the board's true distance; empty if nothing is.
inline std::string faultIn(const Result& result, const Puzzle& puzzle, int distance, const Limits& limits) {
    const int depthLimit = limits.depth.value_or(std::numeric_limits<int>::max());
    if (result.lowerBound > distance) {
        return "the lower bound is too high";
    }
    if (!result.solved()) {
        const bool limited = (result.status == Status::DepthLimit && limits.depth) ||
                             (result.status == Status::TimeLimit && limits.seconds) ||
                             (result.status == Status::MemoryLimit && limits.memoryBytes);
        return !limited ? "the status names no limit that was set"
               : result.status == Status::DepthLimit && distance <= depthLimit &&
                       result.algorithm != Algorithm::ByHand
                   ? "there is a solution within the limit"
               : result.provenOptimal ? "proven without a solution"
                                      : "";
    }
    return puzzle.start().after(result.moves) != puzzle.goal()   ? "the path does not reach the goal"
           : result.length() > depthLimit                        ? "the path is over the limit"
           : result.provenOptimal && result.length() != distance ? "a longer path is called proven"
                                                                 : "";
}

/// Result::length() is 0 for a search that failed, which would pass for short.
inline int solvedLength(const Result& result) {
    return result.solved() ? result.length() : throw std::runtime_error("the search found no solution");
}

/// The anytime search lets IDA* generate 30,000 states before its first beam.
inline bool reachedTheBeams(const Result& result) {
    return result.algorithm == Algorithm::Anytime && result.counters.generated > 40'000;
}

} // namespace slidestar::test
