#include "core/reading/text/labels.h"

#include "core/reading/text/words.h"

namespace slidestar {

namespace {

/// Takes the next run of letters off the front, in lower case. A capital after a small letter begins a new
/// one, as in "goalState".
std::string takePartOfName(std::string_view& text) {
    const auto isBoundary = [](char one, char next) {
        return !isLetter(next) || (one == lowered(one) && next != lowered(next));
    };
    text = {std::ranges::find_if(text, isLetter), text.end()};
    const std::string_view part =
        text.substr(0, std::ranges::adjacent_find(text, isBoundary) - text.begin() + 1);
    text.remove_prefix(part.size());
    return lowered(part);
}

} // namespace

Role roleOf(std::string_view name) {
    constexpr std::size_t longestName = 80;
    if (name.size() > longestName || std::ranges::any_of(name, continuesLetter) || digitsIn(name) > 2) {
        return Role::None;
    }
    bool start = false;
    bool goal = false;
    bool board = false;
    for (std::string part; !(part = takePartOfName(name)).empty();) {
        if (isAmong(part, {"goal", "final", "target", "end"})) {
            goal = true;
        } else if (isAmong(part, {"start", "starting", "initial", "init"})) {
            start = true;
        } else if (isAmong(part, {"board", "boards", "state", "puzzle", "puzzles", "tiles", "grid", "matrix",
                                  "position", "configuration", "config", "layout", "node"})) {
            board = true;
        } else if (!isAmong(part, {"the", "is"})) {
            return Role::None;
        }
    }
    if (goal) {
        return start ? Role::None : Role::Goal;
    }
    return start || board ? Role::Start : Role::None;
}

Role roleOfLabel(std::string_view label, bool loosely) {
    const bool declaration = holdsAny(label, "=([{");
    Role role = Role::None;
    while (!label.empty()) {
        const std::size_t end = std::min(label.find_first_of(":=<(\n"), label.size());
        const std::string_view phrase = trimmed(label.substr(0, end), " \t\"',;[]{}");
        label.remove_prefix(std::min(end + 1, label.size()));
        const auto spaces = std::ranges::count(phrase, ' ');
        // Of "final int[][] start" or "self.goal[3][3]", only the variable's name counts.
        std::string_view variable = trimmed(phrase, " 0123456789[]");
        variable.remove_prefix(variable.find_last_of(" \t.,*&") + 1);
        role = std::max({role, declaration && spaces > 1 ? Role::None : roleOf(phrase),
                         declaration ? roleOf(variable) : Role::None});
        if (loosely && spaces <= 2 && lowered(phrase).find("goal") != std::string::npos) {
            role = Role::Goal;
        }
    }
    return role;
}

std::optional<std::size_t> placeOfGoal(std::string_view heading) {
    std::optional<Role> first;
    for (std::string part; !(part = takePartOfName(heading)).empty();) {
        // After "Goal", a word such as "state" is still a part of that label.
        const bool start = isAmong(part, {"start", "initial", "current", "from", "input"}) ||
                           (!first && roleOf(part) == Role::Start);
        if (!start && roleOf(part) != Role::Goal) {
            continue;
        }
        const Role role = start ? Role::Start : Role::Goal;
        if (first && first != role) {
            return start ? 0 : 1;
        }
        first = role;
    }
    return std::nullopt;
}

} // namespace slidestar
