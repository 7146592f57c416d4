#include "core/classroom/lesson/lesson.h"

#include "core/comparison/race/race.h"
#include "core/comparison/setup/flag_values.h"
#include "core/comparison/setup/given_boards.h"
#include "core/comparison/setup/idle_flags.h"
#include "core/comparison/tree/search_tree.h"
#include "core/heuristics/catalog.h"
#include "core/puzzle/notation.h"
#include "core/reading/text/goal_text.h"
#include "core/reading/text/read_board.h"
#include "core/system/os.h"

namespace slidestar {

namespace {

const SetupFlag* flagIn(Command command, const std::string& name) {
    const std::vector<const SetupFlag*> flags = flagsOf(command);
    const auto found = std::ranges::find_if(
        flags, [&](const SetupFlag* flag) { return flag->name == name || flag->alias == name; });
    return found != flags.end() ? *found : nullptr;
}

/// The set-up as the items of a page's command.
std::vector<ConfigItem> itemsOfSetup(const Setup& setup, PageKind page) {
    std::vector<ConfigItem> items;
    for (const auto& [flag, value] : writtenFlags(commandOf(page), setup)) {
        items.push_back({"", std::string(trimmed(flag->name, "-")), value});
    }
    return items;
}

/// Keeps a text under that name, or under one like it if another text has the name.
std::string attach(Attachments& files, const std::filesystem::path& path, const std::string& text) {
    std::string stem = os::toText(path.stem());
    std::ranges::replace(stem, ',', ' '); // it would split a list
    for (int number = 1;; ++number) {
        const std::string name =
            concat(trimmed(stem), number > 1 ? concat(' ', number) : "", os::toText(path.extension()));
        if (files.emplace(name, text).first->second == text) {
            return name;
        }
    }
}

void completeBoards(LessonStep& step) {
    Setup& setup = step.setup;
    const auto ignore = [](const std::string& /*note*/) {};
    if (step.page == PageKind::Experiment && !setup.file) {
        setup.seed = setup.seed.value_or(1);
        setup.count = shufflesFrom(setup, setup.depths.size() > 1 ? 10 : 100).count;
        return;
    }
    if (!setup.board && !setup.file && step.page == PageKind::Heuristic) {
        return;
    }
    if (!setup.board && !setup.file) {
        if (goalFrom(setup).shape() != welcomePuzzle().shape()) {
            throw InputError("a set-up of this size needs a board");
        }
        setup.board = toText(welcomePuzzle().start());
    }
    const Batch batch = batchOfBoards(setup, ignore);
    if (batch.boards > (step.page == PageKind::Experiment ? ShufflePlan::mostBoards / 10 : 1)) {
        throw InputError(concat(batch.boards, " boards are too many for the page ",
                                pageNames[static_cast<std::size_t>(step.page)]));
    }
    std::vector<Puzzle> puzzles;
    puzzles.reserve(batch.boards);
    for (std::size_t index = 0; index < batch.boards; ++index) {
        puzzles.push_back(batch.puzzleAt(index));
    }
    setup.puzzles = std::make_shared<const std::vector<Puzzle>>(std::move(puzzles));
}

void completeSearches(LessonStep& step, const Rules& rules) {
    rules.costs.requireFit(rules.shape);
    Setup& setup = step.setup;
    Method& method = setup.method;
    if (!setup.lineup.weights.empty() && setup.lineup.algorithms.empty() &&
        method.algorithm == Algorithm::Auto) {
        method.algorithm = Algorithm::Weighted;
    }
    if (step.page == PageKind::Tree) {
        method.algorithm = resolve(method.algorithm, rules);
        method.threads = 1;
        setup = asRaced(asDrawn(setup));
        if (!info(method.algorithm).growsOneTree()) {
            throw InputError(concat(info(method.algorithm).name, " grows no single tree to show"));
        }
    }
    if (step.page == PageKind::Compare || step.page == PageKind::Experiment) {
        setup.lineup = lineupFrom(setup, rules);
        setup = step.page == PageKind::Compare ? asRaced(setup) : setup;
        requireApplicable(setup.lineup.algorithmsOn(rules, method), method.conventions);
        for (const HeuristicChoice& heuristic : setup.lineup.heuristics) {
            std::ignore = resolve(heuristic, rules);
        }
    } else {
        validate(method, setup.limits, rules);
    }
}

} // namespace

Command commandOf(PageKind page) {
    using enum Command;
    return std::array{Solve, Compare, Solve, Experiment, Check}[static_cast<std::size_t>(page)];
}

Puzzle welcomePuzzle() {
    return Puzzle(readBoard("1 6 7/5 0 3/4 8 2"));
}

const SetupFlag* flagOf(const ConfigItem& item, PageKind page) {
    for (const Command command : {commandOf(page), Command::Solve, Command::Experiment}) {
        if (const SetupFlag* const flag = flagIn(command, item.flag())) {
            return flag;
        }
    }
    return nullptr;
}

bool isLessonFlag(const std::string& flag) {
    return flagIn(Command::Solve, flag) != nullptr || flagIn(Command::Experiment, flag) != nullptr ||
           isAmong(flag, {"--format", "--trace", "--steps", "--moves", "--summary", "--by-depth", "--all",
                          "--as", "--expanded", "--expansions", "--key"});
}

std::vector<std::string> filesNamedBy(const ConfigItem& item) {
    if (item.flag() == "--file") {
        return {item.value};
    }
    std::vector<std::string> names = item.flag().starts_with("--heuristic")
                                         ? readList(item.value, [](std::string name) { return name; })
                                         : std::vector<std::string>();
    std::erase_if(names, [](const std::string& name) { return name.find('.') == std::string::npos; });
    return names;
}

void readItem(const ConfigItem& item, LessonStep& step) {
    const SetupFlag* const flag = flagOf(item, step.page);
    const bool compares = step.page == PageKind::Compare || step.page == PageKind::Experiment;
    if (!compares && isAmong(item.flag(), {"--heuristics", "--algorithms", "--weights"})) {
        throw InputError(concat("only the pages compare and experiment take a list of ", item.key));
    }
    if (flag != nullptr) {
        flag->read(step.setup, item.value);
    }
}

void complete(LessonStep& step) {
    completeBoards(step);
    Setup& setup = step.setup;
    const Board goal = firstGoalOf(setup);
    completeSearches(step, {goal.shape(), setup.costs});

    step.terminalItems = step.items;
    std::ranges::copy(itemsOfSetup(setup, step.page), std::back_inserter(step.terminalItems));
    if (setup.puzzles && step.page != PageKind::Experiment) {
        const Puzzle puzzle = setup.puzzles->front();
        setup.file.reset();
        setup.pairs = false;
        setup.puzzles.reset();
        setup.setPuzzle(puzzle);
        // For the commands that take no board.
        step.terminalItems.push_back({"", "size", toText(goal.shape())});
        step.terminalItems.push_back({"", "goal", goalText(goal)});
    }
}

void Lesson::add(LessonStep step) {
    if (steps.size() >= mostSteps) {
        throw InputError(concat("a lesson can have ", mostSteps, " set-ups at most"));
    }
    const auto attachments = std::make_shared<Attachments>(files);
    Setup shown = std::exchange(step.setup, {.attachments = attachments});
    const auto takeIn = [&](HeuristicChoice& heuristic) {
        if (const auto& kind = heuristic.kind(); kind && kind->source) {
            std::filesystem::path path = os::toPath(kind->name);
            path += kind->scripted && lowered(os::toText(path.extension())) != ".lua" ? ".lua" : "";
            heuristic = readHeuristic(attach(*attachments, path, *kind->source), *attachments);
        }
    };
    takeIn(shown.method.heuristic);
    std::ranges::for_each(shown.lineup.heuristics, takeIn);
    if (shown.puzzles) {
        const auto line = [](const Puzzle& puzzle) {
            return concat(toText(puzzle.start()), " goal: ", goalText(puzzle.goal()), '\n');
        };
        shown.file = attach(*attachments, "boards.txt", join(*shown.puzzles, "", line));
        shown.pairs = false;
        shown.goal.reset();
    }
    step.items = itemsOfSetup(shown, step.page);
    if (shown.board && step.page == PageKind::Heuristic) {
        step.items.push_back({"", "board", *shown.board});
    }
    for (const ConfigItem& item : step.items) {
        readItem(item, step);
    }
    complete(step);
    steps.push_back(std::move(step));
    files = *attachments;
}

Lesson lessonOfBoards(const BoardList& boards, std::string_view text, const Board& chosenGoal) {
    Lesson lesson;
    std::size_t line = 0;
    for (std::size_t index = 0; index < boards.size(); ++index) {
        LessonStep step;
        for (bool taken = false; line < boards[index].line && !text.empty(); ++line) {
            const std::string_view words = takeLine(text);
            const std::string_view comment =
                trimmed(words.substr(std::min(words.find('#'), words.size())), "# \t");
            // The first of several lines of comment is the title. At the head of the file, the last is.
            if (std::ranges::any_of(comment, [](char c) { return isLetter(c) || continuesLetter(c); }) &&
                (!taken || index == 0 || line + 1 == boards[index].line)) {
                step.title = comment;
                taken = true;
            }
        }
        step.setup.setPuzzle(puzzleOf(boards[index], chosenGoal));
        lesson.add(std::move(step));
    }
    return lesson;
}

} // namespace slidestar
