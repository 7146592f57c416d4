#include "core/classroom/marking/printout.h"

#include "core/reading/text/decoding.h"
#include "core/system/deadline.h"
#include "core/system/numbers.h"
#include "core/system/strings.h"

#include <algorithm>

namespace slidestar {

namespace {

void removeColorCodes(std::string& text) {
    std::size_t kept = std::min(text.find('\x1B'), text.size());
    for (std::size_t place = kept; place < text.size(); ++place) {
        if (std::string_view(text).substr(place).starts_with("\x1B[")) {
            place = std::min(text.find_first_not_of("0123456789;?", place + 2), text.size());
        } else {
            text[kept++] = text[place];
        }
    }
    text.resize(kept);
}

/// Output has no comments. A # that stands alone among numbers may be the blank, and any other is dropped.
void removeNumberSigns(std::string& text) {
    for (std::size_t place = text.find('#'); place < text.size(); place = text.find('#', place + 1)) {
        const std::size_t next = std::min(text.find_first_not_of(' ', place + 1), text.size());
        const bool packed = place > 0 && isDigit(text[place - 1]);
        if (isLetter(text[next]) || text[next] == '#' || (place > 0 && text[place - 1] == '\1') ||
            (isDigit(text[place + 1]) && !packed && digitsIn(std::string_view(text).substr(place, 9)) < 8)) {
            text[place] = '\1';
        }
    }
    std::ranges::replace(text, '\1', ' ');
}

/// NumPy prints 2 as np.int64(2).
void removeNumberTypes(std::string& text) {
    for (std::size_t place = text.find("np."); place < text.size(); place = text.find("np.", place + 1)) {
        const std::string_view call = std::string_view(text).substr(place, 40);
        if (const std::size_t open = call.find('('), close = call.find(')');
            open < 12 && open < close && close < call.size() && isDigit(call[open + 1])) {
            text[place + close] = '\1';
            text.replace(place, open + 1, open + 1, '\1');
        }
    }
    std::erase(text, '\1');
}

/// How many tiles a text could hold: small numbers, and the digits of a number as long as a board.
std::ptrdiff_t tilesIn(std::string_view text, int cells) {
    std::ptrdiff_t count = 0;
    const auto isInNumber = [](char c) { return isDigit(c) || c == '.'; };
    while (!(text = {std::ranges::find_if(text, isInNumber), text.end()}).empty()) {
        const std::string_view number(text.begin(), std::ranges::find_if_not(text, isInNumber));
        if (parseNumber<int>(number).value_or(noTile) <= cells) {
            ++count;
        } else if (std::abs(std::ssize(number) - cells) <= 1 && !holdsAny(number, ".")) {
            count += std::ssize(number);
        }
        text.remove_prefix(std::min(text.size(), number.size() + 1));
    }
    return count;
}

bool isOmission(std::string_view line) {
    line = trimmed(line, " \t[]()");
    return (line.size() >= 3 && line.find_first_not_of(". ") == std::string_view::npos) || line == "…" ||
           line == "⋮" || (line.starts_with("...") && line.ends_with("..."));
}

} // namespace

std::string plainOutput(std::string_view bytes) {
    std::string text = withPlainPunctuation(decodeText(bytes));
    printoutLimit.enforce(text.size());
    removeColorCodes(text);
    removeNumberTypes(text);
    removeNumberSigns(text);
    return text;
}

std::optional<Shape> shapeOfBoardsIn(std::string_view text) {
    BoardFinder finder(text.substr(0, 64 * kilobyte), {}, Noise::Much);
    std::optional<Shape> small;
    while (const std::optional<Block> block = finder.nextBoard()) {
        const Shape shape = block->board->shape();
        // Four numbers are a board too often by chance, and only a square list shows its shape.
        if (shape.cells() == 4) {
            small = shape;
        } else if (!block->isList || shape.rows() == shape.cols()) {
            return shape;
        }
    }
    return small;
}

Printout::Printout(std::string_view text, Shape shape, const std::stop_token& stop)
    : states(shape), text_(text) {
    const Deadline deadline(stop);
    BoardFinder finder(text, shape, Noise::Much);
    while (const std::optional<Block> block = finder.next()) {
        deadline.throwIfPassed();
        if (block->board) {
            add(*block);
        }
    }
}

void Printout::add(const Block& block) {
    const auto begin = static_cast<std::uint32_t>(placeIn(text_, block.text));
    const auto end = static_cast<std::uint32_t>(endIn(text_, block.text));
    if (!boards_.empty()) { // of two side by side, the second takes all the text
        boards_.back().end = std::min(boards_.back().end, begin);
    }
    boards_.push_back({states.add(block.board->cells()), begin, end, static_cast<std::uint32_t>(block.line)});
}

std::string_view Printout::gap(std::size_t index) const {
    const std::size_t begin = index == 0 ? 0 : boards_[index - 1].end;
    return text_.substr(begin, (index < boards_.size() ? boards_[index].begin : text_.size()) - begin);
}

std::string_view Printout::heading(std::size_t index) const {
    const std::string_view before = gap(index);
    const auto lastLetter = std::find_if(before.rbegin(), before.rend(), isLetter);
    const std::size_t lineEnd = before.substr(0, before.rend() - lastLetter).rfind('\n');
    if (lastLetter == before.rend() ||
        (lineEnd == std::string_view::npos && index > 0 && holdsAny(before, "\n"))) {
        return {}; // such words follow the board before
    }
    const std::string_view rest = before.substr(lineEnd + 1);
    return rest.substr(0, rest.find('\n'));
}

std::size_t Printout::lineOf(std::string_view part) const {
    return 1 + lineEndsBefore(text_, part);
}

std::optional<std::size_t> Printout::holeBetween(std::size_t first, std::size_t last) const {
    const int cells = states.shape().cells();
    std::vector<std::ptrdiff_t> tiles;
    for (std::size_t index = 1; index < boards_.size(); ++index) {
        tiles.push_back(tilesIn(gap(index), cells));
    }
    std::vector sorted = tiles;
    std::ranges::sort(sorted);
    for (std::size_t index = first + 1; index <= last; ++index) {
        std::string_view fullest = gap(index).substr(0, 0);
        for (std::string_view rest = gap(index); !rest.empty();) {
            const std::string_view line = takeLine(rest);
            if (isOmission(line)) {
                return lineOf(line);
            }
            fullest = tilesIn(line, cells) > tilesIn(fullest, cells) ? line : fullest;
        }
        if (tiles[index - 1] >= sorted[(sorted.size() - 1) / 2] + cells - 2 &&
            tiles[index - 1] >= cells - 1) {
            return lineOf(fullest);
        }
    }
    return std::nullopt;
}

} // namespace slidestar
