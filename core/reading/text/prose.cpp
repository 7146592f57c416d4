#include "core/reading/text/prose.h"

#include "core/reading/text/grid.h"
#include "core/reading/text/labels.h"

namespace slidestar {

namespace {

using Kind = Token::Kind;

bool isMostlyDigits(std::string_view word) {
    return word.size() > 2 && 2 * digitsIn(word) >= std::ssize(word);
}

/// Whether a line has more words than numbers, as a heading has.
bool isTitle(std::span<const Token> line) {
    const auto isText = [](char c) { return isLetter(c) || static_cast<unsigned char>(c) >= 0x80; };
    std::size_t tiles = 0;
    std::size_t otherNumbers = 0;
    std::size_t words = 0;
    std::size_t letters = 0;
    for (const Token& token : line) {
        const std::string_view text = token.text;
        if (token.kind == Kind::Number) {
            ++(token.value <= maxCells ? tiles : otherNumbers);
        } else if (token.kind == Kind::LineEnd) {
            continue;
        } else if (isAmong(lowered(trimmed(text.substr(0, 10), "+-")), {"nan", "inf", "infinity", "na"})) {
            return false;
        } else if (holdsDate(text)) {
            words += 2; // and the time of day
        } else if (isMostlyDigits(text) || (token.kind == Kind::Packed && text.size() == 4)) {
            ++otherNumbers;
        } else if (std::ranges::any_of(text, isText)) {
            ++(token.kind == Kind::Blank ? letters : words);
        }
    }
    // Words such as "cafe" or "abc" may be rows of hexadecimal tiles, if nothing else stands beside them.
    const auto packs = [&](const Token& token) {
        return token.isCell() && token.text.size() == line[0].text.size();
    };
    if (line[0].text.size() > 1 && std::ranges::all_of(line.first(line.size() - 1), packs)) {
        return holdsDate(line[0].text);
    }
    return words > 0 ? tiles <= words && tiles + otherNumbers <= words + 1
                     : letters > 1 && tiles + otherNumbers == 0;
}

/// How many more brackets `punctuation` opens than it closes.
int opened(std::string_view punctuation) {
    int count = 0;
    for (const char c : punctuation) {
        count += c == '[' || c == '(' || c == '{' ? 1 : c == ']' || c == ')' || c == '}' ? -1 : 0;
    }
    return count;
}

/// Whether the cells from `begin` to `end` are tiles, on a line that has words, brackets or a colon too.
bool areTiles(std::span<const Token> line, std::size_t begin, std::size_t end, bool title, int depth,
              const Tokenizer& tokenizer) {
    const Token& first = line[begin];
    const bool afterWord = begin > 0 && line[begin - 1].kind == Kind::Word;
    const Role label = afterWord ? roleOf(line[begin - 1].text) : Role::None;
    const bool afterColon = holdsAny(first.before, labelMarks);
    const bool endsLine = line[end].kind == Kind::LineEnd;

    // A packed word counts as its tiles if it is a board, or may be a board's first row.
    const std::vector<int> packed = first.text.size() > 2 ? tokenizer.unpack(first.text) : std::vector<int>();
    const bool packedBoard = isArrangement(packed) && (packed.size() > 4 || afterColon || depth > 0);
    const bool packedRow =
        afterColon && endsLine && !packed.empty() && (packed.size() <= 4 || label != Role::None);
    const std::size_t count = end - begin + (packedBoard || packedRow ? packed.size() - 1 : 0);

    if (count >= 9 || (begin == 0 && lowered(line[end].text) == "goal")) {
        return true;
    }
    const auto following = line.subspan(end, std::min<std::size_t>(3, line.size() - end));
    if (count <= 2 && first.before.ends_with('[') &&
        std::ranges::any_of(following, [](const Token& token) { return holdsAny(token.before, "{"); })) {
        return false; // the sides of an array, as in "int[3, 3] {"
    }
    if (count == 1) { // mostly an index or a count, as in "Board: 2"
        const bool inList = depth > 0 && (!afterWord || opened(first.before) > (afterColon ? 0 : 1));
        const bool firstOfColumn =
            afterColon && endsLine && label != Role::None &&
            (label == Role::Goal || holdsAny(first.before, "=") || !isDigit(first.text[0]));
        return inList || firstOfColumn;
    }
    const bool labelled = (afterColon || label != Role::None) && (endsLine || count > 3);
    const bool partOfLabel = begin > 0 && count <= 3 && holdsAny(line[end].before, labelMarks);
    return depth > 1 || labelled || (!title && !partOfLabel);
}

} // namespace

std::string_view markProse(std::span<Token> line, int depth, const Tokenizer& tokenizer) {
    const auto setApart = [](const Token& token) { return holdsAny(token.before, bracketsAndMarks); };
    if (line.size() > 10 && isLetter(line[0].text[0]) && line[0].kind != Kind::Number &&
        std::ranges::count(line.subspan(1), 0, &Token::value) == 1) {
        line[0].kind = Kind::Word; // the "A*" or "b" before a flat list that has its blank
    }
    const bool punctuated = std::ranges::any_of(line, setApart);
    const auto word = std::ranges::find(line, Kind::Word, &Token::kind);
    const std::string_view stray = word == line.end() ? "" : word->text;
    const bool plainNumbers = std::ranges::all_of(
        line.first(line.size() - 1), [](const Token& token) { return token.kind == Kind::Number; });
    const bool title = !plainNumbers && isTitle(line) && opened(line.back().before) <= 0;
    for (std::size_t begin = 0, end = 0; (punctuated || title || !stray.empty()) && begin < line.size();
         begin = end) {
        depth = std::max(0, depth + opened(line[begin].before));
        end = begin + 1;
        const bool dashAfterLabel = begin > 0 && line[begin].text == "-" && line[begin].before == " " &&
                                    roleOf(line[begin - 1].text) != Role::None;
        while (line[begin].isCell() && !dashAfterLabel && line[end].isCell() && !setApart(line[end])) {
            ++end;
        }
        if (line[begin].isCell() && !areTiles(line, begin, end, title, depth, tokenizer)) {
            std::ranges::for_each(line.subspan(begin, end - begin),
                                  [](Token& token) { token.kind = Kind::Word; });
        }
    }
    return title || (punctuated && !isMostlyDigits(stray)) ? "" : stray;
}

} // namespace slidestar
