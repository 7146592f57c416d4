#include "core/reading/pictures/board_search.h"

#include <functional>
#include <iterator>
#include <numeric>
#include <ranges>

namespace slidestar::vision {

namespace {

bool liesOn(const Detection& part, const Detection& number) {
    return (part.frame.middle - number.frame.middle).length() < number.frame.down.length();
}

/// Whether it is the other number, or one of its digits.
bool isPartOf(const Detection& part, const Detection& number) {
    return liesOn(part, number) && areOfLikeHeight(part.frame, number.frame);
}

bool isBetter(const WindowReading& one, const WindowReading& other) {
    return std::pair(one.likeness, one.score) > std::pair(other.likeness, other.score);
}

class BoardSearch {
public:
    BoardSearch(const Pyramid& picture, std::span<const Detection> numbers, const Deadline& deadline)
        : reader_(picture), deadline_(deadline) {
        std::ranges::copy_if(numbers, std::back_inserter(numbers_), [](const Detection& number) {
            return number.probabilityOfAny() > 0.6F && number.confidence() > 0.3F;
        });
        tried_.resize(numbers_.size());
    }

    /// Every reading that looks like a board. They may overlap.
    std::vector<WindowReading> run() && {
        constexpr double clearGrid = 6; // a 3x3 board has a support of 8, and print seldom more than 5
        int wastedPasses = 0;
        for (const auto& [support, seed] : seedsBySupport()) {
            // Print and grain give thousands of seeds. A seed is tried only while the network's passes that
            // found no sure board are fewer than its patience, which grows with its support. A number in a
            // clear grid gets up to three tries anyway, so that a table cannot use up a board's turn.
            const double patience = 100 * std::min(support, 10.0) * (readings_.empty() ? 2 : 1);
            const bool neglected = support > clearGrid && tried_[seed.number].size() < 3;
            if ((neglected || wastedPasses < patience) && !isSettled(seed)) {
                const int before = reader_.passes();
                wastedPasses += tryFrom(seed) ? 0 : reader_.passes() - before;
            }
        }
        return std::move(readings_);
    }

private:
    /// What a lattice grows from: a number, and the steps to two of its neighbours.
    struct Seed {
        std::size_t number;
        Point right;
        Point down;
    };

    [[nodiscard]] std::multimap<double, Seed, std::greater<>> seedsBySupport() const {
        std::multimap<double, Seed, std::greater<>> seeds;
        for (std::size_t index = 0; index < numbers_.size(); ++index) {
            deadline_.throwIfPassed();
            for (const Point right : stepsFrom(numbers_[index], numbers_[index].frame.across)) {
                for (const Point down : stepsFrom(numbers_[index], numbers_[index].frame.down)) {
                    if (const Seed seed{index, right, down}; isPlausible(seed)) {
                        seeds.emplace(supportOf(seed), seed);
                    }
                }
            }
        }
        return seeds;
    }

    /// The steps to the two nearest numbers of like height that lie within 35° of `way` or of its opposite. A
    /// terminal's bar, |, can be read as a 1, so if both are 1s, the step to the nearest other is added.
    [[nodiscard]] std::vector<Point> stepsFrom(const Detection& number, Point way) const {
        constexpr double widestTile = 40; // in heights of its digits
        const double height = number.frame.down.length();
        std::multimap<double, std::pair<Point, bool>> near;
        for (const Detection& other : numbers_) {
            const Point step = other.frame.middle - number.frame.middle;
            const double along = step.x * way.x + step.y * way.y;
            if (std::abs(step.cross(way)) < 0.7 * std::abs(along) && step.length() > 0.9 * height &&
                step.length() < widestTile * height && areOfLikeHeight(other.frame, number.frame)) {
                near.insert({step.length() + 2 * std::abs(step.cross(way)) / way.length(),
                             {step * (along < 0 ? -1 : 1), other.likeliest() == 1}});
            }
        }
        std::vector<Point> steps;
        bool onlyBars = true;
        for (const auto& [distance, neighbour] : near) {
            const auto& [step, isBar] = neighbour;
            if (!onlyBars && areAlike(step, steps.back() * 2)) { // it would skip a number
                break;
            }
            const auto isKnown = std::bind_front(areAlike, step);
            if ((steps.size() < 2 || (onlyBars && !isBar)) && std::ranges::none_of(steps, isKnown)) {
                steps.push_back(step);
                onlyBars = onlyBars && isBar;
            }
        }
        return steps;
    }

