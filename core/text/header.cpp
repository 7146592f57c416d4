#include "core/text/header.h"

#include "core/system/numbers.h"
#include "core/text/goal_text.h"

namespace slidestar {

namespace {

bool couldBeHeader(const Row* row) {
    return row != nullptr && (!row->opens || row->role == Role::Goal) && !row->closes && row->words() <= 2 &&
           (row->word == "-1" || row->word.find_first_not_of("0123456789xX") == std::string::npos);
}

bool looksLikeTiles(const Row& row, const Row* next) {
    const bool alike =
        next != nullptr && row.words() == next->words() && row.word.size() == next->word.size();
    const bool wholeBoard =
        row.word.size() >= 4 && !shapeIn(row.word) && (next == nullptr || next->words() == 1);
    return alike || wholeBoard || (next == nullptr && row.words() == 2);
}

/// Its side, or its count of cells or tiles; but a 3 or a 4 on top of 2x2 is more likely what is left of a
/// row.
bool describes(int number, Shape shape) {
    return shape.rows() == shape.cols() &&
           (number == shape.rows() ||
            (shape.rows() > 2 && (number == shape.cells() || number == shape.cells() - 1)));
}

} // namespace

Header::Extent Header::extentIn(RowScanner& rows) {
    constexpr std::size_t mostRows = 3;
    Extent extent{0, 0};
    while (extent.possible < mostRows && couldBeHeader(rows.peek(extent.possible))) {
        ++extent.possible;
    }
    while (extent.likely < extent.possible &&
           !looksLikeTiles(*rows.peek(extent.likely), rows.peek(extent.likely + 1))) {
        ++extent.likely;
    }
    return extent;
}

Header::Header(RowScanner& rows, std::size_t count) : line_(rows.peek()->line) {
    for (std::size_t index = 0; index < count; ++index) {
        const Row& row = *rows.peek(index);
        if (row.word == "-1" && index > 0) {
            continue;
        }
        if (shape_) {
            throw Refusal(row.line, "a size is given, but no board follows");
        }
        if (row.word.empty() ? row.values.back() == minusOne : !holdsAny(row.word, "xX")) {
            numbers_.push_back(row.word.empty() ? row.values.front()
                                                : parseNumber<int>(row.word).value_or(0));
        } else {
            const std::string size =
                row.word.empty() ? concat(std::max(0, row.values[0]), 'x', row.values[1]) : row.word;
            shape_ = onLine(row.line, [&] { return readShape(size); });
        }
    }
}

std::optional<Shape> Header::likelyShape() const {
    return shape_ || numbers_.empty() ? shape_ : shapeIn(std::to_string(numbers_.back()));
}

std::optional<Header::Count> Header::holdAgainst(Shape board, std::size_t line) const {
    const auto mismatch = [&](Shape said) {
        return Refusal(line, "the size line says ", toText(said), ", but the board is ", toText(board));
    };
    if (shape_ && *shape_ != board) {
        throw mismatch(*shape_);
    }
    const bool endsInSize = !shape_ && !numbers_.empty() && describes(numbers_.back(), board);
    const std::size_t others = numbers_.size() - (endsInSize ? 1 : 0);
    if (others == 0) {
        return std::nullopt;
    }
    const Refusal fault =
        !shape_ && !endsInSize && likelyShape()
            ? mismatch(*likelyShape())
            : Refusal(line_, numbers_[others - 1], " is neither the board's size nor the number of boards");
    if (others > 1) {
        throw Refusal(fault);
    }
    return Count{numbers_.front(), fault};
}

} // namespace slidestar
