#include "core/comparison/race/race.h"

#include "core/heuristics/heuristic.h"
#include "core/search/algorithms.h"
#include "core/search/table_growth.h"
#include "core/system/parallel.h"

namespace slidestar {

namespace {

class LaneRecorder final : public Observer {
public:
    LaneRecorder(Lane& lane, const Rules& rules, std::function<void(const Progress&)> progress)
        : lane_(lane), shape_(rules.shape), progress_(std::move(progress)),
          lit_(StateMap::fits(shape_) ? solvableBoardCount(shape_.cells()) : 0) {
        lane.footprint = HeatMap(rules);
    }

    [[nodiscard]] bool tracing() const override { return true; }
    void progressed(const Progress& progress) override { progress_(progress); }

    void expanding(const Visit& state, const Counters& counters) override {
        constexpr std::size_t mostFrames = 200'000; // all of 3x3 fits
        lane_.footprint.add(state.g, state.h);
        if (const std::uint32_t number = lit_.empty() ? 0 : StateMap::numberOf(state.cells);
            !lit_.empty() && !lit_[number]) {
            lit_[number] = true;
            lane_.lights.push_back(
                {number, static_cast<std::uint32_t>(std::min<std::uint64_t>(seen_, UINT32_MAX - 1))});
        }
        if (seen_++ % lane_.stride != 0) {
            return;
        }
        if (lane_.frames.size() == mostFrames) {
            std::size_t index = 0;
            std::erase_if(lane_.frames, [&](const Lane::Frame& /*frame*/) { return index++ % 2 != 0; });
            lane_.stride *= 2;
        }
        lane_.frames.push_back(
            {Board(shape_, state.cells), state.g, state.h, counters.generated, state.frontier});
    }

private:
    Lane& lane_;
    Shape shape_;
    std::function<void(const Progress&)> progress_;
    std::vector<bool> lit_;
    std::uint64_t seen_ = 0;
};

} // namespace

HeatMap Lane::footprintAfter(std::uint64_t expansions) const {
    if (expansions >= result.counters.expanded) {
        return footprint;
    }
    HeatMap map = footprint.emptied();
    for (const Frame& frame : std::span(frames).first(
             std::min<std::uint64_t>(frames.size(), (expansions + stride - 1) / stride))) {
        map.add(frame.g, frame.h, stride);
    }
    return map;
}

std::vector<Lane> recordRace(const Puzzle& puzzle, std::span<const Contender> contenders,
                             const Method& method, const Limits& limits, const std::stop_token& stop,
                             const RaceProgress& progress) {
    std::vector<Lane> lanes;
    for (const Contender& contender : contenders) {
        lanes.push_back({contender});
    }
    forEachPiece(searchesThatFit(limits, threadCount(method.threads)), lanes.size(), 1,
                 [&](std::size_t index, std::size_t /*end*/, int /*worker*/) {
                     Lane& lane = lanes[index];
                     Method own = method;
                     own.tableSize = withoutGrowth(own.tableSize);
                     own.threads = 1;
                     LaneRecorder recorder(lane, puzzle, [&](const Progress& now) {
                         if (progress) {
                             progress(index, now);
                         }
                     });
                     try {
                         Limits ownLimits = limits;
                         lane.contender.adapt(own, ownLimits, puzzle);
                         lane.result = solve(puzzle, own, ownLimits, stop, &recorder);
                         // Recording slows a search and changes when it looks at its limits, so the numbers
                         // are taken from a second one that nobody watches.
                         if (!lane.result.endedByTheClock) {
                             if (Result again = solve(puzzle, own, ownLimits, stop); !again.endedByTheClock) {
                                 lane.result = std::move(again);
                             }
                         }
                     } catch (const InputError& error) {
                         lane = {lane.contender,
                                 {.status = Status::Cancelled,
                                  .algorithm = resolve(own.algorithm, puzzle),
                                  .heuristic = own.heuristic.name(),
                                  .costs = puzzle.costs()},
                                 error.what()};
                     }
                 });
    return lanes;
}

Lane laneOf(const RecordedSearch& search, const std::string& title, std::string finding,
            const std::stop_token& stop) {
    const HeuristicKind name{title, title, {}, Admissible::Unknown, {}};
    Lane lane{.contender = {search.algorithm, std::make_shared<const HeuristicKind>(name)},
              .finding = std::move(finding)};
    LaneRecorder recorder(lane, search.puzzle, {});
    lane.result = search.replay(SIZE_MAX, recorder, stop);
    return lane;
}

Setup asRaced(Setup setup) {
    setup.method.tableSize = withoutGrowth(setup.method.tableSize);
    return setup;
}

Race runRace(const Setup& setup, const std::stop_token& stop, const RaceProgress& progress) {
    Race race{puzzleFrom(setup)};
    if (StateMap::fits(race.puzzle.shape())) { // first, so that a race which is stopped has it too
        race.map = std::make_shared<const StateMap>(race.puzzle, *setup.method.tables, stop);
    }
    race.lanes = recordRace(race.puzzle, lineupFrom(setup, race.puzzle).contenders(setup.method),
                            setup.method, setup.limits, stop, progress);

    const auto proof =
        std::ranges::find_if(race.lanes, [](const Lane& lane) { return lane.result.provenOptimal; });
    const Result best =
        proof != race.lanes.end() ? proof->result : solveBriefly(race.puzzle, setup.method.tables, stop);
    if (best.provenOptimal) {
        race.distance = best.cost;
    }
    return race;
}

} // namespace slidestar