    static bool areAlike(Point one, Point other) { return (one - other).length() < 0.15 * one.length(); }

    /// A cell is not far askew, nor very long. In a terminal it may be much wider than high.
    static bool isPlausible(const Seed& seed) {
        const double aspect = seed.right.length() / seed.down.length();
        return seed.right.sineTo(seed.down) > 0.78 && aspect < 5 && aspect > 1 / 3.2;
    }

    /// A seed's support says how much its surroundings look like a board. Each different number within two
    /// sites adds its confidence, which is at most 1. The sum is less if the lattice is askew.
    [[nodiscard]] double supportOf(const Seed& seed) const {
        const Lattice lattice(numbers_[seed.number], seed.right, seed.down);
        decltype(Detection::probabilities) seen{};
        for (int row = -2; row <= 2; ++row) {
            for (int col = -2; col <= 2; ++col) {
                if (const Detection* const number = numberAt(lattice, {row, col})) {
                    seen[number->likeliest()] = std::max(seen[number->likeliest()], number->confidence());
                }
            }
        }
        return std::accumulate(seen.begin(), seen.end(), 0.0) * std::pow(seed.right.sineTo(seed.down), 2);
    }

    /// Whether its number is on a board that leaves no doubt, or has been tried with about those steps.
    [[nodiscard]] bool isSettled(const Seed& seed) const {
        const auto holdsIt = [&](const WindowReading& reading) {
            return reading.isSure() && encloses(reading.seen.corners, numbers_[seed.number].frame.middle);
        };
        const auto isAlike = [&](const Seed& other) {
            return areAlike(other.right, seed.right) && areAlike(other.down, seed.down);
        };
        return std::ranges::any_of(readings_, holdsIt) || std::ranges::any_of(tried_[seed.number], isAlike);
    }

    [[nodiscard]] const Detection* numberAt(const Lattice& lattice, Site site) const {
        const Frame expected = lattice.frameAt(site);
        const double reach = 0.4 * (lattice.view().rightAt(site.place()).length() +
                                    lattice.view().downAt(site.place()).length());
        const auto found = std::ranges::find_if(numbers_, [&](const Detection& number) {
            const Point off = number.frame.middle - expected.middle;
            return std::abs(off.x) < reach && std::abs(off.y) < reach && lattice.fits(site, number);
        });
        return found != numbers_.end() ? &*found : nullptr;
    }

    [[nodiscard]] Lattice grownFrom(const Seed& seed) {
        Lattice lattice(numbers_[seed.number], seed.right, seed.down);
        lattice.spread([&](Site site) -> std::optional<Detection> {
            deadline_.throwIfPassed();
            const Frame expected = lattice.frameAt(site);
            const Detection* const known = numberAt(lattice, site);
            if (known != nullptr && known->confidence() > 0.95F &&
                (known->frame.middle - expected.middle).length() < 0.15 * expected.down.length()) {
                return *known;
            }
            // A known number that is unclear or out of line may be half of one, or have been seen askew.
            const Detection seen = reader_.read(expected);
            if (seen.probabilityOfAny() > 0.5F && lattice.fits(site, seen)) {
                return seen;
            }
            return known != nullptr ? std::optional(*known) : std::nullopt;
        });
        return lattice;
    }

