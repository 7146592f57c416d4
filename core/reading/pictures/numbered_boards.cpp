#include "core/reading/pictures/numbered_boards.h"

#include "core/reading/pictures/board_choice.h"
#include "core/reading/pictures/marks.h"
#include "core/system/parallel.h"

#include <functional>
#include <numeric>

namespace slidestar::vision {

namespace {

/// The frames in which to look for numbers that stand upright.
std::vector<Frame> markedFrames(const Pyramid& picture, const Deadline& deadline) {
    constexpr std::size_t mostPixels = 3'200'000;
    constexpr std::size_t mostMarks = 1800;
    std::size_t halvings = 0;
    while (picture.level(halvings).bytes.size() > 3 * mostPixels &&
           std::min(picture.level(halvings).width, picture.level(halvings).height) >= 8) {
        ++halvings;
    }
    const auto scale = static_cast<double>(std::size_t{1} << halvings);
    const std::vector<Box> marks = findMarks(picture.level(halvings), deadline);
    std::vector<Frame> frames;
    for (const Box& mark : std::span(marks).first(std::min(marks.size(), mostMarks))) {
        frames.push_back(Frame::upright(mark.middle() * scale, mark.height() * scale));
    }
    return frames;
}

/// The likeliest first, and each once.
std::vector<Sighting> numbersIn(const Pyramid& picture, std::span<const Frame> frames,
                                const Deadline& deadline) {
    std::vector<Sighting> all(frames.size());
    std::vector readers(static_cast<std::size_t>(threadCount(0)), NumberReader(picture));
    forEachPiece(static_cast<int>(readers.size()), frames.size(), 16,
                 [&](std::size_t begin, std::size_t end, int worker) {
                     deadline.throwIfPassed();
                     for (std::size_t index = begin; index < end; ++index) {
                         all[index] = readers[worker].read(frames[index]);
                     }
                 });
    std::erase_if(all, [](const Sighting& sighting) {
        return sighting.chanceOfAny() < 0.6F || sighting.confidence() < 0.3F;
    });
    std::ranges::stable_sort(all, std::greater(), &Sighting::confidence);
    std::vector<Sighting> numbers;
    for (const Sighting& sighting : all) {
        const double height = sighting.frame.down.length();
        const auto isSame = [&](const Sighting& other) {
            return (other.frame.middle - sighting.frame.middle).length() < 0.3 * height &&
                   std::abs(std::log(other.frame.down.length() / height)) < 0.3;
        };
        if (std::ranges::none_of(numbers, isSame)) {
            numbers.push_back(sighting);
        }
    }
    return numbers;
}

class BoardSearch {
public:
    BoardSearch(const Pyramid& picture, std::vector<Sighting> numbers, const Deadline& deadline)
        : reader_(picture), numbers_(std::move(numbers)), deadline_(deadline) {}

    /// Numbers that have the most company are the first to be tried.
    std::vector<BoardReading> run() && {
        std::multimap<int, Start, std::greater<>> starts;
        for (std::size_t index = 0; index < numbers_.size(); ++index) {
            deadline_.throwIfPassed();
            for (const Point right : stepsFrom(numbers_[index], numbers_[index].frame.across)) {
                for (const Point down : stepsFrom(numbers_[index], numbers_[index].frame.down)) {
                    if (const Start start{index, right, down}; isPlausible(start)) {
                        starts.emplace(companyOf(start), start);
                    }
                }
            }
        }
        int idleGlances = 0;
        for (const auto& [company, start] : starts) {
            const Point middle = numbers_[start.number].frame.middle;
            const auto isOver = [&](const BoardReading& board) {
                return board.seen.doubts.empty() && encloses(board.seen.corners, middle);
            };
            // A start with little company is worth little effort, and less once a board has been found.
            const int patience = std::min(company, 1000) * (boards_.empty() ? 2 : 1);
            if (idleGlances < patience && !wasTried(start) && std::ranges::none_of(boards_, isOver)) {
                const int before = reader_.glances();
                idleGlances += tryFrom(start) ? 0 : reader_.glances() - before;
            }
        }
        return std::move(boards_);
    }

private:
    /// A number, and the steps to two of its neighbours.
    struct Start {
        std::size_t number;
        Point right;
        Point down;
    };

