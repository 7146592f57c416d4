#include "core/classroom/marking/value_labels.h"

#include "core/reading/text/words.h"
#include "core/system/numbers.h"
#include "core/system/strings.h"

#include <cmath>

namespace slidestar {

namespace {

/// The number at the front of the text. Nothing if it is only a term of a sum.
std::optional<PrintedValue> numberAt(std::string_view text) {
    std::string_view digits(text.begin(),
                            std::ranges::find_if(text, [](char c) { return !isDigit(c) && c != '.'; }));
    const std::string_view rest = trimmed(text.substr(digits.size(), 4), " ");
    digits = trimmed(digits, ".");
    const std::size_t point = std::min(digits.find('.'), digits.size());
    const std::optional<int> whole = parseNumber<int>(digits.substr(0, point));
    const std::string_view decimals = digits.substr(std::min(point + 1, digits.size()), 9);
    const std::optional<int> fraction = decimals.empty() ? 0 : parseNumber<int>(decimals);
    const bool term = rest.starts_with('*') ||
                      (rest.starts_with('+') &&
                       isDigit(trimmed(rest, "+ ").substr(0, 1).empty() ? ' ' : trimmed(rest, "+ ")[0]));
    if (!whole || !fraction || term || (rest.starts_with('e') && holdsAny(rest, "+-"))) {
        return std::nullopt;
    }
    const double unit = decimals.empty() ? 1 : std::pow(10.0, -static_cast<double>(decimals.size()));
    return PrintedValue{*whole + *fraction * unit, unit};
}

/// Takes a label's value off the front, past what may follow its letter: "(n) = 4", "_score: 4", " 4".
std::optional<PrintedValue> valueAfterLetter(std::string_view rest) {
    const std::string name = lowered(trimmed(rest.substr(0, 7), "_- "));
    for (const std::string_view word : {"score", "cost", "value", "val"}) {
        if (name.starts_with(word)) {
            rest.remove_prefix(rest.find_first_not_of("_- ") + word.size());
            break;
        }
    }
    if (const std::size_t close = rest.substr(0, 8).find(')');
        rest.starts_with('(') && close != std::string_view::npos) {
        rest.remove_prefix(close + 1);
    }
    const std::size_t number = rest.find_first_not_of(" \t\"':=");
    return number == 0 || number == std::string_view::npos ? std::nullopt : numberAt(rest.substr(number));
}

/// In "g + h = 7" and "g, h = 3, 4" the number is not h.
bool endsInAList(std::string_view text) {
    const std::string_view before =
        trimmed(text.substr(text.size() - std::min<std::size_t>(text.size(), 8)), " ");
    if (before.empty() || !holdsAny(before.substr(before.size() - 1), "+*,/")) {
        return false;
    }
    const std::string_view earlier = trimmed(before, " +*,/");
    return !earlier.empty() && !isDigit(earlier.back()) &&
           (!before.ends_with(',') || earlier.ends_with("n)") || earlier.size() == 1 ||
            (isLetter(earlier.back()) && !isLetter(earlier[earlier.size() - 2])));
}

/// Gives `labels` the values that they lack: the text's first, or with `last` its last.
void readLabels(std::string_view text, bool last, ValueLabels& labels) {
    const ValueLabels known = labels;
    for (std::size_t place = 0; place < text.size(); ++place) {
        const char letter = lowered(text[place]);
        if ((letter != 'g' && letter != 'h') ||
            (place > 0 &&
             (isLetter(text[place - 1]) || isDigit(text[place - 1]) || text[place - 1] == '_'))) {
            continue;
        }
        const auto member = letter == 'g' ? &ValueLabels::g : &ValueLabels::h;
        if (const std::optional<PrintedValue> value = valueAfterLetter(text.substr(place + 1));
            value && !(known.*member) && (last || !(labels.*member)) && !endsInAList(text.substr(0, place))) {
            labels.*member = value;
        }
    }
}

} // namespace

ValueLabels labelsOf(const Printout& printout, std::size_t board, LabelSide side) {
    const std::string_view above = printout.gap(board);
    const std::string_view below = printout.gap(board + 1);
    const std::size_t lineBegins = above.rfind('\n') + 1;
    const std::size_t lineEnds = std::min(below.find('\n'), below.size());
    // Between two boards on one line, the side decides too.
    const bool sharesBefore = board > 0 && lineBegins == 0;
    const bool sharesAfter = board + 1 < printout.boards().size() && lineEnds == below.size();

    ValueLabels labels;
    if (!sharesBefore || side == LabelSide::Above) {
        readLabels(above.substr(lineBegins), true, labels);
    }
    if (!sharesAfter || side == LabelSide::Below) {
        readLabels(below.substr(0, lineEnds), false, labels);
    }
    labels.onItsLine = labels.g && labels.h && !sharesBefore && !sharesAfter;
    if (labels.g || labels.h) {
        return labels;
    }
    if (side == LabelSide::Above) {
        const std::size_t first = board > 0 ? std::min(above.find('\n'), lineBegins) : 0;
        readLabels(above.substr(first, lineBegins - first), true, labels);
    } else {
        const std::size_t end = board + 1 < printout.boards().size() ? below.rfind('\n') + 1 : below.size();
        readLabels(below.substr(lineEnds, std::max(end, lineEnds) - lineEnds), false, labels);
    }
    return labels;
}

} // namespace slidestar
