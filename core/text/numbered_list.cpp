#include "core/text/numbered_list.h"

#include "core/text/board_builder.h"

namespace slidestar {

namespace {

/// Whether the one extra number is the first or the last. Nothing if either would do, or neither.
std::optional<bool> extraLeads(std::span<const int> values) {
    const bool leading = isArrangement(values.subspan(1));
    return leading == isArrangement(values.first(values.size() - 1)) ? std::nullopt : std::optional(leading);
}

} // namespace

void NumberedList::dropExtras(Row& row, std::optional<Shape> shape, RowScanner& following, bool alone) {
    const std::span<const int> values = row.values;
    const int cells = shape ? shape->cells() : squareBelow(values.size());
    const int extra = static_cast<int>(values.size()) - cells;
    const bool couldBeRectangle = !shape && !numberLeads_ && values.size() % 2 == 0 && isArrangement(values);
    if (extra < 1 || extra > 2 || cells <= 4 || couldBeRectangle ||
        (!isArrangement(values.subspan(1, cells)) && (extra != 1 || !isArrangement(values.first(cells))))) {
        return;
    }
    std::optional<bool> leads = extra == 2 ? true : numberLeads_ ? numberLeads_ : extraLeads(values);
    // Where the first number equals the last, both readings give a board, and the other lines decide.
    constexpr std::size_t linesToConsult = 20;
    for (std::size_t ahead = 0; !leads && ahead <= linesToConsult; ++ahead) {
        const Row* const other = following.peek(ahead);
        leads = other != nullptr && other->values.size() == values.size() ? extraLeads(other->values)
                                                                          : std::nullopt;
    }
    // On a small board, a small number too many is more likely a slip.
    if (!leads || (alone && cells < 16 && (*leads ? values.front() : values.back()) <= cells)) {
        throw Refusal(
            row.line, values.size(), " numbers are ", extra, " too many for a board of ", cells, " cells",
            leads ? "" : ": the first could be the board's number, or the last its solution's length");
    }
    if (note_.empty()) {
        note_ = concat("line ", row.line, ": took the ",
                       extra == 2 ? "first and last numbers for the board's number and length"
                       : *leads   ? "first number for the board's number"
                                  : "last number for the solution's length",
                       ", not for a tile");
    }
    numberLeads_ = extra == 1 ? leads : numberLeads_;
    row.values.erase(row.values.begin(), row.values.begin() + (*leads ? 1 : 0));
    row.values.resize(cells);
}

} // namespace slidestar
