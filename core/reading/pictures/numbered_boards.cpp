#include "core/reading/pictures/board_search.h"
#include "core/reading/pictures/candidates.h"
#include "core/reading/pictures/seen_boards.h"
#include "core/system/parallel.h"

#include <functional>
#include <iterator>

namespace slidestar::vision {

namespace {

/// The frames in which to look for upright numbers, the most promising first.
std::vector<Frame> candidateFrames(const Pyramid& picture, const Deadline& deadline) {
    constexpr std::size_t mostPixels = 3'200'000;
    std::size_t halvings = 0;
    while (picture.level(halvings).bytes.size() > 3 * mostPixels &&
           std::min(picture.level(halvings).width, picture.level(halvings).height) >= 8) {
        ++halvings;
    }
    const auto scale = static_cast<double>(std::size_t{1} << halvings);
    std::vector<Frame> frames;
    for (const Box& box : findCandidates(picture.level(halvings), deadline)) {
        frames.push_back(Frame::upright(box.middle() * scale, box.height() * scale));
    }
    return frames;
}

/// The likeliest first. Of detections in one place, only the likeliest is kept (non-maximum suppression).
std::vector<Detection> numbersIn(const Pyramid& picture, std::span<const Frame> frames,
                                 const Deadline& deadline) {
    std::vector<Detection> all(frames.size());
    std::vector readers(static_cast<std::size_t>(threadCount(0)), NumberReader(picture));
    forEachPiece(static_cast<int>(readers.size()), frames.size(), 16,
                 [&](std::size_t begin, std::size_t end, int worker) {
                     deadline.throwIfPassed();
                     for (std::size_t index = begin; index < end; ++index) {
                         all[index] = readers[worker].read(frames[index]);
                     }
                 });
    std::erase_if(all, [](const Detection& detection) { return detection.probabilityOfAny() < 0.35F; });
    std::ranges::stable_sort(all, std::greater(), &Detection::confidence);
    std::vector<Detection> numbers;
    for (const Detection& detection : all) {
        const Frame& frame = detection.frame;
        const auto isSame = [&](const Detection& other) {
            return (other.frame.middle - frame.middle).length() < 0.3 * frame.down.length() &&
                   areOfLikeHeight(other.frame, frame);
        };
        if (std::ranges::none_of(numbers, isSame)) {
            numbers.push_back(detection);
        }
    }
    return numbers;
}

Point middleOf(const Corners& corners) {
    return (corners[0] + corners[1] + corners[2] + corners[3]) * 0.25;
}

/// Whether the numbers hold much of a board with the model's shape, spacing and height of digits. Each number
/// is tried at each cell of such a board.
bool containBoardLike(const WindowReading& model, std::vector<Detection> numbers) {
    const Window whole{{0, 0}, model.seen.board.shape()};
    // Under half of its tiles will do. For a 2x2 board that is a single one.
    const double enough = 0.45 * whole.shape.cells() - 1;
    const Homography view(model.seen.corners, whole.size());
    const Point right = view.rightAt(whole.size() * 0.5);
    const Point down = view.downAt(whole.size() * 0.5);
    std::erase_if(numbers,
                  [&](const Detection& number) { return !areOfLikeHeight(number.frame, model.digits); });
    for (const Detection& first : numbers) {
        std::map<Site, int> values;
        for (const Detection& number : numbers) {
            const Point off = number.frame.middle - first.frame.middle;
            const Point steps = off.inSteps(right, down);
            const Site site{static_cast<int>(std::lround(steps.y)), static_cast<int>(std::lround(steps.x))};
            const Point error = off - right * site.col - down * site.row;
            if (whole.holds({std::abs(site.row), std::abs(site.col)}) &&
                error.length() < 0.5 * model.digits.down.length()) {
                values.emplace(site, number.likeliest());
            }
        }
        const auto isTooHigh = [&](const auto& entry) { return entry.second > whole.shape.cells(); };
        // One or two numbers that are too high may be misread. Many are a table.
        if (std::ranges::count_if(values, isTooHigh) > 2 + std::ssize(values) / 8) {
            continue;
        }
        for (int cell = 0; cell < whole.shape.cells(); ++cell) {
            const Site own = whole.siteOf(cell);
            if (roughScore({{-own.row, -own.col}, whole.shape}, values) >= enough) {
                return true;
            }
        }
    }
    return false;
}

/// Sorts the boards into lines from the top, and each line from the left. A board is in the line of the
/// highest one that is left if the middle of either is level with some part of the other.
void putInReadingOrder(std::vector<SeenBoard>& boards) {
    std::ranges::stable_sort(boards, {}, [](const SeenBoard& board) { return middleOf(board.corners).y; });
    for (auto first = boards.begin(); first != boards.end();) {
        const auto end = std::find_if(first + 1, boards.end(), [&](const SeenBoard& board) {
            return middleOf(board.corners).y > std::ranges::max(first->corners, {}, &Point::y).y &&
                   middleOf(first->corners).y < std::ranges::min(board.corners, {}, &Point::y).y;
        });
        std::ranges::stable_sort(first, end, {},
                                 [](const SeenBoard& board) { return middleOf(board.corners).x; });
        first = end;
    }
}

/// The lattice of a board's cells, fitted to the numbers that are found in them at about that size.
Lattice latticeWithin(const Corners& corners, Shape shape, Point size, NumberReader& reader) {
    const Window window{{0, 0}, shape};
    const Homography cells(corners, window.size());
    const Lattice even(
        Homography({cells({0.5, 0.5}), cells({1.5, 0.5}), cells({1.5, 1.5}), cells({0.5, 1.5})}, {1, 1}),
        size);
    Lattice fitted = even;
    for (int cell = 0; cell < shape.cells(); ++cell) {
        const Site site = window.siteOf(cell);
        if (const Detection seen = reader.read(even.frameAt(site));
            seen.confidence() > 0.5F && seen.likeliest() <= shape.cells()) {
            fitted.add(site, seen);
        }
    }
    return fitted;
}

} // namespace

SeenBoards findBoards(const Pyramid& picture, const std::stop_token& stop) {
    constexpr std::size_t mostFrames = 1800; // a page of print has many more, which would take seconds
    const Deadline deadline(stop);
    const std::vector<Frame> frames = candidateFrames(picture, deadline);
    const std::span promising = std::span(frames).first(std::min(frames.size(), mostFrames));
    std::vector<Detection> numbers = numbersIn(picture, promising, deadline);
    const std::vector<WindowReading> readings = searchBoards(picture, numbers, deadline);

    // A board that was missed is among the numbers that are left over, or the frames that were passed over.
    std::vector passedOver(frames.begin() + std::ssize(promising), frames.end());
    std::erase_if(passedOver, [&](const Frame& frame) {
        const auto hasSuchDigits = [&](const WindowReading& each) {
            return areOfLikeHeight(frame, each.digits);
        };
        return std::ranges::none_of(readings, hasSuchDigits);
    });
    passedOver.resize(std::min(passedOver.size(), mostFrames));
    std::ranges::copy(numbersIn(picture, passedOver, deadline), std::back_inserter(numbers));
    for (const WindowReading& reading : readings) {
        std::erase_if(numbers, [&](const Detection& number) {
            return encloses(reading.seen.corners, number.frame.middle);
        });
    }
    SeenBoards found;
    for (const WindowReading& reading : readings) {
        deadline.throwIfPassed();
        if (reading.likeness == Likeness::Board) {
            found.boards.push_back(reading.seen);
        }
        found.incomplete =
            found.incomplete || reading.likeness != Likeness::Board || containBoardLike(reading, numbers);
    }
    putInReadingOrder(found.boards);
    return found;
}

SeenBoard readBoardAt(const Pyramid& picture, const Corners& corners, Shape shape,
                      const std::stop_token& stop) {
    NumberReader reader(picture);
    std::optional<WindowReading> best;
    Corners turned = corners;
    for (int turns = 0; turns < 4; ++turns, std::ranges::rotate(turned, turned.begin() + 1)) {
        const Shape seen = turns % 2 == 0 ? shape : Shape(shape.cols(), shape.rows());
        // The digits' height as a share of a cell's, the most usual first.
        for (const double height : {0.45, 0.7, 0.28, 0.17, 0.1, 0.06}) {
            Deadline(stop).throwIfPassed();
            const Lattice lattice = latticeWithin(turned, seen, {height * 0.68, height}, reader);
            if (WindowReading reading = readWindow(lattice, {{0, 0}, seen}, reader);
                !best || (reading.score > best->score && (turns == 0 || reading.score > 0))) {
                best = std::move(reading);
                best->seen.corners = turned;
            }
            if (best->isSure()) {
                return best->seen;
            }
        }
    }
    return best->seen;
}

} // namespace slidestar::vision
