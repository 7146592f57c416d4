#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/layout.h"
#include "core/report/result_rows.h"
#include "core/script/script_heuristic.h"
#include "core/system/strings.h"
#include "core/text/goal_text.h"

namespace slidestar::cli {

namespace {

std::string checkText(const CheckReport& report, const Board& goal) {
    const std::string boards = grouped(static_cast<double>(report.states));
    const auto answer = [&](std::optional<bool> holds) {
        return holds ? *holds ? "yes" : "no" : "no counterexample in " + boards + " boards";
    };
    std::string text =
        concat(printable(report.heuristic), " on ", report.exhaustive ? "all " : "a sample of ", boards,
               " solvable ", toText(goal.shape()), " boards, goal ", goalText(goal), "\n\n");
    text += columns(std::vector<std::vector<std::string>>{
        {report.exhaustive ? "Admissible" : "Never too high", answer(report.admissible)},
        {report.exhaustive || report.hAtGoal > 0 ? "Consistent" : "Never falls by more than 1",
         answer(report.consistent)},
        {"Boards overestimated", grouped(static_cast<double>(report.overestimated))},
        {"Largest overestimate", grouped(report.largestOverestimate)},
        {"Mean h", grouped(report.meanEstimate)},
        {"Mean true distance", grouped(report.meanDistance)}});
    text += concat(report.exhaustive ? "\nDominates: " : "\nNowhere below, in the sample: ",
                   report.dominates.empty() ? "none" : join(report.dominates, ", ", std::identity()), '\n');
    if (report.hAtGoal > 0) {
        text += concat("\nh is ", grouped(report.hAtGoal), " at the goal, where it must be 0.",
                       report.drop ? "" : " It fell by more than 1 on no move that was tried.", '\n');
    }
    using Drawing = std::vector<std::pair<std::string, Board>>;
    if (const auto& example = report.counterexample) {
        text += concat("\nThe simplest counterexample, ", toText(example->board),
                       ", has h = ", grouped(example->h), " but is ", counted(example->distance, "move"),
                       " from the goal:\n", drawn(Drawing{{"Board", example->board}, {"Goal", goal}}));
    } else if (const auto& drop = report.drop) {
        text += "\nOn this move, h falls by more than 1:\n" +
                drawn(Drawing{{"h = " + grouped(drop->hFrom), drop->from},
                              {"h = " + grouped(drop->hTo), drop->to}});
    }
    return text;
}

} // namespace

Exit runCheck(const Options& options, Console& console) {
    const Board goal = goalFrom(options);
    Method method = options.method;
    method.heuristic = readHeuristic(options.heuristic);
    const CheckReport report = checkHeuristic(goal, method, console.stopToken(), [&](double done) {
        console.progress(concat("checking: ", static_cast<int>(100 * done), "%"));
    });
    options.format == Format::Text ? console.print(checkText(report, goal))
                                   : console.print(checkRow(report), options.format);
    console.log(formatRow(checkRow(report), Format::Json));
    if (!report.doubt.empty()) {
        console.note(report.doubt + " Its solutions will not count as proven.");
    }
    return Exit::Done;
}

} // namespace slidestar::cli
