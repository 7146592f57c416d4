#include "app/cli/commands.h"
#include "app/cli/layout.h"
#include "core/comparison/report/result_rows.h"
#include "core/reading/text/goal_text.h"
#include "core/system/strings.h"

namespace slidestar::cli {

namespace {

std::string checkText(const CheckReport& report, const CheckWording& words, const Board& goal) {
    std::vector<std::vector<std::string>> facts;
    facts.reserve(words.facts.size());
    for (const auto& [title, value] : words.facts) {
        facts.push_back({title, value});
    }
    std::string text = concat(words.headline, '\n', printable(words.scope), " The goal is ", goalText(goal),
                              ".\n\n", columns(facts), '\n', words.dominance, '\n');
    using Drawing = std::vector<std::pair<std::string, Board>>;
    if (const auto& example = report.counterexample) {
        text += concat('\n', words.example, " It is ", toText(example->board), ":\n",
                       drawn(Drawing{{"Board", example->board}, {"Goal", goal}}));
    } else if (const auto& drop = report.drop) {
        text +=
            concat('\n', words.example, '\n', drawn(Drawing{{"Before", drop->from}, {"After", drop->to}}));
    }
    return text;
}

} // namespace

Exit runCheck(const Options& options, Console& console) {
    const Board goal = goalFrom(options);
    const CheckReport report =
        checkHeuristic(goal, options.costs, options.method, console.stopToken(), [&](double done) {
            console.progress(concat("checking: ", static_cast<int>(100 * done), "%"));
        });
    const CheckWording words =
        wordCheck(report, report.heuristic, toText(goal.shape()), std::identity(), english());
    if (options.format == Format::Text) {
        console.print(checkText(report, words, goal));
    } else {
        console.print(checkRow(report), options.format);
    }
    console.log(formatRow(checkRow(report), Format::Json));
    console.note(words.unrepeatable);
    console.note(words.warnings);
    return Exit::Done;
}

} // namespace slidestar::cli
