#pragma once

#include "core/comparison/heat_map.h"
#include "core/comparison/race/state_map.h"
#include "core/comparison/recorded_search.h"
#include "core/comparison/setup/setup.h"

#include <functional>

namespace slidestar {

/// A recording of one real search, to be replayed at a pace that the eye can follow.
struct Lane {
    /// A state about to be expanded, and the counters at that moment.
    struct Frame {
        Board board;
        int g;
        double h;
        std::uint64_t generated;
        std::uint64_t frontier;
    };

    /// A state's first expansion: its number on the StateMap, and how many expansions came before.
    struct Light {
        std::uint32_t state;
        std::uint32_t expansion;
    };

    Contender contender;
    Result result = {};
    /// Why there is no result, if a script failed.
    std::string error = {};
    /// If the lane is the trace of a student's program, this is the verdict on it. `result` then holds only
    /// the moves and the count of expansions.
    std::string finding = {};
    /// Every `stride`th expansion. The stride doubles whenever a long search would need too many frames.
    std::vector<Frame> frames = {};
    std::uint64_t stride = 1;
    /// Every expanded state, by g and h.
    HeatMap footprint = {};
    /// Every expanded state, in order, if the board is small enough for a map.
    std::vector<Light> lights = {};

    /// It must have frames.
    [[nodiscard]] const Frame& frameAfter(std::uint64_t expansions) const {
        return frames[std::min<std::uint64_t>(expansions / stride, frames.size() - 1)];
    }
    /// The footprint after so many expansions: exact if the stride is 1 or the search is over, and else
    /// sampled.
    [[nodiscard]] HeatMap footprintAfter(std::uint64_t expansions) const;
};

using RaceProgress = std::function<void(std::size_t lane, const Progress&)>;

/// Searches the puzzle once for each contender; `method.threads` lanes are recorded at a time. A lane that
/// meets a limit or fails says so, and the others go on. `progress` may be called from any thread.
[[nodiscard]] std::vector<Lane> recordRace(const Puzzle& puzzle, std::span<const Contender> contenders,
                                           const Method& method, const Limits& limits,
                                           const std::stop_token& stop = {},
                                           const RaceProgress& progress = {});

/// A recorded search as a lane under that title. Throws InputError or Interrupted.
[[nodiscard]] Lane laneOf(const RecordedSearch& search, const std::string& title, std::string finding,
                          const std::stop_token& stop = {});

/// The lanes of a race, and what they are measured against.
struct Race {
    Puzzle puzzle;
    std::vector<Lane> lanes = {};
    /// The true distance, if it is proven.
    std::optional<Cost> distance = {};
    /// Null if the board is too large for one.
    std::shared_ptr<const StateMap> map = {};
};

/// The set-up with TableSize::Auto fixed at Small, as in a race, so that `compare` gives the same counts.
[[nodiscard]] Setup asRaced(Setup setup);

/// Races the set-up's lineup on its solvable board. Its method has a table store. After a stop request, the
/// lanes show how far they came. Throws InputError, or Interrupted if there is nothing to show yet.
[[nodiscard]] Race runRace(const Setup& setup, const std::stop_token& stop, const RaceProgress& progress);

} // namespace slidestar
