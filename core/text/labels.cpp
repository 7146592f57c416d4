#include "core/text/labels.h"

#include "core/system/strings.h"

#include <vector>

namespace slidestar {

namespace {

constexpr std::size_t longestLabel = 80;

/// The runs of letters, in lower case; a capital after a small letter begins a new one.
std::vector<std::string> wordsOfName(std::string_view text) {
    std::vector<std::string> words;
    char previous = ' ';
    for (const char c : text) {
        if (isLetter(c)) {
            if (!isLetter(previous) || (c != lowered(c) && previous == lowered(previous))) {
                words.emplace_back();
            }
            words.back() += lowered(c);
        }
        previous = c;
    }
    return words;
}

} // namespace

Role roleOf(std::string_view label, bool declaration) {
    if (declaration) { // "final int[][] start", "int goal[3][3]", "self.goal"
        label = trimmed(label, " \t0123456789[]");
        label.remove_prefix(label.find_last_of(" \t.,*&") + 1);
    }
    if (label.size() > longestLabel || std::ranges::any_of(label, continuesLetter) || digitsIn(label) > 2) {
        return Role::None;
    }
    bool start = false;
    bool goal = false;
    bool board = false;
    for (const std::string& word : wordsOfName(label)) {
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

bool mentionsGoal(std::string_view label) {
    label = trimmed(label, " \t\",;");
    const std::string words = lowered(label.substr(0, longestLabel));
    const auto says = [&](const char* word) { return words.find(word) != std::string::npos; };
    return !label.empty() && label.size() <= 24 && isLetter(label.front()) &&
           std::ranges::count(label, ' ') <= 2 && digitsIn(label) <= 2 && says("goal") && !says("spiral") &&
           !says("snail") && !says("blank");
}

bool isEndMark(std::string_view line) {
    return line.size() <= longestLabel &&
           isAmong(lowered(trimmed(line, " \t\",;.")), {"end", "eof", "end of file"});
}

} // namespace slidestar
