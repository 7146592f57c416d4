#include "core/reading/text/labels.h"

#include "core/reading/text/goal_text.h"
#include "core/system/strings.h"

namespace slidestar {

namespace {

constexpr std::size_t longestLabel = 80;

/// Takes the next run of letters off the front, in lower case. A capital after a small letter begins a new
/// one.
std::string takeWordOfName(std::string_view& text) {
    const auto isBoundary = [](char one, char next) {
        return !isLetter(next) || (one == lowered(one) && next != lowered(next));
    };
    text = {std::ranges::find_if(text, isLetter), text.end()};
    const std::string_view word =
        text.substr(0, std::ranges::adjacent_find(text, isBoundary) - text.begin() + 1);
    text.remove_prefix(word.size());
    return lowered(word);
}

bool mentionsGoal(std::string_view label) {
    const std::string words = lowered(label.substr(0, longestLabel));
    const auto says = [&](const char* word) { return words.find(word) != std::string::npos; };
    return label.size() <= 24 && says("goal") && isLetter(label.front()) &&
           std::ranges::count(label, ' ') <= 2 && digitsIn(label) <= 2 && !says("spiral") && !says("snail") &&
           !says("blank");
}

} // namespace

Role roleOf(std::string_view name) {
    if (name.size() > longestLabel || std::ranges::any_of(name, continuesLetter) || digitsIn(name) > 2) {
        return Role::None;
    }
    bool start = false;
    bool goal = false;
    bool board = false;
    for (std::string word; !(word = takeWordOfName(name)).empty();) {
        if (isAmong(word, {"goal", "final", "target", "end"})) {
            goal = true;
        } else if (isAmong(word, {"start", "starting", "initial", "init"})) {
            start = true;
        } else if (isAmong(word, {"board", "boards", "state", "puzzle", "puzzles", "tiles", "grid", "matrix",
                                  "position", "configuration", "config", "layout", "node"})) {
            board = true;
        } else if (!isAmong(word, {"the", "is"})) {
            return Role::None;
        }
    }
    return goal ? (start ? Role::None : Role::Goal) : start || board ? Role::Start : Role::None;
}

Role roleOfLabel(std::string_view label, bool loosely) {
    const bool declaration = label.find_first_of("=([{") != std::string_view::npos;
    Role role = Role::None;
    while (!label.empty()) {
        const std::size_t end = std::min(label.find_first_of(":=<(\n"), label.size());
        const std::string_view part = trimmed(label.substr(0, end), " \t\"',;[]{}");
        label.remove_prefix(std::min(end + 1, label.size()));
        // Of "final int[][] start" or "self.goal[3][3]", only the variable's name counts.
        std::string_view name = trimmed(part, " 0123456789[]");
        name.remove_prefix(name.find_last_of(" \t.,*&") + 1);
        const Role whole = declaration && std::ranges::count(part, ' ') > 1 ? Role::None : roleOf(part);
        role = std::max({role, whole, declaration ? roleOf(name) : Role::None,
                         loosely && mentionsGoal(part) ? Role::Goal : Role::None});
    }
    return role;
}

std::optional<std::size_t> placeOfGoal(std::string_view heading) {
    bool startFirst = false;
    bool goalSeen = false;
    for (std::string word; !(word = takeWordOfName(heading)).empty();) {
        const Role role = isAmong(word, {"current", "from", "input"}) ? Role::Start : roleOf(word);
        if (role == Role::Goal
                ? startFirst
                : goalSeen && isAmong(word, {"start", "initial", "current", "from", "input"})) {
            return startFirst ? 1 : 0;
        }
        startFirst = startFirst || (role == Role::Start && !goalSeen);
        goalSeen = goalSeen || role == Role::Goal;
    }
    return std::nullopt;
}

std::string_view goalNamedIn(std::string_view words) {
    const std::size_t place = (' ' + lowered(words)).find(" goal");
    return place == std::string::npos ? "" : trimmed(words.substr(place + 4), " \t:=\"");
}

bool holdsNumber(std::string_view words) {
    const auto begins = [](char one, char next) { return !isLetter(one) && !isDigit(one) && isDigit(next); };
    return !words.empty() &&
           (isDigit(words.front()) || std::ranges::adjacent_find(words, begins) != words.end());
}

std::optional<Shape> shapeAmong(std::string_view words) {
    for (std::size_t cross = words.find('x'); cross != std::string_view::npos;
         cross = words.find('x', cross + 1)) {
        const std::size_t begin = words.substr(0, cross).find_last_not_of("0123456789") + 1;
        const std::size_t end = words.find_first_not_of("0123456789", cross + 1);
        if (const std::optional<Shape> shape = shapeIn(words.substr(begin, end - begin))) {
            return shape;
        }
    }
    return std::nullopt;
}

bool isEndMark(std::string_view line) {
    return line.size() <= longestLabel &&
           isAmong(lowered(trimmed(line, " \t\",;.")), {"end", "eof", "end of file"});
}

bool isPlainWord(std::string_view letters) {
    const auto isSmall = [](char c) { return isLetter(c) && c == lowered(c); };
    return (letters != lowered(letters) && std::ranges::any_of(letters, isSmall)) ||
           roleOf(letters) != Role::None || isEndMark(letters);
}

bool holdsDate(std::string_view text) {
    const auto form = [](char c) { return isDigit(c) ? '0' : c; };
    return text.size() >= 10 && !std::ranges::search(text, std::string_view("0000-00-00"), {}, form).empty();
}

} // namespace slidestar
