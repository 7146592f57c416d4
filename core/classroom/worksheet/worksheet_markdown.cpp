#include "core/classroom/worksheet/worksheet_words.h"
#include "core/comparison/report/table_format.h"
#include "core/puzzle/notation.h"

namespace slidestar {

namespace {

/// A line for each state, indented below its parent.
std::string outlineOf(const SearchTree::Moment& moment, std::uint32_t number, const WorksheetWords& words) {
    const SearchTree::State& state = moment.states[number];
    const std::string indent(4 * static_cast<std::size_t>(state.depth), ' ');
    std::string lines = concat(indent, '#', number, "  ", toText(*state.board), "  ", words.values(state),
                               state.order > 0 ? concat("  (", state.order, ')') : "", '\n');
    for (std::uint32_t child = 1; child < moment.states.size(); ++child) {
        lines += moment.states[child].parent == number ? outlineOf(moment, child, words) : "";
    }
    for (const SearchTree::Skipped& skipped : moment.skipped) {
        lines += skipped.child.parent == number ? concat(indent, "    ", toText(*skipped.child.board), "  ",
                                                         words.skipped(skipped), '\n')
                                                : "";
    }
    return lines;
}

std::string rulesInMarkdown(const WorksheetWords& words) {
    return markdownText(words.task()) + "\n\n" + join(words.rules(), "", [](const auto& rule) {
               return concat("- **", rule.first, ":** ", markdownText(rule.second), '\n');
           });
}

} // namespace

std::string worksheetMarkdown(const Worksheet& sheet, bool key, const Language& language) {
    const WorksheetWords words(sheet, language);
    const std::string rules = rulesInMarkdown(words);
    std::string text = concat("# ", markdownText(words.title(key)), '\n');
    if (key) {
        text += concat(sheet.brief.notes.empty() ? "" : '\n' + markdownText(sheet.brief.notes) + '\n', '\n',
                       rules, '\n', words.legend(), "\n\n    ", words.command(), '\n');
    }
    for (std::size_t index = 0; index < sheet.questions.size(); ++index) {
        const SearchTree& tree = *sheet.questions[index];
        const SearchTree::Moment last = tree.after(tree.steps());
        const std::array<std::pair<std::string, Board>, 2> boards{
            {{words.startCaption(), *last.states.front().board}, {words.goalCaption(), tree.goal()}}};
        text += concat("\n## ", words.heading(index), "\n\n");
        if (key) {
            text += concat("```\n", outlineOf(last, 0, words), "```\n\n",
                           join(words.steps(tree), "", [](const auto& step) {
                               return concat(step.first, ": ", step.second, '\n');
                           }));
        } else {
            constexpr std::size_t roomToDraw = 24;
            text += concat(words.nameLine(), "\n\n```\n", drawn(boards), "```\n\n", rules, "\n```",
                           std::string(roomToDraw, '\n'), "```\n");
        }
    }
    return text;
}

} // namespace slidestar
