#include "core/marking/printout.h"

#include "core/marking/line_boards.h"
#include "core/system/deadline.h"
#include "core/system/numbers.h"
#include "core/system/strings.h"
#include "core/text/board_finder.h"
#include "core/text/decoding.h"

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

/// How many tiles a text could hold: small numbers, and the digits of a number as long as a board.
std::ptrdiff_t tilesIn(std::string_view text, int cells) {
    std::ptrdiff_t count = 0;
    while (!text.empty()) {
        const std::string_view number = text.substr(0, text.find_first_not_of("0123456789."));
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
    removeNumberSigns(text);
    return text;
}

std::optional<Shape> shapeOfBoardsIn(std::string_view text) {
    const std::string_view head = text.substr(0, 64 * kilobyte);
    const std::vector<Grid> grids = findBoards(head);
    // Four numbers are a board too often by chance.
    const auto large = std::ranges::find_if(grids, [](const Grid& grid) { return grid.cells.size() > 4; });
    if (large != grids.end()) {
        return large->board->shape();
    }
    for (const int side : {5, 4, 3, 2}) {
        if (!Printout(head, {side, side}).boards().empty()) {
            return Shape(side, side);
        }
    }
    return std::nullopt;
}

/// Takes the boards that stand on one line, and leaves the lines between those to the board reader.
class Printout::Finder {
public:
    Finder(Printout& printout, Dialect dialect) : printout_(printout), dialect_(dialect) {}

    void run(const Deadline& deadline) {
        const std::string_view text = printout_.text_;
        Tokenizer tokenizer(text, dialect_);
        LineBoards lines(printout_.states.shape(), tokenizer);
        const char* passed = text.data();
        std::size_t passedLine = 1;
        for (std::vector<Token> tokens; !tokenizer.atEnd();) {
            tokenizer.takeLine(tokens);
            const std::span<const LineBoards::Found> found = lines.find(tokens);
            if (!found.empty()) {
                findGrids({passed, tokens.front().before.data()}, passedLine, deadline);
                passed = tokens.back().text.data();
                passedLine = tokens.back().line;
            }
            for (const LineBoards::Found& board : found) {
                add(std::span(board.tiles).first(printout_.states.shape().cells()), board.text,
                    tokens.back().line);
            }
            deadline.throwIfPassed();
        }
        findGrids({passed, text.data() + text.size()}, passedLine, deadline);
    }

private:
    void findGrids(std::string_view part, std::size_t firstLine, const Deadline& deadline) {
        const Shape shape = printout_.states.shape();
        if (digitsIn(part) < shape.cells() - 1 && !(shape.cells() == 16 && digitsIn(part) >= 9)) {
            return;
        }
        forEachBoard(Tokenizer(part, dialect_, firstLine), shape, [&](const Grid& grid) {
            deadline.throwIfPassed();
            const auto written = [](const Token& cell) { return !cell.text.empty(); };
            const Token& first = *std::ranges::find_if(grid.cells, written);
            const Token& last = *std::find_if(grid.cells.rbegin(), grid.cells.rend(), written);
            // A list of tiles that is one short is not a board with a gap.
            if (grid.board->shape() == shape &&
                (first.line < last.line || std::ranges::all_of(grid.cells, written))) {
                add(grid.board->cells(), {first.text.data(), last.text.data() + last.text.size()},
                    first.line);
            }
        });
    }

    void add(Cells board, std::string_view place, std::size_t line) {
        const auto begin = static_cast<std::uint32_t>(place.data() - printout_.text_.data());
        const auto end = static_cast<std::uint32_t>(begin + place.size());
        std::vector<Entry>& boards = printout_.boards_;
        if (!boards.empty()) { // of two side by side, the second takes all the text
            boards.back().end = std::min(boards.back().end, begin);
        }
        boards.push_back({printout_.states.add(board), begin, end, static_cast<std::uint32_t>(line)});
    }

    Printout& printout_;
    Dialect dialect_;
};

Printout::Printout(std::string_view text, Shape shape, const std::stop_token& stop)
    : states(shape), text_(text) {
    for (const Dialect dialect : {Dialect::MarkIsBlank, Dialect::DashDivides, Dialect::SpaceIsBlank}) {
        if (boards_.empty()) {
            Finder(*this, dialect).run(Deadline(stop));
        }
    }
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
    return 1 + std::count(text_.data(), part.data(), '\n');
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
