#include "core/reading/text/tokens.h"

#include "core/puzzle/board.h"
#include "core/reading/text/labels.h"
#include "core/reading/text/parse_error.h"
#include "core/system/numbers.h"

#include <cmath>

namespace slidestar {

namespace {

using Kind = Token::Kind;

constexpr bool isPunctuation(char c) {
    return !isDigit(c) && (c == ' ' || holdsAny(",\t/;|[](){}\"':=", {&c, 1}));
}

/// Whether the dash at `at` divides two tiles, rather than being a sign, a hyphen or a cell of its own.
bool dashDivides(std::string_view line, std::size_t at) {
    const auto beside = [&](int step) { return at + step < line.size() ? line[at + step] : '\0'; };
    const bool sign = beside(-1) == ' ' && isDigit(beside(-2)) && isDigit(beside(1));
    const bool hyphen = isLetter(beside(-1)) && isLetter(beside(1)) && isLetter(beside(2)) &&
                        isLetter(beside(-2)) && beside(-3) != '0';
    const bool ownCell =
        beside(-1) == ' ' && beside(1) == ' ' && isDigit(beside(-2)) && isDigit(beside(2)) &&
        ((beside(-3) == ' ' && isDigit(beside(-4))) || (beside(3) == ' ' && isDigit(beside(4))));
    return !sign && !hyphen && !ownCell && beside(-1) != ',' && beside(1) != ',';
}

/// Also as spreadsheets and numeric libraries write whole numbers. An e with no sign is a hexadecimal tile.
std::optional<int> wholeNumber(std::string_view word) {
    int tile = -1;
    if (const std::optional<int> plain = parseNumber<int>(word)) {
        tile = *plain;
    } else if (word.size() > 2 && word.size() <= 4 && lowered(word.substr(0, 2)) == "0x") {
        const char* const end = word.data() + word.size();
        tile = std::from_chars(&word[2], end, tile, 16).ptr == end ? tile : -1;
    } else if (word.size() < 40 && holdsAny(word, ".+") && (holdsAny(word, "+") || !holdsAny(word, "eE"))) {
        const double value = parseNumber<double>(word).value_or(-1);
        tile = value < noTile && value == std::floor(value) ? static_cast<int>(value) : -1;
    }
    return tile >= 0 && tile < noTile ? std::optional(tile) : std::nullopt;
}

/// The value of one character as a tile.
int valueOfCharacter(char character, bool lettered) {
    const char c = lowered(character);
    if (lettered && isLetter(c)) {
        return c == 'x' ? -24 : c - 'a' + 1;
    }
    return isDigit(c)                     ? c - '0'
           : c >= 'a' && c <= 'f'         ? -(c - 'a' + 10)
           : holdsAny("_-*.#x ", {&c, 1}) ? 0
                                          : noTile;
}

/// Where the point stands of a number such as "12." before a board, if the line has one.
std::size_t findNumbering(std::string_view line) {
    const std::size_t point = line.find_first_not_of("0123456789", line.find_first_not_of(" \t\""));
    const std::string_view rest = line.substr(std::min(point, line.size()));
    const auto isDecimal = [](char one, char next) { return isDigit(one) && next == '.'; };
    const bool numbered = point > 0 && rest.starts_with(". ") && isDigit(line[point - 1]) &&
                          digitsIn(rest) > 2 && !holdsAny(rest.substr(2, 1), "/|") &&
                          std::ranges::adjacent_find(rest, isDecimal) == rest.end();
    return numbered ? point : line.size();
}

} // namespace

std::vector<int> Tokenizer::unpack(std::string_view word) const {
    std::vector<int> values;
    if (word.size() > 2 && word[0] == '0' && lowered(word[1]) == 'x') {
        word.remove_prefix(2);
        values.resize(word.size() == 15 ? 1 : 0); // a number drops its leading zero
    }
    for (const char character : word) {
        const int value = valueOfCharacter(character, lettered_);
        if (value == noTile || word.size() > (lettered_ ? 26 : 16)) {
            return {};
        }
        values.push_back(value);
    }
    return values;
}

void Tokenizer::classify(Token& token) const {
    const std::string_view text = token.text;
    if (const std::optional<int> number = isDigit(text.front()) ? wholeNumber(text) : std::nullopt) {
        token.kind = Kind::Number;
        token.value = *number;
    } else if (const int value = valueOfCharacter(text.front(), lettered_);
               text.size() == 1 && (value != noTile || isLetter(text.front()) || text == "?")) {
        token.kind = lettered_ && isLetter(text.front()) ? Kind::Number : Kind::Blank;
        token.value = value == noTile ? 0 : value;
    } else if (trimmed(text, "_").empty() ||
               (text.size() <= 4 && isAmong(lowered(text), {"-1", "none", "null", "nil"}))) {
        token.kind = Kind::Blank;
        token.value = 0;
    } else if (!unpack(text).empty() && !(lettered_ && isPlainWord(text))) {
        token.kind = Kind::Packed;
    }
}

void Tokenizer::scan(std::string_view line, std::vector<Token>& tokens) const {
    const bool dashes =
        dialect_ == Dialect::DashDivides && !isAmong(trimmed(line), {"-", "-1"}) && !holdsDate(line);
    const std::size_t point = findNumbering(line);
    const auto divides = [&](std::size_t at) {
        if (isDigit(line[at]) || isLetter(line[at])) {
            return false;
        }
        if (line[at] == ' ' && dialect_ == Dialect::SpaceIsBlank && at > 0 && at + 1 < line.size()) {
            return at == point + 1 || isPunctuation(line[at - 1]) || isPunctuation(line[at + 1]);
        }
        const bool arrow = line.substr(at).starts_with("->") ||
                           (line[at] == '>' && holdsAny(line.substr(at > 0 ? at - 1 : 0, 1), "-="));
        return isPunctuation(line[at]) || at == point || arrow ||
               (dashes && line[at] == '-' && dashDivides(line, at));
    };
    tokens.clear();
    for (std::size_t end = 0; tokens.empty() || tokens.back().kind != Kind::LineEnd;) {
        const std::size_t gap = end;
        while (end < line.size() && divides(end)) {
            ++end;
        }
        const std::size_t begin = end;
        while (end < line.size() && !divides(end)) {
            ++end;
        }
        Token token{line.substr(begin, end - begin), line.substr(gap, begin - gap), {}, line_, begin + 1};
        if (begin == end) {
            token.kind = Kind::LineEnd;
        } else if (isDigit(line[begin]) || !holdsAny(line.substr(end, 1), ":=")) { // the g of "g=0" is a word
            classify(token);
        }
        if (!tokens.empty()) {
            tokens.back().after = token.before;
        }
        tokens.push_back(token);
    }
}

void Tokenizer::takeLine(std::vector<Token>& tokens) {
    std::string_view line = rest_.substr(0, longestLine);
    line = line.substr(0, line.find('\n'));
    const bool inParts = line.size() == longestLine;
    if (inParts) {
        line = line.substr(0, line.substr(0, line.find('#')).find_last_of(")]}") + 1);
        if (line.empty()) {
            throw ParseError(line_, lineTooLong);
        }
    }
    const std::size_t comment = std::min(line.find('#'), line.size());
    bool markCouldBeBlank = trimmed(line) == "-";
    if (comment < line.size() && std::ranges::count(line, '#') == 1) {
        // It could if only tiles follow it, and the line has no other blank.
        scan(line, tokens);
        markCouldBeBlank = std::ranges::none_of(tokens, [&](const Token& token) {
            return token.kind == Kind::Word ? token.column + token.text.size() > comment + 1
                                            : token.value == 0 && token.text != "#";
        });
    }
    const bool markIsBlank = markCouldBeBlank && dialect_ != Dialect::Plain;
    const std::string_view content = markIsBlank ? line : line.substr(0, comment);
    if (isRule(content) && !markIsBlank) {
        tokens = {{{}, content, {}, line_, content.size() + 1, Kind::LineEnd}};
    } else {
        scan(content, tokens);
    }
    tokens.back().text = line.substr(content.size());
    const bool twoWords = tokens.size() == 3 && tokens[0].value > maxCells && tokens[0].isCell();
    ambiguous_ = ambiguous_ || markCouldBeBlank || twoWords;
    markInsideLine_ = markInsideLine_ || (markIsBlank && comment < line.size() && tokens[0].text != "#");
    rest_.remove_prefix(std::min(rest_.size(), line.size() + (inParts ? 0 : 1)));
    line_ += inParts ? 0 : 1;
}

} // namespace slidestar