    /// Whether numbers stand between its sites. Every other row of some stacked boards can make a board too.
    [[nodiscard]] bool skipsNumbers(const Lattice& lattice, const Window& window) const {
        const Corners corners = cornersOf(lattice, window);
        const auto isSkipped = [&](const Detection& number) {
            // One digit may have been seen twice at different sizes, and two neighbours as one high number.
            const auto isThere = [&](const auto& entry) { return liesOn(number, entry.second); };
            const bool isTile = number.likeliest() <= std::max(window.shape.cells(), 15);
            // A 1 may be a terminal's bar, but a small board cannot afford that guess.
            const bool mayBeBar = number.likeliest() == 1 && !window.isSmall();
            return number.confidence() > 0.8F && isTile && !mayBeBar &&
                   encloses(corners, number.frame.middle) &&
                   areOfLikeHeight(number.frame, lattice.frameAt({0, 0})) &&
                   std::ranges::none_of(lattice.numbers(), isThere);
        };
        return 8 * std::ranges::count_if(numbers_, isSkipped) > window.shape.cells();
    }

    /// Notes the lattice's steps for its numbers, so that their seeds do not grow it again. If it has a
    /// board, only that board's numbers are noted, since the others may belong to another board.
    void markAsTried(const Lattice& lattice, const std::optional<Window>& board) {
        for (const auto& [site, found] : lattice.numbers()) {
            if (board && !board->holds(site)) {
                continue;
            }
            const Point right = lattice.view().rightAt(site.place());
            const Point down = lattice.view().downAt(site.place());
            for (std::size_t index = 0; index < numbers_.size(); ++index) {
                if (isPartOf(numbers_[index], found)) {
                    tried_[index].push_back({index, right, down});
                }
            }
        }
    }

    /// Returns whether it finds a board that leaves no doubt.
    bool tryFrom(const Seed& seed) {
        tried_[seed.number].push_back(seed);
        const Lattice lattice = grownFrom(seed);
        std::optional<WindowReading> best;
        std::optional<Window> chosen;
        for (const Window& window : likelyWindows(lattice)) {
            const Lattice fitted = lattice.fittedTo(window);
            if (skipsNumbers(fitted, window)) {
                continue;
            }
            WindowReading reading = readWindow(fitted, window, reader_);
            if (reading.likeness != Likeness::NoBoard && (!best || isBetter(reading, *best))) {
                best = std::move(reading);
                chosen = window;
            }
            if (best && best->isSure()) {
                break;
            }
        }
        markAsTried(lattice, chosen);
        if (best) {
            readings_.push_back(*best);
        }
        return best && best->isSure();
    }

    NumberReader reader_;
    /// Those that are clear enough to build on.
    std::vector<Detection> numbers_;
    const Deadline& deadline_;
    /// For each number, its steps in each lattice that it has been in.
    std::vector<std::vector<Seed>> tried_;
    std::vector<WindowReading> readings_;
};

/// Whether the middle of any of its cells is on the other board.
bool reachesInto(const SeenBoard& board, const SeenBoard& other) {
    const Window window{{0, 0}, board.board.shape()};
    const Homography view(board.corners, window.size());
    return std::ranges::any_of(std::views::iota(0, window.shape.cells()), [&](int cell) {
        return encloses(other.corners, view(window.siteOf(cell).place() + Point{0.5, 0.5}));
    });
}

/// Of readings that overlap, only the best stands.
std::vector<WindowReading> withoutRivals(std::vector<WindowReading> readings) {
    std::ranges::stable_sort(readings, isBetter);
    std::vector<WindowReading> kept;
    for (const WindowReading& reading : readings) {
        const auto overlaps = [&](const WindowReading& other) {
            return reachesInto(reading.seen, other.seen) || reachesInto(other.seen, reading.seen);
        };
        if (std::ranges::none_of(kept, overlaps)) {
            kept.push_back(reading);
        }
    }
    return kept;
}

} // namespace

std::vector<WindowReading> searchBoards(const Pyramid& picture, std::span<const Detection> numbers,
                                        const Deadline& deadline) {
    return withoutRivals(BoardSearch(picture, numbers, deadline).run());
}

} // namespace slidestar::vision
