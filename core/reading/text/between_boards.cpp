#include "core/reading/text/between_boards.h"

#include "core/reading/text/board_faults.h"
#include "core/reading/text/goal_text.h"

namespace slidestar {

namespace {

void passOver(Between& between, std::string_view words) {
    if (between.passedOver.empty()) {
        between.passedOver = words;
    }
}

/// Where a line stands.
struct LinePlace {
    /// It is the rest of a board's last line.
    bool afterBoard;
    /// The next board begins on it.
    bool leadsOn;
};

/// Takes "goal spiral" or the like off the front of the words. After a board, any word that follows "goal" is
/// meant for a name. On a line of its own, "goal" must come first, and an unknown name needs a colon.
void takeGoalName(Between& between, std::string_view& words, LinePlace place) {
    const std::string_view word = findWord(words, "goal");
    const std::string_view before = trimmed(words.substr(0, placeIn(words, word)), punctuation);
    std::string_view rest = words.substr(endIn(words, word));
    const Word name = takeWord(rest);
    const bool hasColon = holdsAny(name.marksBefore, ":") && !holdsAny(rest, "=[{");
    const bool isMeant = !place.leadsOn && (place.afterBoard || hasColon);
    if (!name.text.empty() && (place.afterBoard || before.empty()) && (isMeant || goalNamed(name.text))) {
        passOver(between, before);
        between.goalName = name.text;
        words = rest;
    }
}

/// The rest of a board's line may name its costs, or say that its goal follows.
void readAfterBoard(Between& between, std::string_view words) {
    if (const std::string_view word = findWord(words, "costs"); !word.empty()) {
        between.costs = trimmed(words.substr(endIn(words, word)), " \t:=\"");
        words = words.substr(0, placeIn(words, word));
    }
    words = trimmed(words, punctuation);
    if (lowered(words) == "goal") {
        between.role = Role::Goal;
    } else {
        passOver(between, words);
    }
}

/// Returns false, and takes nothing, unless the line is one or two numbers.
bool readNumbers(Between& between, std::string_view line) {
    std::vector<Word> own;
    for (Word word = takeWord(line); !word.text.empty(); word = takeWord(line)) {
        if (word.text == "-1") { // Some courses add it to a size, to say that the blank belongs last.
            continue;
        }
        if (digitsIn(word.text) < std::ssize(word.text) || own.size() == 2 || line.starts_with(':')) {
            return false;
        }
        own.push_back(word);
    }
    std::vector<Word>& numbers = between.numbers;
    for (; numbers.size() > 2; numbers.erase(numbers.begin())) {
        passOver(between, numbers.front().text);
    }
    numbers.insert(numbers.end(), own.begin(), own.end());
    return true;
}

/// Before the first board, words such as "Reach the goal" are only a title, and so are not read `loosely`.
void readLabel(Between& between, std::string_view label, bool leadsOn, bool loosely) {
    const std::string_view bare = trimmed(label, punctuation);
    std::string_view rest = label;
    for (std::string_view word = takeWord(rest).text; !word.empty(); word = takeWord(rest).text) {
        if (const std::optional<Shape> size = holdsAny(word, "xX") ? shapeIn(word) : std::nullopt) {
            const bool isGameId = leadsOn && word == bare && rest == ":"; // It names the width first.
            between.shape = isGameId ? Shape(size->cols(), size->rows()) : size;
            between.shapeInTitle = word != bare;
        }
    }
    // "Target: 22" states a value, and "\end{array}" is LaTeX. Neither labels a board.
    const std::string_view value =
        trimmed(label.substr(std::min(label.rfind(':'), label.size())), punctuation);
    const bool statesValue = !value.empty() && !leadsOn && !holdsAny(label, "=[{");
    const Role role = statesValue || label.starts_with('\\') ? Role::None : roleOfLabel(label, loosely);
    if (const auto place = leadsOn ? std::nullopt : placeOfGoal(label)) {
        between.placeOfGoal = place;
    } else if (role != Role::None) {
        between.role = role;
    } else if (!shapeIn(bare)) {
        passOver(between, label);
    }
}

bool saysNothing(std::string_view words, bool endCloses) {
    const std::string bare = lowered(trimmed(words, punctuation).substr(0, longestLabel));
    return isAmong(bare, {"", "eof", "end of file"}) || (bare == "end" && endCloses);
}

} // namespace

Between readBetween(std::string_view stretch, Neighbours neighbours, std::string_view text,
                    std::size_t firstLine) {
    const auto lineOf = [&](std::string_view part) { return firstLine + lineEndsBefore(text, part); };
    Between between;
    bool goalHasCells = false;
    for (bool afterBoard = neighbours.boardBefore; !stretch.empty(); afterBoard = false) {
        const bool leadsOn = neighbours.boardAfter && stretch.find('\n') == std::string_view::npos;
        const std::string_view line = takeLine(stretch);
        const std::string_view comment =
            line.substr(leadsOn ? line.size() : std::min(line.find('#'), line.size()));
        if (const std::string_view word = comment.substr(0, comment.find_first_of(" \t\",;"));
            isAmong(word, {"#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"})) {
            throw ParseError(lineOf(word), word, " is a spreadsheet's error, not a tile");
        }
        std::string_view words = trimmed(line.substr(0, line.size() - comment.size()));
        if (holdsAny(words, "gG") && (afterBoard || !placeOfGoal(words.substr(0, longestLabel)))) {
            takeGoalName(between, words, {afterBoard, leadsOn});
        }
        if (goalHasCells && between.role == Role::Goal && roleOfLabel(words, false) == Role::Start) {
            throw ParseError(lineOf(words), "the goal above this is no board", formThatWorks);
        }
        goalHasCells =
            between.role == Role::Goal && (goalHasCells || digitsIn(words) > 0 || holdsAny(words, ",;|\t"));
        if (saysNothing(words, neighbours.endCloses)) {
            if (!afterBoard && roleOf(comment) != Role::None) {
                between.role = roleOf(comment);
            }
        } else if (afterBoard && !leadsOn) {
            readAfterBoard(between, words);
        } else if (!readNumbers(between, words)) {
            readLabel(between, words.substr(words.size() - std::min(words.size(), longestLabel)), leadsOn,
                      neighbours.boardBefore && neighbours.boardAfter);
        }
    }
    return between;
}

} // namespace slidestar