    /// To the nearest numbers of like height that lie about that way, or the opposite: two, and then one
    /// that is not a 1, since a terminal draws its lines with bars.
    [[nodiscard]] std::vector<Point> stepsFrom(const Sighting& number, Point way) const {
        const double height = number.frame.down.length();
        std::multimap<double, std::pair<Point, bool>> near;
        for (const Sighting& other : numbers_) {
            const Point step = other.frame.middle - number.frame.middle;
            const double along = step.x * way.x + step.y * way.y;
            if (std::abs(step.cross(way)) < 0.7 * std::abs(along) && step.length() > 0.9 * height &&
                step.length() < 16 * height &&
                std::abs(std::log(other.frame.down.length() / height)) < 0.35) {
                near.insert({step.length() + 2 * std::abs(step.cross(way)) / way.length(),
                             {step * (along < 0 ? -1 : 1), other.likeliest() == 1}});
            }
        }
        std::vector<Point> steps;
        bool onlyBars = true;
        for (const auto& [distance, neighbour] : near) {
            const auto& [step, isBar] = neighbour;
            const auto isKnown = std::bind_front(areAlike, step);
            if ((steps.size() < 2 || (onlyBars && !isBar)) && std::ranges::none_of(steps, isKnown)) {
                steps.push_back(step);
                onlyBars = onlyBars && isBar;
            }
        }
        return steps;
    }

    static bool areAlike(Point one, Point other) { return (one - other).length() < 0.15 * one.length(); }

    /// Whether its number has been in a lattice of about those steps.
    [[nodiscard]] bool wasTried(const Start& start) const {
        return std::ranges::any_of(tried_, [&](const Start& other) {
            return other.number == start.number && areAlike(other.right, start.right) &&
                   areAlike(other.down, start.down);
        });
    }

    static bool isPlausible(const Start& start) {
        const double right = start.right.length();
        const double down = start.down.length();
        return start.right.cross(start.down) > 0.78 * right * down && right < 5 * down && down < 3.2 * right;
    }

    [[nodiscard]] const Sighting* numberAt(const Lattice& lattice, Site site) const {
        const Frame expected = lattice.frameAt(site);
        const double reach = 0.4 * (lattice.view().rightAt(site.place()).length() +
                                    lattice.view().downAt(site.place()).length());
        const auto found = std::ranges::find_if(numbers_, [&](const Sighting& number) {
            const Point off = number.frame.middle - expected.middle;
            return std::abs(off.x) < reach && std::abs(off.y) < reach && lattice.fits(site, number);
        });
        return found != numbers_.end() ? &*found : nullptr;
    }

    /// 100 for each different number on the sites nearby; less for one that is unclear, or if the lattice is
    /// askew.
    [[nodiscard]] int companyOf(const Start& start) const {
        const Lattice lattice(numbers_[start.number], start.right, start.down);
        decltype(Sighting::chances) seen{};
        for (int row = -2; row <= 2; ++row) {
            for (int col = -2; col <= 2; ++col) {
                if (const Sighting* const number = numberAt(lattice, {row, col})) {
                    seen[number->likeliest()] = std::max(seen[number->likeliest()], number->confidence());
                }
            }
        }
        const double squareness =
            start.right.cross(start.down) / (start.right.length() * start.down.length());
        return static_cast<int>(100 * std::accumulate(seen.begin(), seen.end(), 0.0) * squareness *
                                squareness);
    }

    /// Returns whether it finds a board that leaves no doubt.
    bool tryFrom(const Start& start) {
        Lattice lattice(numbers_[start.number], start.right, start.down);
        lattice.spread([&](Site site) -> std::optional<Sighting> {
            deadline_.throwIfPassed();
            const Sighting* const known = numberAt(lattice, site);
            if (known != nullptr) {
                tried_.push_back({static_cast<std::size_t>(known - numbers_.data()),
                                  lattice.view().rightAt(site.place()), lattice.view().downAt(site.place())});
            }
            // A number that is known may be half of one, or have been seen askew.
            const Frame expected = lattice.frameAt(site);
            const Sighting seen = reader_.read(expected);
            if (seen.chanceOfAny() > 0.5F && lattice.fits(site, seen)) {
                return seen;
            }
            return known != nullptr ? std::optional(*known) : std::nullopt;
        });
        std::optional<BoardReading> best;
        for (const Window& window : likelyWindows(lattice)) {
            if (BoardReading reading = readWindow(lattice, window, reader_);
                reading.convincing && (!best || reading.worth > best->worth)) {
                best = std::move(reading);
            }
            if (best && best->seen.doubts.empty()) {
                break;
            }
        }
        if (best) {
            boards_.push_back(*best);
        }
        return best && best->seen.doubts.empty();
    }

