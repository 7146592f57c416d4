#include "core/classroom/marking/printed_trace.h"

#include "core/classroom/marking/value_labels.h"
#include "core/system/checksum.h"
#include "core/system/strings.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace slidestar {

namespace {

/// Indexes of printed boards.
using Listing = std::vector<std::uint32_t>;

/// Sorts the boards of a printout into those that may be a trace and those that only stand around one.
class TraceFinder {
public:
    TraceFinder(Printout& printout, const Puzzle& puzzle)
        : printout_(printout), states_(printout.states), start_(states_.add(puzzle.start().cells())),
          goal_(states_.add(puzzle.goal().cells())) {}

    /// All the boards, with and without a solution at their end; and those of each look, since a program may
    /// print children and frontiers too.
    [[nodiscard]] std::vector<Listing> listings() const {
        Listing all(printout_.boards().size());
        std::iota(all.begin(), all.end(), 0);
        dropOpening(all);
        const Listing whole = upToGoal(all);
        const Listing bare = withoutSolution(whole);
        std::vector<Listing> found{whole, bare};
        std::map<std::uint64_t, Listing> byLook;
        for (const std::uint32_t index : all) {
            byLook[lookOf(index)].push_back(index);
        }
        for (auto& [look, listing] : byLook) {
            if (listing.size() > 1 && listing.size() < all.size() && listing.size() * 200 > bare.size()) {
                if (stateAt(listing.front()) != start_ && stateAt(all.front()) == start_) {
                    listing.insert(listing.begin(), all.front());
                }
                listing = upToGoal(std::move(listing));
                if (reaches(listing, bare.back())) {
                    found.push_back(std::move(listing));
                }
            }
        }
        std::erase_if(found, [](const Listing& listing) { return listing.empty(); });
        found.erase(std::unique(found.begin(), found.end()), found.end());
        return found;
    }

    /// The boards that are not one move from the one before them.
    struct Jumps {
        /// To a child of an earlier board, as a search makes them; and to any other.
        std::size_t back = 0;
        std::size_t astray = 0;
    };

    [[nodiscard]] Jumps jumpsIn(const Listing& listing) const {
        Jumps jumps;
        std::vector<bool> offered;
        std::array<StateId, 4> latest{start_, noState, noState, noState};
        StateId before = noState;
        for (const std::uint32_t index : listing) {
            const StateId state = stateAt(index);
            if (std::ranges::count(latest, state) == 0 && state != before) {
                ++(state < offered.size() && offered[state] ? jumps.back : jumps.astray);
            }
            before = state;
            latest = states_.children(state);
            offered.resize(states_.size());
            for (const StateId child : latest) {
                if (child != noState) {
                    offered[child] = true;
                }
            }
        }
        return jumps;
    }

    /// A path is taken for a trace only if it has g, and stops short of the goal.
    [[nodiscard]] bool looksLikeTrace(const PrintedTrace& trace, Jumps jumps) const {
        const std::vector<PrintedTrace::Step>& steps = trace.steps;
        const bool labelled = steps.back().g || (steps.back().h && jumps.back > 0);
        if (jumps.back > 0) {
            return jumps.astray <= (labelled ? steps.size() / 2 : jumps.back);
        }
        return labelled && steps.front().state == start_ && steps.back().state != goal_ &&
               jumps.astray * 4 <= steps.size() &&
               (steps.size() > 1 || states_.moveBetween(start_, goal_).has_value());
    }

private:
    [[nodiscard]] StateId stateAt(std::uint32_t index) const { return printout_.boards()[index].state; }

    /// A program may show the start and the goal before it begins.
    void dropOpening(Listing& boards) const {
        const auto rest = std::ranges::find_if(
            boards, [&](std::uint32_t index) { return stateAt(index) != start_ && stateAt(index) != goal_; });
        const auto isStart = [&](std::uint32_t index) { return stateAt(index) == start_; };
        const auto start = std::find_if(std::make_reverse_iterator(rest), boards.rend(), isStart);
        if (rest == boards.end() && start != boards.rend()) {
            boards.erase(boards.begin(), start.base() - 1);
        } else if (start != boards.rend()) {
            *boards.begin() = *start;
            boards.erase(boards.begin() + 1, rest);
        }
    }

    [[nodiscard]] Listing upToGoal(Listing boards) const {
        const auto goal =
            std::ranges::find_if(boards, [&](std::uint32_t index) { return stateAt(index) == goal_; });
        boards.erase(goal == boards.end() ? goal : goal + 1, boards.end());
        return boards;
    }

