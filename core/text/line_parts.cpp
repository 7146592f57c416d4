#include "core/text/line_parts.h"

#include "core/text/goal_text.h"
#include "core/text/refusal.h"

namespace slidestar {

std::size_t tilesIn(std::string_view text) {
    return std::ranges::count_if(splitAt(text, anySeparator),
                                 [](std::string_view word) { return isDigit(word.front()); });
}

std::size_t findBoardBracket(std::string_view text, Spelling spelling) {
    const std::size_t bracket = text.find_first_of(opening);
    if (bracket == none) {
        return none;
    }
    const std::string_view before = trimmed(text.substr(0, bracket), spacing);
    const auto count = [&](std::string_view kind) {
        return std::ranges::count_if(text, [&](char c) { return kind.find(c) != none; });
    };
    // A line that leaves a bracket open shows only the beginning of its board.
    const std::string_view last = text.substr(text.find_last_of(opening));
    const std::string_view telling =
        count(opening) > count(closing) && (tilesIn(last) != 1 || holdsAny(last, ",")) ? last : text;
    const bool afterTiles = !before.empty() && (isDigit(before.front()) || tilesIn(before) > 1);
    return afterTiles || isTitle(telling, spelling) ? none : bracket;
}

std::size_t findLabelMark(std::string_view text) {
    const std::size_t mark = text.find_first_of("=:");
    const std::string_view label = trimmed(text.substr(0, mark), spacing);
    const int mostDigits = lowered(label.substr(0, 200)).find(" goal") == none ? 8 : 3;
    return mark != none && !label.empty() && isLetter(label.front()) && tilesIn(label) < 4 &&
                   digitsIn(label) <= mostDigits
               ? mark
               : none;
}

bool isLabelled(std::string_view rest, Spelling spelling) {
    const std::size_t colon = rest.find(':');
    const bool clock = colon != none && colon > 0 && isDigit(rest[colon - 1]);
    const bool enough =
        digitsIn(rest) > 2 || holdsAny(rest, opening) || spelling == Spelling::LettersAreTiles;
    return enough && !clock && !isRule(rest) &&
           (!isTitle(rest, spelling) || findBoardBracket(rest, spelling) != none);
}

bool hashCouldBeBlank(std::string_view line, std::size_t hash, Spelling spelling) {
    const Words words = splitAt(line, spelling == Spelling::DashDivides ? anySeparatorOrDash : anySeparator);
    const auto isTiles = [&](std::string_view word) {
        return word.data() + word.size() <= &line[hash] || tileValue(word, spelling) ||
               compactValues(word, spelling);
    };
    const auto isBlank = [&](std::string_view word) {
        return word != "#" && tileValue(word, spelling).value_or(1) <= 0;
    };
    return std::ranges::count(line, '#') == 1 && std::ranges::all_of(words, isTiles) &&
           std::ranges::none_of(words, isBlank);
}

std::string_view takeGoal(std::string_view& line) {
    constexpr std::string_view word = "goal";
    const auto found = std::ranges::search(line, word, {}, [](char c) { return lowered(c); });
    const auto place = static_cast<std::size_t>(found.begin() - line.begin());
    if (found.empty() || (place > 0 && line[place - 1] != ' ')) {
        return {};
    }
    const std::string_view goal = trimmed(line.substr(place + word.size()), " \t:=\"");
    line = line.substr(0, place);
    return goal;
}

std::string_view withoutNumbering(std::string_view line) {
    const std::size_t first = line.find_first_not_of(" \t\"");
    const std::size_t end = line.find_first_not_of("0123456789", first);
    const bool numbered = end > first && end != none && end + 1 < line.size() &&
                          holdsAny(line.substr(end, 1), ".):") && line[end + 1] == ' ';
    return numbered && digitsIn(line.substr(end)) > 2 && line.find('.', end + 1) == none
               ? line.substr(end + 1)
               : line;
}

std::optional<Shape> takeGameIdShape(std::string_view& line, std::size_t number) {
    const std::size_t colon = line.find(':');
    const std::string size = colon > 20 ? "" : lowered(trimmed(line.substr(0, colon), " \t\""));
    if (size.empty() || !isDigit(size.front()) || size.find('x') == none ||
        size.find_first_not_of("0123456789x") != none) {
        return std::nullopt;
    }
    const Shape widthFirst = onLine(number, [&] { return readShape(size); });
    line.remove_prefix(colon + 1);
    return Shape(widthFirst.cols(), widthFirst.rows());
}

} // namespace slidestar