    NumberReader reader_;
    std::vector<Sighting> numbers_;
    const Deadline& deadline_;
    std::vector<Start> tried_;
    std::vector<BoardReading> boards_;
};

Point middleOf(const Corners& corners) {
    return (corners[0] + corners[1] + corners[2] + corners[3]) * 0.25;
}

/// Of boards that overlap, the worthiest.
std::vector<SeenBoard> withoutRivals(std::vector<BoardReading> readings) {
    std::ranges::stable_sort(readings, std::greater(), &BoardReading::worth);
    std::vector<SeenBoard> boards;
    for (const BoardReading& reading : readings) {
        const auto overlaps = [&](const SeenBoard& other) {
            return encloses(other.corners, middleOf(reading.seen.corners)) ||
                   encloses(reading.seen.corners, middleOf(other.corners));
        };
        if (std::ranges::none_of(boards, overlaps)) {
            boards.push_back(reading.seen);
        }
    }
    return boards;
}

/// A line of boards is those whose middles are above the bottom of the highest.
void putInReadingOrder(std::vector<SeenBoard>& boards) {
    std::ranges::stable_sort(boards, {}, [](const SeenBoard& board) { return middleOf(board.corners).y; });
    for (auto first = boards.begin(); first != boards.end();) {
        const double bottom = std::ranges::max(first->corners, {}, &Point::y).y;
        const auto end = std::find_if(first + 1, boards.end(), [&](const SeenBoard& board) {
            return middleOf(board.corners).y > bottom;
        });
        std::ranges::stable_sort(first, end, {},
                                 [](const SeenBoard& board) { return middleOf(board.corners).x; });
        first = end;
    }
}

/// The lattice of a board's cells, bent to the numbers that are found in them at about that size.
Lattice latticeWithin(const Corners& corners, Shape shape, Point size, NumberReader& reader) {
    const Window window{{0, 0}, shape};
    const Homography cells(corners, Site{shape.rows(), shape.cols()}.place());
    const Lattice even(
        Homography({cells({0.5, 0.5}), cells({1.5, 0.5}), cells({1.5, 1.5}), cells({0.5, 1.5})}, {1, 1}),
        size);
    Lattice bent = even;
    for (int cell = 0; cell < shape.cells(); ++cell) {
        const Site site = window.siteOf(cell);
        if (const Sighting seen = reader.read(even.frameAt(site));
            seen.confidence() > 0.5F && seen.likeliest() <= shape.cells()) {
            bent.add(site, seen);
        }
    }
    return bent;
}

} // namespace

std::vector<SeenBoard> findBoards(const Pyramid& picture, const std::stop_token& stop) {
    const Deadline deadline(stop);
    const std::vector<Frame> frames = markedFrames(picture, deadline);
    std::vector<SeenBoard> boards =
        withoutRivals(BoardSearch(picture, numbersIn(picture, frames, deadline), deadline).run());
    putInReadingOrder(boards);
    return boards;
}

SeenBoard readBoardAt(const Pyramid& picture, const Corners& corners, Shape shape,
                      const std::stop_token& stop) {
    NumberReader reader(picture);
    std::optional<BoardReading> best;
    Corners turned = corners;
    for (int turns = 0; turns < 4; ++turns, std::ranges::rotate(turned, turned.begin() + 1)) {
        const Shape seen = turns % 2 == 0 ? shape : Shape(shape.cols(), shape.rows());
        for (const double height : {0.45, 0.7, 0.28, 0.17}) {
            Deadline(stop).throwIfPassed();
            const Lattice lattice = latticeWithin(turned, seen, {height * 0.68, height}, reader);
            if (BoardReading reading = readWindow(lattice, {{0, 0}, seen}, reader);
                !best || (reading.worth > best->worth && (turns == 0 || reading.worth > 0))) {
                best = std::move(reading);
                best->seen.corners = turned;
            }
            if (best->convincing && best->seen.doubts.empty()) {
                return best->seen;
            }
        }
    }
    return best->seen;
}

} // namespace slidestar::vision
