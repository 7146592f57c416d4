#pragma once

#include "core/comparison/setup/config_item.h"
#include "core/comparison/setup/flags.h"
#include "core/reading/text/board_list.h"

namespace slidestar {

/// The window's pages, in their order.
enum class PageKind : std::uint8_t { Play, Compare, Tree, Experiment, Heuristic };
inline constexpr std::array pageNames{"play", "compare", "tree", "experiment", "heuristic"};

/// The command that runs a page's set-up.
[[nodiscard]] Command commandOf(PageKind page);

/// One set-up of a lesson.
struct LessonStep {
    std::string title = {};
    std::string notes = {};
    PageKind page = PageKind::Play;
    /// On the Play page, the heuristic is drawn on the board.
    bool draws = false;
    /// Its other keys, which are the terminal's flags.
    std::vector<ConfigItem> items = {};

    // The members below are worked out from the items, by readItem() and complete().
    Setup setup = {};
    /// The items, and those that make a command give the same counts as the page.
    std::vector<ConfigItem> terminalItems = {};
};

/// A list of set-ups, with the scripts and other files that they name.
struct Lesson {
    static constexpr std::size_t mostSteps = 1000;

    std::string title = {};
    std::vector<LessonStep> steps = {};
    Attachments files = {};

    /// Adds a page's current set-up as a step, and copies its scripts and boards into `files`. The step's
    /// items are made from its set-up. Throws InputError, and then changes nothing.
    void add(LessonStep step);
};

/// Whether one of the terminal's commands has the flag, and a lesson may set it.
[[nodiscard]] bool isLessonFlag(const std::string& flag);
/// The flag as the page's command has it, or else as any other does. Null if it only shapes a command's
/// output.
[[nodiscard]] const SetupFlag* flagOf(const ConfigItem& item, PageKind page);
/// The files that an item names.
[[nodiscard]] std::vector<std::string> filesNamedBy(const ConfigItem& item);

/// Gives an item's value to the step's set-up. Throws InputError.
void readItem(const ConfigItem& item, LessonStep& step);
/// Once all its items are read: gives the set-up the defaults for the rest. Throws InputError unless the page
/// can run it.
void complete(LessonStep& step);

/// The board of a set-up that names none.
[[nodiscard]] Puzzle welcomePuzzle();

/// A set-up on the Play page for each board of a text. Its title is the comment on its line, or above it.
[[nodiscard]] Lesson lessonOfBoards(const BoardList& boards, std::string_view text, const Board& chosenGoal);

} // namespace slidestar