    /// Without a path to the goal at the end that repeats earlier boards, or the start and the goal again.
    [[nodiscard]] Listing withoutSolution(Listing boards) const {
        if (boards.size() < 3 || stateAt(boards.back()) != goal_) {
            return boards;
        }
        std::vector<std::size_t> firstPlace(states_.size(), SIZE_MAX);
        for (std::size_t place = boards.size(); place-- > 0;) {
            firstPlace[stateAt(boards[place])] = place;
        }
        std::size_t first = boards.size() - 1;
        const auto joins = [&](std::size_t place) {
            const StateId state = stateAt(boards[place - 1]);
            return firstPlace[state] < place - 1 &&
                   (state == start_ || states_.moveBetween(state, stateAt(boards[place])));
        };
        while (first > 0 && stateAt(boards[first]) != start_ && joins(first)) {
            --first;
        }
        const StateId state = stateAt(boards[first]);
        // A solution that is printed from its end begins with the goal.
        const std::size_t next = boards.back() + 1;
        const bool fromItsEnd =
            next < printout_.boards().size() && states_.moveBetween(goal_, stateAt(boards.back() + 1));
        if (state == start_ || states_.moveBetween(start_, state) || fromItsEnd) {
            boards.resize(fromItsEnd ? boards.size() - 1 : std::max<std::size_t>(first, 1));
        }
        return boards;
    }

    /// Whether the listing goes on, at its own pace, to about that board.
    [[nodiscard]] static bool reaches(const Listing& listing, std::uint32_t last) {
        std::uint32_t pace = 1;
        for (std::size_t place = 1; place < listing.size(); ++place) {
            pace = std::max(pace, listing[place] - listing[place - 1]);
        }
        return listing.back() + (pace > 1 ? 2 * pace : 1) >= last;
    }

    /// A hash of how a board is set out: the words above it, how far it is indented, and its lines.
    [[nodiscard]] std::uint64_t lookOf(std::uint32_t index) const {
        const Printout::Entry& entry = printout_.boards()[index];
        const std::string_view text = printout_.text();
        // The blank may be a gap at the head of one line, and numbers are often aligned to the right.
        const auto indentAt = [&](std::size_t place) {
            const std::string_view line = text.substr(text.rfind('\n', place) + 1);
            const std::size_t indent = line.find_first_not_of(" \t");
            return line[0] == '\t' ? indent : isDigit(line[indent]) && indent < 3 ? 0 : indent / 2;
        };
        std::uint64_t look = std::min(indentAt(entry.begin), indentAt(entry.end - 1)) * 32 +
                             std::ranges::count(text.substr(entry.begin, entry.end - entry.begin), '\n');
        const std::string heading = lowered(printout_.heading(index));
        for (std::string_view rest = heading; !rest.empty();) {
            const std::string_view word(rest.begin(), std::ranges::find_if_not(rest, isLetter));
            if (word.size() > 1 && !isAmong(word, {"up", "down", "left", "right"})) {
                look = scrambled(look + checksum(word));
            }
            rest.remove_prefix(std::min(rest.size(), word.size() + 1));
        }
        return look;
    }

    const Printout& printout_;
    StateSet& states_;
    StateId start_;
    StateId goal_;
};

} // namespace

bool PrintedValue::fits(double exact) const {
    const double slack = 1e-5 * std::max(1.0, exact); // of a sum in single precision
    return value - exact <= unit / 2 + slack && exact - value < std::max(unit - slack, slack);
}

std::vector<PrintedTrace> tracesIn(Printout& printout, const Puzzle& puzzle, bool forced) {
    if (printout.boards().empty()) {
        return {};
    }
    const TraceFinder finder(printout, puzzle);
    std::vector<PrintedTrace> traces;
    bool any = forced;
    for (const Listing& listing : finder.listings()) {
        const TraceFinder::Jumps jumps = finder.jumpsIn(listing);
        for (const LabelSide side : {LabelSide::Above, LabelSide::Below}) {
            PrintedTrace trace{.steps = {}, .straight = jumps.back + jumps.astray == 0};
            trace.steps.reserve(listing.size());
            bool apart = false;
            for (const std::uint32_t index : listing) {
                const ValueLabels labels = labelsOf(printout, index, side);
                trace.steps.push_back({printout.boards()[index].state, index, labels.g, labels.h});
                apart = apart || !labels.onItsLine;
            }
            const bool likely = finder.looksLikeTrace(trace, jumps);
            if ((likely || forced || (any && trace.straight)) &&
                (traces.empty() || traces.back().steps != trace.steps)) {
                traces.push_back(std::move(trace));
            }
            any = any || likely;
            if (!apart) {
                break;
            }
        }
    }
    return traces;
}

bool listsChildren(const PrintedTrace& trace, StateSet& states) {
    std::vector<StateId> fresh; // each board where it is first printed
    std::vector<std::size_t> placeOf(states.size(), SIZE_MAX);
    for (const PrintedTrace::Step& step : trace.steps) {
        if (placeOf[step.state] == SIZE_MAX) {
            placeOf[step.state] = fresh.size();
            fresh.push_back(step.state);
        }
    }
    const auto placed = [&](StateId state) { return state < placeOf.size() ? placeOf[state] : SIZE_MAX; };
    for (std::size_t first = 1; first + 3 < fresh.size();) {
        std::size_t family = 0;
        for (const StateId parent : states.children(fresh[first])) {
            if (placed(parent) < first) {
                std::vector<std::size_t> places;
                for (const StateId child : states.children(parent)) {
                    if (child != noState && placed(child) >= first) {
                        places.push_back(placed(child));
                    }
                }
                family =
                    std::max(family, std::ranges::max(places) < first + places.size() ? places.size() : 0);
            }
        }
        if (family == 0) {
            return false;
        }
        first += family;
    }
    return fresh.size() >= 8;
}

} // namespace slidestar
